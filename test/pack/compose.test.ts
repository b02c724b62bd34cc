import { describe, expect, it } from 'vitest';
import { check } from '../../src/index.js';
import { lookUp, readTable } from '../../src/pack/table.js';
import { checkOf, faultyBeam, packOf, refusal, ruleOf, soundBeam } from '../support.js';

const under = (...code) => check({ beams: [faultyBeam()] }, { code });
const RULE = 'shear.stirrup-spacing';

describe('a pack that extends another', () => {
  it('replaces a fact for every rule that uses it', async () => {
    expect(checkOf(await under(packOf('facts: { sv_cap: { formula: 250 } }')), RULE)).toMatchObject({
      limit: 250,
      pack: 'own',
    });
  });

  it('withdraws a rule', async () => {
    expect((await under(packOf(`withdraw: { rules: [${RULE}] }`))).verdict).toBe('pass');
  });

  it('renumbers clauses by whole numbers, the longest beginning first', async () => {
    const result = await under(packOf('', 'extends: is456-2000\nrenumber: { "2": "9", "26": "25", "26.5.1.1": "X!" }'));
    expect(
      [RULE, 'flexure.min-steel', 'deflection.span-depth'].map((rule) => checkOf(result, rule).clause.split(',')[0]),
    ).toEqual(['25.5.1.5', 'X', '23.2.1']);
  });

  it('may itself be extended, when both are given', async () => {
    const result = await under(
      packOf('facts: { sv_cap: { formula: 200 } }', 'extends: first', 'second'),
      packOf('facts: { sv_cap: { formula: 250 } }', undefined, 'first'),
    );
    expect(result.packs).toMatchObject([{ id: 'second', extends: ['first', 'is456-2000'] }]);
    expect(checkOf(result, RULE).limit).toBe(200);
  });

  it('declares a parameter that --set changes and the result lists', async () => {
    const code = [packOf(`parameters: { most: { title: Most, value: 50, unit: kN } }\n${ruleOf('Vu <= most')}`)];
    const result = await check({ beams: [soundBeam()] }, { code, set: { most: 500 } });
    expect(checkOf(result, 'own.rule')).toMatchObject({ status: 'pass', limit: 500, unit: 'kN' });
    expect(result.parameters).toContainEqual({ name: 'most', title: 'Most', value: 500, unit: 'kN', changed: true });
  });

  it('declares an input, which is validated like any other', async () => {
    const code = [packOf(`inputs: { finish: { choices: [fair, rough] } }\n${ruleOf("finish == 'fair'")}`)];
    expect(checkOf(await check({ beams: [soundBeam()] }, { code }), 'own.rule').missing).toEqual(['finish']);
    expect((await check({ beams: [soundBeam()] }, { code, set: { finish: 'fair' } })).verdict).toBe('pass');
    expect(await refusal(check({ beams: [soundBeam({ finish: 'odd' })] }, { code }))).toContain(
      'use one of: fair, rough',
    );
    expect(await refusal(check({ beams: [soundBeam({ finsh: 'fair' })] }, { code }))).toContain(
      'did you mean "finish"',
    );
  });
});

describe('packs together', () => {
  it('each give their own rules, in either order', async () => {
    const result = await under('is13920-2016', 'is456-1978');
    expect([RULE, 'ductile.width'].map((rule) => checkOf(result, rule).pack)).toEqual(['is456-1978', 'is13920-2016']);
  });

  const cap = (id) => packOf('facts: { sv_cap: { formula: 250 } }', undefined, id);
  it.each([
    [['is13920-2016'], /is13920-2016 is an add-on.*--code is456-2000 --code is13920-2016/],
    [['is456-2000', 'is456-1978'], /clash/],
    [['is456-2000-wsm', 'is456-1978'], /clash/],
    [['is456-2000', 'is13920-1993', 'is13920-2016'], /clash/],
    [['is456-2000-wsm', 'is13920-1993'], /clash/],
    [[cap('a'), cap('b')], /b\/rules.yaml line 1, facts.sv_cap: b and a clash/],
    [
      [packOf('', 'extends: is456-200')],
      /pack.yaml line 3, extends: the base pack "is456-200".*did you mean "is456-2000"/,
    ],
    [[packOf('', 'extends: b', 'a'), packOf('', 'extends: a', 'b')], /in a circle/],
    [[packOf('', '', 'is456-2000')], /another pack is called is456-2000/],
    [[{ name: 'empty', files: [] }], /there is no pack.yaml/],
  ])('are refused: %#', async (code, message) => {
    expect(await refusal(under(...code))).toMatch(message);
  });
});

describe('a mistake in a pack is reported at load, with its file and line', () => {
  it.each([
    [ruleOf('sv <= sv_mx'), /line 7.*no fact called "sv_mx"; did you mean "sv_max"/],
    ['facts:\n  p: { formula: q + 1 }\n  q: { formula: p + 1 }\n', /line 3.*cycle: p → q → p/],
    ['tables:\n  t:\n    byRow: linear\n    rows:\n      - [2, 1]\n      - [1, 2]\n', /line 6.*out of order at 1/],
    ['tables:\n  t: { byRow: linear, rows: [[1, 2, 3]] }\n', /line 2.*has 2 values/],
    [ruleOf('Vu <= tau_c'), /line 7.*a force is compared with a stress/],
    [ruleOf('Mu + Vu > 0'), /a moment is added to a force/],
    [ruleOf('Vu <= 100'), /give 100 its unit: 100 \* kN/],
    [ruleOf("exposure == 'sever'"), /never 'sever'; did you mean "severe"/],
    [ruleOf('sv'), /"sv" is a number, but a yes or no is needed/],
    [ruleOf('lap_length > Vu / b / fck'), /mixes a fact of a lap with one of a case/],
    [ruleOf('b > 0').replace('Mend it.', 'Carry {{Vu}}.'), /line 6.*said of a section, but prints a fact of a case/],
    ['rules:\n  shear.stirup-spacing: { clause: "9" }\n', /line 2.*did you mean "shear.stirrup-spacing"/],
    [ruleOf('b > 0', '    requires: b > 0\n'), /line 8.*unknown key; did you mean "require"/],
    ['withdraw: { rules: [shear.capacty] }\n', /line 1.*did you mean "shear.capacity"/],
    ['facts: { b: { formula: 1 } }\n', /already gives b a meaning/],
    [
      'facts: { span_effective: { formula: "greatest(beam, Vu_stated) / fck / 100" } }\n',
      /forces are worked out from span_effective/,
    ],
  ])('%#: %s', async (text, message) => {
    const said = await refusal(under(packOf(text)));
    expect(said).toMatch(message);
    expect(said).toMatch(/^own\/rules.yaml line \d+/m);
  });
});

it.each([
  ['linear', [0, 10, 15, 20, 99], [1, 1, 2, 3, 3]],
  ['below', [0, 10, 19, 20, 99], [1, 1, 1, 3, 3]],
  ['above', [0, 10, 11, 20, 99], [1, 1, 3, 3, 3]],
  ['exact', [10, 15], [1, Number.NaN]],
])('a table is looked up by %s', (byRow, keys, values) => {
  const table = readTable(
    {
      byRow,
      rows: [
        [10, 1],
        [20, 3],
      ],
    },
    expect.unreachable,
  );
  expect(keys.map((key) => lookUp(table, key))).toEqual(values);
});
