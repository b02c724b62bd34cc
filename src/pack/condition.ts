import type { Condition } from '../generated/pack.js';
import { usualUnit } from './formula/dimension.js';
import { type Node, nodeOf } from './formula/node.js';
import { type Comparison, isComparison } from './formula/operators.js';
import { parseFormula, type Tree } from './formula/parse.js';

/** One comparison of a condition. A plain yes/no fact is compared with true or false. */
export interface Leaf {
  readonly kind: 'leaf';
  readonly operator: Comparison;
  readonly left: Node;
  readonly right: Node;
  /** The side that must be the smaller and the other, unless it is no inequality. */
  readonly sides?: { readonly demand: Node; readonly limit: Node; readonly unit: string };
}

/** A condition with every `not` pushed down into its comparisons, so that "missing" is never negated into "true". */
export type Test = Leaf | { readonly kind: 'all' | 'any'; readonly members: readonly Test[] };

const OPPOSITE: Readonly<Record<Comparison, Comparison>> = {
  '<=': '>',
  '>=': '<',
  '<': '>=',
  '>': '<=',
  '==': '!=',
  '!=': '==',
};

/** A condition's `all`, `any` and `not` as one formula. The halves are balanced, so that a long list nests little. */
export function conditionTree(condition: Condition): Tree {
  if (typeof condition !== 'object') return parseFormula(String(condition));
  if (condition.not !== undefined) return { kind: 'apply', name: '!', args: [conditionTree(condition.not)] };
  const join = (list: readonly Condition[]): Tree => {
    const half = Math.ceil(list.length / 2);
    if (list.length === 1) return conditionTree(list[0] as Condition);
    return {
      kind: 'apply',
      name: condition.all ? '&&' : '||',
      args: [join(list.slice(0, half)), join(list.slice(half))],
    };
  };
  return join(condition.all ?? condition.any ?? []);
}

function namedUnit(node: Node): string | undefined {
  return node.fact?.unit ?? (node.over ? namedUnit(node.args[0] as Node) : undefined);
}

function leaf(node: Node, operator: Comparison, left: Node, right: Node): Leaf {
  if (operator === '==' || operator === '!=') return { kind: 'leaf', operator, left, right };
  const [demand, limit] = operator.startsWith('<') ? [left, right] : [right, left];
  return {
    kind: 'leaf',
    operator,
    left,
    right,
    sides: { demand, limit, unit: namedUnit(left) ?? namedUnit(right) ?? usualUnit(node.dimension) },
  };
}

/** The test that holds when a yes/no formula is surely true or, if `negated`, surely false. */
export function testOf(node: Node, negated = false): Test {
  const name = node.tree.kind === 'apply' ? node.tree.name : '';
  const [a, b] = node.args as readonly [Node, Node];
  if (name === '!') return testOf(a, !negated);
  if (isComparison(name)) return leaf(node, negated ? OPPOSITE[name] : name, a, b);
  if (name !== '&&' && name !== '||')
    return leaf(
      node,
      '==',
      node,
      nodeOf({ kind: 'literal', value: !negated }, [], { run: () => !negated, type: 'boolean' }),
    );
  const kind = (name === '&&') !== negated ? 'all' : 'any';
  return {
    kind,
    members: [a, b].map((arg) => testOf(arg, negated)).flatMap((test) => (test.kind === kind ? test.members : [test])),
  };
}

export function leavesOf(test: Test): Leaf[] {
  return test.kind === 'leaf' ? [test] : test.members.flatMap(leavesOf);
}
