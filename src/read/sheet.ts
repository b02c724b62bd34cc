import type { Place } from '../model/problem.js';

/** A rectangle of merged cells. Rows and columns count from 0, and both ends are inside. */
export interface Merge {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

/** A CSV file or one sheet of a workbook, as trimmed text. Rows and columns count from 0. */
export interface Sheet {
  /** The file, and the sheet's name if it has one. */
  readonly origin: Place;
  /** The first hundred rows, blank ones included, in which to look for titles and headers. */
  readonly head: readonly (readonly string[])[];
  readonly merges: readonly Merge[];
  /** Visits each row that is not blank, without holding them all: a forces table has millions. */
  forEachRow(visit: (cells: readonly string[], row: number) => void): void;
  /** A cell as a number, by this file's decimal and grouping marks; undefined if it is none. */
  number(text: string): number | undefined;
  place(row: number, column?: number): Place;
}
