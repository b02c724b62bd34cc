import { describe, expect, it } from 'vitest';
import type { Analysis } from '../../src/model/submission.js';
import { STAAD_LOADS, staad, staadBeam } from './samples.js';
import { beamsOf, firstBeam, problemsOf, read, steel, unreadText } from './support.js';

const analysisOf = async (loads: string[]): Promise<Analysis | undefined> =>
  (await read({ a: staad({ loads }) })).analyses[0];

describe('beam results', () => {
  it('reads the old layout from single-byte text', async () => {
    const text = staad();
    const { beams, inputs } = await read({ 'a.anl': Buffer.from(text, 'latin1') });
    const [beam] = beams;
    expect(beams.map(({ id }) => id)).toEqual(['7', '8']);
    expect(beam).toMatchObject({
      width: 250,
      depth: 450,
      concrete: 30,
      steel: 500,
      stirrupSteel: 415,
      mainBarCover: 35,
      length: 3600,
      unread: [],
    });
    expect([beam?.cover, beam?.span]).toEqual([undefined, undefined]);
    expect(steel(beam, 'top')).toEqual(['3-T16 / 2-T16', '2-T16', '2-T16', '2-T16', '2-T16']);
    expect(steel(beam, 'bottom')[2]).toBe('3-T12');
    expect(steel(beam, 'stirrups')[4]).toBe('2L-T10@140');
    expect(beam?.required?.[1]).toEqual({ at: 900, top: 301.2, bottom: 172.5 });
    expect(beam?.sections[4]?.actions).toEqual([{ case: '4 at 3190 mm', Vu: -48.25, Tu: 1.75 }]);
    expect(beam?.assumed.join()).toMatch(/printed no moments/);
    expect(text.split('\n')[(beam?.locate(['sections', 2, 'bottom']).line ?? 0) - 1]).toMatch(/BOTTOM +2-12/);
    expect(inputs[0]?.rows).toEqual({ read: 3, used: 2, leftOut: [{ reason: 'column designs', count: 1 }] });
  });

  it.each(['d', 'Ý', 'ø', '?', '\ufffd'])('takes %s as the diameter sign', async (sign) => {
    expect(steel(await firstBeam({ a: staad({ results: staadBeam(7, { sign }) }) }), 'bottom')[0]).toBe('2-T12');
  });

  it('takes MZ, MX and VY from TRACK 1, and never ME or VE', async () => {
    const beam = await firstBeam({ a: staad({ results: staadBeam(7, { track: 1 }) }) });
    const all = [...beam.actions, ...beam.sections.flatMap(({ actions = [] }) => actions)];
    expect(beam.unread).toEqual([]);
    expect(all).toHaveLength(26);
    expect(beam.sections[0]?.actions?.slice(2)).toEqual([
      { case: '3 at 300 mm', Mu: 1.5, Vu: 0, Tu: 0.1 },
      { case: '4 at 300 mm', Mu: -120, Vu: 55, Tu: -2 },
      { case: '4 at 600 mm', Mu: -110, Vu: 50, Tu: -2 },
    ]);
    expect(beam.sections[1]?.actions?.map((action) => action.case)).toContain('4 at 900 mm');
  });

  it('keeps a governing shear whose case governs neither moment', async () => {
    const results = staadBeam(7, { track: 1 }).replace('-2.00    88.88     4', '-7.00    88.88     9');
    const { sections } = await firstBeam({ a: staad({ results }) });
    expect(sections[0]?.actions).toContainEqual({
      case: '9 at 0 mm',
      Mu: -130,
      Vu: 60,
      Tu: -7,
      torsionInMu: true,
    });
  });

  it('shows a warning on the member that it names', async () => {
    const warning = '   *** WARNING:LENGTH TO DEPTH RATIO FOR MEMBER      8 IS TOO SMALL.\n';
    const beams = await beamsOf({ a: staad({ results: staadBeam(7) + warning + staadBeam(8) }) });
    expect(beams.map(({ remarks = [] }) => remarks.length)).toEqual([0, 1]);
  });

  it('lists a member that failed, and one that was asked for but not printed', async () => {
    const results = staadBeam(7).replace(/ +SUMMARY OF PROVIDED[\s\S]*/, '   SECTION FAILS IN SHEAR\n');
    const [failed, absent] = await beamsOf({ a: staad({ results }) });
    expect(unreadText(failed)).toMatch(/SECTION FAILS IN SHEAR/);
    expect(absent?.id).toBe('8');
    expect(unreadText(absent)).toMatch(/no readable table of provided bars/);
  });

  it('does not shift a row that lacks a value', async () => {
    const beam = await firstBeam({ a: staad({ results: staadBeam(7).replace('5-16í', '*****') }) });
    expect(steel(beam, 'top')).toEqual(['?', '?', '?', '?', '?']);
  });

  it('refuses another code by name', async () => {
    expect(await problemsOf({ a: staad({ code: 'BS8110' }) })).toEqual([
      expect.stringMatching(/design is to BS8110, not IS 456/),
    ]);
  });
});

