import type { Beam } from '../model/submission.js';

/** Where a beam and its supports lie, in the positions of the submission. Each is absent if we were not told. */
export interface Extent {
  /** Between the centres of the supports, or from the fixed face to the tip. */
  readonly length?: number;
  /** The faces of the supports. A cantilever's second face is its tip. */
  readonly faces?: readonly [number, number];
  readonly cantilever: boolean;
}

export function extentOf({ span = {}, length }: Beam): Extent {
  const { clear, effective, supportWidths: [left, right] = [] } = span;
  if (span.type === 'cantilever') {
    const tip = clear ?? effective ?? length;
    return { cantilever: true, length: tip, faces: tip === undefined ? undefined : [0, tip] };
  }
  if (clear !== undefined && left !== undefined && right !== undefined) {
    return { cantilever: false, length: clear + (left + right) / 2, faces: [left / 2, left / 2 + clear] };
  }
  if (clear !== undefined && effective !== undefined) {
    return { cantilever: false, length: effective, faces: [(effective - clear) / 2, (effective + clear) / 2] };
  }
  return { cantilever: false, length: effective ?? span.spans?.[(span.index ?? 0) - 1] ?? length };
}

/** Where an effective span starts. One that is shorter than the centres gives way at each end by its support's width. */
export function spanStart({ length, faces, cantilever }: Extent, effective: number): number {
  const slack = (length ?? effective) - effective;
  if (cantilever) return slack;
  const inSupports = faces && length ? length - (faces[1] - faces[0]) : 0;
  return faces && inSupports ? (slack * faces[0]) / inSupports : slack / 2;
}

/** The face of the support nearer to `x`, and the direction that leads from it into the span. */
export function nearerSupport(
  { length, faces, cantilever }: Extent,
  x: number,
): { face: number; inward: 1 | -1 } | undefined {
  if (cantilever) return { face: 0, inward: 1 };
  if (length === undefined) return undefined;
  const [left, right] = faces ?? [0, length];
  return x <= (left + right) / 2 ? { face: left, inward: 1 } : { face: right, inward: -1 };
}
