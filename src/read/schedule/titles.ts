import { gradesIn } from '../../model/notation/grade.js';
import { parseMarks } from '../../model/notation/marks.js';
import { withoutCad } from '../../model/notation/text.js';
import type { Place } from '../../model/problem.js';

/** A title or a note: the text of a row that is no beam. */
export interface Line {
  readonly text: string;
  readonly place: Place;
}

export interface Stated<T> {
  readonly value: T;
  readonly place: Place;
}

/** What titles and notes say about every beam under them. */
export interface Heading {
  readonly storey?: Stated<string>;
  readonly concrete?: Stated<number>;
  readonly steel?: Stated<number>;
  readonly cover?: Stated<number>;
  readonly lintels?: Stated<boolean>;
}

const ORDINAL =
  'GROUND|FIRST|SECOND|THIRD|FOURTH|FIFTH|SIXTH|SEVENTH|EIGHTH|NINTH|TENTH|TYPICAL|TERRACE|ROOF|\\d+ ?(?:ST|ND|RD|TH)';
const LEVELS = [
  /\b(?:LEVEL|LVL|STOREY|STORY|FLOOR)\.? ?[:=]-? ?([^(),;:]{1,40}?) ?(?:[(),;]|$)/i,
  /\b(?:BEAMS?|DETAILS?|SCHEDULE) (?:AT|@) ([^(),;:]{1,40}?) (?:LVL|LEVEL)\b/i,
  new RegExp(
    `^(?:.{0,40}(?:SCHEDULE|BEAMS?|DETAILS?)\\W{1,3}(?:(?:AT|FOR|OF) )?)?((?:${ORDINAL}) FLOOR)\\W*(?:$|BEAM|LEVEL|LVL|\\()`,
    'i',
  ),
];
const OTHER_MEMBERS = /\b(SLABS?(?! LVL| LEVEL)|COLUMNS?|FOOTINGS?|WALLS?|PILES?|RAFT|P\.?C\.?C)\b/i;
const CANCELLED = '(?:DELETED|CANCELL?ED|OMITTED|REMOVED|NOT USED|NOT IN USE)';

function flat(text: string): string {
  return withoutCad(text.slice(0, 2000)).replace(/\s+/g, ' ').trim();
}

export function levelIn(text: string): string | undefined {
  return LEVELS.map((pattern) => pattern.exec(flat(text))?.[1]).find(Boolean);
}

/** The one value that the lines give. Two different ones decide nothing. */
function only<T>(lines: readonly Line[], valuesIn: (text: string) => readonly T[]): Stated<T> | undefined {
  const found = lines.flatMap(({ text, place }) => valuesIn(flat(text)).map((value) => ({ value, place })));
  return new Set(found.map(({ value }) => value)).size === 1 ? found[0] : undefined;
}

export function headingOf(lines: readonly Line[]): Heading {
  // A grade or cover in a line that also speaks of slabs or columns may be theirs.
  const ours = lines.filter(({ text }) => !OTHER_MEMBERS.test(text) || /BEAM SCHEDULE|SCHEDULE OF BEAMS/i.test(text));
  const covers = (text: string): number[] =>
    /EFFECTIVE|MAIN/i.test(text)
      ? []
      : Array.from(text.matchAll(/\bCOVER(?: (?:TO|FOR) BEAMS?)?[ :=-]{1,4}(\d\d)(?!\d|\.\d| ?\/)/gi), (m) =>
          Number(m[1]),
        );
  const level = lines.findLast(({ text }) => levelIn(text));
  return {
    storey: level && { value: levelIn(level.text) ?? '', place: level.place },
    concrete: only(ours, (text) => gradesIn(text).concrete),
    steel: only(ours, (text) => gradesIn(text).steel),
    cover: only(ours, covers),
    lintels: only(lines, (text) =>
      /SCHEDULE/i.test(text) && /LINTEL/i.test(text) && !/BEAM/i.test(text) ? [true] : [],
    ),
  };
}

/** Whether a cell says, and says only, that its row no longer stands. */
export function isCancelled(text: string): boolean {
  return text.length < 40 && new RegExp(`^\\W*(?:BEAM )?${CANCELLED}\\W*$`, 'i').test(text);
}

/** The marks that a line like `BEAMS B4, B7 ARE DELETED` cancels. Any other subject, such as bars, cancels nothing. */
export function cancelledIn({ text, place }: Line): string[] {
  const statement = new RegExp(
    `(?:^|[(:;]|\\. | - ) ?(?:BEAMS? )?(?:NOS?\\.? ?)?((?:(?!\\. | - )[^():;])+?) (?:(?:IS|ARE|HAS BEEN|HAVE BEEN) )?${CANCELLED}(?= ?(?:$|[).;]))`,
    'gi',
  );
  return Array.from(flat(text).matchAll(statement)).flatMap(([, subject = '']) => {
    const marks = parseMarks(subject, place);
    return marks.error === undefined && marks.value.every((mark) => /\d/.test(mark)) ? marks.value : [];
  });
}
