// Models too large for brute force, on which the simplex method, sifting and branching all have work to do.
import { describe, expect, test } from 'vitest';
import { exportModel } from '../../../../src-main/export/export-model.ts';
import { solveExact, solveFromCore } from '../../../../src-main/solver/exact/solve.ts';
import { highsOptimum, modelOf } from '../../../support/highs.ts';
import { costOf, isSolution, recordingControl } from '../../../support/models.ts';
import { plantedProblem } from './support.ts';

const oracle = (problem) =>
  highsOptimum(exportModel(modelOf(problem), { cover: problem.cover, locked: [], banned: [] }, 'mps'));

describe.each([false, true])('cover %s', (cover) => {
  test.each([
    ['whole costs', {}],
    ['many ties', { cost: (random) => random.int(0, 2) }],
    ['negative and decimal costs', { cost: (random) => random.int(-100, 5000) / 100 }],
    ['costs with no common unit', { cost: (random) => 10 + 50 * random() }],
    ['side rows', { sides: 3 }],
  ])('%s agree with HiGHS', { timeout: 120_000 }, async (_name, more) => {
    for (let seed = 0; seed < 5; seed++) {
      const problem = plantedProblem(seed, { legs: 16, columns: 70, cover, ...more });
      const optimum = oracle(problem);
      for (const firstCoreSize of [10, 1000]) {
        const control = recordingControl();
        const { status, columns } = await solveFromCore(problem, control, firstCoreSize);
        expect(status, `seed ${seed}`).toBe('optimal');
        expect(isSolution(problem, columns)).toBe(true);
        expect(costOf(problem, columns), `seed ${seed}`).toBeCloseTo(optimum, 5);
        expect(Math.max(...control.bounds)).toBeLessThanOrEqual(optimum + 1e-5);
      }
    }
  });
});

describe('a model that needs branching', async () => {
  const problem = plantedProblem(3, { legs: 30, columns: 400 });
  const whole = await solveExact(problem, recordingControl());
  const optimum = costOf(problem, whole.columns);

  test('stops at any work limit with a plan and a valid bound, the same on every run', async () => {
    const bounds = new Set();
    for (let workLimit = 1000; workLimit < whole.work * 0.9; workLimit *= 1.7) {
      const solution = await solveExact(
        { ...problem, warmStart: [...Array(15).keys()], workLimit },
        recordingControl(),
      );
      expect(isSolution(problem, solution.columns)).toBe(true);
      expect(solution.bound).toBeLessThanOrEqual(optimum);
      expect(solution.work).toBeLessThan(workLimit + 1e6);
      expect(
        await solveExact({ ...problem, warmStart: [...Array(15).keys()], workLimit }, recordingControl()),
      ).toEqual(solution);
      bounds.add(solution.bound);
    }
    expect(bounds.size).toBeGreaterThan(2);
  });

  test('a cutoff asks for strictly less', async () => {
    const within = (cutoff) => solveExact({ ...problem, cutoff }, recordingControl());
    expect(await within(optimum)).toMatchObject({ status: 'infeasible', columns: null });
    expect(await within(optimum + 0.5)).toMatchObject({ status: 'optimal', bound: optimum });
  });

  test.each([0.01, 7, 1e7])('costs times %s scale the optimum', async (factor) => {
    const matrix = { ...problem.matrix, costs: problem.matrix.costs.map((cost) => cost * factor) };
    const { status, bound } = await solveExact({ ...problem, matrix }, recordingControl());
    expect(status).toBe('optimal');
    expect(bound / factor).toBeCloseTo(optimum, 8);
  });
});

test('a first plan comes before any relaxation where each leg has a column of its own', async () => {
  const { matrix, ...rest } = plantedProblem(2, { legs: 200, columns: 3000 });
  const singles = [...Array(200).keys()];
  const problem = {
    ...rest,
    matrix: {
      rowCount: 200,
      costs: Float64Array.from([...matrix.costs, ...singles.map(() => 500)]),
      starts: Int32Array.from([...matrix.starts, ...singles.map((leg) => matrix.rows.length + leg + 1)]),
      rows: Int32Array.from([...matrix.rows, ...singles]),
    },
  };
  const { status, columns } = await solveExact({ ...problem, workLimit: 1 }, recordingControl());
  expect(status).toBe('unfinished');
  expect(isSolution(problem, columns)).toBe(true);
});

test(
  'a tall model gets a better plan and bound before its relaxation is solved',
  { timeout: 60_000 },
  async () => {
    const problem = plantedProblem(1, { legs: 1500, columns: 4000, cover: true });
    const [first, later] = [
      await solveExact({ ...problem, workLimit: 1 }, recordingControl()),
      await solveExact({ ...problem, workLimit: 3e7 }, recordingControl()),
    ];
    expect(isSolution(problem, later.columns)).toBe(true);
    expect(costOf(problem, later.columns)).toBeLessThan(costOf(problem, first.columns));
    expect(later.bound).toBeGreaterThan(first.bound);
  },
);