describe('load combinations', () => {
  it('go by factors, and include bare cases when there is no load list', async () => {
    expect(await analysisOf(STAAD_LOADS)).toMatchObject({
      loadCases: [
        { id: '1', kind: 'dead' },
        { id: '2', kind: 'live' },
      ],
      combinations: [
        { factors: { 1: 1 } },
        { factors: { 2: 1 } },
        { factors: { 1: 1.5, 2: 1.5 } },
        { title: '1.5(DL+LL) AGAIN', factors: { 1: 1, 2: 1 } },
      ],
    });
  });

  it.each([
    [['LOAD LIST 3', 'PRINT SUPPORT REACTION', 'LOAD LIST 4'], ['4']],
    [
      ['LOAD LIST 4', 'LOAD LIST ALL'],
      ['1', '2', '3', '4'],
    ],
    [
      ['LOAD LIST 3 TO 99999999', '*LOAD LIST 1'],
      ['3', '4'],
    ],
    [
      ['DEFINE ENVELOPE', '3 ENVELOPE 1 TYPE STRENGTH', '4 ENVELOPE 2', 'END DEFINE ENVELOPE', 'LOAD LIST ENV 1'],
      ['3'],
    ],
  ])('follow %j', async (commands, ids) => {
    expect((await analysisOf([...STAAD_LOADS, ...commands]))?.combinations.map(({ id }) => id)).toEqual(ids);
  });

  it('are flattened through repeat loads, reference loads and other combinations', async () => {
    const analysis = await analysisOf([
      ...[
        'LOAD R1 LOADTYPE DEAD',
        'SELFWEIGHT Y -1',
        'LOAD 1 DL',
        'REFERENCE LOAD',
        'R1 1.0',
        'LOAD 2 LIVE',
        'FLOOR LOAD',
      ],
      ...['LOAD 3 BOTH', 'REPEAT LOAD', '1 1.0 2 0.5', 'LOAD COMB 4', '3 1.2 2 0.6', 'LOAD LIST 4'],
    ]);
    expect(analysis?.combinations).toEqual([{ id: '4', factors: { R1: 1.2, 2: 1.2 } }]);
    expect(analysis?.loadCases.map(({ id }) => id)).toEqual(['R1', '2']);
  });

  it('know a load by its type, then its commands, then its title', async () => {
    const analysis = await analysisOf([
      ...[
        'LOAD 1 LOADTYPE WIND TITLE DEAD',
        'LOAD 2 LOADTYPE NONE TITLE LIVE',
        '1893 LOAD X 1',
        'LOAD 3',
        'SELFWEIGHT Y -1',
      ],
      ...[
        'LOAD 4 RS',
        'SELFWEIGHT Y 1',
        'SPECTRUM CQC 1893 X 0.03',
        'LOAD 5 IMPOSED LOAD',
        'LOAD 6 WL',
        'LOAD 7 DL+LL',
      ],
    ]);
    expect(analysis?.loadCases.map(({ kind }) => kind)).toEqual([
      'wind',
      'seismic',
      'dead',
      'seismic',
      'live',
      'unknown',
      'unknown',
    ]);
  });
});
