import { quote } from './problem.js';
import { type Bars, barsOf, type Layer, NO_BARS, type Stirrups } from './steel.js';

/** What a piece of notation says, or why it cannot be read and how to mend it. */
export type Parsed<T> = { readonly value: T; readonly error?: undefined } | { readonly error: string };

const NONE = /^(none|nil|-+)$/i;
const MM_PER_UNIT = new Map(Object.entries({ '': 1, mm: 1, cm: 10, m: 1000, in: 25.4, ft: 304.8 }));

/** A length in mm, from `300`, `6 m` or `9 in`. */
export function parseLength(text: string): Parsed<number> {
  const [, number, unit = ''] = /^(-?\d+(?:\.\d+)?)\s*([a-z]*)$/i.exec(text.trim()) ?? [];
  const scale = MM_PER_UNIT.get(unit.toLowerCase());
  if (number === undefined || !scale) return { error: `${quote(text)} is not a length; write it like 300 or 6 m` };
  return { value: Number((Number(number) * scale).toPrecision(12)) };
}

/** fck, from `M25`. */
export function parseConcrete(text: string): Parsed<number> {
  const grade = /^M?\s*(\d+)$/i.exec(text.trim())?.[1];
  return grade ? { value: Number(grade) } : { error: `${quote(text)} is not a concrete grade; write it like M25` };
}

/** fy, from `Fe500`. */
export function parseSteel(text: string): Parsed<number> {
  const grade = /^(?:Fe)?\s*(\d+)D?$/i.exec(text.trim())?.[1];
  return grade ? { value: Number(grade) } : { error: `${quote(text)} is not a steel grade; write it like Fe500` };
}

/** The bars of a face, from `2-T20+1-T16` or `none`. */
export function parseBars(text: string): Parsed<Bars> {
  if (NONE.test(text.trim())) return { value: NO_BARS };
  const terms = text.split('+').map((term) => /^(\d+)-T?(\d+)$/i.exec(term.trim()));
  if (terms.includes(null)) return { error: `${quote(text)} is not a set of bars; write it like 2-T20+1-T16` };
  return { value: barsOf([terms.map((term) => ({ count: Number(term?.[1]), dia: Number(term?.[2]) }))]) };
}

/** Stirrups, from `2L-T8@150` or `none`. Where the legs are not written, they are left out. */
export function parseStirrups(text: string): Parsed<Stirrups | 'none'> {
  if (NONE.test(text.trim())) return { value: 'none' };
  const [, legs, dia, spacing] = /^(\d+)L-T?(\d+)@(\d+(?:\.\d+)?)$/i.exec(text.trim()) ?? [];
  if (!legs) return { error: `${quote(text)} is not a stirrup; write it like 2L-T8@150` };
  return { value: { legs: Number(legs), dia: Number(dia), spacing: Number(spacing) } };
}

export function formatLayer(layer: Layer): string {
  return layer.map(({ count, dia }) => `${count}-T${dia}`).join('+');
}

export function formatStirrups({ legs, dia, spacing }: Stirrups): string {
  return `${legs ?? '?'}L-T${dia ?? '?'}@${spacing ?? '?'}`;
}
