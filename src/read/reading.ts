import type { Locator, Problem } from '../model/problem.js';
import type { Action, Analysis, BeamInput, RowCount } from '../model/submission.js';

/** A file as it was handed over. Its kind is found from its content, not its name. */
export interface InputFile {
  readonly name: string;
  readonly content: string | Uint8Array;
}

/** A beam as one file tells it, in the terms of format 1 and not yet validated. */
export interface Draft {
  readonly data: BeamInput;
  /** Where the value at a path of `data` was written. */
  readonly locate: Locator;
  /** Rows of a forces table. They join `data.actions` without validation, so their reader checks them. */
  readonly forces?: readonly Action[];
  /** From a third party's file: a bad value makes this beam incomplete, and the other beams are still checked. */
  readonly lenient?: boolean;
}

/** What one file said. */
export interface Reading {
  /** What the file was taken to be, like `beam schedule`. */
  readonly kind: string;
  /** Beams with their steel. */
  readonly beams?: readonly Draft[];
  /** Members of an analysis: forces, sizes and required steel that must be joined to a beam. */
  readonly members?: readonly Draft[];
  readonly project?: Readonly<Record<string, string>>;
  readonly code?: readonly string[];
  readonly analyses?: readonly Analysis[];
  readonly rows?: RowCount;
  readonly notes?: readonly string[];
  /** Faults that make the run unusable. A reader that cannot go on throws an `InputError` instead. */
  readonly problems?: readonly Problem[];
}
