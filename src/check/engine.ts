import { Engine, type NestedCondition, type RuleProperties } from 'json-rules-engine';
import type { Scope } from '../beam/scope.js';
import type { Status } from '../model/result.js';
import { Missing, type Value } from '../model/value.js';
import { leavesOf, type Test, testOf } from '../pack/condition.js';
import type { Node } from '../pack/formula/node.js';
import { COMPARISONS, type Comparison } from '../pack/formula/operators.js';
import { formatFormula } from '../pack/formula/parse.js';
import type { Rule } from '../pack/rule.js';

/** The custom operators. Each allows for floating point, and is false when either side is missing. */
const OPERATORS: Readonly<Record<Comparison, string>> = {
  '<=': 'atMost',
  '>=': 'atLeast',
  '<': 'below',
  '>': 'above',
  '==': 'sameAs',
  '!=': 'otherThan',
};

function conditionOf(test: Test): NestedCondition {
  if (test.kind !== 'leaf')
    return test.kind === 'all' ? { all: test.members.map(conditionOf) } : { any: test.members.map(conditionOf) };
  const { tree } = test.right;
  const value = tree.kind === 'literal' ? tree.value : { fact: formatFormula(tree) };
  return { fact: formatFormula(test.left.tree), operator: OPERATORS[test.operator], value };
}

/**
 * A pack's rule as plain json-rules-engine rules, whose facts are named by their formulas. At most one of them fires,
 * and its event is the status. When none does, an input is missing, and the check is incomplete.
 */
export function engineRules({ id, clause, when, require, advisory }: Rule): RuleProperties[] {
  const surely = (node: Node | undefined, negated = false): NestedCondition[] =>
    node ? [conditionOf(testOf(node, negated))] : [];
  const broken = [...surely(when), ...surely(require, true)];
  const conditions: Partial<Record<Status, NestedCondition[]>> = {
    pass: [...surely(when, true).map((exempt) => ({ not: exempt })), ...surely(require)],
    ...(when && { 'not-applicable': surely(when, true) }),
    fail: [...broken, ...surely(advisory, true)],
    ...(advisory && { warn: [...broken, ...surely(advisory)] }),
  };
  return Object.entries(conditions).map(([status, all]) => ({
    name: `${id}: ${status}`,
    conditions: { all },
    event: { type: status, params: { rule: id, clause } },
  }));
}

function engineFor(properties: RuleProperties): Engine {
  const engine = new Engine([properties]);
  for (const [sign, name] of Object.entries(OPERATORS)) {
    const compare = COMPARISONS[sign as Comparison];
    engine.addOperator(name, (a: Value, b: Value) => !(a instanceof Missing || b instanceof Missing) && compare(a, b));
  }
  return engine;
}

/** One pack rule, loaded into the engine. */
class LoadedRule {
  private readonly operands: ReadonlyMap<string, Node>;
  private readonly rules: readonly RuleProperties[];
  private readonly engines: Engine[] = [];

  constructor(rule: Rule) {
    const leaves = [rule.when, rule.require, rule.advisory].flatMap((node) => (node ? leavesOf(testOf(node)) : []));
    const nodes = leaves.flatMap(({ left, right }) => (right.tree.kind === 'literal' ? [left] : [left, right]));
    this.operands = new Map(nodes.map((node) => [formatFormula(node.tree), node]));
    this.rules = engineRules(rule);
  }

  async status(scope: Scope): Promise<Status> {
    const facts: Record<string, Value> = {};
    for (const [name, node] of this.operands) facts[name] = node.run(scope);
    for (const [i, properties] of this.rules.entries()) {
      this.engines[i] ??= engineFor(properties);
      const { events } = await this.engines[i].run(facts);
      if (events[0]) return events[0].type as Status;
    }
    return 'incomplete';
  }
}

const loaded = new WeakMap<Rule, LoadedRule>();

/** The rules engine's verdict on a rule in one scope. */
export function engineStatus(rule: Rule, scope: Scope): Promise<Status> {
  const one = loaded.get(rule) ?? new LoadedRule(rule);
  loaded.set(rule, one);
  return one.status(scope);
}
