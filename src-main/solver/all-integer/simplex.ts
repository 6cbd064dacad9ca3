/**
 * A small dual simplex in floating point, with a dense inverse and steepest-edge rows. It only
 * suggests multipliers and where to branch: nothing that it returns is believed without a check.
 *
 * Every column of the model is between 0 and 1, so a basis is dual feasible for any part once each
 * nonbasic column rests at the bound that its reduced cost favours. One basis serves a whole search.
 */
import { type Relaxation, weigh } from './relaxation.ts';
import type { Part } from './whole-model.ts';

const PRIMAL_TOLERANCE = 1e-7;
const DUAL_TOLERANCE = 1e-10;
const PIVOT_TOLERANCE = 1e-7;
const NOISE = 1e-11;
/** Costs are moved by about this share, which breaks the ties that would stall the method. */
const PERTURBATION = 1e-8;

export interface Simplex {
  readonly relaxation: Relaxation;
  /** The relaxation's costs are divided by this. */
  readonly costScale: number;
  /** By row. */
  readonly basis: Int32Array;
  readonly inverse: readonly Float64Array[];
  readonly squaredNorms: Float64Array;
  /** By column, surpluses included. */
  readonly costs: Float64Array;
  readonly isBasic: Uint8Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly values: Float64Array;
  /** Roughly how many numbers it has read so far. */
  work: number;
}

/** The columns that may move in a part, with a reduced cost and a place in the pivot row for each. */
interface Movable {
  readonly columns: Int32Array;
  readonly reduced: Float64Array;
  readonly pivotRow: Float64Array;
}

export function createSimplex(relaxation: Relaxation): Simplex {
  const { columnCount, equalityCount, demands } = relaxation;
  const size = columnCount + demands.length;
  const costScale = relaxation.costs.reduce((sum, cost) => sum + Math.abs(cost) / columnCount, 0) || 1;
  const costs = new Float64Array(size);
  relaxation.costs.forEach((cost, column) => {
    const scatter = (column * 0.618033988749895) % 1;
    costs[column] = cost / costScale + PERTURBATION * scatter * (Math.abs(cost) / costScale + 0.1);
  });
  const simplex: Simplex = {
    relaxation,
    costScale,
    basis: new Int32Array(demands.length),
    inverse: Array.from(demands, () => new Float64Array(demands.length)),
    squaredNorms: new Float64Array(demands.length),
    costs,
    isBasic: new Uint8Array(size),
    lower: new Float64Array(size),
    upper: new Float64Array(size).fill(Infinity, columnCount + equalityCount),
    values: new Float64Array(size),
    work: 0,
  };
  restart(simplex);
  return simplex;
}

/**
 * Multipliers for the rows, in the relaxation's cost units, with the solution left in `values`. It
 * ends early once the objective is past `cutoff`.
 */
export function suggest(
  simplex: Simplex,
  part: Part,
  cutoff: number,
  shouldStop: () => boolean,
): Float64Array {
  const { relaxation, costScale, basis, inverse, costs, lower, upper, values } = simplex;
  const duals = freshDuals(simplex);
  const movable = enter(simplex, part, duals);
  const target = cutoff / costScale + 1e-6 * (1 + Math.abs(cutoff / costScale));
  let objective = 0;
  for (let column = 0; column < relaxation.columnCount; column++) objective += costs[column] * values[column];

  for (let left = 1000 + 30 * basis.length; left > 0 && objective <= target && !shouldStop(); left--) {
    const row = leavingRow(simplex);
    if (row < 0) break;
    const leaving = basis[row];
    const excess = values[leaving] - (values[leaving] < lower[leaving] ? lower : upper)[leaving];
    const at = enteringPlace(simplex, movable, inverse[row], Math.sign(excess));
    // With nothing to enter the part is infeasible, and the duals may go as far as they need.
    const length =
      at < 0
        ? (2 * (target - objective) + 1) / Math.abs(excess)
        : Math.max(0, movable.reduced[at] / movable.pivotRow[at]);
    addTimes(duals, length * Math.sign(excess), inverse[row]);
    if (at < 0) break;
    objective += length * Math.abs(excess);
    addTimes(movable.reduced, -length, movable.pivotRow);
    exchange(simplex, row, movable.columns[at], excess);
  }
  return duals.map((dual) => dual * costScale);
}

function addTimes(target: Float64Array, times: number, source: Float64Array): void {
  for (let at = 0; at < target.length; at++) target[at] += times * source[at];
}

/** Makes every surplus basic. */
function restart({ relaxation: { columnCount }, basis, inverse, squaredNorms, isBasic }: Simplex): void {
  isBasic.fill(0).fill(1, columnCount);
  squaredNorms.fill(1);
  inverse.forEach((entries, row) => {
    entries.fill(0)[row] = -1;
    basis[row] = columnCount + row;
  });
}

