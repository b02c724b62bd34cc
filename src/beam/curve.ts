import type { Action } from '../model/submission.js';

/** An action whose position is known. */
export type Point = Action & { readonly at: number };

/** The forces of one load case along the beam. */
export interface Curve {
  /** In order of position. A position repeats where the shear jumps. */
  readonly points: readonly Point[];
  /** Worked out from loads, so that no point load hides between two of its points. */
  readonly fromLoads: boolean;
}

/** How far the change of moment between two stations may miss their shears and still show a uniform load. */
const FIT = 0.03;

/** The stated actions that have a position, as one curve for each case. */
export function curvesOf(actions: readonly Action[]): Map<string | undefined, Curve> {
  const curves = new Map<string | undefined, { points: Point[]; fromLoads: boolean }>();
  for (const action of actions) {
    if (action.at === undefined) continue;
    const curve = curves.get(action.case);
    if (curve) curve.points.push(action as Point);
    else curves.set(action.case, { points: [action as Point], fromLoads: false });
  }
  for (const { points } of curves.values()) points.sort((a, b) => a.at - b.at);
  return curves;
}

/** The index of the first point at or past `x`. */
export function firstFrom({ points }: Curve, x: number): number {
  let [low, high] = [0, points.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((points[middle] as Point).at < x) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * The slopes of the moment at two stations, in kN, if a uniform load between them explains their moments and shears.
 * Programs sign shear in different ways, so the signs are found from the moments; a downward load is tried first.
 */
function slopes(a: Point, b: Point): readonly [number, number] | undefined {
  if (a.Mu === undefined || b.Mu === undefined || a.Vu === undefined || b.Vu === undefined) return undefined;
  const [va, vb] = [Math.abs(a.Vu), Math.abs(b.Vu)];
  const chord = ((b.Mu - a.Mu) * 1000) / (b.at - a.at);
  const along = chord < 0 ? -1 : 1;
  const [same, opposed] = [Math.abs((along * (va + vb)) / 2 - chord), Math.abs((va - vb) / 2 - chord)];
  if (Math.min(same, opposed) > FIT * Math.max(va, vb)) return undefined;
  return same < opposed ? [along * va, along * vb] : [va, -vb];
}

/** A load this many times that on the steps beside it is taken for a point load. */
const HEAVIER = 1.25;

/** The load per length on the step that ends at point `i`, if a uniform load fits there. */
function intensity({ points }: Curve, i: number): number | undefined {
  const [a, b] = [points[i - 1], points[i]];
  const fit = a && b && b.at > a.at ? slopes(a, b) : undefined;
  return a && b && fit ? Math.abs(fit[0] - fit[1]) / (b.at - a.at) : undefined;
}

/**
 * Whether a point load may hide in the step that ends at point `i`. One in the middle of a step fits a uniform load
 * exactly, so a step beside it must bear the load out.
 */
function mayHideLoad(curve: Curve, i: number): boolean {
  if (curve.fromLoads) return false;
  const beside = (step: 1 | -1): number => {
    const jump = curve.points[i + step]?.at === curve.points[i + step - 1]?.at;
    return intensity(curve, i + (jump ? 2 * step : step)) ?? 0;
  };
  return (intensity(curve, i) ?? Infinity) > HEAVIER * Math.max(beside(-1), beside(1));
}

function mix(a: number | undefined, b: number | undefined, t: number): number | undefined {
  return a === undefined || b === undefined ? undefined : a + (b - a) * t;
}

function size(value: number | undefined): number | undefined {
  return value === undefined ? undefined : Math.abs(value);
}

/** The forces between two stations: on the parabola of a uniform load if one fits, and otherwise on a straight line. */
function between(a: Point, b: Point, x: number): Point {
  const t = (x - a.at) / (b.at - a.at);
  const fit = slopes(a, b);
  const sag = fit ? (((fit[0] - fit[1]) * (b.at - a.at)) / 2000) * t * (1 - t) : 0;
  const Mu = mix(a.Mu, b.Mu, t);
  return {
    case: a.case,
    at: x,
    Mu: Mu === undefined ? undefined : Mu + sag,
    Vu: fit ? size(mix(fit[0], fit[1], t)) : mix(size(a.Vu), size(b.Vu), t),
    Tu: mix(size(a.Tu), size(b.Tu), t),
    Pu: mix(a.Pu, b.Pu, t),
    torsionInMu: a.torsionInMu && b.torsionInMu,
  };
}

/** The forces strictly between two stations of a curve, or nothing if `x` is a station or outside them all. */
export function interpolate(curve: Curve, x: number): Point | undefined {
  const i = firstFrom(curve, x);
  const [a, b] = [curve.points[i - 1], curve.points[i]];
  return a && b && b.at > x ? between(a, b, x) : undefined;
}

/** The sagging peak of a uniform load between two stations, if they lie so far apart that both miss it. */
export function peakBetween(a: Point, b: Point): Point | undefined {
  const [Ma, Mb, Va, Vb] = [a.Mu ?? 0, b.Mu ?? 0, Math.abs(a.Vu ?? 0), Math.abs(b.Vu ?? 0)];
  const reach = ((b.at - a.at) * Va) / (Va + Vb);
  // Nearly every step of an analysis stops here, before anything is allocated.
  if (!(reach > 0) || (1 - FIT) * (Ma + (Va * reach) / 2000) <= Math.max(Ma, Mb, 0)) return undefined;
  const fit = slopes(a, b);
  return fit && fit[0] > 0 && fit[1] < 0 ? between(a, b, a.at + reach) : undefined;
}

/** The forces of a curve from `from` to `to`: its stations there, and the two ends where they fall between stations. */
export function forcesOver(curve: Curve, from: number, to: number): Point[] {
  const found: Point[] = [];
  for (let i = firstFrom(curve, from); i < curve.points.length; i++) {
    const point = curve.points[i] as Point;
    if (point.at > to) break;
    found.push(point);
  }
  for (const x of from === to ? [from] : [from, to]) {
    const point = interpolate(curve, x);
    if (point) found.push(point);
  }
  return found;
}

/**
 * The size of a force at `x`, never less than the truth: where a point load may hide between two stations,
 * it is the larger of the two.
 */
export function safeForceAt(curve: Curve, x: number, force: 'Vu' | 'Tu'): number | undefined {
  const i = firstFrom(curve, x);
  const [a, b] = [curve.points[i - 1], curve.points[i]];
  const hidden = a && b && b.at > x && mayHideLoad(curve, i);
  const sizes = (hidden ? [a, b] : forcesOver(curve, x, x)).map((point) => size(point[force]));
  return sizes.length && !sizes.includes(undefined) ? (sizes as number[]).reduce((p, q) => Math.max(p, q)) : undefined;
}

/**
 * The concentrated load from `from` to `to`, in kN, as the shears show it: what they lose there,
 * beyond what the lightest uniform load anywhere on the span explains.
 */
function loadBetween(curve: Curve, from: number, to: number): number {
  const { points } = curve;
  const steps = points.slice(1).map((b, i) => {
    const a = points[i] as Point;
    const fit = b.at > a.at ? slopes(a, b) : undefined;
    const drop = fit ? fit[0] - fit[1] : (size(a.Vu) ?? 0) - (size(b.Vu) ?? 0);
    // Across a jump the shear may change sign, which its sizes alone would hide.
    const jump = b.at === a.at ? (a.Vu ?? 0) - (b.Vu ?? 0) : 0;
    return { a: a.at, b: b.at, drop: Math.max(Math.abs(drop), Math.abs(jump)), end: i + 1 };
  });
  const lightest = steps.reduce((least, { a, b, drop }) => (b > a ? Math.min(least, drop / (b - a)) : least), Infinity);
  return steps
    .filter(({ a, b, end }) => (a === b ? a >= from && a <= to : b > from && a < to && mayHideLoad(curve, end)))
    .reduce((sum, { a, b, drop }) => sum + drop - (b > a ? lightest * (b - a) : 0), 0);
}

const loadsFound = new WeakMap<Curve, Map<string, number>>();

/** `loadBetween`, kept: it reads the whole curve, and every station near a support asks the same. */
export function concentratedLoad(curve: Curve, from: number, to: number): number {
  const found = loadsFound.get(curve) ?? new Map<string, number>();
  const key = `${from} ${to}`;
  const load = found.get(key) ?? loadBetween(curve, from, to);
  loadsFound.set(curve, found.set(key, load));
  return load;
}
