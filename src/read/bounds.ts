import { type Place, refuse } from '../model/problem.js';

/** Limits on what a short file can be made to stand for. Each is well above a 10,000-beam tower. */
const BOUNDS = {
  cells: { most: 5_000_000, name: 'cells in a schedule', cure: 'split it, or clear the cells far to its right' },
  tables: { most: 50, name: 'tables side by side', cure: 'put them one under another' },
  factors: { most: 1_000_000, name: 'load cases and factors', cure: 'design with fewer combinations' },
} as const;

/** Adds an amount to a running total, and refuses the file once that is past the limit. */
export type Budget = (amount: number, place: Place) => void;

export function createBudget(bound: keyof typeof BOUNDS): Budget {
  const { most, name, cure } = BOUNDS[bound];
  let total = 0;
  return (amount, place) => {
    total += amount;
    if (total > most) refuse(`this is past the limit on ${name} (${most.toLocaleString('en')}); ${cure}`, place);
  };
}
