import { expect, test } from 'vitest';
import { solveExact } from '../../../src-main/solver/exact/solve.ts';
import { allowingGaps } from '../../../src-main/solver/partial.ts';
import { restrict } from '../../../src-main/solver/restrict.ts';
import { EMPTY_MODEL, pairingAt } from '../../../src-shared/model/model.ts';
import { matrixOf, problemOf, recordingControl } from '../../support/models.ts';
import { sideRow } from './exact/support.ts';

const matrix = matrixOf(2, [
  [1, [0]],
  [1, [1]],
  [5, [1]],
]);
const chosen = async (problem) => (await solveExact(problem, recordingControl())).columns;

test('a large locked value leaves a side row exactly at its limit', async () => {
  const sideRows = [sideRow(98765432.4, 98765432.4, [98765432.1, 0.3, 0])];
  const model = { ...EMPTY_MODEL, matrix, rowIds: ['a', 'b'], columnIds: null, sideRows };
  const { problem } = restrict(model, { cover: false, locked: [pairingAt(model, 0)], banned: [] });
  expect(await chosen(problem)).toEqual([0]);
});

test.each([
  [1e8, 0.01],
  [1e11, 1],
])('a limit of %s is not passed by %s', async (limit, excess) => {
  const sideRows = [sideRow(-Infinity, limit, [limit, excess, 0])];
  expect(await chosen(problemOf(matrix, { sideRows }))).toEqual([0, 2]);
});

test('the price of a gap does not drown tiny costs', async () => {
  const tiny = matrixOf(3, [
    [3e-15, [0, 1]],
    [1e-15, [1, 2]],
    [2e-15, [0, 2]],
  ]);
  expect(await chosen(allowingGaps(problemOf(tiny)))).toEqual([1, 3]);
});
