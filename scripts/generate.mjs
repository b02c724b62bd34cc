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

const validators = new Map();

/** A pack file that does not parse, or breaks the schema, is left for the loader, which reports its line. */
function parsed(text) {
  try {
    const data = parse(text);
    return validators.get('pack')(data) ? data : undefined;
  } catch {
    return undefined;
  }
}

mkdirSync('src/generated', { recursive: true });

for (const [file, text] of filesUnder('schemas')) {
  const name = file.replace('.schema.json', '');
  const options = { bannerComment: '', additionalProperties: false, ignoreMinAndMaxItems: true, format: false };
  write(`${name}.ts`, await compile(JSON.parse(text), name, options));

  const ajv = new Ajv({
    allErrors: true,
    verbose: true,
    allowUnionTypes: true,
    messages: false,
    code: { source: true, esm: true },
  });
  ajv.addVocabulary(['x-kind', 'tsType']);
  validators.set(name, ajv.compile(JSON.parse(text)));
  const code = standalone(ajv, validators.get(name)).replace(/export const validate = (\w+);/, '');
  write(
    `${name}-validator.ts`,
    `// @ts-nocheck\nimport type { Validator } from '../model/validate.js';\n` +
      `${code.replace(/export default (\w+);/, 'export const validate: Validator = $1;')}\n` +
      `export const schema: object = ${literal(JSON.parse(text))};`,
  );
}

const packs = readdirSync('rules')
  .filter((id) => existsSync(join('rules', id, 'pack.yaml')))
  .map((id) => {
    const files = filesUnder(join('rules', id)).map(([name, text]) => ({ name, text, data: parsed(text) }));
    return `'${id}': () => ${literal(files)},\n`;
  });
write(
  'packs.ts',
  `export const PACKS: Record<string, () => { name: string; text: string; data?: unknown }[]> = {\n${packs.join('')}};`,
);
write(
  'templates.ts',
  `export const TEMPLATES: Record<string, string> = ${literal(Object.fromEntries(filesUnder('reports')))};`,
);
write('version.ts', `export const VERSION: string = '${JSON.parse(read('package.json')).version}';`);
