import { expect, test } from 'vitest';
import { exportModel } from '../../../../src-main/export/export-model.ts';
import { Meter } from '../../../../src-main/solver/exact/goal.ts';
import { compact, presolve } from '../../../../src-main/solver/exact/presolve.ts';
import { programOf, rowListsOf, solutionCost } from '../../../../src-main/solver/exact/program.ts';
import * as rules from '../../../../src-main/solver/exact/reductions.ts';
import { propagate } from '../../../../src-main/solver/exact/states.ts';
import { highsOptimum, modelOf } from '../../../support/highs.ts';
import {
  bruteForce,
  costOf,
  isSolution,
  matrixOf,
  problemOf,
  seeded,
  subsets,
} from '../../../support/models.ts';
import { sideRow } from './support.ts';

function randomProblem(seed, cover) {
  const random = seeded(seed);
  const legs = random.int(2, 5);
  const columns = Array.from({ length: random.int(5, 9) }, () => [
    random.int(-2, 9),
    [...new Set(Array.from({ length: random.int(0, 3) }, () => random.int(0, legs - 1)))],
  ]);
  const side = sideRow(
    random.int(-1, 1),
    random.int(1, 3),
    columns.map(() => random.int(-1, 2)),
  );
  const some = { ...side, columns: side.columns.subarray(0, 4), values: side.values.subarray(0, 4) };
  return problemOf(matrixOf(legs, columns), { cover, sideRows: seed % 3 === 0 ? [some] : [] });
}

/** The best solution of what is left, as columns of the whole. */
function bestOf({ program, origins, chosen }) {
  let best = { cost: Infinity, columns: null };
  for (const columns of subsets(origins.length)) {
    const cost = solutionCost(program, columns);
    if (cost < best.cost) best = { cost, columns: [...chosen, ...columns.map((column) => origins[column])] };
  }
  return best.columns;
}

const alone = (rule) => (program, states) => {
  const isDropped = new Uint8Array(program.lower.length);
  const isOpen = rule({ program, rowLists: rowListsOf(program) }, states, isDropped) !== false;
  return isOpen ? compact(program, states, isDropped) : null;
};
const together = (program, states) => presolve(program, states, new Meter(() => false));

test.each([
  ['duplicates', false, alone(({ program }, states) => rules.dropDuplicates(program, states))],
  ['blockers', false, alone(rules.dropBlockers)],
  ['contained columns', true, alone(rules.dropContained)],
  ...[false, true].flatMap((cover) => [
    ['implied rows', cover, alone(rules.dropImpliedRows)],
    [
      'unconstrained columns',
      cover,
      alone(({ program }, states) => rules.settleUnconstrained(program, states)),
    ],
    ['last columns', cover, alone(propagate)],
    ['all the rules', cover, together],
  ]),
])('%s keep the optimum, cover %s', { timeout: 60_000 }, (_name, cover, reduce) => {
  let reducedCount = 0;
  for (let seed = 0; seed < 200; seed++) {
    const problem = randomProblem(seed, cover);
    const program = programOf(problem, problem.matrix.costs);
    const reduced = reduce(program, new Uint8Array(program.costs.length));
    const columns = reduced && bestOf(reduced);
    const cost = columns && costOf(problem, columns);
    expect(cost, `seed ${seed}`).toBe(bruteForce(problem).cost);
    if (columns === null) continue;
    expect(isSolution(problem, columns), `seed ${seed}`).toBe(true);
    if (reduced.origins.length === program.costs.length && reduced.program.legCount === program.legCount)
      continue;
    if (reducedCount++ < 5) {
      expect(
        highsOptimum(exportModel(modelOf(problem), { cover, locked: [], banned: [] }, 'mps')),
      ).toBeCloseTo(cost, 6);
    }
  }
  expect(reducedCount).toBeGreaterThanOrEqual(20);
});
