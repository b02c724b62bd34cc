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

/** The forces of a curve from `from` to `to`: its stations there, and the two ends where they fall between stations. */
export function forcesOver(curve: Curve, from: number, to: number): Point[] {
  const found: Point[] = [];
  for (let i = firstFrom(curve, from); (curve.points[i]?.at ?? Infinity) <= to; i++)
    found.push(curve.points[i] as Point);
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
  const hidden = a && b && b.at > x && !curve.fromLoads && !slopes(a, b);
  const sizes = (hidden ? [a, b] : forcesOver(curve, x, x)).map((point) => size(point[force]));
  return sizes.length && !sizes.includes(undefined) ? (sizes as number[]).reduce((p, q) => Math.max(p, q)) : undefined;
}

/**
 * The concentrated load from `from` to `to`, in kN, as the shears show it: what they lose there,
 * beyond what the lightest uniform load anywhere on the span explains.
 */
function loadBetween({ points, fromLoads }: Curve, from: number, to: number): number {
  const steps = points.slice(1).map((b, i) => {
    const a = points[i] as Point;
    const fit = b.at > a.at ? slopes(a, b) : undefined;
    const drop = fit ? fit[0] - fit[1] : (size(a.Vu) ?? 0) - (size(b.Vu) ?? 0);
    // Across a jump the shear may change sign, which its sizes alone would hide.
    const jump = b.at === a.at ? (a.Vu ?? 0) - (b.Vu ?? 0) : 0;
    return { a: a.at, b: b.at, drop: Math.max(Math.abs(drop), Math.abs(jump)), uniform: fit !== undefined };
  });
  const lightest = steps.reduce((least, { a, b, drop }) => (b > a ? Math.min(least, drop / (b - a)) : least), Infinity);
  return steps
    .filter(({ a, b, uniform }) => (a === b ? a >= from && a <= to : b > from && a < to && !uniform && !fromLoads))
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
