import Papa from 'papaparse';
import { enforce, LIMITS } from '../../model/limits.js';
import { refuse } from '../../model/problem.js';
import { textChunks } from '../decode.js';
import type { InputFile } from '../reading.js';
import { type Cells, HEAD_ROWS, type Row, type Sheet } from '../sheet.js';
import { decimalMarkOf } from './numbers.js';

/** Rows in which to look for the decimal mark. */
const SAMPLE_ROWS = 2000;
/** A row may hold several cells of the greatest length, but an unclosed quote must not swallow the file. */
const CELLS_OF_SLACK = 32;
const CELL_CURE = 'shorten the cell, or close its quotation mark';

/** The delimiter that splits the most rows alike. A comma loses a tie, as it may be a decimal mark. */
function delimiterOf(start: string): string {
  const stated = /^"?sep=(.)"?\n/i.exec(start)?.[1];
  if (stated) return stated;
  const lines = start
    .slice(0, 50_000)
    .replace(/(?<=^|[,;\t|\n])"[^"]*(?:""[^"]*)*"/g, '')
    .split('\n', HEAD_ROWS);
  const score = (delimiter: string): number => {
    const rows = new Map<number, number>();
    for (const line of lines) {
      const count = line.split(delimiter).length - 1;
      if (count) rows.set(count, (rows.get(count) ?? 0) + 1);
    }
    return Math.max(0, ...Array.from(rows, ([count, alike]) => alike * Math.min(count, 3)));
  };
  return ['\t', ';', '|', ','].reduce((best, next) => (score(next) > score(best) ? next : best));
}

/** Trims the cells in place, and says whether any is left. */
function trim(cells: string[], file: string, row: number): boolean {
  let isFilled = false;
  for (let i = 0; i < cells.length; i++) {
    let cell = cells[i] as string;
    if (cell.length > LIMITS.cellLength.most) enforce('cellLength', cell.length, { file, row: row + 1 }, CELL_CURE);
    if (!cell) continue;
    const first = cell.charCodeAt(0);
    const last = cell.charCodeAt(cell.length - 1);
    if (first <= 34 || first === 61 || first > 126 || last <= 32 || last > 126) {
      // ="3-12" is how a CSV file keeps a spreadsheet from making a date.
      cell = cell.trim().replace(/^=?"([^"]+)"$/, '$1');
      cells[i] = cell;
    }
    if (cell) isFilled = true;
  }
  return isFilled;
}

/** Visits the rows until `visit` returns true. */
function scan(
  { name: file, content }: InputFile,
  delimiter: string,
  visit: (cells: Cells, row: number) => unknown,
): void {
  let row = 0;
  let rest = '';
  const parse = (text: string, isLast: boolean): boolean => {
    const result: Papa.ParseResult<string[]> = new Papa.Parser({ delimiter, newline: '\n' }).parse(text, 0, !isLast);
    const broken = result.errors.find((error) => isLast || (error.row ?? 0) < result.data.length);
    if (broken) {
      const message =
        'a quotation mark is not closed; save the file again from a spreadsheet, or write a lone " as """"';
      refuse(message, { file, row: row + (broken.row ?? 0) + 1 });
    }
    for (const cells of result.data) {
      if (trim(cells, file, row) && visit(cells, row) === true) return true;
      row++;
    }
    rest = text.slice(result.meta.cursor);
    enforce('cellLength', rest.length / CELLS_OF_SLACK, { file, row: row + 1 }, CELL_CURE);
    return false;
  };
  for (const chunk of textChunks(content)) if (parse(rest + chunk, false)) return;
  // Old programs end a file with Ctrl-Z.
  if (rest && rest !== '\x1a') parse(rest, true);
}

/** Counts line ends before any row is parsed, so that a table past the limit is refused at once. */
function checkRows({ name: file, content }: InputFile): void {
  if (content.length <= LIMITS.rows.most) return;
  const next = (from: number): number =>
    typeof content === 'string' ? content.indexOf('\n', from) : content.indexOf(10, from);
  let rows = 0;
  for (let at = next(0); at >= 0 && rows <= LIMITS.rows.most; at = next(at + 1)) rows++;
  enforce('rows', rows, { file }, 'split the table by storey');
}

/** A table of text with commas, semicolons, tabs or bars between its cells. */
export function openCsv(input: InputFile): Sheet {
  checkRows(input);
  const [start = ''] = textChunks(input.content);
  const delimiter = delimiterOf(start);
  const sample: Row[] = [];
  scan(input, delimiter, (cells, index) => sample.push({ index, cells }) >= SAMPLE_ROWS);
  return {
    origin: { file: input.name },
    head: sample.slice(0, HEAD_ROWS),
    merges: [],
    decimal: decimalMarkOf(sample, delimiter),
    forEachRow: (visit) => scan(input, delimiter, visit),
  };
}
