import type { Comparison, Diff, Pairing } from '../model/changes.js';
import type { Check } from '../model/result.js';
import { beamName } from '../model/submission.js';
import { WHOLE_SUBMISSION } from './findings.js';
import { count, figuresOf } from './format.js';

function sideOf(check: Check | null): string {
  if (!check) return 'does not apply';
  const detail = check.status === 'incomplete' ? `needs ${check.missing.join(', ')}` : figuresOf(check).phrase;
  return [check.status, detail].filter(Boolean).join(', ');
}

function lineOf({ beam, storey, rule, section, before, after }: Pairing): object {
  return {
    beam: beam === null ? WHOLE_SUBMISSION : beamName({ id: beam, storey }),
    rule,
    section,
    before: sideOf(before),
    after: sideOf(after),
    clauses: { before: before?.clause, after: after?.clause },
  };
}

export function diffView(diff: Diff): object {
  const parts = [
    ['New', 'fail', diff.new],
    ['Gone only because the forces are lower', 'incomplete', diff.lowered],
    ['Remaining', 'fail', diff.remaining],
    ['Not checked again', 'incomplete', diff.unchecked],
    ['Fixed', 'pass', diff.fixed],
  ] as const;
  return {
    verdicts: { before: diff.verdicts[0], after: diff.verdicts[1] },
    notes: diff.notes,
    parts: parts.map(([title, state, list]) => ({ title, state, count: list.length, lines: list.map(lineOf) })),
    vanished: diff.vanished.map(({ beam, findings }) => `${beam} (had ${count(findings, 'finding')})`),
    added: diff.added,
  };
}

export function comparisonView({ packs, verdicts, beams, checks }: Comparison): object {
  return {
    a: { pack: packs[0], verdict: verdicts[0] },
    b: { pack: packs[1], verdict: verdicts[1] },
    beams: beams.map(({ beam, storey, verdicts: [a, b] }) => ({ beam: beamName({ id: beam, storey }), a, b })),
    lines: checks.map(lineOf),
  };
}