/** The basis's duals. If rounding has spoilt the inverse, it starts again from the surpluses. */
function freshDuals(simplex: Simplex): Float64Array {
  const { relaxation, basis, inverse, costs } = simplex;
  const duals = new Float64Array(basis.length);
  basis.forEach((column, row) => addTimes(duals, costs[column], inverse[row]));
  if (basis.every((column) => Math.abs(costs[column] - weigh(relaxation, duals, column)) < 1e-6))
    return duals;
  restart(simplex);
  return duals.fill(0);
}

/** Sets the part's bounds, and the values that go with them. */
function enter(simplex: Simplex, { free, fixed }: Part, duals: Float64Array): Movable {
  const { relaxation, basis, inverse, costs, isBasic, lower, upper, values } = simplex;
  const { columnCount, equalityCount, starts, rows, demands } = relaxation;
  lower.fill(0);
  upper.fill(0, 0, columnCount);
  values.fill(0);
  const residual = demands.slice();
  const raise = (column: number): void => {
    if (isBasic[column]) return;
    values[column] = 1;
    for (let at = starts[column]; at < starts[column + 1]; at++) residual[rows[at]] -= relaxation.values[at];
  };
  for (const column of fixed) {
    lower[column] = upper[column] = 1;
    raise(column);
  }
  const columns = new Int32Array(free.length + basis.length - equalityCount);
  const reduced = new Float64Array(columns.length);
  for (let at = 0; at < columns.length; at++) {
    const column = at < free.length ? free[at] : columnCount + equalityCount + at - free.length;
    columns[at] = column;
    reduced[at] = costs[column] - weigh(relaxation, duals, column);
    if (column >= columnCount) continue;
    upper[column] = 1;
    if (reduced[at] < -10 * DUAL_TOLERANCE) raise(column);
  }
  basis.forEach((column, row) => {
    for (let at = 0; at < residual.length; at++) values[column] += inverse[row][at] * residual[at];
  });
  return { columns, reduced, pivotRow: new Float64Array(columns.length) };
}

function leavingRow({ basis, squaredNorms, lower, upper, values }: Simplex): number {
  let [chosen, steepest] = [-1, 0];
  for (let row = 0; row < basis.length; row++) {
    const column = basis[row];
    const violation = Math.max(lower[column] - values[column], values[column] - upper[column]);
    const slope = (violation * violation) / squaredNorms[row];
    if (violation > PRIMAL_TOLERANCE && slope > steepest) [chosen, steepest] = [row, slope];
  }
  return chosen;
}

/** Fills the pivot row, and makes Harris's ratio test: the largest pivot among the nearly least ratios. */
function enteringPlace(simplex: Simplex, movable: Movable, inverseRow: Float64Array, sign: number): number {
  const { relaxation, isBasic, values } = simplex;
  const { columns, reduced, pivotRow } = movable;
  const near: number[] = [];
  let reach = Infinity;
  for (let at = 0; at < columns.length; at++) {
    const column = columns[at];
    const entry = (pivotRow[at] = sign * weigh(relaxation, inverseRow, column));
    const side = values[column] === 0 ? 1 : -1;
    if (side * entry < PIVOT_TOLERANCE || isBasic[column] || reduced[at] / entry > reach) continue;
    near.push(at);
    reach = Math.min(reach, (Math.max(0, side * reduced[at]) + DUAL_TOLERANCE) / (side * entry));
  }
  simplex.work += (columns.length * relaxation.rows.length) / values.length;
  let chosen = -1;
  for (const at of near) {
    if (reduced[at] / pivotRow[at] > reach) continue;
    if (chosen < 0 || Math.abs(pivotRow[at]) > Math.abs(pivotRow[chosen])) chosen = at;
  }
  return chosen;
}

/** `excess` is how far the leaving variable is past the bound that it goes to. */
function exchange(simplex: Simplex, row: number, entering: number, excess: number): void {
  const { relaxation, basis, inverse, squaredNorms, isBasic, lower, upper, values } = simplex;
  const pivotRow = inverse[row];
  const pivot = weigh(relaxation, pivotRow, entering);
  const move = excess / pivot;
  for (let other = 0; other < basis.length; other++) {
    const entries = inverse[other];
    const entry = weigh(relaxation, entries, entering);
    if (other === row || Math.abs(entry) < NOISE) continue;
    values[basis[other]] -= move * entry;
    const times = entry / pivot;
    let squaredNorm = 0;
    for (let at = 0; at < entries.length; at++) {
      const updated = (entries[at] -= times * pivotRow[at]);
      squaredNorm += updated * updated;
    }
    squaredNorms[other] = squaredNorm;
    simplex.work += entries.length;
  }
  for (let at = 0; at < pivotRow.length; at++) pivotRow[at] /= pivot;
  squaredNorms[row] /= pivot * pivot;
  const leaving = basis[row];
  values[leaving] = (excess < 0 ? lower : upper)[leaving];
  values[entering] += move;
  isBasic[leaving] = 0;
  isBasic[entering] = 1;
  basis[row] = entering;
}
