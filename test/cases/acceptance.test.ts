import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { expectFacts, expectNear, factsOf, resultOf, statusOf } from '../rules/support.js';

describe.each(['sections', 'members', 'editions'])('%s', (file) => {
  const cases = JSON.parse(readFileSync(new URL(`${file}.json`, import.meta.url), 'utf8'));

  test.each(cases)('$name', async ({ beam, code, facts, checks = {}, demands = {}, tolerance = 0.005 }) => {
    expect.hasAssertions();
    if (facts) expectFacts(await factsOf(beam, { code }), facts, tolerance);
    const result = await resultOf(beam, { code });
    for (const [rule, status] of Object.entries(checks)) expect(statusOf(result, rule), rule).toBe(status);
    for (const [rule, demand] of Object.entries(demands)) {
      const found = result.checks.filter((check) => check.rule === rule).map((check) => check.demand ?? -Infinity);
      expectNear(Math.max(...found), demand, tolerance, rule);
    }
  });
});
