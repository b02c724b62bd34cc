import { expect, it } from 'vitest';
import { beamsOf, firstBeam, problemsOf, workbook } from './support.js';

const HEADER = ['Mark', 'Size', 'Top bars'];
const ROWS = [HEADER, ['B1', '230x450', '2-T12']];

/** The workbook with another unpacked size stated for its first part. */
function claiming(size: number): Uint8Array {
  const bytes = Buffer.from(workbook({ rows: ROWS }));
  bytes.writeUInt32LE(size, bytes.indexOf('PK\x01\x02') + 24);
  return bytes;
}

it.each<[string, () => string | Uint8Array, RegExp]>([
  ['a range of marks', () => `${HEADER}\nB1 TO B99999999,230x450,2-T12`, /cell A2: .*limit on marks in one range/],
  [
    'ranges that add up',
    () => `${HEADER}\n${'B1 TO B9999,230x450,2-T12\n'.repeat(101)}`,
    /limit on marks in a schedule/,
  ],
  [
    'stray cells',
    () => `${HEADER}${',x'.repeat(5000)}\n${'B1,230x450\n'.repeat(1001)}`,
    /limit on cells in a schedule/,
  ],
  ['a cell of text', () => `${HEADER}\nB1,${'x'.repeat(40_000)},2-T12`, /row 2: .*limit on cell length/],
  ['an unclosed quote', () => `${HEADER}\nB1,"${'x\n'.repeat(1_000_000)}`, /limit on cell length/],
  [
    'a cell of a workbook',
    () => workbook({ rows: [HEADER, ['B1', 'x'.repeat(40_000)]] }),
    /cell B2: .*limit on cell length/,
  ],
  ['rows', () => `Beam,Mu,Vu${'\n'.repeat(10_000_002)}`, /limit on rows/],
  ['a workbook that states a huge size', () => claiming(3e9), /limit on unpacked workbook size/],
  ['a workbook that unpacks past its stated size', () => claiming(10), /damaged/],
  [
    'a table that is wrong on every row',
    () => `Beam,Mu,Vu\n${'B1,x,1\n'.repeat(5000)}`,
    /stopped here after 200 problems/,
  ],
])('refuses %s', async (_, content, message) => {
  expect((await problemsOf({ a: content() })).at(-1)).toMatch(message);
});

it('reads a sheet whose used range, and one merge, is the whole grid', async () => {
  const more = '<row r="1048576"><c r="XFD1048576" s="0"/></row>';
  const beams = await beamsOf({ a: workbook({ rows: ROWS, merges: ['A5:XFD1048576'], more }) });
  expect(beams).toMatchObject([{ id: 'B1', depth: 450, unread: [] }]);
});

it('reads one beam with more cases than a call can take arguments', async () => {
  const rows = Array.from({ length: 150_000 }, (_, i) => `B1,C${i},1,2`);
  expect((await firstBeam({ s: ROWS.join('\n'), f: `Beam,Case,Mu,Vu\n${rows.join('\n')}` })).actions).toHaveLength(
    150_000,
  );
});
