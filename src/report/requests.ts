import { schema } from '../generated/submission-validator.js';
import { groupBy } from '../model/group.js';
import type { Result } from '../model/result.js';
import type { Schema } from '../model/validate.js';
import { isRequest, type Lengths, type Located, WHOLE_SUBMISSION } from './findings.js';
import { count, listOf } from './format.js';

export interface Request {
  readonly inputs: readonly string[];
  readonly decides: string;
  /** What a lone check asks, since its input may be there and yet not settle it. */
  readonly whether: string | undefined;
  readonly about: string;
  readonly beams: string;
}

/** What the schema says of an input field. */
function describeInput(input: string): string {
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
export function requestsOf({ rules }: Result, findings: readonly Located[], lengths: Lengths): Request[] {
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
