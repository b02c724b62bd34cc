// Rewrites the generated ends of two pages of docs/, from the packs and the source. A test fails if they are stale.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';

const MARK = '<!-- All below is written by `npm run docs`. -->';

const beamcheck = (...args) =>
  execFileSync(process.execPath, ['dist/cli.js', ...args, '--format', 'md'], { encoding: 'utf8' });
const page = (path, ending) => [path, `${readFileSync(path, 'utf8').split(MARK)[0]}${MARK}\n\n${ending}`];

export function generatedDocs() {
  return [
    page('docs/coverage.md', beamcheck('rules', '--code', 'is456-2000', '--code', 'is13920-2016')),
    page('docs/packs.md', beamcheck('pack', 'facts')),
  ];
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  for (const [path, text] of generatedDocs()) writeFileSync(path, text);
}
