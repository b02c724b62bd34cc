import { schema } from '../generated/submission-validator.js';
import { type Check, isFinding, type Result, worstFirst } from '../model/result.js';
import type { Details } from '../model/sheet.js';
import { beamName } from '../model/submission.js';
import type { Schema } from '../model/validate.js';
import { count, type Figures, figuresOf, formatNumber, listOf, STATUS, stateOf, whereOf } from './format.js';

/** A check with the place of its beam in the result; -1 for a check of the whole submission. */
export interface Located {
  readonly check: Check;
  readonly index: number;
  readonly beam: string;
}

export interface FindingRow extends Figures {
  readonly index: number;
  readonly beam: string;
  readonly rule: string;
  readonly where: string;
  /** The other sections of the beam that have the same fault. */
  readonly also: string;
  readonly unit: string;
  readonly remedy: readonly string[];
  readonly offer: string | undefined;
  readonly source: string | undefined;
  readonly accepted: Check['accepted'];
}

export interface FindingGroup {
  readonly state: keyof typeof STATUS;
  readonly mark: string;
  readonly word: string;
  readonly rule: string;
  readonly finding: string;
  readonly clause: string;
  readonly beams: string;
  readonly rows: readonly FindingRow[];
  readonly more: string | false;
}

export interface Request {
  readonly inputs: readonly string[];
  readonly decides: string;
  /** What a lone check asks, since its input may be there and yet not settle it. */
  readonly whether: string | undefined;
  readonly about: string;
  readonly beams: string;
}

export interface Lengths {
  /** Beams named in a list, and rows under one fault. */
  readonly names: number;
  readonly rows: number;
}

export const WHOLE_SUBMISSION = 'the submission';

export function findingsIn({ checks, beams }: Result): Located[] {
  const of = (list: readonly Check[], index: number, beam: string): Located[] =>
    list.filter(isFinding).map((check) => ({ check, index, beam }));
  return [...of(checks, -1, WHOLE_SUBMISSION), ...beams.flatMap((beam, i) => of(beam.checks, i, beamName(beam)))];
}

export function groupBy<T, Key>(items: Iterable<T>, keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}

/** An incomplete check is a request for information, unless it is about a cell that the checker must look at. */
export function isRequest({ status, rule, accepted }: Check): boolean {
  return status === 'incomplete' && rule !== 'input.unread' && !accepted;
}

export function offerFor(
  { check, index }: Pick<Located, 'check' | 'index'>,
  details: Pick<Details, 'offers'> | undefined,
): string | undefined {
  if (check.status !== 'fail' || index < 0) return undefined;
  return details
    ?.offers(index)
    .find(({ mends }) => mends.some(({ rule, section }) => rule === check.rule && section === check.section))?.text;
}

function rowOf([worst, ...others]: readonly Located[], details: Pick<Details, 'offers'> | undefined): FindingRow {
  const { check, index, beam } = worst as Located;
  const offers = [worst as Located, ...others].flatMap((one) => {
    const offer = offerFor(one, details);
    return offer ? [{ offer, section: one.check.section ?? '' }] : [];
  });
  const byText = [...groupBy(offers, ({ offer }) => offer)];
  const everywhere = byText.length === 1 && offers.length === others.length + 1;
  return {
    ...figuresOf(check),
    index,
    beam,
    rule: check.rule,
    where: whereOf(check),
    also: listOf(
      others.map((one) => one.check.section ?? ''),
      6,
    ),
    unit: check.unit,
    remedy: check.remedy.split('\n'),
    offer:
      byText
        .map(([text, list]) => (everywhere ? text : `${list.map(({ section }) => section).join(', ')}: ${text}`))
        .join(' ') || undefined,
    source: check.source,
    accepted: check.accepted,
  };
}

/** Like faults together, the worst first, with one row for each beam. */
function groupsOf(
  result: Result,
  findings: readonly Located[],
  lengths: Lengths,
  details: Pick<Details, 'offers'> | undefined,
): FindingGroup[] {
  const sorted = findings
    .filter(({ check }) => !isRequest(check))
    .sort((a, b) => Number(!!a.check.accepted) - Number(!!b.check.accepted) || worstFirst(a.check, b.check));
  return [...groupBy(sorted, ({ check }) => `${stateOf(check)} ${check.rule}`).values()].map((group) => {
    const { check } = group[0] as Located;
    const byBeam = [...groupBy(group, ({ index }) => index).values()];
    const names = byBeam.map(([first]) => first as Located).sort((a, b) => a.index - b.index);
    return {
      state: stateOf(check),
      ...STATUS[stateOf(check)],
      rule: check.rule,
      finding: result.rules[check.rule]?.finding ?? check.rule,
      clause: check.clause,
      beams: listOf(
        names.map(({ beam }) => beam),
        lengths.names,
      ),
      rows: byBeam.slice(0, lengths.rows).map((one) => rowOf(one, details)),
      more: byBeam.length > lengths.rows && count(byBeam.length - lengths.rows, 'more beam'),
    };
  });
}

