import { UNITS } from '../../model/units.js';
import { FormulaError } from './parse.js';

/** Powers of force and length. A bare number takes those of what it stands beside; an argument's are not known. */
export type Dimension = readonly [number, number] | 'bare' | 'unknown';

const NAMES: ReadonlyMap<string, readonly [kind: string, unit: string]> = new Map([
  ['0,0', ['a pure number', '']],
  ['0,1', ['a length', 'mm']],
  ['0,2', ['an area', 'mm²']],
  ['0,4', ['a second moment of area', 'mm⁴']],
  ['1,0', ['a force', 'kN']],
  ['1,1', ['a moment', 'kN·m']],
  ['1,-1', ['a force per length', 'kN/m']],
  ['1,-2', ['a stress', 'MPa']],
]);

export function dimensionOf(unit: string): Dimension {
  return UNITS.get(unit)?.dimension ?? 'unknown';
}

/** The unit that a value is shown in when nothing names one. */
export function usualUnit(dimension: Dimension): string {
  return NAMES.get(String(dimension))?.[1] ?? '';
}

/** The dimension of a × b to a power. */
export function product(a: Dimension, b: Dimension, power: number): Dimension {
  if (a === 'unknown' || b === 'unknown') return 'unknown';
  if (b === 'bare') return a;
  const [force, length] = a === 'bare' ? [0, 0] : a;
  return [force + power * b[0], length + power * b[1]];
}

/**
 * The dimension of values that are added or compared. Codes have empirical formulas whose constants hide a unit,
 * so only two dimensions that both have a name can clash.
 */
export function common(dimensions: readonly Dimension[], verb: string): Dimension {
  const named = dimensions.filter((dimension) => NAMES.has(String(dimension)));
  const [first, other] = [...new Set(named.map((dimension) => NAMES.get(String(dimension))?.[0]))];
  if (other) {
    throw new FormulaError(
      `${first} is ${verb} ${other}; correct it or, if a constant hides a unit, make that side a fact with its own unit`,
    );
  }
  return named[0] ?? dimensions.find((dimension) => dimension !== 'bare') ?? 'bare';
}
