import { quote } from '../problem.js';
import { LONGEST, notA, type Parsed, rounded, tidy } from './text.js';

const INCH = 25.4;
const MM_PER_UNIT: ReadonlyMap<string, number> = new Map(
  Object.entries({ MM: 1, CM: 10, M: 1000, IN: INCH, INCH, INCHES: INCH, '"': INCH, FT: 12 * INCH, "'": 12 * INCH }),
);
const NUMBER = '\\d+(?:\\.\\d+)?|\\.\\d+';
const UNIT = `MM|CM|M|INCHES|INCH|IN|"|FT|'`;
const LENGTH = new RegExp(`^([-+]?(?:${NUMBER})) ?(${UNIT})?\\.?$`);
const FEET_AND_INCHES = new RegExp(`^(\\d+) ?' ?-? ?(${NUMBER}) ?"$`);
const SIDE = `(${NUMBER}) ?(${UNIT})?`;
const SIZE = new RegExp(`^(?:[A-Z][A-Z0-9_ ]*[_:] ?)?\\(?${SIDE} ?[X*] ?${SIDE}(?: ?[~/ ] ?${SIDE})?\\)?$`);

/** How many mm make one of a unit of length. */
export function mmPer(unit: string): number | undefined {
  return MM_PER_UNIT.get(unit.toUpperCase());
}

/** A length in mm, from `300`, `6 m`, `9"` or `12'-6"`. A bare number is in units of `scale` mm. */
export function parseLength(text: string, scale = 1): Parsed<number> {
  const plain = text.length > LONGEST ? '' : tidy(text);
  const [, feet, inches] = FEET_AND_INCHES.exec(plain) ?? [];
  if (feet) return { value: rounded((Number(feet) * 12 + Number(inches)) * INCH) };
  const [, number, unit = ''] = LENGTH.exec(plain) ?? [];
  if (number === undefined) return notA(text, 'a length', '300 or 6 m');
  return { value: rounded(Number(number) * (mmPer(unit) ?? scale)) };
}

export interface Size {
  readonly width: number;
  readonly depth: number;
  /** The second depth of a beam whose depth varies. */
  readonly otherDepth?: number;
  /** The unit that bare numbers were taken in, when it was not mm. */
  readonly guessed?: 'metres' | 'inches' | 'centimetres';
}

const INCH_WIDTHS = [4, 4.5, 5, 6, 8, 9, 10, 12, 14, 16, 18];
const CM_WIDTHS = [20, 23, 25, 35, 40, 45];
const GUESSED_SCALE = { metres: 1000, inches: INCH, centimetres: 10 } as const;

/** Bare numbers too small to be mm. Widths such as 15, 24 and 30 are usual in two units, and stay undecided. */
function guessUnit(width: number, depth: number): Size['guessed'] {
  if (width < 3 && depth < 4) return 'metres';
  if (INCH_WIDTHS.includes(width) && depth >= 4 && depth <= 48) return 'inches';
  return CM_WIDTHS.includes(width) && depth >= 23 && depth <= 120 ? 'centimetres' : undefined;
}

/** Width and depth in mm, from `230x450`, `9" x 18"` or `0.3 x 0.6`. `scale` is the unit that a header gives. */
export function parseSize(text: string, scale?: number): Parsed<Size> {
  const match = text.length > LONGEST ? null : SIZE.exec(tidy(text).replaceAll('\n', ' '));
  if (!match) return notA(text, 'a size', '230x450');
  const [width = 0, depth = 0, other] = [match[1], match[3], match[5]].map((n) => (n ? Number(n) : undefined));
  const units = [match[2], match[4], match[6]].map((unit) => mmPer(unit ?? ''));
  const stated = units.findLast((unit) => unit !== undefined) ?? scale;
  const isSmall = stated === undefined && width < 50;
  const guessed = isSmall ? guessUnit(width, depth) : undefined;
  if (!width || !depth) return { error: `${quote(text)} has a side of 0; write it like 230x450` };
  if (isSmall && !guessed) {
    return { error: `${quote(text)} may be in inches or in centimetres; add the unit, or write it in mm` };
  }
  const mm = (n: number, i: number): number =>
    rounded(n * (units[i] ?? stated ?? (guessed ? GUESSED_SCALE[guessed] : 1)));
  return { value: { width: mm(width, 0), depth: mm(depth, 1), otherDepth: other && mm(other, 2), guessed } };
}
