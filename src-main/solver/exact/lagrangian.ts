// The Lagrangian bound (Geoffrion 1974). Take any duals y, and let b be a row's lower limit where its
// dual is positive and its upper limit where it is negative. With reduced costs d = c − yA, every
// solution x has  c·x ≥ y·b + d·x ≥ y·b + Σ min(0, d_j) = L,  and one that uses column j costs at least
// L + max(0, d_j). Nothing here relies on the duals being optimal, or even feasible.
import type { Program } from './program.ts';

export interface Pricing {
  /** L, less an allowance for rounding. */
  readonly bound: number;
  readonly reducedCosts: Float64Array;
}

/** With a `costWeight` of 0 the costs are left out, and a positive bound proves that there is no solution. */
export function price(program: Program, rowDuals: Float64Array, costWeight: 0 | 1): Pricing {
  const { costs, starts, rows, values, lower, upper } = program;
  let bound = 0;
  let magnitude = 0;
  const duals = rowDuals.map((dual, row) => {
    const limit = dual > 0 ? lower[row] : upper[row];
    if (!Number.isFinite(limit * dual)) return 0;
    bound += limit * dual;
    magnitude += Math.abs(limit * dual);
    return dual;
  });
  const reducedCosts = new Float64Array(costs.length);
  for (let column = 0; column < costs.length; column++) {
    let reduced = costWeight * costs[column];
    for (let at = starts[column]; at < starts[column + 1]; at++) reduced -= duals[rows[at]] * values[at];
    reducedCosts[column] = reduced;
    if (reduced < 0) {
      bound += reduced;
      magnitude -= reduced;
    }
  }
  return { bound: bound - 1e-13 * magnitude, reducedCosts };
}
