import { expect, test } from 'vitest';
import { beamWith, resultOf } from './support.js';

const loads = [
  { type: 'dead', udl: 12 },
  { type: 'live', udl: 6 },
];
const anchorage = { at: 'simple-support', Lo: 700 };
const zone = (id, from, to, top, spacing) => ({
  id,
  from,
  to,
  top,
  bottom: '3-T16',
  stirrups: `2L-T8@${spacing}`,
  anchorage,
});

test.each([
  ['a simple span', beamWith({ anchorage }, { span: { type: 'simple', effective: 5000 }, loads })],
  ['a cantilever', beamWith({ top: '3-T16', anchorage }, { span: { type: 'cantilever', effective: 2000 }, loads })],
  [
    'a T-beam with stated forces',
    beamWith(
      {
        anchorage,
        actions: [
          { Mu: 80, Vu: 0 },
          { Mu: 0, Vu: 70 },
        ],
      },
      { span: { type: 'simple', effective: 6000 }, flange: { shape: 'T', thickness: 120, width: 3000 } },
    ),
  ],
  [
    'a continuous span with curtailed top bars',
    beamWith(
      {},
      {
        span: { type: 'continuous', clear: 5600, supportWidths: [400, 400] },
        actions: [
          { at: 0, Mu: -120, Vu: 120 },
          { at: 3000, Mu: 60, Vu: 0 },
          { at: 6000, Mu: -120, Vu: -120 },
        ],
        sections: [
          zone('left', 0, 1800, '3-T20', 150),
          zone('mid', 1800, 4200, '3-T12', 250),
          zone('right', 4200, 6000, '3-T20', 150),
        ],
      },
    ),
  ],
])('%s that is sound passes on the common fields alone, with no warning', async (_, beam) => {
  const { verdict, checks } = await resultOf(beam);
  expect(checks.filter(({ status }) => status !== 'pass')).toEqual([]);
  expect(verdict).toBe('pass');
});
