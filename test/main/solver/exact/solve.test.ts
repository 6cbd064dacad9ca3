import { describe, expect, test } from 'vitest';
import { solveExact, solveFromCore } from '../../../../src-main/solver/exact/solve.ts';
import {
  bruteForce,
  costOf,
  isSolution,
  matrixOf,
  problemOf,
  randomMatrix,
  recordingControl,
  seeded,
} from '../../../support/models.ts';
import { sideRow } from './support.ts';

/** Checks the answer, and all that was streamed on the way to it, against brute force. */
async function expectBruteForce(problem, solve = solveExact, label = '') {
  const { cost } = bruteForce(problem);
  const control = recordingControl();
  const solution = await solve(problem, control);
  if (cost === null) {
    expect(solution, label).toMatchObject({ status: 'infeasible', columns: null, bound: null });
    expect(control.solutions, label).toEqual([]);
    return 'infeasible';
  }
  expect(solution.status, label).toBe('optimal');
  expect(costOf(problem, solution.columns), label).toBeCloseTo(cost, 8);
  expect(solution.bound, label).toBeCloseTo(cost, 8);
  expect(Math.max(...control.bounds), label).toBeLessThanOrEqual(cost + 1e-8);
  expect(control.solutions.at(-1), label).toEqual(solution.columns);
  expect(control.solutions.filter((columns) => !isSolution(problem, columns))).toEqual([]);
  const costs = control.solutions.map((columns) => costOf(problem, columns));
  expect(costs, label).toEqual(costs.toSorted((a, b) => b - a));
  return 'optimal';
}

function randomSideRow(random, matrix) {
  const limit = random.int(0, 20) / 2;
  const [lower, upper] = [
    [-Infinity, limit],
    [limit, Infinity],
    [limit - 2, limit + 2],
  ][random.int(0, 2)];
  const values = Array.from(matrix.costs, () => random.int(-10, 50) / 10);
  return sideRow(lower, upper, values);
}

describe.each([false, true])('seeded random models, cover %s', (cover) => {
  test.each([
    ['whole costs', (random) => random.int(1, 20), 0],
    ['zero and negative costs', (random) => random.int(-3, 3), 0],
    ['decimal costs', (random) => random.int(-50, 300) / 100, 0],
    ['costs with no common unit', (random) => random() * 10 - 2, 0],
    ['large costs that differ little', (random) => 1e9 + random.int(0, 5), 0],
    ['side rows', (random) => random.int(-2, 20), 2],
  ])('%s agree with brute force', { timeout: 60_000 }, async (_name, cost, sideCount) => {
    const met = { optimal: 0, infeasible: 0 };
    for (let seed = 0; seed < 80; seed++) {
      const random = seeded(seed);
      const matrix = randomMatrix(random, { maxColumns: 11, cost: () => cost(random) });
      const sideRows = Array.from({ length: sideCount }, () => randomSideRow(random, matrix));
      // Models this small fit in the usual first core, so most start from one that has to grow.
      const solve = seed % 4 === 0 ? solveExact : (...given) => solveFromCore(...given, seed % 4);
      met[await expectBruteForce(problemOf(matrix, { cover, sideRows }), solve, `seed ${seed}`)]++;
    }
    expect(met.optimal).toBeGreaterThanOrEqual(10);
    expect(met.infeasible).toBeGreaterThanOrEqual(10);
  });
});

// Three rows held in pairs: the relaxation takes half of each column, at a cost of 3.
const triangle = [0, 1, 2].map((row) => [2, [row, (row + 1) % 3]]);
const either = matrixOf(1, [
  [1, [0]],
  [2, [0]],
]);

test.each([
  ['no rows or columns', 'optimal', matrixOf(0, []), []],
  ['no columns', 'infeasible', matrixOf(2, []), []],
  [
    'no rows',
    'optimal',
    matrixOf(0, [
      [-1.5, []],
      [2, []],
    ]),
    [],
  ],
  ['an empty row', 'infeasible', matrixOf(2, [[1, [0]]]), []],
  [
    'empty columns',
    'optimal',
    matrixOf(1, [
      [-4, []],
      [0, []],
      [3, [0]],
    ]),
    [],
  ],
  ['a relaxation with only fractional solutions', 'infeasible', matrixOf(3, triangle), []],
  ['a side row that excludes choosing nothing', 'infeasible', matrixOf(0, []), [sideRow(1, 2, [])]],
  ['crossed limits', 'infeasible', either, [sideRow(2, 1, [1, 2])]],
  ['a side row at its limit', 'optimal', either, [sideRow(-Infinity, 1, [1, 0])]],
  ['a side row just over its limit', 'optimal', either, [sideRow(-Infinity, 1, [1.00000005, 0])]],
])('%s: %s', async (_name, status, matrix, sideRows) => {
  expect(await expectBruteForce(problemOf(matrix, { sideRows }))).toBe(status);
});

const dearSingle = matrixOf(3, [...triangle, [50, [0]], [90, [0, 1, 2]]]);

test('the core grows to take in a dear column that every good solution needs', async () => {
  const solution = await solveFromCore(problemOf(dearSingle), recordingControl(), 3);
  expect(solution).toMatchObject({ status: 'optimal', columns: [1, 3], bound: 52 });
});

test.each([[[4]], [[0, 1]], [[1, 3, 3]], [[-1, 99, 0.5]]])(
  'warm start %j is only a hint',
  async (warmStart) => {
    expect(await expectBruteForce(problemOf(dearSingle, { warmStart }))).toBe('optimal');
  },
);

test('a stop at any moment keeps the warm start or better, with a valid bound', async () => {
  const problem = problemOf(dearSingle, { warmStart: [4] });
  const statuses = [];
  while (statuses.at(-1) !== 'optimal') {
    let asked = 0;
    const control = recordingControl({ shouldStop: () => asked++ >= statuses.length });
    const { status, columns, bound } = await solveFromCore(problem, control, 3);
    expect(isSolution(problem, columns)).toBe(true);
    expect(bound).toBeLessThanOrEqual(52);
    expect(status).toBe(bound === costOf(problem, columns) ? 'optimal' : 'unfinished');
    statuses.push(status);
  }
  expect(statuses.length).toBeGreaterThan(3);
});