/** What the schema says of an input field. */
export function describeInput(input: string): string {
  const { definitions = {} } = schema as Schema;
  const follow = (node: Schema | undefined): Schema | undefined =>
    node?.$ref ? definitions[node.$ref.replace(/^.*\//, '')] : node;
  const child = (node: Schema | undefined, key: string): Schema | undefined =>
    follow((follow(node?.items) ?? node)?.properties?.[key]);
  const roots = [definitions.BeamInput, definitions.SectionInput, definitions.ActionInput, schema as Schema];
  return roots.map((root) => input.split('.').reduce(child, root)?.description).find(Boolean) ?? '';
}

const FORCES = ['Mu', 'Vu'];

/**
 * Incomplete checks by the input that they lack. Inputs that the very same checks lack are asked for together, and so
 * are the forces that the same beams lack.
 */
function requestsOf({ rules }: Result, findings: readonly Located[], lengths: Lengths): Request[] {
  const lacks = findings.flatMap((one, place) =>
    isRequest(one.check) ? one.check.missing.map((input) => ({ input, one, place })) : [],
  );
  const byInput = [...groupBy(lacks, ({ input }) => input)].sort(([, a], [, b]) => b.length - a.length);
  const likeness = ([input, list]: (typeof byInput)[number]): string =>
    FORCES.includes(input)
      ? `forces ${[...new Set(list.map(({ one }) => one.index))]}`
      : list.map(({ place }) => place).join();
  return [...groupBy(byInput, likeness).values()].map((alike) => {
    const list = alike.flatMap(([, lacking]) => lacking.map(({ one }) => one));
    const beams = [...new Map(list.map(({ index, beam }) => [index, beam])).values()];
    const inputs = alike.map(([input]) => input);
    const ids = [...new Set(list.map(({ check }) => check.rule))];
    const checks = count(ids.length, 'check');
    return {
      inputs,
      whether: ids.length === 1 ? rules[ids[0] ?? '']?.title : undefined,
      decides: `${checks} on ${list[0]?.index === -1 ? WHOLE_SUBMISSION : count(beams.length, 'beam')}`,
      about: inputs.map(describeInput).filter(Boolean).join('. '),
      beams: listOf(beams, lengths.names),
    };
  });
}

function assumptionsOf({ assumptions, beams }: Result, lengths: Lengths): { text: string; beams: string }[] {
  const users = groupBy(
    beams.flatMap((beam) => beam.assumptions.map((index) => ({ index, beam }))),
    ({ index }) => index,
  );
  return assumptions.map((text, index) => {
    const names = (users.get(index) ?? []).map(({ beam }) => beamName(beam));
    return {
      text,
      beams:
        names.length === beams.length && names.length > 1 ? 'all beams' : listOf(names, Math.min(lengths.names, 12)),
    };
  });
}

function countsOf({
  beams,
  checks,
}: Result): Record<'beams' | 'checks', string> &
  Record<'fail' | 'incomplete' | 'pass' | 'unchecked' | 'whole', number> {
  const having = (verdict: string): number => beams.filter((beam) => beam.verdict === verdict).length;
  return {
    beams: count(beams.length, 'beam'),
    checks: count(
      beams.reduce((sum, beam) => sum + beam.checks.length, checks.length),
      'check',
    ),
    whole: checks.filter((check) => check.status === 'fail' && !check.accepted).length,
    fail: having('fail'),
    incomplete: having('incomplete'),
    pass: having('pass'),
    unchecked: beams.filter((beam) => !beam.checks.length).length,
  };
}

const BASIS_WORDS = {
  secondary: 'From a secondary source',
  unconfirmed: 'Not confirmed against the printed standard',
} as const;

/** What every format of report says. */
export function summaryOf(
  result: Result,
  lengths: Lengths,
  details?: Pick<Details, 'offers'>,
): Record<string, unknown> & { readonly groups: readonly FindingGroup[] } {
  const { verdict, review, scope, project, packs, inputs, tool } = result;
  const findings = findingsIn(result);
  const rules = Object.entries(result.rules);
  return {
    tool,
    verdict: {
      state: verdict,
      mark: STATUS[verdict].mark,
      word: STATUS[verdict].word,
      accepted: review?.accepted ? `with ${review.accepted} accepted` : '',
    },
    name: project.name,
    project: Object.entries(project).flatMap(([key, value]) =>
      key === 'name' ? [] : [{ label: key.replace(/^./, (first) => first.toUpperCase()), value }],
    ),
    counts: countsOf(result),
    only: scope.only,
    set: Object.entries(scope.set).map(([name, value]) => `${name}=${value}`),
    service: scope.actions === 'service',
    packs,
    notices: result.notices,
    inputs: inputs.map(({ rows, ...input }) => ({
      ...input,
      rows: rows && `${count(rows.read, 'row')} read, ${rows.used.toLocaleString('en-US')} used`,
      leftOut: rows?.leftOut.map(({ reason, count: n }) => `${n.toLocaleString('en-US')} left out: ${reason}`),
    })),
    review,
    groups: groupsOf(result, findings, lengths, details),
    requests: requestsOf(result, findings, lengths),
    assumptions: assumptionsOf(result, lengths),
    parameters: result.parameters.map(({ value, unit, ...rest }) => ({
      ...rest,
      value: `${typeof value === 'number' ? formatNumber(value, 6) : value} ${unit}`.trim(),
    })),
    bases: Object.entries(BASIS_WORDS).flatMap(([basis, words]) => {
      const list = rules.filter(([, rule]) => rule.basis === basis).map(([id, { clause }]) => ({ id, clause }));
      return list.length ? [{ words, rules: list }] : [];
    }),
    notChecked: result.notChecked,
  };
}
