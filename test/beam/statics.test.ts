import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { determinateCurve } from '../../src/beam/statics.js';
import { beamWith, expectFacts, expectNear, factsOf, resultOf, rowsOf, statusOf } from '../rules/support.js';

const loadings = fc.record({
  name: fc.constant('loads'),
  udl: fc.integer({ min: 0, max: 60 }),
  points: fc.array(fc.record({ at: fc.integer({ min: 1, max: 5999 }), load: fc.integer({ min: 1, max: 200 }) }), {
    maxLength: 4,
  }),
});
const SIX_METRES = { start: 0, end: 6000, include: [] };

/** By superposing the closed forms, with x in metres. */
function moment({ udl, points }, x, cantilever) {
  const unit = (a) => (cantilever ? -Math.max(a - x, 0) : (Math.min(a, x) * (6 - Math.max(a, x))) / 6);
  const uniform = cantilever ? -((6 - x) ** 2) / 2 : (x * (6 - x)) / 2;
  return points.reduce((sum, { at, load }) => sum + load * unit(at / 1000), udl * uniform);
}

describe('determinate spans', () => {
  test('every station has the moment of the closed form, and its slope on one side for its shear', () => {
    const property = fc.property(loadings, fc.boolean(), (loading, cantilever) => {
      for (const { at, Mu, Vu } of determinateCurve(loading, SIX_METRES, cantilever).points) {
        const M = (dx) => moment(loading, at / 1000 + dx, cantilever);
        expect(Mu).toBeCloseTo(M(0), 6);
        expect(Math.min(...[-1e-6, 1e-6].map((dx) => Math.abs((M(dx) - M(0)) / dx - Vu)))).toBeLessThan(1e-3);
      }
    });
    fc.assert(property, { seed: 22, numRuns: 100 });
  });

  test('no peak falls between the stations', () => {
    const property = fc.property(loadings, (loading) => {
      const peak = Math.max(...determinateCurve(loading, SIX_METRES, false).points.map(({ Mu }) => Mu));
      const sampled = Math.max(...Array.from({ length: 6001 }, (_, x) => moment(loading, x / 1000, false)));
      expect(peak).toBeGreaterThanOrEqual(sampled - 1e-9);
    });
    fc.assert(property, { seed: 22, numRuns: 50 });
  });
});

describe('effective span', () => {
  const wide = { type: 'continuous', clear: 4800, supportWidths: [600, 600], spans: [4800, 4800, 4800] };

  test.each([
    [
      'a simple span on narrow supports runs between centres',
      { type: 'simple', clear: 5000, supportWidths: [230, 300] },
      5265,
    ],
    ['on wide ones it is the clear span and d', { type: 'simple', clear: 5000, supportWidths: [600, 600] }, 5454],
    ['an inner span on wide supports is the clear span', { ...wide, index: 2 }, 4800],
    ['an end span adds half of d', { ...wide, index: 1 }, 5027],
    ['a frame runs between centres', { ...wide, index: 2, frame: true }, 5400],
    ['a cantilever adds half of d', { type: 'cantilever', clear: 2000 }, 2228],
    [
      'one with a back span runs to the centre',
      { type: 'cantilever', clear: 2000, supportWidths: [300], backSpan: true },
      2150,
    ],
  ])('%s', async (_, span, span_effective) => {
    expectFacts(await factsOf(beamWith({}, { span })), { span_effective }, 0);
  });
});

describe('Tables 12 and 13', () => {
  const loads = [
    { type: 'dead', udl: 20 },
    { type: 'live', udl: 10 },
  ];
  const span = (index, more = {}) => ({ type: 'continuous', spans: [6000, 6000, 6000, 6000, 6000], index, ...more });
  // The factored loads are 30 and 15 kN/m.
  const M = (fixed, moving) => (30 / fixed + 15 / moving) * 36;
  const V = (fixed, moving) => (30 * fixed + 15 * moving) * 6;

  test.each([
    ['first', span(1), [0, M(12, 10), M(10, 9)], [V(0.4, 0.45), V(0.6, 0.6)]],
    ['second', span(2), [M(10, 9), M(16, 12), M(12, 9)], [V(0.55, 0.6), V(0.5, 0.6)]],
    ['middle', span(3), [M(12, 9), M(16, 12), M(12, 9)], [V(0.5, 0.6), V(0.5, 0.6)]],
    ['fourth', span(4), [M(12, 9), M(16, 12), M(10, 9)], [V(0.5, 0.6), V(0.55, 0.6)]],
    ['last', span(5), [M(10, 9), M(12, 10), 0], [V(0.6, 0.6), V(0.4, 0.45)]],
    ['built-in first', span(1, { builtIn: true }), [M(24, 24), M(12, 10), M(10, 9)], [V(0.45, 0.5), V(0.6, 0.6)]],
  ])('the %s of five spans', async (_, span, [left, sagging, right], shears) => {
    const rows = await rowsOf(beamWith({}, { span, loads }));
    const most = (fact, keep) => Math.max(0, ...rows.filter(keep).map(({ facts }) => facts[fact]));
    expectNear(
      most('Mu', ({ face }) => face === 'bottom'),
      sagging,
    );
    for (const [i, x] of [0, 6000].entries()) {
      expectNear(
        most('Mu', ({ at, face }) => at === x && face === 'top'),
        [left, right][i],
      );
      expectNear(
        most('Vu', ({ at }) => at === x),
        shears[i],
      );
    }
  });

  test('a longer neighbour raises the support moment to the mean of the two', async () => {
    const facts = await factsOf(beamWith({}, { loads, span: span(1, { spans: [5400, 6000, 6000] }) }));
    expectFacts(facts, { coefficient_hogging_right: ((30 / 10 + 15 / 9) * (5.4 ** 2 + 6 ** 2)) / 2 });
  });

  test('a point load leaves the span incomplete', async () => {
    const result = await resultOf(beamWith({}, { span: span(2), loads: [{ type: 'dead', point: 10, at: 3000 }] }));
    expect([statusOf(result, 'loads.coefficients'), statusOf(result, 'flexure.capacity')]).toEqual([
      'incomplete',
      'incomplete',
    ]);
  });

  test('the coefficients give way to stated forces', async () => {
    const rows = await rowsOf(beamWith({ actions: [{ case: 'frame', Mu: 70 }] }, { span: span(1), loads }));
    expect(rows.map((row) => row.case)).toEqual(['frame']);
  });
});

test('a beam with a span and no sections is incomplete', async () => {
  const { verdict } = await resultOf(beamWith({}, { span: { type: 'simple', effective: 6000 }, sections: [] }));
  expect(verdict).toBe('incomplete');
});

test('the safe load of a simple span is 8 M / l² over the load factor', async () => {
  const beam = beamWith(
    { top: 'none' },
    { span: { type: 'simple', effective: 6000 }, loads: [{ type: 'dead', udl: 10 }] },
  );
  const Ast = 192 * Math.PI;
  const resistance = (0.87 * 415 * Ast * 454 * (1 - (Ast * 415) / (300 * 454 * 25))) / 1e6;
  const safe = (8 * resistance) / 36 / 1.5;
  expectFacts(await factsOf(beam), { safe_udl: safe, load_multiple: safe / 10 });
});
