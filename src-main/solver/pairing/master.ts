// Solves the linear relaxation over a pool of pairings by a first-order method: primal-dual hybrid
// gradient steps (Chambolle and Pock) with diagonal step sizes, reflected and anchored as in Halpern's
// iteration, and restarted. A step is one pass over the pool, so the size of a month is no obstacle.
// Starting from the last prices keeps them from jumping about, and the values are central: a pairing or
// a connection near 1 is wanted by nearly every optimal solution.
import { rideCost } from './flights.ts';
import { openLegs, type Part } from './part.ts';
import { sideEntries, type Problem, type Route } from './problem.ts';
import type { Meter } from './work.ts';

export interface Column {
  readonly route: Route;
  value: number;
  reducedCost: number;
}

export interface Relaxed {
  /** The value of the Lagrangian at the last point, which estimates the optimum over the pool. */
  readonly estimate: number;
  /** By how much the leg rows are missed in all, where the reins hold a price back. */
  readonly held: number;
}

/** A trust region for the prices. A degenerate pool leaves them free to wander, and pricing would chase them. */
export interface Reins {
  /** By leg: how far its price may move in one solve. It grows while it holds the price back, and else shrinks. */
  readonly radius: Float64Array;
  /** By leg: the way in which the price was last held back, or 0. */
  readonly strain: Int8Array;
  /** By leg: the most that its price may be. Beyond it, duties that the narrow networks lack would matter. */
  readonly roof: Float64Array;
  /** The least radius. */
  least: number;
  /** The ratio of dual to primal step sizes. More makes prices move faster, and the values more exact. */
  weight: number;
}

const RESTART = 60;
/** It never binds at an optimum, but keeps the values from running away while prices are held back. */
const MOST_VALUE = 1.2;

/**
 * Where any crew may ride a leg instead of operating it, holding it twice costs at most a deadhead, so its
 * price need never be lower than minus that. Saying so spares the pool all those variants.
 */
function floorOf(
  { flights, rideCap, hasShares, unit }: Problem,
  { after, before }: Part,
  leg: number,
): number {
  const isFree = rideCap === Infinity && flights.rules.deadhead.maxPerPairing === null && !hasShares;
  return isFree && after[leg] < 0 && before[leg] < 0 ? -rideCost(flights, leg) - 0.05 * unit : -Infinity;
}

/** Updates the columns and the prices in place. */
export function solveMaster(
  problem: Problem,
  part: Part,
  columns: readonly Column[],
  prices: Float64Array,
  { radius, strain, roof, least, weight }: Reins,
  iterations: number,
  meter: Meter,
): Relaxed {
  const rowOf = openLegs(part);
  const legRows = rowOf.length;
  const place = new Int32Array(problem.rowCount).fill(-1);
  rowOf.forEach((leg, row) => (place[leg] = row));

  const count = columns.length;
  const starts = new Int32Array(count + 1);
  const rows = new Int32Array(columns.reduce((sum, { route }) => sum + route.steps.length, 0));
  const sideStarts = new Int32Array(count + 1);
  const sideRows: number[] = [];
  const sideValues: number[] = [];
  const costs = new Float64Array(count);
  const x = new Float64Array(count);
  const addSide = (row: number, entry: number): void => {
    if (row >= 2 * problem.flights.count && part.sharePenalty === 0) return;
    if (place[row] < 0) place[row] = rowOf.push(row) - 1;
    sideRows.push(place[row]);
    sideValues.push(entry);
  };
  let size = 0;
  columns.forEach(({ route, value }, column) => {
    for (const step of route.steps) if (step >= 0) rows[size++] = place[step];
    sideEntries(problem, route, addSide);
    starts[column + 1] = size;
    sideStarts[column + 1] = sideRows.length;
    costs[column] = route.cost;
    x[column] = value;
  });
  for (let row = problem.flights.count; row < problem.rowCount; row++) if (place[row] < 0) prices[row] = 0;

  const height = rowOf.length;
  const primalStep = new Float64Array(count);
  const dualStep = new Float64Array(height);
  for (let column = 0; column < count; column++) {
    let norm = starts[column + 1] - starts[column];
    for (let at = starts[column]; at < starts[column + 1]; at++) dualStep[rows[at]]++;
    for (let at = sideStarts[column]; at < sideStarts[column + 1]; at++) {
      norm += Math.abs(sideValues[at]);
      dualStep[sideRows[at]] += Math.abs(sideValues[at]);
    }
    primalStep[column] = 1 / (weight * norm);
  }
  const [y, limit, lowest, highest] = Array.from({ length: 4 }, () => new Float64Array(height));
  rowOf.forEach((row, at) => {
    dualStep[at] = weight / Math.max(0.25, dualStep[at]);
    y[at] = prices[row];
    limit[at] = at < legRows ? 1 : part.room[row];
    highest[at] =
      at < legRows ? Math.min(problem.penalty, roof[row], y[at] + Math.max(least, radius[row])) : 0;
    if (at < legRows)
      lowest[at] = Math.max(floorOf(problem, part, row), y[at] - Math.max(least, radius[row]));
    else lowest[at] = row >= 2 * problem.flights.count ? -part.sharePenalty : -Infinity;
  });

  const program: Program = {
    columns: { costs, starts, rows, primalStep },
    sides: { sideStarts, sideRows, sideValues },
    duals: { dualStep, limit, lowest, highest },
  };
  for (let done = 0; done < iterations && !meter.halted(); done += RESTART) {
    iterate(program, x, y);
    meter.steps += RESTART * (size + 3 * sideRows.length + 3 * count + 3 * height);
  }
  meter.steps += 30 * size + problem.rowCount;

  const activity = new Float64Array(height);
  let estimate = 0;
  for (let column = 0; column < count; column++) {
    let reduced = costs[column];
    for (let at = starts[column]; at < starts[column + 1]; at++) {
      reduced -= y[rows[at]];
      activity[rows[at]] += x[column];
    }
    for (let at = sideStarts[column]; at < sideStarts[column + 1]; at++)
      reduced -= sideValues[at] * y[sideRows[at]];
    columns[column].value = x[column];
    columns[column].reducedCost = reduced;
    estimate += reduced * x[column];
  }
  let held = 0;
  rowOf.forEach((row, at) => {
    prices[row] = y[at];
    estimate += limit[at] * y[at];
    if (at >= legRows || y[at] >= problem.penalty) return;
    const pull =
      y[at] >= highest[at] ? 1 : y[at] <= lowest[at] && y[at] > floorOf(problem, part, row) ? -1 : 0;
    const growth = pull === 0 ? 0.85 : pull === -strain[row] ? 0.5 : pull === strain[row] ? 2 : 1.3;
    if (y[at] < roof[row]) radius[row] = growth * Math.max(least, radius[row]);
    strain[row] = pull;
    if (pull !== 0) held += Math.abs(1 - activity[at]);
  });
  return { estimate, held };
}

