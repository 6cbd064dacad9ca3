import type { Problem } from './model-solver.ts';

/**
 * The problem of holding as many rows as possible, at least cost: each row gets a column of its own,
 * after the real ones, that stands for leaving it out and costs more than any two solutions differ by.
 */
export function allowingGaps(problem: Problem): Problem {
  const { rowCount, costs: realCosts, starts: realStarts, rows: realRows } = problem.matrix;
  const costs = new Float64Array(realCosts.length + rowCount).fill(roundAbove(costSpread(problem)));
  const starts = new Int32Array(costs.length + 1);
  const rows = new Int32Array(realRows.length + rowCount);
  costs.set(realCosts);
  starts.set(realStarts);
  rows.set(realRows);
  for (let row = 0; row < rowCount; row++) {
    rows[realRows.length + row] = row;
    starts[realCosts.length + row + 1] = realRows.length + row + 1;
  }
  return { ...problem, matrix: { rowCount, costs, starts, rows }, warmStart: null };
}

/** A round number keeps the costs' common unit, and one of their own size does not drown them. */
const roundAbove = (spread: number): number =>
  spread > 0 && spread < 1e-3 ? Number(`1e${Math.floor(Math.log10(spread)) + 2}`) : Math.ceil(spread) + 1;

/** Disjoint columns share their costs out over their rows, which gives a far smaller spread than Σ|c|. */
function costSpread({ matrix: { rowCount, costs, starts, rows }, cover }: Problem): number {
  const most = new Float64Array(rowCount);
  const least = new Float64Array(rowCount);
  let spread = 0;
  for (let column = 0; column < costs.length; column++) {
    const size = starts[column + 1] - starts[column];
    if (cover || size === 0) {
      spread += Math.abs(costs[column]);
      continue;
    }
    for (let at = starts[column]; at < starts[column + 1]; at++) {
      most[rows[at]] = Math.max(most[rows[at]], costs[column] / size);
      least[rows[at]] = Math.min(least[rows[at]], costs[column] / size);
    }
  }
  return most.reduce((sum, share, row) => sum + share - least[row], spread);
}
