import { describe, expect, test } from 'vitest';
import { isTyped } from '../../../../src-main/solver/all-integer/row.ts';
import { PAPER_RULES, step } from '../../../../src-main/solver/all-integer/search.ts';
import { solveAllInteger, solveCountingWork } from '../../../../src-main/solver/all-integer/solve.ts';
import { hasEmptyRow, standardForm } from '../../../../src-main/solver/all-integer/standard-form.ts';
import { startingTableau } from '../../../../src-main/solver/all-integer/tableau.ts';
import { wholeModel } from '../../../../src-main/solver/all-integer/whole-model.ts';
import { InputError } from '../../../../src-shared/failure.ts';
import { FORMS, TRANSFORMATIONS } from '../../../../src-shared/scenario.ts';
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
import { paperMatrix } from './paper.ts';

const TEXTBOOK = { form: 'textbook', transformation: 'iwamura' };
const SETTINGS = FORMS.flatMap((form) => TRANSFORMATIONS.map((transformation) => ({ form, transformation })));

const solve = (matrix, more = {}, settings = TEXTBOOK) =>
  solveAllInteger(problemOf(matrix, more), recordingControl(), settings);

function stopAfter(pivots) {
  let asked = 0;
  return recordingControl({ shouldStop: () => asked++ >= pivots });
}

/** What the search meets on its way through a problem. */
function eventsOf({ matrix, cover }) {
  const form = standardForm(wholeModel(matrix, cover));
  if (hasEmptyRow(form)) return new Set(['empty row']);
  const tableau = startingTableau(form);
  const events = new Set();
  for (;;) {
    const made = step(tableau, PAPER_RULES);
    if (!tableau.rows.every(isTyped)) events.add('BigInt');
    if (made.kind !== 'pivot')
      return events.add(made.kind === 'optimal' ? 'optimal' : `infeasible by ${made.proof}`);
    if (made.cut !== null) events.add('cut');
  }
}

test("solves the paper's example", async () => {
  const control = recordingControl();
  expect(await solveAllInteger(problemOf(paperMatrix), control, TEXTBOOK)).toEqual({
    status: 'optimal',
    columns: [0, 3, 6],
    bound: 17,
  });
  expect(control.solutions).toEqual([[0, 3, 6]]);
  expect(control.bounds).toEqual([0, 0, 0, 0, 0, 13, 17]);
});

describe.each([false, true])('agrees with brute force, cover %s', (cover) => {
  test.each([
    ['whole', (random) => random.int(1, 20), ['infeasible by objective', 'infeasible by row']],
    ['tied', (random) => random.int(1, 2), ['tie']],
    ['zero and negative', (random) => random.int(-3, 12), ['tie']],
    ['decimal', (random) => random.int(-200, 2000) / 100, []],
    ['fractional', (random) => random.int(1, 50) / 7 + random.int(0, 5) / 3, []],
    ['seventeen-digit', (random) => random() * 7, ['BigInt']],
    ['huge', (random) => random.int(1, 2 ** 49), cover ? [] : ['BigInt']],
  ])('%s costs', async (name, cost, expected) => {
    const met = new Map();
    for (let seed = 0; seed < 400; seed++) {
      const random = seeded(seed);
      const problem = problemOf(
        randomMatrix(random, { maxRows: 6, maxColumns: 11, cost: () => cost(random) }),
        { cover },
      );
      const best = bruteForce(problem);
      for (const settings of SETTINGS) {
        const control = stopAfter(20_000);
        const { status, columns, bound } = await solveAllInteger(problem, control, settings);
        expect(status, `${name} seed ${seed}`).toBe(best.cost === null ? 'infeasible' : 'optimal');
        if (best.cost === null) continue;
        expect(isSolution(problem, columns)).toBe(true);
        expect(costOf(problem, columns)).toBeCloseTo(best.cost, 9);
        expect(bound).toBeCloseTo(best.cost, 9);
        expect(Math.max(...control.bounds)).toBeLessThanOrEqual(bound);
      }
      const events = [...eventsOf(problem), ...(best.ties > 1 ? ['tie'] : [])];
      for (const event of events) met.set(event, (met.get(event) ?? 0) + 1);
    }
    const wanted = expected.filter((event) => !(cover && event.startsWith('infeasible')));
    for (const event of ['optimal', 'cut', 'empty row', ...wanted])
      expect(met.get(event) ?? 0, event).toBeGreaterThan(0);
  });
});

