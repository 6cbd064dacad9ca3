// Good duals without a basis, by the volume algorithm (Barahona and Anbil 2000): steps from the best duals
// so far along a running average of subgradients. On a program with many rows a step costs far less
// than the pivots that it saves, and it gives a useful bound long before the simplex method would.
import { typicalCost } from './costs.ts';
import type { Meter } from './goal.ts';
import { cheapestShares, price, type Pricing } from './lagrangian.ts';
import type { Program } from './program.ts';

const FIRST_PACE = 0.1;
const PATIENCE = 8;
const MOST_WEIGHT = 0.1;

export function ascend(
  program: Program,
  steps: number,
  meter: Meter,
  bounded: (bound: number) => void,
): Pricing {
  const { lower, upper } = program;
  const typical = typicalCost(program.costs);
  let centre: Float64Array = cheapestShares(program).map((dual) => (Number.isFinite(dual) ? dual : 0));
  let best = price(program, null, centre, 1);
  const direction = subgradient(program, centre, best.reducedCosts);
  for (let step = 0, pace = FIRST_PACE, misses = 0; step < steps && !meter.isStopped(); step++) {
    const length =
      (pace * (0.05 * Math.abs(best.bound) + typical)) / Math.max(1e-9, dot(direction, direction));
    const duals = centre.map((dual, row) => {
      const moved = dual + length * direction[row];
      return Number.isFinite(moved > 0 ? lower[row] : upper[row]) ? moved : 0;
    });
    const pricing = price(program, null, duals, 1);
    const latest = subgradient(program, duals, pricing.reducedCosts);
    meter.work += 2 * program.rows.length;
    if (pricing.bound > best.bound) {
      if (dot(direction, latest) >= 0) pace = Math.min(2, 1.3 * pace);
      [centre, best, misses] = [duals, pricing, 0];
      bounded(best.bound);
    } else if (++misses % PATIENCE === 0) pace *= 0.6;
    // The weight that makes the new direction shortest, within limits.
    const change = latest.map((value, row) => value - direction[row]);
    const shortest = -dot(direction, change) / Math.max(1e-9, dot(change, change));
    const weight = Math.max(MOST_WEIGHT / 10, Math.min(MOST_WEIGHT, shortest));
    change.forEach((value, row) => (direction[row] += weight * value));
  }
  return best;
}

const dot = (one: Float64Array, other: Float64Array): number =>
  one.reduce((sum, value, at) => sum + value * other[at], 0);

/** How far each row is from its limit when just the columns of negative reduced cost are chosen. */
function subgradient(
  { starts, rows, values, lower, upper }: Program,
  duals: Float64Array,
  reducedCosts: Float64Array,
): Float64Array {
  const sums = new Float64Array(duals.length);
  for (let column = 0; column < reducedCosts.length; column++) {
    if (reducedCosts[column] >= 0) continue;
    for (let at = starts[column]; at < starts[column + 1]; at++)
      sums[rows[at]] += values === null ? 1 : values[at];
  }
  return sums.map((sum, row) => {
    const limit = duals[row] > 0 ? lower[row] : duals[row] < 0 ? upper[row] : sum;
    return Math.max(lower[row], Math.min(upper[row], Number.isFinite(limit) ? limit : sum)) - sum;
  });
}
