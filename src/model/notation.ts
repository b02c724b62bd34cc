// The one parser of bar, stirrup, size and grade notation, for every kind of input.
export { formatLayer, parseBars } from './notation/bars.js';
export { parseConcrete, parseSteel } from './notation/grade.js';
export { parseLength, parseSize } from './notation/length.js';
export { formatStirrups, parseStirrups } from './notation/stirrups.js';
export type { Parsed } from './notation/text.js';
