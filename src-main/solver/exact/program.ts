// A problem as the 0/1 program  min c·x  subject to  lower ≤ Ax ≤ upper.  The legs' rows come first
// and the side rows follow. Costs are scaled, to whole numbers where they can be, and every cost and
// bound in this folder is in those units until it is reported.
import type { SideRow } from '../../../src-shared/model/model.ts';
import type { Problem } from '../model-solver.ts';

/**
 * Column j has `values[k]` in row `rows[k]` for k from `starts[j]` up to but not including
 * `starts[j + 1]`. Its legs come first, each with the value 1, and then its side rows in order.
 */
export interface Program {
  readonly legCount: number;
  readonly cover: boolean;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly costs: Float64Array;
  readonly starts: Int32Array;
  readonly rows: Int32Array;
  /** Null without side rows, where every value is 1. */
  readonly values: Float64Array | null;
}

/** The same entries by row, each row's columns in ascending order. */
export interface RowLists {
  readonly starts: Int32Array;
  readonly columns: Int32Array;
  readonly values: Float64Array | null;
}

/** How far a sum of decimal values may lie beyond its limit through rounding. */
const slack = (limit: number): number => Math.min(0.25, 1e-10 + 1e-13 * Math.abs(limit));

export function programOf({ matrix, cover, sideRows }: Problem, costs: Float64Array): Program {
  const legCount = matrix.rowCount;
  const lower = new Float64Array(legCount + sideRows.length).fill(1);
  const upper = new Float64Array(lower.length).fill(cover ? Infinity : 1);
  if (sideRows.length === 0) {
    return { legCount, cover, lower, upper, costs, starts: matrix.starts, rows: matrix.rows, values: null };
  }
  const starts = new Int32Array(costs.length + 1);
  for (const side of sideRows) for (const column of side.columns) starts[column + 1]++;
  for (let column = 0; column < costs.length; column++) {
    starts[column + 1] += starts[column] + matrix.starts[column + 1] - matrix.starts[column];
  }
  const rows = new Int32Array(starts[costs.length]);
  const values = new Float64Array(rows.length).fill(1);
  const next = starts.slice();
  for (let column = 0; column < costs.length; column++) {
    for (let at = matrix.starts[column]; at < matrix.starts[column + 1]; at++) {
      rows[next[column]++] = matrix.rows[at];
    }
  }
  sideRows.forEach((side, index) => {
    // A power of two brings the values near 1 and loses no digit.
    const largest = side.values.reduce((most, value) => Math.max(most, Math.abs(value)), 1e-100);
    const scale = 2 ** -Math.ceil(Math.log2(largest));
    const row = legCount + index;
    [lower[row], upper[row]] = exactLimits(side).map((limit) => limit * scale);
    side.columns.forEach((column, at) => {
      rows[next[column]] = row;
      values[next[column]++] = side.values[at] * scale;
    });
  });
  return { legCount, cover, lower, upper, costs, starts, rows, values };
}

/** Limits that need no further tolerance. One that every choice of columns meets becomes infinite. */
function exactLimits({ lower, upper, values }: SideRow): number[] {
  const least = values.reduce((sum, value) => sum + Math.min(0, value), 0);
  const most = values.reduce((sum, value) => sum + Math.max(0, value), 0);
  if (lower > most + slack(lower) || upper < least - slack(upper)) return [1, 0];
  const low = lower <= least ? -Infinity : lower - slack(lower);
  const high = upper >= most ? Infinity : upper + slack(upper);
  return values.every(Number.isInteger) ? [Math.ceil(low), Math.floor(high)] : [low, high];
}

/** The program with only these columns, in this order. */
export function gather(program: Program, columns: Int32Array): Program {
  const { starts: oldStarts, rows: oldRows, values: oldValues } = program;
  const starts = new Int32Array(columns.length + 1);
  const costs = new Float64Array(columns.length);
  for (let at = 0; at < columns.length; at++) {
    starts[at + 1] = starts[at] + oldStarts[columns[at] + 1] - oldStarts[columns[at]];
    costs[at] = program.costs[columns[at]];
  }
  const rows = new Int32Array(starts[columns.length]);
  const values = oldValues && new Float64Array(rows.length);
  for (let at = 0, size = 0; at < columns.length; at++) {
    for (let from = oldStarts[columns[at]], end = starts[at + 1]; size < end; from++, size++) {
      rows[size] = oldRows[from];
      if (values !== null && oldValues !== null) values[size] = oldValues[from];
    }
  }
  const { legCount, cover, lower, upper } = program;
  return { legCount, cover, lower, upper, costs, starts, rows, values };
}

export function rowListsOf(program: Program): RowLists {
  const { starts: columnStarts, rows, values: columnValues } = program;
  const columnCount = program.costs.length;
  const size = columnStarts[columnCount];
  const starts = new Int32Array(program.lower.length + 1);
  for (let at = 0; at < size; at++) starts[rows[at] + 1]++;
  for (let row = 1; row < starts.length; row++) starts[row] += starts[row - 1];
  const next = starts.slice();
  const columns = new Int32Array(size);
  const values = columnValues && new Float64Array(size);
  for (let column = 0, at = 0; column < columnCount; column++) {
    for (const end = columnStarts[column + 1]; at < end; at++) {
      const place = next[rows[at]]++;
      columns[place] = column;
      if (values !== null && columnValues !== null) values[place] = columnValues[at];
    }
  }
  return { starts, columns, values };
}

/** Where a column's legs end and its side rows begin. */
export function legsEnd({ starts, rows, legCount }: Program, column: number): number {
  let end = starts[column + 1];
  while (end > starts[column] && rows[end - 1] >= legCount) end--;
  return end;
}

/** The cost of choosing just these columns, or Infinity where they are not a solution. */
export function solutionCost(program: Program, columns: readonly number[]): number {
  const sums = new Float64Array(program.lower.length);
  let cost = 0;
  for (const column of columns) {
    cost += program.costs[column];
    for (let at = program.starts[column]; at < program.starts[column + 1]; at++) {
      sums[program.rows[at]] += program.values === null ? 1 : program.values[at];
    }
  }
  return sums.every((sum, row) => sum >= program.lower[row] && sum <= program.upper[row]) ? cost : Infinity;
}
