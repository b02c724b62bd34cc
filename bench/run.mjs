// Times whole processes side by side, and prints their ratios. `--quick` leaves out the two long runs.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { writeBuilding } from './building.mjs';

const quick = process.argv.includes('--quick');
const folder = mkdtempSync(join(tmpdir(), 'beamcheck-bench-'));

// Loading extra certificates triples the time of a bare Node, which would flatter the ratios.
const { NODE_EXTRA_CA_CERTS: _, NODE_OPTIONS: __, ...env } = process.env;

function run(args) {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8', env });
  if (status !== 0) throw new Error(`${args.join(' ')} exited ${status}: ${stderr}`);
  return { seconds: (performance.now() - start) / 1000, megabytes: Number(/peak (\d+)/.exec(stderr)?.[1]) / 1024 };
}

/** The median of each command. They take turns, so that a busy moment falls on all alike. */
function race(rounds, ...commands) {
  const runs = Array.from({ length: rounds }, () => commands.map(run));
  return commands.map((_, i) => runs.map((round) => round[i]).sort((a, b) => a.seconds - b.seconds)[rounds >> 1]);
}

const check = (files, output, ...flags) => [
  'dist/cli.cjs',
  'check',
  ...files,
  '--code',
  'is456-2000',
  '--exit-zero',
  '-o',
  join(folder, output),
  ...flags,
];

function print(measure, a, b, target, holds) {
  const ratio = a.seconds / b.seconds;
  console.log(
    `| ${measure} | ${a.seconds.toPrecision(3)} s / ${b.seconds.toPrecision(3)} s | ${ratio.toFixed(1)} | ${target} | ${holds(ratio) ? 'met' : 'MISSED'} |`,
  );
}

try {
  console.log(
    `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n\n| Measure | Times | Ratio | Target | |\n|---|---|--:|---|---|`,
  );
  const [one, bare] = race(21, check(['examples/beam.yaml'], 'one.json'), ['-e', '0']);
  print('One beam, against `node -e 0`', one, bare, 'at most 8', (ratio) => ratio <= 8);

  const files = writeBuilding(folder, 1000);
  const reader = join(folder, 'read.cjs');
  buildSync({ entryPoints: ['bench/read.mjs'], outfile: reader, bundle: true, platform: 'node', logLevel: 'error' });
  const [screened, parsed, read] = race(
    5,
    check(files, 'screened.json'),
    ['bench/parse.mjs', ...files],
    [reader, ...files],
  );
  print('1,000 beams, against only parsing with Papa Parse', screened, parsed, 'at most 6', (ratio) => ratio <= 6);

  print("The same, against only beamcheck's own reader", screened, read, 'at most 6', (ratio) => ratio <= 6);

  if (!quick) {
    const [tower] = race(3, ['--require', './bench/peak.cjs', ...check(writeBuilding(folder, 10_000), 'tower.json')]);
    print('10,000 beams, against 1,000', tower, screened, 'at most 11', (ratio) => ratio <= 11);
    console.log(
      `| 10,000 beams, peak memory | ${Math.round(tower.megabytes)} MB | | under 1,500 MB | ${tower.megabytes < 1500 ? 'met' : 'MISSED'} |`,
    );

    const exhaustive = run(check(files, 'exhaustive.json', '--exhaustive'));
    print(
      '`--exhaustive`, against the usual run, 1,000 beams',
      exhaustive,
      screened,
      'at least 25',
      (ratio) => ratio >= 25,
    );
    const [a, b] = ['screened.json', 'exhaustive.json'].map((name) => readFileSync(join(folder, name)));
    if (!a.equals(b)) throw new Error('the screened and the exhaustive results differ');
    console.log('\nThe screened and the exhaustive results are the same, byte for byte.');
  }
} finally {
  rmSync(folder, { recursive: true });
}
