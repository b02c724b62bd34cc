import { parseSize } from '../../model/notation/length.js';
import { isNone, type Parsed } from '../../model/notation/text.js';
import { formatLayer, formatStirrups, parseBars, parseStirrups } from '../../model/notation.js';
import { type Place, quote } from '../../model/problem.js';
import { type Action, type BeamInput, beamKey } from '../../model/submission.js';
import { unreadAt } from '../account.js';
import { compact, createSources, setField } from '../draft.js';
import type { Draft, Unread } from '../reading.js';
import { type Cells, type DecimalMark, placeOf } from '../sheet.js';
import { BEAM_FIELDS, type Field } from './fields.js';
import { toLength } from './numbers.js';
import { FORCE_ROLES, type PlainColumn } from './plain-header.js';
import {
  checkStations,
  complain,
  forceReader,
  forEachRecord,
  nameReader,
  type PlainTable,
  stationReader,
  zoneReader,
} from './plain-rows.js';

/** A value with the cell that first gave it. A cell that could not be read has no value. */
interface Given {
  readonly path: readonly string[];
  readonly value: unknown;
  readonly text: string;
  readonly row: number;
  readonly column: PlainColumn;
}

interface Rows {
  readonly row: number;
  readonly values: Map<string, Given>;
  readonly actions: { readonly action: Action; readonly row: number }[];
}

interface BeamRows extends Rows {
  readonly id: string;
  readonly storey?: string;
  readonly sections: Map<string, Rows>;
  readonly remarks: Set<string>;
  readonly unread: Unread[];
}

interface CellField {
  readonly path: readonly string[];
  parse(text: string, decimal: DecimalMark, scale: number): Parsed<unknown>;
}

function bars(text: string): Parsed<string | string[]> {
  const parsed = parseBars(text);
  if (parsed.error !== undefined) return parsed;
  const layers = parsed.value.layers.map(formatLayer);
  return { value: layers.length > 1 ? layers : (layers[0] ?? 'none') };
}

function stirrups(text: string): Parsed<string> {
  const parsed = parseStirrups(text);
  if (parsed.error !== undefined) return parsed;
  return { value: parsed.value === 'none' ? 'none' : formatStirrups(parsed.value).replace('?L-', '') };
}

function sizeField(side: 'width' | 'depth'): Field {
  return {
    path: [side],
    parse(text, _, scale) {
      const size = parseSize(text, scale);
      if (size.error !== undefined) return size;
      if (!size.value.otherDepth) return { value: size.value[side] };
      return { error: `${quote(text)} has two depths; give each section its own` };
    },
  };
}

const STEEL = new Map<string, CellField>([
  ['top', { path: ['top'], parse: bars }],
  ['bottom', { path: ['bottom'], parse: bars }],
  ['side-each-face', { path: ['side'], parse: bars }],
  ['stirrups', { path: ['stirrups'], parse: stirrups }],
]);
const SECTION_FIELDS = new Map<string, readonly CellField[]>([
  ...Array.from(STEEL, ([role, field]) => [role, [field]] as const),
  ['size', [sizeField('width'), sizeField('depth')]],
  ['width', [{ path: ['width'], parse: toLength }]],
  ['depth', [{ path: ['depth'], parse: toLength }]],
  ['from', [{ path: ['from'], parse: toLength }]],
  ['to', [{ path: ['to'], parse: toLength }]],
  ['effective-depth', [{ path: ['effectiveDepth'], parse: toLength }]],
]);

function readCell(
  table: PlainTable,
  beam: BeamRows,
  into: Rows,
  field: CellField,
  cell: Omit<Given, 'path' | 'value'>,
): void {
  const { text, row, column } = cell;
  const key = field.path.join('.');
  const first = into.values.get(key);
  const isSteel = STEEL.has(column.role ?? '');
  if (first?.text === text || (!isSteel && isNone(text))) return;
  const parsed = field.parse(text, table.sheet.decimal, column.scale);
  const value = parsed.error === undefined ? parsed.value : undefined;
  if (parsed.error !== undefined) {
    if (isSteel) beam.unread.push(unreadAt(key, placeOf(table.sheet, row, column.index), parsed.error));
    else complain(table, row, column, parsed.error);
  }
  if (!first || value === undefined) into.values.set(key, { ...cell, path: field.path, value });
  else if (first.value !== undefined && String(first.value) !== String(value)) {
    const cure = into === beam ? 'correct one of them' : 'correct one, or give the rows different names under Section';
    complain(table, row, column, `${quote(text)} contradicts ${quote(first.text)} in row ${first.row + 1}; ${cure}`);
  }
}

