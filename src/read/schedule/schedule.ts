import { withoutCad } from '../../model/notation/text.js';
import { describePlace } from '../../model/problem.js';
import { createTally, HEADER_ROWS } from '../account.js';
import { compact } from '../draft.js';
import type { Mapping } from '../mapping.js';
import type { Reading } from '../reading.js';
import { type Row, type Sheet, STRUCK } from '../sheet.js';
import type { Column, TableSettings } from '../table/columns.js';
import { type Grid, gridOf, transposed } from './grid.js';
import { type Header, headerAt } from './header.js';
import { describesSteel } from './record.js';
import { readTable, type Table, withoutRepeats } from './table.js';
import { cancelledIn, type Heading, headingOf, type Line, levelIn } from './titles.js';
import { guessRole, isMarkHeader } from './vocabulary.js';

const MOST_NOTES = 30;
const MARK_LIKE = /^[a-z]{1,4}[ -]?\d+[a-z]?(\s*(,|&|to\b|\(|$))/i;

function findHeaders(grid: Grid, settings: TableSettings): Header[] {
  const headers: Header[] = [];
  for (let at = 0; at < grid.rows.length; at++) {
    const header = headerAt(grid, at, headers.at(-1)?.end ?? 0, settings);
    if (header) headers.push(header);
    at = header ? header.end - 1 : at;
  }
  return headers;
}

/** Whether the headers run down the first column, with a column for each beam. */
function isTurned({ head }: Sheet): boolean {
  const labels = head.map(({ cells }) => cells[0] ?? '');
  return labels.some(isMarkHeader) && new Set(labels.map((label) => label.length < 40 && guessRole(label))).size > 3;
}

function lineOf(grid: Grid, row: Row, [from, to]: readonly [number, number]): Line[] {
  const cells = row.cells.slice(from, to);
  const text = [...new Set(cells.filter(Boolean))].join(' ');
  return text && !text.startsWith(STRUCK)
    ? [{ text, place: grid.place(row.index, from + cells.findIndex(Boolean)) }]
    : [];
}

/** A beam's row has a mark, or numbers under its steel or size. Any other row is a title or a note. */
function isData({ cells }: Row, columns: readonly Column[]): boolean {
  const mark = (cells[columns.find(({ role }) => role === 'mark')?.index ?? -1] ?? '').replace(STRUCK, '');
  const others = columns.filter(({ index, role }) => role !== 'mark' && cells[index]);
  const steel = others.filter(describesSteel).map(({ index }) => cells[index] ?? '');
  if (MARK_LIKE.test(mark)) return others.length > 0 || !/[a-z]{5}/i.test(mark);
  const isProse = (cell: string): boolean => /[a-z]{3,} [a-z]{3,} |:/i.test(cell);
  return steel.some((cell) => /\d/.test(cell) && !isProse(cell)) || (Boolean(mark) && steel.length > 2);
}

interface Layout {
  readonly tables: Table[];
  readonly lines: Line[];
  readonly data: Set<Row>;
}

/** Sorts the rows under each header into data, and titles or notes. */
function layOut(grid: Grid, headers: readonly Header[], storey: string | undefined): Layout {
  const layout: Layout = { tables: [], lines: [], data: new Set() };
  const width = grid.rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  let titleRows = grid.rows.slice(0, headers[0]?.first);
  headers.forEach((header, h) => {
    const body = grid.rows.slice(header.end, headers[h + 1]?.first);
    const last = body.findLastIndex((row) => header.tables.some((columns) => isData(row, columns)));
    const own = h + 1 < headers.length ? body.slice(0, last + 1) : body;
    header.tables.forEach((headed, t) => {
      const range = [headed[0]?.index ?? 0, header.tables[t + 1]?.[0]?.index ?? width] as const;
      const known = new Set(headed.map(({ index }) => index));
      // Cells to the right of the header are kept too, as they may hold a remark.
      const strays = new Set(
        own.flatMap(({ cells }) =>
          cells.length > range[0] + known.size
            ? cells.flatMap((cell, i) => (cell && i >= range[0] && i < range[1] && !known.has(i) ? i : []))
            : [],
        ),
      );
      const columns: Column[] = [...headed, ...Array.from(strays, (index) => ({ index, header: '' }))];
      const above = titleRows.flatMap((row) => lineOf(grid, row, range));
      const lines = above.length ? above : titleRows.flatMap((row) => lineOf(grid, row, [0, width]));
      const fixed: Heading = storey === undefined ? {} : { storey: { value: storey, place: grid.sheet.origin } };
      let heading: Heading = { ...compact(headingOf(lines)), ...fixed };
      const rows: Table['rows'][number][] = [];
      own.forEach((row, i) => {
        if (isData(row, columns)) {
          rows.push({ row, heading });
          layout.data.add(row);
          return;
        }
        const line = lineOf(grid, row, range);
        lines.push(...line);
        // A line that names a level starts a new group of beams, to which the grades above it need not apply.
        if (i < last && line.some(({ text }) => levelIn(text)))
          heading = { lintels: heading.lintels, ...compact(headingOf(line)), ...fixed };
      });
      const cancelled = new Set(lines.flatMap(cancelledIn).map((mark) => mark.toUpperCase()));
      for (const line of lines) layout.lines.push(line);
      layout.tables.push({ headerRow: grid.rows[header.first]?.index ?? 0, columns, rows, cancelled });
    });
    titleRows = body.slice(own.length);
  });
  return layout;
}

/** Gives each beam the grades and cover that the sheet states just once, where its own title states none. */
function withSheetHeading({ tables, lines }: Layout): Table[] {
  const { concrete, steel, cover } = headingOf(lines);
  const shared = compact({ concrete, steel, cover });
  return tables.map((table) => ({
    ...table,
    rows: table.rows.map(({ row, heading }) => ({ row, heading: { ...shared, ...heading } })),
  }));
}

function notesOf(lines: readonly Line[], cancelled: readonly string[]): string[] {
  const all = lines.map(({ text, place }) => {
    const words = withoutCad(text).replace(/\s+/g, ' ').slice(0, 500);
    return `${describePlace({ ...place, file: '' })} says: ${words}`;
  });
  const notes = [...new Set(all)];
  const more = notes.length - MOST_NOTES;
  return [
    ...notes.slice(0, MOST_NOTES),
    ...(more > 0 ? [`${more} more titles and notes are not shown; read them in the file.`] : []),
    ...(cancelled.length ? [`The schedule cancels these marks, which are not checked: ${cancelled.join(', ')}.`] : []),
  ];
}

/** Reads a third party's beam schedule. Undefined if the sheet has no header of one. */
export function readSchedule(sheet: Sheet, settings: TableSettings, mapping: Mapping): Reading | undefined {
  const opening: Grid = gridOf({
    ...sheet,
    forEachRow: (visit) => sheet.head.forEach((r) => void visit(r.cells, r.index)),
  });
  const isUpright = findHeaders(opening, settings).length > 0;
  if (!isUpright && !isTurned(sheet)) return undefined;
  const upright = gridOf(sheet);
  const grid = isUpright ? upright : transposed({ ...upright, rows: upright.rows.slice(0, sheet.head.length) });
  const headers = findHeaders(grid, settings);
  if (!headers.length || (!isUpright && upright.rows.length > sheet.head.length)) return undefined;
  const layout = layOut(grid, headers, settings.storey);
  const readings = withSheetHeading(layout).map((table) => readTable(grid, table, mapping));
  const problems = readings.flatMap((reading) => reading.problems);
  const used = new Set(readings.flatMap((reading) => reading.used));
  const tally = createTally();
  tally.use(used.size);
  tally.leave(HEADER_ROWS, grid.rows.length - layout.data.size);
  tally.leave(problems.length ? 'under a header that is not understood' : 'cancelled', layout.data.size - used.size);
  return {
    kind: 'beam schedule',
    beams: withoutRepeats(readings.flatMap(({ beams }) => beams)),
    tables: readings.map(({ summary }) => summary),
    rows: tally.total(),
    notes: notesOf(
      layout.lines,
      readings.flatMap(({ cancelled }) => cancelled),
    ),
    problems,
  };
}
