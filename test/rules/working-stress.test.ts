import { expect, test } from 'vitest';
import { beamWith, expectFacts, factsOf } from './support.js';

// The expected values come from the closed forms of the transformed section, worked outside the program.
function inM20(section, beam = {}) {
  return factsOf(beamWith({ top: 'none', ...section }, { concrete: 'M20', ...beam }), { code: ['is456-2000-wsm'] });
}

test.each([
  ['M15', 'Fe250', 0.4, 0.87],
  ['M20', 'Fe250', 0.4, 1.21],
  ['M20', 'Fe415', 0.289, 0.91],
  ['M25', 'Fe415', 0.289, 1.11],
])('the balanced section of %s and %s has k = %d and M / b d² = %d', async (concrete, steel, k, R) => {
  const { xu_max, Mu_lim } = await inM20({ actions: [{ Mu: 1 }] }, { concrete, steel });
  expect(xu_max / 454).toBeCloseTo(k, 3);
  expect((Mu_lim * 1e6) / (300 * 454 ** 2)).toBeCloseTo(R, 2);
});

test('a singly reinforced section', async () => {
  expectFacts(await inM20({ actions: [{ Mu: 50 }] }), {
    m: 13.333,
    xu: 131.5,
    f_cbc: 6.1802,
    f_st: 202.1,
    Mu_cap: 56.633,
  });
});

test('a doubly reinforced section', async () => {
  expectFacts(await inM20({ top: '3-T20', bottom: '4-T25', actions: [{ Mu: 100 }] }), {
    xu: 178.28,
    f_cbc: 6.3754,
    f_st: 129.32,
    f_sc: 93.178,
    Mu_cap: 109.8,
  });
});

test('a T-beam with its axis in the web', async () => {
  const flange = { thickness: 80, effectiveWidth: 1000 };
  expectFacts(await inM20({ bottom: '4-T25', actions: [{ Mu: 150 }] }, { flange }), {
    xu: 136.46,
    f_cbc: 6.0731,
    f_st: 185.75,
    Mu_cap: 172.89,
  });
});

test('the outer of two layers far apart may be only 10 % over the permissible stress', async () => {
  const { xu, Mu_cap, f_st } = await inM20({ bottom: ['2-T12', '2-T12'], actions: [{ Mu: 1 }] }, { layerGap: 88 });
  // The layers lie at 456 and 356 mm, and f_st is the stress at their centroid under 1 kN·m.
  expect((Mu_cap * f_st * (456 - xu)) / (406 - xu)).toBeCloseTo(1.1 * 230, 6);
});
