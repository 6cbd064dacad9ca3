/**
 * A relaxation of the model whose numbers are all exact in doubles:
 *
 *     minimise Σ c_j x_j   subject to   Σ a_ij x_j − s_i = b_i,   0 ≤ x ≤ 1,   s ≥ 0.
 *
 * The rows are the model's, then its side limits. Numbers too long for a double lose their last
 * bits in the direction that relaxes: costs and limits down, and coefficients up.
 */
import { columnRows } from '../../../src-shared/model/model.ts';
import type { WholeModel } from './whole-model.ts';

const COST_BITS = 48;
const LIMIT_BITS = 20;

export interface Relaxation {
  /** The model's columns. The surplus of row i is column `columnCount + i`. */
  readonly columnCount: number;
  /** So many rows, from the first, allow no surplus. */
  readonly equalityCount: number;
  /** By column, as in a Matrix. No value is larger than 1 in size. */
  readonly starts: Int32Array;
  readonly rows: Int32Array;
  readonly values: Float64Array;
  readonly demands: Float64Array;
  /** By row, a power of two that makes its values and its demand whole when it multiplies them. */
  readonly grains: Float64Array;
  /** Whole, in units of 2^costShift of the model's. */
  readonly costs: Float64Array;
  readonly costShift: number;
  readonly largestCost: number;
}

function bitsOfLargest(values: Iterable<bigint>): number {
  let largest = 0n;
  for (const value of values) if (value > largest || -value > largest) largest = value < 0n ? -value : value;
  return largest.toString(2).length;
}

export function relax({ matrix, cover, costs, limits }: WholeModel): Relaxation {
  const columnCount = costs.length;
  const rowCount = matrix.rowCount + limits.length;
  const demands = new Float64Array(rowCount).fill(1);
  const grains = new Float64Array(rowCount).fill(1);
  const sideEntries = new Map<number, [row: number, value: number][]>();
  let size = matrix.rows.length + rowCount;
  limits.forEach(({ values, least }, at) => {
    const row = matrix.rowCount + at;
    const bits = bitsOfLargest(values.values());
    const shift = BigInt(Math.max(0, bits - LIMIT_BITS));
    grains[row] = 2 ** Math.min(bits, LIMIT_BITS);
    demands[row] = Number(least >> shift) / grains[row];
    for (const [column, value] of values) {
      const entries = sideEntries.get(column) ?? [];
      entries.push([row, Number(-(-value >> shift)) / grains[row]]);
      sideEntries.set(column, entries);
    }
    size += values.size;
  });

  const starts = new Int32Array(columnCount + rowCount + 1);
  const rows = new Int32Array(size);
  const values = new Float64Array(size).fill(1);
  let end = 0;
  const append = ([row, value]: [number, number]): void => {
    rows[end] = row;
    values[end++] = value;
  };
  for (let column = 0; column < columnCount + rowCount; column++) {
    if (column < columnCount) {
      const held = columnRows(matrix, column);
      rows.set(held, end);
      end += held.length;
      sideEntries.get(column)?.forEach(append);
    } else append([column - columnCount, -1]);
    starts[column + 1] = end;
  }

  const costBits = bitsOfLargest(costs);
  const costShift = Math.max(0, costBits - COST_BITS);
  const shift = BigInt(costShift);
  return {
    columnCount,
    equalityCount: cover ? 0 : matrix.rowCount,
    starts,
    rows,
    values,
    demands,
    grains,
    costs: Float64Array.from(costs, (cost) => Number(cost >> shift)),
    costShift,
    largestCost: 2 ** (costBits - costShift),
  };
}

/** Σ weights_i a_ij */
export function weigh({ starts, rows, values }: Relaxation, weights: Float64Array, column: number): number {
  let sum = 0;
  for (let at = starts[column], end = starts[column + 1]; at < end; at++)
    sum += weights[rows[at]] * values[at];
  return sum;
}
