// The Lagrangian bound (Geoffrion 1974). Take any duals y, and let b be a row's lower limit where its
// dual is positive and its upper limit where it is negative. With reduced costs d = c − yA, every
// solution x has  c·x ≥ y·b + d·x ≥ y·b + Σ min(0, d_j) = L,  and one that uses column j costs at least
// L + max(0, d_j). Nothing here relies on the duals being optimal, or even feasible, so no error in the
// simplex method can make a bound wrong (Neumaier and Shcherbina 2004).
import { legsEnd, type Program } from './program.ts';
import { CHOSEN, FREE } from './states.ts';

export interface Pricing {
  /** L, less an allowance for rounding. */
  readonly bound: number;
  readonly reducedCosts: Float64Array;
}

/**
 * `states` fixes some columns; null leaves all free. With a `costWeight` of 0 the costs are left out,
 * and a positive bound proves that there is no solution.
 */
export function price(
  program: Program,
  states: Uint8Array | null,
  rowDuals: Float64Array,
  costWeight: 0 | 1,
): Pricing {
  const { costs, starts, rows, values, lower, upper } = program;
  const duals = new Float64Array(rowDuals.length);
  let bound = 0;
  // The sizes of all that is summed. Each addition errs by at most half an epsilon of its result.
  let magnitude = 0;
  for (let row = 0; row < duals.length; row++) {
    const term = rowDuals[row] * (rowDuals[row] > 0 ? lower[row] : upper[row]);
    if (!Number.isFinite(term)) continue;
    duals[row] = rowDuals[row];
    bound += term;
    magnitude += Math.abs(term) + Math.abs(bound);
  }
  const reducedCosts = reduce(program, duals, costWeight);
  let largest = 0;
  for (let row = 0; row < duals.length; row++) largest = Math.max(largest, Math.abs(duals[row]));
  const nearZero = 1e-9 * largest;
  for (let column = 0; column < costs.length; column++) {
    const state = states === null ? FREE : states[column];
    if (state !== CHOSEN && (state !== FREE || reducedCosts[column] > nearZero)) continue;
    let size = Math.abs(costWeight * costs[column]);
    for (let at = starts[column]; at < starts[column + 1]; at++) {
      size += Math.abs(duals[rows[at]] * (values === null ? 1 : values[at]));
      magnitude += size;
    }
    bound += state === CHOSEN ? reducedCosts[column] : Math.min(0, reducedCosts[column]);
    magnitude += Math.abs(bound);
  }
  return { bound: bound - Number.EPSILON * magnitude, reducedCosts };
}

function reduce(
  { costs, starts, rows, values }: Program,
  duals: Float64Array,
  costWeight: number,
): Float64Array {
  const reducedCosts = new Float64Array(costs.length);
  for (let column = 0, at = 0; column < costs.length; column++) {
    let reduced = costWeight * costs[column];
    const end = starts[column + 1];
    if (values === null) for (; at < end; at++) reduced -= duals[rows[at]];
    else for (; at < end; at++) reduced -= duals[rows[at]] * values[at];
    reducedCosts[column] = reduced;
  }
  return reducedCosts;
}

/** For each leg, the least cost per leg among its columns: duals that leave no reduced cost negative. */
export function cheapestShares(program: Program): Float64Array {
  const { costs, starts, rows, legCount } = program;
  const duals = new Float64Array(program.lower.length).fill(Infinity, 0, legCount);
  for (let column = 0; column < costs.length; column++) {
    const end = legsEnd(program, column);
    const share = costs[column] / (end - starts[column]);
    for (let at = starts[column]; at < end; at++) if (share < duals[rows[at]]) duals[rows[at]] = share;
  }
  return duals;
}
