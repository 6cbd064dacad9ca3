import { expect, test } from 'vitest';
import { compareTransformations } from '../../../../src-main/solver/all-integer/compare.ts';
import { traceModel } from '../../../../src-main/solver/all-integer/trace.ts';
import { EMPTY_MODEL } from '../../../../src-shared/model/model.ts';
import { comparisonVerdict } from '../../../../src-shared/tableau/comparison.ts';
import { paperExample } from '../../../../src-shared/tableau/paper-example.ts';
import { rowsWithCut } from '../../../../src-shared/tableau/trace.ts';
import { bruteForce, matrixOf, problemOf, randomMatrix, seeded } from '../../../support/models.ts';

const UNSTOPPED = { shouldStop: () => false };
const trace = (model, more = {}) =>
  traceModel({ model, cover: false, transformation: 'iwamura', mostPivots: 500, ...more }, UNSTOPPED);
const modelOf = (matrix) => ({
  ...EMPTY_MODEL,
  matrix,
  columnIds: null,
  rowIds: Array.from({ length: matrix.rowCount }, (_, row) => `F${row}`),
});

test("names the paper's example as the paper does", () => {
  const { steps, preface, cost, pairings, meanings } = trace(paperExample());
  expect([cost, pairings, meanings.x13]).toEqual([17, ['P1', 'P4', 'P7'], 'surplus of flight F5']);
  expect(preface).toContain('M = 53');
  expect(
    steps.map(({ rows, pivot }) => [rows[0].entries[0], pivot?.leaving, pivot?.entering, pivot?.dropped]),
  ).toEqual([
    ['265', 'x9', 'x1', true],
    ['209', 'x10', 'x3', true],
    ['151', 'x11', 'x5', true],
    ['93', 'x12', 'x7', true],
    ['39', 'x13', 'x6', true],
    ['-13', 'x5', 'x4', false],
    ['-17', undefined, undefined, undefined],
  ]);
  expect(steps.at(-1).columns).toEqual(['x2', 'x5', 'x8']);
});

const byName = ({ columns }, { entries }) =>
  new Map(['value', ...columns].map((name, at) => [name, BigInt(entries[at])]));

test('each tableau that is shown follows from the one before by the pivot that is shown', () => {
  const met = { cuts: 0, drops: 0, slacksEntering: 0, infeasible: 0 };
  for (let seed = 0; seed < 300; seed++) {
    const random = seeded(seed);
    const matrix = randomMatrix(random, { maxColumns: 11, cost: () => random.int(-2, 30) });
    const choices = { cover: seed % 3 === 0, transformation: seed % 2 ? 'iwamura' : 'salkin-koncal' };
    const { steps, cost, status } = trace(modelOf(matrix), choices);
    expect(cost).toBe(bruteForce(problemOf(matrix, choices)).cost);
    if (status === 'infeasible') met.infeasible++;
    steps.slice(1).forEach((next, at) => {
      const step = steps[at];
      const { source, entering, leaving, hBar, cut, dropped } = step.pivot;
      const rows = new Map(rowsWithCut(step).map((row) => [row.name, byName(step, row)]));
      const pivotRow = rows.get(leaving);
      const [top, bottom = 1] = hBar.split('/').map(Number);
      for (const [name, entry] of rows.get(source))
        expect(pivotRow.get(name)).toBe(BigInt(Math.floor((Number(entry) * top) / bottom)));
      expect([pivotRow.get(entering), next.columns.includes(leaving)]).toEqual([-1n, !dropped]);
      for (const row of next.rows) {
        const before = rows.get(row.name) ?? new Map([[entering, -1n]]);
        const factor = before.get(entering);
        for (const [name, entry] of byName(next, row))
          expect(entry).toBe(
            name === leaving ? factor : (before.get(name) ?? 0n) + factor * pivotRow.get(name),
          );
      }
      if (cut !== null) met.cuts++;
      if (dropped) met.drops++;
      if (entering.startsWith('s')) met.slacksEntering++;
    });
  }
  for (const [event, times] of Object.entries(met)) expect(times, event).toBeGreaterThan(2);
});

test('a trace that is cut short gives its bound and no plan', () => {
  expect(trace(paperExample(), { mostPivots: 5 })).toMatchObject({
    status: 'unfinished',
    cost: null,
    bound: 13,
  });
  expect(trace(paperExample(), { mostPivots: 6 }).status).toBe('optimal');
});

test('a model too large to show is refused with its size', () => {
  expect(() => trace(modelOf(matrixOf(3000, [[1, [0]]])))).toThrow('3,001 × 2 = 6,002 entries');
});

test("the comparison counts the paper's saving: a final tableau under half the size", () => {
  const job = { matrix: paperExample().matrix, sideRows: [], cover: false, form: 'textbook', seconds: 60 };
  const comparison = compareTransformations(job, UNSTOPPED);
  const common = { status: 'optimal', cost: 17, pivots: 6, cuts: 0, peakEntries: 54 };
  expect(comparison.attempts).toMatchObject([
    { ...common, transformation: 'iwamura', columnsDropped: 5, finalEntries: 24 },
    { ...common, transformation: 'salkin-koncal', columnsDropped: 0, finalEntries: 54 },
  ]);
  expect(comparisonVerdict(comparison)).toContain('fewer entries');
  const stopped = compareTransformations(job, { shouldStop: () => true });
  expect(comparisonVerdict(stopped)).toContain('Not both runs finished');
});
