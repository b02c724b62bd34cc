// Builds dist/beamcheck.html: the page, its worker, its styles and the licences of what it holds, in one file.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const read = (path) => readFileSync(path, 'utf8');
const packages = new Set();

async function bundle(entry, define = {}) {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    format: 'iife',
    target: 'es2022',
    legalComments: 'none',
    logLevel: 'warning',
    // The package's own entry loads Node's file system.
    alias: { handlebars: 'handlebars/dist/cjs/handlebars.js' },
    define,
  });
  for (const path of Object.keys(metafile.inputs)) {
    const folder = /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0];
    if (folder) packages.add(folder);
  }
  return outputFiles[0].text;
}

function licenceOf(folder) {
  const { name, version, license } = JSON.parse(read(`${folder}/package.json`));
  const file = readdirSync(folder).find((one) => /^licen[cs]e/i.test(one));
  return `${name} ${version} (${license})\n\n${file ? read(`${folder}/${file}`).trim() : ''}`;
}

// As base 64, the worker's templates cannot be taken for the end of the script that holds them.
const worker = Buffer.from(await bundle('src/web/worker.ts')).toString('base64');
const main = await bundle('src/web/main.ts', {
  WORKER_CODE: JSON.stringify(worker),
  EXAMPLE: JSON.stringify(read('examples/floor.yaml')),
});
const licences = [`beamcheck\n\n${read('LICENSE').trim()}`, ...[...packages].sort().map(licenceOf)].join('\n\n\n');

const parts = {
  styles: `<style>\n${read('reports/html/style.css')}${read('src/web/page.css')}</style>`,
  scripts: `<script>\n${read('reports/html/overview.js')}${main}</script>`,
  licences: licences.replaceAll('&', '&amp;').replaceAll('<', '&lt;'),
};
writeFileSync(
  'dist/beamcheck.html',
  read('src/web/page.html').replace(/<!-- (styles|scripts|licences) -->/g, (_, name) => parts[name]),
);
