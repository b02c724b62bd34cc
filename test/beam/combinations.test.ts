import { expect, test } from 'vitest';
import { check } from '../../src/index.js';
import { beamWith, statusOf } from '../rules/support.js';

const loadCases = Object.entries({ SW: 'dead', SDL: 'dead', LL: 'live', EQ: 'seismic' }).map(([id, kind]) => ({
  id,
  kind,
}));
const gravity = { SW: 1.5, SDL: 1.5, LL: 1.5 };
const sway = { SW: 1.5, SDL: 1.5, EQ: -1.5 };
const together = { SW: 1.2, SDL: 1.2, LL: 1.2, EQ: 1.2 };

test.each([
  ['the three combinations', [gravity, sway, together], 'pass'],
  ['one dead load left out of the gravity case', [{ ...gravity, SDL: 0 }, sway, together], 'fail'],
  ['imposed load that acts upward', [{ ...gravity, LL: -1.5 }, sway, together], 'fail'],
  ['the factors spread over two combinations', [{ SW: 1.5, SDL: 1.5 }, { LL: 1.5 }, sway, together], 'fail'],
  ['earthquake only at 1.2', [gravity, together], 'fail'],
  ['earthquake never with imposed load', [gravity, sway], 'fail'],
  ['no combination', [], 'fail'],
])('%s', async (_, factors, status) => {
  const combinations = factors.map((one, i) => ({ id: i + 1, title: '1.5(DL+LL)', factors: one }));
  const result = await check({ beams: [{ id: 'B', ...beamWith() }], analyses: [{ loadCases, combinations }] });
  expect(statusOf(result, 'loads.combinations')).toBe(status);
});
