import { type BarTerm, formatLayer, layersOf } from '../../model/notation/bars.js';
import { barCount, layerArea } from '../../model/steel.js';
import type { Context, Findings } from './context.js';
import type { BeamRecord } from './record.js';

export type Layers = readonly (readonly BarTerm[])[];
export type LayerOrder = 'outer-first' | 'inner-first';

const INNER_FIRST =
  'Stacked bottom bars are taken to be listed as they are drawn, with the outer layer last, because that layer is the fuller or the longer one.';
const UNKNOWN_ORDER =
  'The schedule does not show which of two stacked lines of bottom bars is the outer layer, so the lighter one is taken to be. Give bottomLayers in a mapping file to say.';

/** What a row shows of the order of bottom layers: the outer one is not curtailed, runs on alone, or has more bars. */
function evidenceIn({ cells }: BeamRecord, context: Context): LayerOrder[] {
  const stacks = cells.flatMap(({ column, text }) => {
    const parsed = text && /^bottom(\.(left|mid|right|ends))?$/.test(column.role ?? '') && context.bars(text);
    return parsed && parsed.error === undefined ? [parsed.value.lines] : [];
  });
  const alone = new Set(stacks.flatMap((lines) => (lines.length === 1 ? lines.map(formatLayer) : [])));
  const isCurtailed = (line: readonly BarTerm[]): boolean => line.every(({ tags }) => tags.includes('extra'));
  return stacks.flatMap((lines) => {
    const [first, last] = [lines[0], lines.at(-1)];
    if (!first || !last || lines.length < 2) return [];
    if (isCurtailed(first) !== isCurtailed(last)) return isCurtailed(first) ? 'inner-first' : 'outer-first';
    const [firstRuns, lastRuns] = [alone.has(formatLayer(first)), alone.has(formatLayer(last))];
    const lead = Number(firstRuns) - Number(lastRuns) || barCount(first) - barCount(last);
    return lead ? (lead > 0 ? 'outer-first' : 'inner-first') : [];
  });
}

/** The order in which these rows list their bottom layers, if they agree on one. */
export function orderIn(records: readonly BeamRecord[], context: Context): LayerOrder | undefined {
  const orders = new Set(records.flatMap((record) => evidenceIn(record, context)));
  return context.mapping.bottomLayers ?? (orders.size === 1 ? [...orders][0] : undefined);
}

/** The layers of a cell of bottom bars, outermost first. Without an order, the one with the smaller lever arm. */
export function bottomLayers(
  lines: Layers,
  order: LayerOrder | undefined,
  context: Context,
  findings: Findings,
): Layers {
  const [written, turned] = [layersOf(lines), layersOf(lines.toReversed())];
  const isNamed = lines.flat().some(({ tags }) => tags.includes('layer2') || tags.includes('layer3'));
  const isSame = written.map(formatLayer).join() === turned.map(formatLayer).join();
  if (isNamed || isSame || order === 'outer-first') return written;
  if (!context.mapping.bottomLayers) findings.assumed.add(order ? INNER_FIRST : UNKNOWN_ORDER);
  return order || layerArea(turned[0] ?? []) < layerArea(written[0] ?? []) ? turned : written;
}
