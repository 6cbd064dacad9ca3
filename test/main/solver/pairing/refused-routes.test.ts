import path from 'node:path';
import { expect, it } from 'vitest';
import { importFiles } from '../../../../src-main/import/import-files.ts';
import { buildPairings } from '../../../../src-main/solver/pairing/pairing-job.ts';
import { createChecker } from '../../../../src-shared/rules/checker.ts';
import { DEFAULT_RULES } from '../../../../src-shared/rules/default-rules.ts';
import { DEFAULT_SETTINGS } from '../../../../src-shared/scenario.ts';
import { baseAt } from '../../../../src-shared/schedule/bases.ts';
import { fileAt, root } from '../../../support/data.ts';
import { recordingControl } from '../../../support/models.ts';

it('keeps a close bound, and offers only legal pairings, under a rule that pricing leaves out', async () => {
  const { schedule } = await importFiles([fileAt(path.join(root, 'examples/tamarack-schedule.csv'))]);
  const bases = ['DEN', 'ORD', 'SEA'].map(baseAt);
  const solve = (rules) => {
    const settings = { ...DEFAULT_SETTINGS, rules, bases, workLimit: 4 };
    return buildPairings(
      { schedule, crew: [], settings, earlier: null },
      { ...recordingControl(), improved() {} },
    );
  };
  const rules = { ...DEFAULT_RULES, rolling: [{ measure: 'flying', window: 2880, limit: 780 }] };
  const [free, limited] = [await solve(DEFAULT_RULES), await solve(rules)];
  const { check } = createChecker(schedule, rules, bases);
  const illegal = ({ generated }) =>
    [...generated.details.values()].filter((route) => check(route).violations.length > 0);

  expect(illegal(free).length).toBeGreaterThan(100);
  expect(illegal(limited)).toEqual([]);
  // A further rule cannot make plans cheaper, so it should not cost the bound much either.
  expect(limited.plan.bound).toBeGreaterThan(0.98 * free.plan.bound);
});