test.each([
  ['nothing at all', 0, [], false, [], 0],
  [
    'no rows',
    0,
    [
      [2, []],
      [-3, []],
      [0, []],
    ],
    false,
    [1],
    -3,
  ],
  [
    'empty columns',
    1,
    [
      [-1, []],
      [4, [0]],
      [1, []],
    ],
    false,
    [0, 1],
    3,
  ],
  [
    'tenths, exactly',
    2,
    [
      [0.1, [0]],
      [0.2, [1]],
      [0.3000000000001, [0, 1]],
    ],
    false,
    [0, 1],
    0.3,
  ],
  [
    'a difference that doubles lose',
    2,
    [
      [1e21, [0]],
      [2e-7, [1]],
      [1e-7, [1]],
    ],
    false,
    [0, 2],
    1e21,
  ],
  [
    'only free columns',
    2,
    [
      [0, [0]],
      [0, [0, 1]],
    ],
    false,
    [1],
    0,
  ],
  [
    'a cover with a needless free column',
    1,
    [
      [0, [0]],
      [-1, [0]],
      [-2, [0]],
    ],
    true,
    [1, 2],
    -3,
  ],
])('solves a model with %s', async (_name, rowCount, list, cover, columns, bound) => {
  expect(await solve(matrixOf(rowCount, list), { cover })).toEqual({ status: 'optimal', columns, bound });
});

test('rows without columns are infeasible', async () => {
  expect(await solve(matrixOf(2, []))).toEqual({ status: 'infeasible', columns: null, bound: null });
});

test('gives its bound when stopped', async () => {
  expect(await solveAllInteger(problemOf(paperMatrix), stopAfter(5), TEXTBOOK)).toEqual({
    status: 'unfinished',
    columns: null,
    bound: 13,
    note: expect.stringContaining('stopped at pivot 5'),
  });
});

test('refuses a tableau that would not fit, with its size', async () => {
  const matrix = {
    rowCount: 1023,
    costs: new Float64Array(2 ** 20 - 1),
    starts: new Int32Array(2 ** 20),
    rows: new Int32Array(0),
  };
  await expect(solve(matrix)).rejects.toThrow(InputError);
  await expect(solve(matrix)).rejects.toThrow('1,023 legs and 1,048,575 pairings needs at least 8,192 MiB');
});

test('gives up when the tableau outgrows its memory', () => {
  const matrix = matrixOf(3, [
    [2, [0, 1]],
    [2, [1, 2]],
    [2, [0, 2]],
    [3, [0]],
    [3, [1]],
    [3, [2]],
  ]);
  const problem = problemOf(matrix);
  const { status, bound, note } = solveCountingWork(
    problem,
    recordingControl(),
    TEXTBOOK,
    4 * 7 * 8,
  ).solution;
  expect(status).toBe('unfinished');
  expect(bound).toBeLessThanOrEqual(5);
  expect(note).toContain('of memory');
});

test('the textbook form refuses side rows by name', async () => {
  const side = {
    name: 'LHR hours',
    lower: 0,
    upper: 1,
    columns: Int32Array.of(0),
    values: Float64Array.of(1),
  };
  await expect(solve(paperMatrix, { sideRows: [side] })).rejects.toThrow(/"LHR hours"/);
});

test('computed costs are read as the fractions that they stand for, and the note says so', async () => {
  const matrix = matrixOf(2, [
    [100 / 3, [0]],
    [0.1 + 0.2, [1]],
    [101 / 3, [0, 1]],
  ]);
  expect(await solve(matrix)).toEqual({
    status: 'optimal',
    columns: [0, 1],
    bound: 1009 / 30,
    note: expect.stringContaining('whole multiples of 1/30'),
  });
});
