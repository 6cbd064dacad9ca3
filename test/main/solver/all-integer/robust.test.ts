import { describe, expect, test } from 'vitest';
import { importFiles } from '../../../../src-main/import/import-files.ts';
import { split } from '../../../../src-main/solver/all-integer/branching.ts';
import { certifiedBound, certify, roomUnder } from '../../../../src-main/solver/all-integer/certificate.ts';
import { relax } from '../../../../src-main/solver/all-integer/relaxation.ts';
import { solveCountingWork } from '../../../../src-main/solver/all-integer/solve.ts';
import { everyColumn, wholeModel } from '../../../../src-main/solver/all-integer/whole-model.ts';
import { dataPath, fileAt, hasData, publishedOptima } from '../../../support/data.ts';
import {
  bruteForce,
  costOf,
  isSolution,
  matrixOf,
  problemOf,
  randomMatrix,
  recordingControl,
  seeded,
  subsets,
} from '../../../support/models.ts';

function run(problem, { form = 'robust', transformation = 'iwamura', patience = 1e6 } = {}) {
  let asked = 0;
  const control = recordingControl({ shouldStop: () => asked++ >= patience });
  const { solution, work } = solveCountingWork(problem, control, { form, transformation });
  return { ...solution, work, control };
}

function randomSideRows(random, matrix, value) {
  return Array.from({ length: random.int(1, 2) }, (_, at) => {
    const columns = Int32Array.from(matrix.costs.keys()).filter(() => random() < 0.7);
    const values = Float64Array.from(columns, value);
    const reached = values.reduce((sum, each) => (random() < 0.35 ? sum + each : sum), 0);
    const [lower, upper] = [
      [reached, Infinity],
      [-Infinity, reached],
      [reached, reached],
    ][random.int(0, 2)];
    return { name: `side ${at}`, lower, upper, columns, values };
  });
}

const solutionsOf = (problem) =>
  [...subsets(problem.matrix.costs.length)].filter((columns) => isSolution(problem, columns));

test.each([false, true])('keeps side rows as brute force does, cover %s', (cover) => {
  const met = { branched: 0, infeasible: 0, binding: 0 };
  for (let seed = 0; seed < 600; seed++) {
    const random = seeded(seed);
    const columns = Array.from({ length: random.int(5, 10) }, () => [
      random.int(seed % 2 ? 1 : -5, 20),
      [0, 1, 2, 3].filter(() => random() < 0.35),
    ]);
    const matrix = matrixOf(4, columns);
    const divisor = [1, 10, 60][seed % 3];
    const sideRows = randomSideRows(random, matrix, () => random.int(-3, 9) / divisor);
    const problem = problemOf(matrix, { cover, sideRows });
    const best = bruteForce(problem).cost;
    const found = run(problem, { transformation: seed % 5 ? 'iwamura' : 'salkin-koncal' });
    expect([found.status, found.bound], `seed ${seed}`).toEqual([
      best === null ? 'infeasible' : 'optimal',
      best,
    ]);
    for (const plan of found.control.solutions) expect(isSolution(problem, plan)).toBe(true);
    if (best !== null) expect(costOf(problem, found.columns)).toBe(best);
    if (found.work.branchings > 0) met.branched++;
    if (best === null) met.infeasible++;
    else if (best > run({ ...problem, sideRows: [] }).bound) met.binding++;
  }
  for (const [event, times] of Object.entries(met)) expect(times, event).toBeGreaterThan(10);
});

test('any multipliers at all give a valid bound and valid exclusions', () => {
  let excluded = 0;
  for (let seed = 0; seed < 500; seed++) {
    const random = seeded(seed);
    const size = [20, 2 ** 52][seed % 2];
    const matrix = randomMatrix(random, {
      maxRows: 4,
      maxColumns: 8,
      cost: () => random.int(-size / 4, size),
    });
    const sideRows = seed % 3 ? [] : randomSideRows(random, matrix, () => random.int(-9, 2 ** 30));
    const problem = problemOf(matrix, { cover: seed % 5 < 2, sideRows });
    const model = wholeModel(matrix, problem.cover, sideRows);
    const relaxation = relax(model);
    const suggested = relaxation.demands.map(() =>
      random() < 0.05 ? [NaN, Infinity, 1e60][seed % 3] : ((random() - 0.3) * relaxation.largestCost) / 4,
    );
    const certificate = certify(relaxation, everyColumn(model), suggested);
    for (const columns of solutionsOf(problem)) {
      const cost = columns.reduce((sum, column) => sum + model.costs[column], 0n);
      const dearest = Math.max(0, ...columns.map((column) => certificate.reduced[column]));
      expect(certifiedBound(certificate, dearest) <= cost, `seed ${seed}`).toBe(true);
      const room = roomUnder(certificate, cost + 1n);
      expect(dearest).toBeLessThanOrEqual(room);
      excluded += certificate.reduced.filter((reduced) => reduced > room).length;
    }
  }
  expect(excluded).toBeGreaterThan(20);
});

test('a split loses no solution and shrinks both halves, whatever values guide it', () => {
  const met = { onRows: 0, onColumn: 0 };
  for (let seed = 0; seed < 300; seed++) {
    const random = seeded(seed);
    const problem = problemOf(randomMatrix(random, { maxRows: 4, maxColumns: 8 }), { cover: seed % 3 === 0 });
    const model = wholeModel(problem.matrix, problem.cover);
    const halves = split(
      model,
      everyColumn(model),
      problem.matrix.costs.map(() => random.int(0, 3) / 3),
    );
    met[halves.some(({ fixed }) => fixed.length > 0) ? 'onColumn' : 'onRows']++;
    for (const { free } of halves) expect(free.length).toBeLessThan(model.costs.length);
    for (const columns of solutionsOf(problem)) {
      const holders = halves.filter(
        ({ free, fixed }) =>
          fixed.every((column) => columns.includes(column)) &&
          columns.every((column) => free.includes(column) || fixed.includes(column)),
      );
      expect(holders.length, `seed ${seed}`).toBe(1);
    }
  }
  expect(Math.min(met.onRows, met.onColumn)).toBeGreaterThan(50);
});

