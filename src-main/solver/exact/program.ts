// A problem as the 0/1 program  min c·x  subject to  lower ≤ Ax ≤ upper.  The legs' rows come first
// and the side rows follow. Costs are scaled, to whole numbers where they can be, and every cost and
// bound in this folder is in those units until it is reported.
import type { Problem } from '../model-solver.ts';

/** Column j has `values[k]` in row `rows[k]` for k from `starts[j]` up to but not including `starts[j + 1]`. */
export interface Columns {
  readonly costs: Float64Array;
  readonly starts: Int32Array;
  readonly rows: Int32Array;
  readonly values: Float64Array;
}

export interface Program extends Columns {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** What the problem's costs were multiplied by. */
  readonly scale: number;
  /** Whether every scaled cost is a whole number, so that a bound may be rounded up. */
  readonly whole: boolean;
}

/** How far a sum of decimal values may lie beyond its limit through rounding, relative to its size. */
const ROW_TOLERANCE = 1e-10;

export function programOf({ matrix, cover, sideRows }: Problem): Program {
  const count = matrix.costs.length;
  const starts = new Int32Array(count + 1);
  for (const side of sideRows) for (const column of side.columns) starts[column + 1]++;
  for (let column = 0; column < count; column++) {
    starts[column + 1] += starts[column] + matrix.starts[column + 1] - matrix.starts[column];
  }
  const rows = new Int32Array(starts[count]);
  const values = new Float64Array(starts[count]).fill(1);
  const next = starts.slice();
  for (let column = 0; column < count; column++) {
    for (let at = matrix.starts[column]; at < matrix.starts[column + 1]; at++) {
      rows[next[column]++] = matrix.rows[at];
    }
  }
  const lower = new Float64Array(matrix.rowCount + sideRows.length).fill(1);
  const upper = new Float64Array(lower.length).fill(cover ? Infinity : 1);
  sideRows.forEach((side, index) => {
    const row = matrix.rowCount + index;
    lower[row] = side.lower;
    upper[row] = side.upper;
    side.columns.forEach((column, at) => {
      rows[next[column]] = row;
      values[next[column]++] = side.values[at];
    });
  });
  return { ...scaleCosts(matrix.costs), starts, rows, values, lower, upper };
}

function scaleCosts(costs: Float64Array): Pick<Program, 'costs' | 'scale' | 'whole'> {
  const largest = costs.reduce((most, cost) => Math.max(most, Math.abs(cost)), 0);
  for (let scale = 1; scale === 1 || largest * scale <= 1e10; scale *= 10) {
    if (costs.every((cost) => isNearlyWhole(cost * scale))) {
      return { costs: costs.map((cost) => Math.round(cost * scale)), scale, whole: true };
    }
  }
  // HiGHS's tolerances are absolute, so small costs are brought well above them.
  const scale = 2 ** Math.min(1000, Math.max(0, Math.floor(Math.log2(1e7 / largest))));
  return { costs: costs.map((cost) => cost * scale), scale, whole: false };
}

const isNearlyWhole = (value: number): boolean =>
  Math.abs(value - Math.round(value)) <= 4 * Number.EPSILON * Math.abs(value);

/** The strongest bound that follows from `bound`, allowing for the arithmetic that produced it. */
export function tighten(program: Program, bound: number): number {
  if (!program.whole || !Number.isFinite(bound)) return bound;
  return Math.ceil(bound - 1e-4 - 1e-12 * Math.abs(bound)) + 0; // Adding 0 turns -0 into 0.
}

export function gather(program: Program, columns: ArrayLike<number>): Columns {
  const starts = new Int32Array(columns.length + 1);
  for (let at = 0; at < columns.length; at++) {
    starts[at + 1] = starts[at] + program.starts[columns[at] + 1] - program.starts[columns[at]];
  }
  const rows = new Int32Array(starts[columns.length]);
  const values = new Float64Array(rows.length);
  for (let at = 0; at < columns.length; at++) {
    const [from, to] = [program.starts[columns[at]], program.starts[columns[at] + 1]];
    rows.set(program.rows.subarray(from, to), starts[at]);
    values.set(program.values.subarray(from, to), starts[at]);
  }
  return { costs: Float64Array.from(columns, (column) => program.costs[column]), starts, rows, values };
}

/** The cost of choosing just these columns, or Infinity where they are not a solution. */
export function solutionCost(program: Program, columns: readonly number[]): number {
  const sums = new Float64Array(program.lower.length);
  let cost = 0;
  for (const column of columns) {
    cost += program.costs[column];
    for (let at = program.starts[column]; at < program.starts[column + 1]; at++) {
      sums[program.rows[at]] += program.values[at];
    }
  }
  const holds = sums.every((sum, row) => {
    const slack = ROW_TOLERANCE * Math.max(1, Math.abs(sum));
    return sum >= program.lower[row] - slack && sum <= program.upper[row] + slack;
  });
  return holds ? cost : Infinity;
}
