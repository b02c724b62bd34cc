import type { Scope } from '../beam/scope.js';
import type { Status } from '../model/result.js';
import { lacking, type Maybe, type Missing } from '../model/value.js';
import type { Leaf, Test } from '../pack/condition.js';
import { COMPARISONS } from '../pack/formula/operators.js';
import type { Rule } from '../pack/rule.js';

/** How a condition came out, with the comparison that decides it. */
export interface Outcome {
  readonly truth: Maybe<boolean>;
  readonly leaf: Leaf;
  readonly demand: number | undefined;
  readonly limit: number | undefined;
  /** Orders outcomes of one truth: the utilisation, or the demand where the limit is not known. */
  readonly rank: number;
}

/** A rule on one scope. */
export interface Judgement {
  readonly status: Status;
  readonly scope: Scope;
  readonly outcome: Outcome;
  readonly missing: Missing | undefined;
}

function judgeLeaf(leaf: Leaf, scope: Scope): Outcome {
  const a = leaf.left.run(scope);
  const b = leaf.right.run(scope);
  const truth = typeof a === 'object' ? a.and(b) : typeof b === 'object' ? b : COMPARISONS[leaf.operator](a, b);
  if (!leaf.sides) return { truth, leaf, demand: undefined, limit: undefined, rank: -1 };
  const small = leaf.sides.demand === leaf.left ? a : b;
  const large = leaf.sides.demand === leaf.left ? b : a;
  const demand = typeof small === 'number' ? small : undefined;
  const limit = typeof large === 'number' ? large : undefined;
  if (demand === undefined || limit === undefined) return { truth, leaf, demand, limit, rank: demand ?? 0 };
  return { truth, leaf, demand, limit, rank: limit > 0 ? demand / limit || 0 : truth ? 0 : Infinity };
}

const badness = ({ truth }: Outcome): number => (truth === true ? 0 : truth === false ? 2 : 1);

/** `all` is decided by its worst member; `any` by its first true one or, failing that, shown by its first inequality. */
export function judgeTest(test: Test, scope: Scope): Outcome {
  if (test.kind === 'leaf') return judgeLeaf(test, scope);
  let shown: Outcome | undefined;
  let missing: Missing | undefined;
  for (const member of test.members) {
    const next = judgeTest(member, scope);
    if (test.kind === 'any' && next.truth === true) return next;
    if (typeof next.truth === 'object') missing = next.truth.and(missing);
    if (!shown) shown = next;
    else if (test.kind === 'any') shown = shown.leaf.sides ? shown : next;
    else if ((badness(next) - badness(shown) || next.rank - shown.rank) > 0) shown = next;
  }
  const outcome = shown as Outcome;
  return missing && !(test.kind === 'all' && outcome.truth === false) ? { ...outcome, truth: missing } : outcome;
}

/**
 * The screen: the status that the rules engine would give, from compiled closures. Nothing if the rule does not apply.
 * A rule states what must hold, so that a missing input can never read as "no violation".
 */
export function judge(rule: Rule, scope: Scope): Judgement | undefined {
  const applies = rule.when ? rule.when.run(scope) : true;
  if (applies === false) return undefined;
  const outcome = judgeTest(rule.test, scope);
  const { truth } = outcome;
  if (truth === true) return { status: 'pass', scope, outcome, missing: undefined };
  const advisory = truth === false && rule.advisory ? rule.advisory.run(scope) : false;
  const missing = lacking([applies, truth, advisory]);
  return { status: missing ? 'incomplete' : advisory ? 'warn' : 'fail', scope, outcome, missing };
}
