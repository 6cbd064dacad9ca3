import { expect, test } from 'vitest';
import { newHistory } from '../../../../src-main/solver/exact/history.ts';
import { Frontier } from '../../../../src-main/solver/exact/frontier.ts';
import { Meter } from '../../../../src-main/solver/exact/goal.ts';
import { Pool } from '../../../../src-main/solver/exact/pool.ts';
import { programOf, solutionCost } from '../../../../src-main/solver/exact/program.ts';
import { rootOf } from '../../../../src-main/solver/exact/relaxation.ts';
import { solveExact } from '../../../../src-main/solver/exact/solve.ts';
import { recordingControl } from '../../../support/models.ts';
import { plantedProblem } from './support.ts';

test('workers alone finish a search, and no node is lost from the bound', { timeout: 60_000 }, async () => {
  const problem = plantedProblem(3, { legs: 30, columns: 400 });
  const { bound: optimum } = await solveExact(problem, recordingControl());
  const program = programOf(problem, problem.matrix.costs);
  let best = 1e6;
  const goal = {
    meter: new Meter(() => false),
    ceiling: () => best - 0.5,
    offer: (columns) => (best = Math.min(best, solutionCost(program, columns))),
  };
  const frontier = new Frontier();
  frontier.add([rootOf(program)]);
  const pool = new Pool(2, program, newHistory(program), goal, frontier);
  try {
    while (frontier.size > 0 || pool.isBusy()) {
      pool.handOut();
      expect(Math.min(best, frontier.bound(), pool.bound())).toBeLessThanOrEqual(optimum);
      pool.wait();
      await new Promise(setImmediate);
      pool.collect();
    }
  } finally {
    pool.close();
  }
  expect(best).toBe(optimum);
});
