// The baseline of only parsing: every cell of the files, with the CSV library that beamcheck uses, numbers converted.
import { readFileSync } from 'node:fs';
import Papa from 'papaparse';

let rows = 0;
for (const file of process.argv.slice(2)) {
  rows += Papa.parse(readFileSync(file, 'utf8'), { dynamicTyping: true, skipEmptyLines: true }).data.length;
}
console.log(rows);
