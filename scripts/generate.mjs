// Writes src/generated/: a type and a compiled validator for each schema, and the packs and templates as modules.
// Compiling and parsing here, and not at start-up, is what keeps a one-beam check quick.
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { Ajv } from 'ajv';
import standalone from 'ajv/dist/standalone/index.js';
import { compile } from 'json-schema-to-typescript';
import { parse } from 'yaml';

const read = (...path) => readFileSync(join(...path), 'utf8');
const literal = (value) => `JSON.parse(${JSON.stringify(JSON.stringify(value))})`;

function write(name, code) {
  const path = join('src/generated', name);
  const text = `// Written by scripts/generate.mjs. Do not edit.\n${code}\n`;
  if (!existsSync(path) || read(path) !== text) writeFileSync(path, text);
}

function filesUnder(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => statSync(join(folder, name)).isFile());
  return names.sort().map((name) => [name.replaceAll(sep, '/'), read(folder, name)]);
}

/** A pack file that does not parse is left for the loader, which reports its line. */
function parsed(text) {
  try {
    return parse(text);
  } catch {
    return undefined;
  }
}

mkdirSync('src/generated', { recursive: true });

for (const [file, text] of filesUnder('schemas')) {
  const name = file.replace('.schema.json', '');
  const options = { bannerComment: '', additionalProperties: false, ignoreMinAndMaxItems: true, format: false };
  write(`${name}.ts`, await compile(JSON.parse(text), name, options));

  const ajv = new Ajv({ allErrors: true, verbose: true, allowUnionTypes: true, code: { source: true, esm: true } });
  ajv.addVocabulary(['x-kind', 'tsType']);
  const code = standalone(ajv, ajv.compile(JSON.parse(text))).replace(/export const validate = (\w+);/, '');
  write(
    `${name}-validator.ts`,
    `// @ts-nocheck\nimport type { Validator } from '../model/validate.js';\n` +
      `${code.replace(/export default (\w+);/, 'export const validate: Validator = $1;')}\n` +
      `export const schema: object = ${literal(JSON.parse(text))};`,
  );
}

const packs = readdirSync('rules').map((id) => [
  id,
  filesUnder(join('rules', id)).map(([name, text]) => ({ name, text, data: parsed(text) })),
]);
write(
  'packs.ts',
  `export const PACKS: Record<string, { name: string; text: string; data?: unknown }[]> = ${literal(Object.fromEntries(packs))};`,
);
write(
  'templates.ts',
  `export const TEMPLATES: Record<string, string> = ${literal(Object.fromEntries(filesUnder('reports')))};`,
);
write('version.ts', `export const VERSION: string = '${JSON.parse(read('package.json')).version}';`);
