import type { Curve, Point } from './curve.js';

/** Downward loads, already factored: kN/m, and kN at a position in mm. */
export interface Loading {
  readonly name: string;
  readonly udl: number;
  readonly points: readonly { readonly at: number; readonly load: number }[];
}

/** Where the effective span starts and ends, and the positions that must be stations. */
export interface Stations {
  readonly start: number;
  readonly end: number;
  readonly include: readonly number[];
}

/** The greatest moments and end shears of a continuous span, as sizes in kN·m and kN. */
export interface Peaks {
  readonly sagging: number;
  readonly hogging: readonly [number, number];
  readonly shear: readonly [number, number];
}

const DIVISIONS = 20;
const M_PER_MM = 1e-3;

function positions({ start, end, include }: Stations, special: readonly number[]): number[] {
  const grid = Array.from({ length: DIVISIONS }, (_, i) => start + ((end - start) * i) / DIVISIONS);
  return [...new Set([...grid, end, ...include, ...special].filter((x) => x >= start && x <= end))].sort(
    (a, b) => a - b,
  );
}

/**
 * Walks along a statically determinate span. There is a station on each side of every point load and where the shear
 * passes through zero, so the peaks are exact.
 */
export function determinateCurve({ name, udl, points }: Loading, stations: Stations, cantilever: boolean): Curve {
  const { start, end } = stations;
  const length = (end - start) * M_PER_MM;
  const loads = new Map<number, number>();
  let [total, turning] = [udl * length, (udl * length * length) / 2];
  for (const { at, load } of points) {
    const x = Math.min(Math.max(at, start), end);
    loads.set(x, (loads.get(x) ?? 0) + load);
    total += load;
    turning += load * (x - start) * M_PER_MM;
  }
  let Vu = cantilever ? total : total - turning / length;
  let Mu = cantilever ? -turning : 0;
  let here = start;
  const found: Point[] = [];
  const advance = (x: number): void => {
    const step = (x - here) * M_PER_MM;
    Mu += Vu * step - (udl * step * step) / 2;
    Vu -= udl * step;
    here = x;
  };
  const record = (): number => found.push({ case: name, at: here, Mu, Vu });
  for (const x of positions(stations, [...loads.keys()])) {
    const peak = here + Vu / udl / M_PER_MM;
    if (peak > here + 1e-6 && peak < x - 1e-6) {
      advance(peak);
      record();
    }
    advance(x);
    const load = loads.get(x) ?? 0;
    // A load that stands on a simple support goes straight into it.
    if (cantilever || x > start || !load) record();
    Vu -= load;
    if (load && x < end) record();
  }
  return { points: found, fromLoads: true };
}

/**
 * A code's coefficients give only the peaks of a continuous span. Between them the moment follows the parabola of
 * the full load: one curve through the sagging peak, and one through the support moments.
 */
export function coefficientCurves(
  { name, udl }: Loading,
  stations: Stations,
  peaks: Peaks,
  pinned: 0 | 1 | undefined,
): Curve[] {
  const { start, end } = stations;
  const length = (end - start) * M_PER_MM;
  const reach = Math.sqrt((2 * peaks.sagging) / udl);
  const crest = pinned === undefined || !udl ? length / 2 : pinned === 0 ? reach : length - reach;
  const [left, right] = peaks.hogging;
  const chord = (s: number): number => -left + ((left - right) * s) / length;
  const shapes: Record<string, (s: number) => number> = {
    span: (s) => Math.max(peaks.sagging - (udl * (s - crest) ** 2) / 2, chord(s)),
    supports: (s) => Math.min(chord(s) + (udl * s * (length - s)) / 2, peaks.sagging),
  };
  return Object.entries(shapes).map(([shape, moment]) => ({
    fromLoads: true,
    points: positions(stations, [start + crest / M_PER_MM]).map((at) => {
      const s = (at - start) * M_PER_MM;
      const Vu = Math.max(peaks.shear[0] - udl * s, peaks.shear[1] - udl * (length - s));
      return { case: `${name}, ${shape}`, at, Mu: moment(s), Vu };
    }),
  }));
}