/** The least cost of holding each set of rows, which is independent of the method and fits wider models. */
function optimumByRowSets({ matrix: { rowCount, costs, starts, rows }, cover }) {
  const least = new Float64Array(2 ** rowCount).fill(Infinity).fill(0, 0, 1);
  const masks = Array.from(costs, (_, j) =>
    rows.subarray(starts[j], starts[j + 1]).reduce((m, row) => m | (1 << row), 0),
  );
  for (let held = 0; held < least.length; held++) {
    if (least[held] === Infinity) continue;
    const next = ~held & (held + 1);
    masks.forEach((mask, j) => {
      if (mask & next && (cover || !(mask & held)))
        least[held | mask] = Math.min(least[held | mask], least[held] + costs[j]);
    });
  }
  return least.at(-1);
}

test('branches to the true optimum, with a valid bound when stopped on the way', () => {
  const met = { branched: 0, stopped: 0 };
  for (let seed = 0; seed < 40; seed++) {
    const random = seeded(seed);
    const columns = Array.from({ length: [70, 150, 150, 600, 70][seed % 5] }, () => [
      random.int(1000, 100_000),
      [...new Set(Array.from({ length: 5 }, () => random.int(0, 15)))],
    ]);
    const problem = problemOf(matrixOf(16, columns), { cover: seed % 4 === 0 });
    const optimum = optimumByRowSets(problem);
    const { status, bound, work, control } = run(problem);
    expect([status, bound], `seed ${seed}`).toEqual(
      optimum < Infinity ? ['optimal', optimum] : ['infeasible', null],
    );
    expect(Math.max(...control.bounds)).toBeLessThanOrEqual(optimum);
    if (work.branchings > 0) met.branched++;
    const stopped = run(problem, { patience: Math.floor(work.pivots * random()) });
    if (stopped.status !== 'unfinished') continue;
    met.stopped++;
    expect(stopped.bound).toBeLessThanOrEqual(optimum);
    expect(stopped.note).toContain('before it had a proof');
  }
  for (const [event, times] of Object.entries(met)) expect(times, event).toBeGreaterThan(2);
});

test('grows its core until it holds the one dear column that a partition needs', () => {
  const pairs = Array.from({ length: 300 }, (_, at) => [2 + (at % 7), [at % 3, (at + 1) % 3]]);
  const { status, bound, columns, work } = run(problemOf(matrixOf(3, [...pairs, [900, [2]]])));
  expect([status, bound, columns.at(-1)]).toEqual(['optimal', 902, 300]);
  expect(work.tableaux).toBeGreaterThan(1);
});

test.each([483, 489])('finishes random model %i, on which the textbook form stalls', (seed) => {
  const random = seeded(seed);
  const problem = problemOf(
    randomMatrix(random, { maxRows: 12, maxColumns: 30, cost: () => random.int(1, 1e5) }),
  );
  expect(run(problem, { form: 'textbook', patience: 2000 }).status).toBe('unfinished');
  const { status, bound } = run(problem, { patience: 2000 });
  expect(status).not.toBe('unfinished');
  expect(bound ?? Infinity).toBe(optimumByRowSets(problem));
});

test('an earlier plan is the first core, and a hint that is no plan does no harm', () => {
  const matrix = matrixOf(2, [
    [5, [0]],
    [5, [1]],
    [7, [0, 1]],
  ]);
  expect(run(problemOf(matrix, { warmStart: [0, 1] })).control.solutions).toEqual([[0, 1], [2]]);
  expect(run(problemOf(matrix, { warmStart: [0, 0] })).control.solutions).toEqual([[2]]);
});

test('refuses a model with too many rows for even a core', () => {
  expect(() => run(problemOf(matrixOf(20_000, [[1, [0]]])))).toThrow('needs at least 3,053 MiB');
});

describe.skipIf(!hasData)('on airline models', () => {
  const load = async (file) =>
    problemOf((await importFiles([fileAt(dataPath('models', file))])).model.matrix);
  const narrow = publishedOptima().filter(
    ({ file, columns }) => file.startsWith('sppnw') && columns <= 11_000,
  );

  test.each(narrow)('proves the published optimum of $file', async ({ file, optimum }) => {
    const problem = await load(file);
    const { status, columns, bound } = run(problem);
    expect([status, bound, costOf(problem, columns)]).toEqual(['optimal', optimum, optimum]);
    expect(isSolution(problem, columns)).toBe(true);
  });

  test('costs in thirds are proved as exactly as whole ones', async () => {
    const { matrix } = await load('sppnw20.txt');
    const { status, bound } = run(problemOf({ ...matrix, costs: matrix.costs.map((cost) => cost / 3) }));
    expect([status, bound]).toEqual(['optimal', 16812 / 3]);
  });

  test('the textbook form proves sppnw15 under both transformations, sooner with Procedure d', async () => {
    const problem = await load('sppnw15.txt');
    const [ours, theirs] = ['iwamura', 'salkin-koncal'].map((transformation) =>
      run(problem, { form: 'textbook', transformation }),
    );
    expect([ours.status, ours.bound, theirs.status, theirs.bound]).toEqual([
      'optimal',
      67743,
      'optimal',
      67743,
    ]);
    expect(ours.work.pivots).toBeLessThan(theirs.work.pivots);
  });
});
