import { describe, expect, it } from 'vitest';
import { PLAIN } from './samples.js';
import { beamsOf, firstBeam, problemsOf, read, steel, unreadText, workbook } from './support.js';

const FORCES = 'Beam,Storey,Case,Station (m),Mu (kNm),Vu (kN),Tu (kNm)\n';
const YAML = 'beams:\n  - { id: B1, storey: L1, sections: [{ id: S1, bottom: 2-T12 }, { id: S2, bottom: 3-T12 }] }\n';

describe('a plain schedule', () => {
  it('makes one beam of its rows, and tells none from not told', async () => {
    const { beams, inputs } = await read({ 'a.csv': PLAIN });
    expect(beams).toMatchObject([
      { id: 'B1', storey: 'L1', width: 250, depth: 500, concrete: 30, steel: 500, cover: 25 },
    ]);
    expect(steel(beams[0], 'top')).toEqual(['4-T16', '2-T16']);
    expect(steel(beams[0], 'side')).toEqual(['none', '?']);
    expect(beams[0]?.sections[0]?.actions).toEqual([
      { case: 'C1', Mu: -110.5, Vu: 95, Tu: 1.25 },
      { case: 'C2', Mu: -80, Vu: 70 },
    ]);
    expect(beams[0]?.locate(['sections', 0, 'actions', 1, 'Mu'])).toEqual({ file: 'a.csv', row: 3 });
    expect(inputs[0]).toMatchObject({ kind: 'plain schedule', rows: { read: 4, used: 3 } });
  });

  it('cites the cell of a workbook, and fills cells that are merged down', async () => {
    const rows = PLAIN.trim()
      .split('\n')
      .map((line) => line.split(','));
    const merged = rows.map((cells, i) => (i > 1 ? ['', ...cells.slice(1)] : cells));
    const beam = await firstBeam({ 'a.xlsx': workbook({ rows: merged, merges: ['A2:A4'] }) });
    expect(beam.locate(['sections', 1, 'bottom'])).toMatchObject({ sheet: 'S1', cell: 'J4' });
  });

  it('reports every problem at once, with its row and column', async () => {
    const text = PLAIN.replace('Tu (kNm)', 'Tuu (kNm)')
      .replace('-80', 'lots')
      .replace('mid,250,500,M30', 'mid,250,-500,M25');
    expect(await problemsOf({ 'a.csv': text })).toEqual(
      expect.arrayContaining([
        expect.stringMatching(/^a.csv row 1, Tuu \(kNm\): unknown column; did you mean "Tu"/),
        expect.stringMatching(/^a.csv row 3, Mu \(kNm\): "lots" is not a number/),
        expect.stringMatching(/^a.csv row 4, Concrete: "M25" contradicts "M30" in row 2/),
        expect.stringMatching(/^a.csv row 4, .*depth: -500 is out of range/),
      ]),
    );
  });

  it('leaves only the beam with unreadable notation incomplete', async () => {
    const [bad, good] = await beamsOf({
      'a.csv': `${PLAIN.replace('2L-T8@200', '2L-8')}B2,L1,mid,250,500,,,,,2-T12\n`,
    });
    expect(unreadText(bad)).toMatch(/^a.csv cell L4: "2L-8" has no spacing/);
    expect(steel(bad, 'stirrups')).toEqual(['2L-T8@125', '?']);
    expect(good?.unread).toEqual([]);
  });

  it('points out a size that changes between sections', async () => {
    const beam = await firstBeam({ 'a.csv': PLAIN.replace('mid,250,500', 'mid,250,400') });
    expect(beam.sections.map(({ depth }) => depth)).toEqual([500, 400]);
    expect(beam.remarks).toEqual(['The depth differs between the sections: 500, 400 mm.']);
  });

  it.each([
    ['Beam,B,D,d,Case,Mu\nB1,230,450,410,C,1', /columns C and D are both headed "D"/],
    ['Beam,Width,Covr,Top\nB1,230,30,2-T12', /Covr: unknown column; did you mean "Cover"/],
    ['Storey,Case,Mu,Vu\nL1,C,1,1', /no column names the beam/],
    ['Beam,Case,Mu (kN),Vu\nB1,C,1,1', /"kN" is no unit of moment/],
    ['Beam,Case,Mu,Vu\nB1,C,1,5,2', /row 2: column E has "2" but no header/],
    ['Beam,Case,Mu,Vu\n,C,1,2', /row 2, Beam: the row names no beam/],
    ['Beam,Case,Station,Mu,Vu\nB1,C,2.5,1,2', /look like metres/],
    ['Beam,Case,Station,Mu,Vu\nB1,C,-100,1,2', /not from 0 to 100 m/],
    ['Beam,Case,Mu,Vu\nB1,C,1e9,2', /too large/],
    ['Beam,Case,Mu,Vu\nB1,"C,1,2\nB1,C,1,2\n', /row 2: a quotation mark is not closed/],
    ['Beam,Case,Mu,Vu\n', /no rows under the header/],
    ['Beam,Width,Case,Mu\nB1,300,C,1\nB1,230,D,1', /row 3, Width: 230 contradicts the 300/],
  ])('refuses %j', async (text, message) => {
    expect((await problemsOf({ 'a.csv': text })).join('\n')).toMatch(message);
  });

  it('finds the same beam in two files to be a duplicate', async () => {
    expect(await problemsOf({ 'a.csv': PLAIN, 'b.yaml': YAML })).toEqual([expect.stringContaining('duplicate id')]);
  });
});