function actionReader(table: PlainTable): (cells: Cells, row: number) => Action | undefined {
  const forces = FORCE_ROLES.map((role) => forceReader(table, role));
  const [caseOf, stationOf, zoneIn] = [nameReader(table, 'case'), stationReader(table), zoneReader(table)];
  const telling = table.header.columns.filter(({ role }) => [...FORCE_ROLES, 'case'].includes(role ?? ''));
  return (cells, row) => {
    if (telling.every(({ index }) => isNone(cells[index] || '-'))) return undefined;
    const [Mu, Vu, Tu, Pu] = forces.map((read) => read(cells, row));
    return compact({ case: caseOf(cells, row), at: stationOf(cells, row), zone: zoneIn(cells, row), Mu, Vu, Tu, Pu });
  };
}

/** A size that all the sections share is the beam's. One that differs stays with each section, and is pointed out. */
function liftSizes(beam: BeamRows): void {
  const sections = [...beam.sections.values()];
  for (const key of ['width', 'depth']) {
    const given = sections.flatMap(({ values }) => values.get(key) ?? []);
    const sizes = new Set(given.map(({ value }) => value));
    if (given[0] && (sizes.size === 1 || given.length === sections.length)) beam.values.set(key, given[0]);
    if (sizes.size === 1) for (const { values } of sections) values.delete(key);
    else if (sizes.size) beam.remarks.add(`The ${key} differs between the sections: ${[...sizes].join(', ')} mm.`);
  }
}

function draftOf({ sheet }: PlainTable, beam: BeamRows): Draft {
  const placeIn = (row: number, column?: number): Place =>
    placeOf(sheet, row, sheet.origin.sheet === undefined ? undefined : column);
  const sources = createSources(placeIn(beam.row));
  const fieldsOf = ({ row, values, actions }: Rows, base: readonly (string | number)[]): Record<string, unknown> => {
    const fields: Record<string, unknown> = {};
    sources.set(base, placeIn(row));
    for (const { path, value, row, column } of values.values()) {
      if (value !== undefined) setField(fields, path, value);
      sources.set([...base, ...path], placeIn(row, column.index));
    }
    for (const [i, entry] of actions.entries()) sources.set([...base, 'actions', i], placeIn(entry.row));
    return { ...fields, actions: actions.map(({ action }) => action) };
  };
  liftSizes(beam);
  // Rows that name no section and give no steel hold forces for the beam as a whole.
  const loose = beam.sections.get('');
  const isLoose = loose && !loose.values.size && beam.sections.size > 1;
  if (isLoose) beam.sections.delete('');
  const data = compact({
    id: beam.id,
    storey: beam.storey,
    ...fieldsOf(isLoose ? { ...beam, actions: loose.actions } : beam, []),
    sections: Array.from(beam.sections, ([id, rows], i) =>
      compact({ id: id || undefined, ...fieldsOf(rows, ['sections', i]) }),
    ),
    remarks: [...beam.remarks],
    unread: beam.unread,
  });
  return { data: data as BeamInput, locate: sources.locate };
}

/** A plain schedule: one row for each section and case. */
export function readPlainSchedule(table: PlainTable): Draft[] {
  const beams = new Map<string, BeamRows>();
  const [sectionOf, actionIn] = [nameReader(table, 'section'), actionReader(table)];
  const start = (row: number): Rows => ({ row, values: new Map(), actions: [] });
  let furthest = 0;
  forEachRecord(table, (cells, row, id, storey) => {
    const key = beamKey({ id, storey });
    const beam = beams.get(key) ?? { ...start(row), id, storey, sections: new Map(), remarks: new Set(), unread: [] };
    const name = sectionOf(cells, row) ?? '';
    const section: Rows = beam.sections.get(name) ?? start(row);
    beams.set(key, beam);
    beam.sections.set(name, section);
    for (const column of table.header.columns) {
      const [text, role = ''] = [cells[column.index], column.role];
      if (!text) continue;
      const own = SECTION_FIELDS.get(role);
      for (const field of own ?? [BEAM_FIELDS.get(role) ?? []].flat()) {
        readCell(table, beam, own ? section : beam, field, { text, row, column });
      }
      if (role === 'remarks' && !isNone(text)) beam.remarks.add(text);
    }
    const action = actionIn(cells, row);
    if (action) section.actions.push({ action, row });
    furthest = Math.max(furthest, action?.at ?? 0);
  });
  checkStations(table, furthest);
  return Array.from(beams.values(), (beam) => draftOf(table, beam));
}
