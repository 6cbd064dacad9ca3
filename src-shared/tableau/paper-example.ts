// The worked example in K. Iwamura, "A Remark on Solving the Set-Partitioning Problem by Dual All
// Integer Algorithm", which takes it from Garfinkel and Nemhauser's "Integer Programming".
import { buildModel, type Model } from '../model/model.ts';

const COSTS = [3, 7, 5, 8, 10, 4, 6, 9];
const ROWS = ['1', '15', '2', '25', '23', '35', '34', '4'];

export function paperExample(): Model {
  const pairings = COSTS.map((cost, at) => ({
    id: `P${at + 1}`,
    cost,
    base: null,
    legs: Array.from(ROWS[at], (row) => ({ id: `F${row}`, deadhead: false })),
  }));
  return buildModel(pairings, ['F1', 'F2', 'F3', 'F4', 'F5']);
}