interface Program {
  readonly columns: { costs: Float64Array; starts: Int32Array; rows: Int32Array; primalStep: Float64Array };
  readonly sides: { sideStarts: Int32Array; sideRows: readonly number[]; sideValues: readonly number[] };
  readonly duals: Record<'dualStep' | 'limit' | 'lowest' | 'highest', Float64Array>;
}

/** The steps from one restart to the next. The last is a plain one, which leaves x and y within their bounds. */
function iterate(program: Program, x: Float64Array, y: Float64Array): void {
  const { costs, starts, rows, primalStep } = program.columns;
  const { sideStarts, sideRows, sideValues } = program.sides;
  const { dualStep, limit, lowest, highest } = program.duals;
  const hasSides = sideRows.length > 0;
  const anchorX = x.slice();
  const anchorY = y.slice();
  const activity = new Float64Array(y.length);
  for (let turn = 1; turn <= RESTART; turn++) {
    const isLast = turn === RESTART;
    const pull = 1 / (turn + 1);
    for (let column = 0; column < costs.length; column++) {
      const first = starts[column];
      const end = starts[column + 1];
      let reduced = costs[column];
      for (let at = first; at < end; at++) reduced -= y[rows[at]];
      if (hasSides)
        for (let at = sideStarts[column]; at < sideStarts[column + 1]; at++)
          reduced -= sideValues[at] * y[sideRows[at]];
      const moved = x[column] - primalStep[column] * reduced;
      const next = moved <= 0 ? 0 : moved < MOST_VALUE ? moved : MOST_VALUE;
      const reflected = 2 * next - x[column];
      x[column] = isLast ? next : reflected + pull * (anchorX[column] - reflected);
      if (reflected === 0) continue;
      for (let at = first; at < end; at++) activity[rows[at]] += reflected;
      if (hasSides)
        for (let at = sideStarts[column]; at < sideStarts[column + 1]; at++)
          activity[sideRows[at]] += sideValues[at] * reflected;
    }
    for (let row = 0; row < y.length; row++) {
      const next = Math.max(
        lowest[row],
        Math.min(highest[row], y[row] + dualStep[row] * (limit[row] - activity[row])),
      );
      const reflected = 2 * next - y[row];
      y[row] = isLast ? next : reflected + pull * (anchorY[row] - reflected);
      activity[row] = 0;
    }
  }
}
