import type { Draft, Reading } from './reading.js';

/** One draft a beam, from all that the files said. */
export function join(readings: readonly Reading[]): Draft[] {
  return readings.flatMap(({ beams = [] }) => beams);
}
