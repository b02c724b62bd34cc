import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, normalize, sep } from 'node:path';
import { expect, it } from 'vitest';
import { generatedDocs } from '../../scripts/docs.mjs';
import * as library from '../../src/index.js';

const read = (path) => readFileSync(path, 'utf8');
const sources = readdirSync('src', { recursive: true }).filter(
  (name) => name.endsWith('.ts') && !name.startsWith('generated'),
);
const importsOf = (name) =>
  [...read(join('src', name)).matchAll(/(?:from |import\()'([^']+)'/g)].map(([, path]) => path);
const layerOf = (path) => path.split(sep)[0];

const MAY_IMPORT = {
  model: [],
  read: ['model'],
  write: ['model', 'read'],
  beam: ['model'],
  pack: ['model', 'beam'],
  check: ['model', 'read', 'beam', 'pack'],
  report: ['model', 'write'],
  cli: ['model', 'read', 'write', 'pack', 'check', 'report'],
  web: ['model', 'read', 'pack', 'check', 'report'],
  'index.ts': ['model', 'read', 'pack', 'check', 'report'],
};

it('imports run one way, from the command line and the page inward to the model', () => {
  const against = sources.flatMap((name) =>
    importsOf(name)
      .filter((path) => path.startsWith('.'))
      .filter(
        (path) =>
          ![layerOf(name), 'generated', ...MAY_IMPORT[layerOf(name)]].includes(
            layerOf(normalize(join(dirname(name), path))),
          ),
      )
      .map((path) => `${name} imports ${path}`),
  );
  expect(against).toEqual([]);
});

it('only the command line uses Node', () => {
  expect(
    sources.filter((name) => layerOf(name) !== 'cli' && importsOf(name).some((path) => path.startsWith('node:'))),
  ).toEqual([]);
});

it('the library exports only what it promises to keep', () => {
  expect(Object.keys(library).sort()).toEqual(['InputError', 'check', 'report']);
});

it('the generated docs are current: run `npm run docs` if not', () => {
  for (const [path, text] of generatedDocs()) expect(read(path), path).toBe(text);
});

it('every link in the README and the docs leads to a file', () => {
  const pages = [
    'README.md',
    ...readdirSync('docs')
      .filter((name) => name.endsWith('.md'))
      .map((name) => join('docs', name)),
  ];
  const links = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, path]) => join(dirname(page), path)),
  );
  expect(links.length).toBeGreaterThan(10);
  expect(links.filter((path) => !readdirSync(dirname(path)).includes(path.split(sep).filter(Boolean).at(-1)))).toEqual(
    [],
  );
});
