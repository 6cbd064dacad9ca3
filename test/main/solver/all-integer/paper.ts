import { matrixOf } from '../../../support/models.ts';

/** The worked example in Iwamura's paper. */
export const paperMatrix = matrixOf(5, [
  [3, [0]],
  [7, [0, 4]],
  [5, [1]],
  [8, [1, 4]],
  [10, [1, 2]],
  [4, [2, 4]],
  [6, [2, 3]],
  [9, [3]],
]);
