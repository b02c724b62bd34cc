// The licences of the packages that esbuild put into a bundle, which must travel with it.
import { readdirSync, readFileSync } from 'node:fs';

const read = (path) => readFileSync(path, 'utf8').trim();

function licenceOf(folder) {
  const { name, version, license } = JSON.parse(read(`${folder}/package.json`));
  const file = readdirSync(folder).find((one) => /^licen[cs]e/i.test(one));
  return `${name} ${version} (${license})\n\n${file ? read(`${folder}/${file}`) : ''}`;
}

export function licencesIn(...builds) {
  const paths = builds.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const folders = new Set(paths.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  return [`beamcheck\n\n${read('LICENSE')}`, ...[...folders].sort().map(licenceOf)].join('\n\n\n');
}