describe('a plain forces table', () => {
  it('joins a YAML beam, and cites each row', async () => {
    const beam = await firstBeam({
      'b.yaml': YAML,
      'f.csv': `${FORCES}B1,L1,C9,0.35,-9,11,\n\nb-1,l1,C9,1.1,7,-2,0.5`,
    });
    expect(beam.actions).toEqual([
      { case: 'C9', at: 350, Mu: -9, Vu: 11, origin: { file: 'f.csv' }, row: 2 },
      { case: 'C9', at: 1100, Mu: 7, Vu: -2, Tu: 0.5, origin: { file: 'f.csv' }, row: 4 },
    ]);
  });

  it.each(['Beam,Storey,Mu (N-mm),Vu [tonf]\nB1,L1,2500000,2', 'Beam,Storey,Mu,Vu\n,,Nmm,tonf\nB1,L1,2.5e6,2'])(
    'converts the units of %j',
    async (text) => {
      const [action] = (await firstBeam({ 'b.yaml': YAML, 'f.csv': text })).actions;
      expect(action?.Mu).toBeCloseTo(2.5, 9);
      expect(action?.Vu).toBeCloseTo(19.6133, 9);
    },
  );

  it('gives rows to the sections that they name, and lists a name that is not there', async () => {
    const beam = await firstBeam({ 'b.yaml': YAML, 'f.csv': 'Beam,Storey,Section,Mu,Vu\nB1,L1,s2,5,6\nB1,L1,S3,7,8' });
    expect(beam.sections.map(({ actions }) => actions)).toEqual([undefined, [{ Mu: 5, Vu: 6 }]]);
    expect(beam.locate(['sections', 1, 'actions', 0, 'Mu'])).toEqual({ file: 'f.csv', row: 2 });
    expect(unreadText(beam)).toMatch(/f.csv row 3: the beam has no section "S3"/);
  });

  it('shows its remarks, and leaves out a row of totals', async () => {
    const beams = await beamsOf({ 'b.yaml': YAML, 'f.csv': 'Beam,Mu,Vu,Notes\nB1,1,2,revised\nTotal,1,2,' });
    expect(beams).toMatchObject([{ remarks: ['revised'], actions: [{ Mu: 1 }] }]);
  });

  it('takes __proto__ as just an id', async () => {
    const files = {
      'a.csv': PLAIN.replaceAll('B1', '__proto__'),
      'f.csv': `${FORCES}__proto__,L1,constructor,1,2,3,4`,
    };
    expect(await beamsOf(files)).toMatchObject([{ id: '__proto__', actions: [{ case: 'constructor' }] }]);
  });

  it('reads rows that straddle the pieces in which a large file is decoded', async () => {
    const rows = Array.from(
      { length: 20_000 },
      (_, i) => `B1,L1,${i > 9000 ? `"é,\r\n${i}"` : `é${i}`},1,${i},2,0\r\n`,
    );
    const { actions } = await firstBeam({ 'b.yaml': YAML, 'f.csv': new TextEncoder().encode(FORCES + rows.join('')) });
    const isRight = actions.map(
      (a, i) => a.Mu === i && a.row === i + 2 && a.case === (i > 9000 ? `é,\n${i}` : `é${i}`),
    );
    expect(isRight.filter(Boolean)).toHaveLength(20_000);
  });
});
