// Solves the program of capacity.ts over the columns at hand, smoothed by entropy at a temperature τ.
// At prices y ≥ 0 each column then has the value x_j = exp((profit_j − Σ a_ij y_i) / τ), and the best
// prices minimise Σ b_i y_i + τ Σ x_j. One row at a time takes the price that makes it hold, as in
// Sinkhorn's scaling, with momentum from sweep to sweep. The prices are central, as an interior point
// method's are, which steadies column generation; and a sweep costs only a few passes over the matrix.
//
// The columns at hand say little about a leg that few of them hold, so each solve only takes a proximal
// step: a leg's row asks for Σ x_j = exp((y_i − y_i before) / reach), which is 1 once prices settle.
import { BUDGETS } from './budgets.ts';
import type { Column } from './capacity.ts';
import type { Effort } from './effort.ts';

export interface Master {
  readonly columns: readonly Column[];
  readonly profits: Float64Array;
  /** How many of the rows, from the first, are legs. */
  readonly legs: number;
  /** By row: what is left of its limit, and its price, which is the starting point and is updated. */
  readonly left: Float64Array;
  readonly prices: Float64Array;
}

/** Row by row: `starts` by position in `rows`. Only the budgets' rows, which come last, have `amounts`. */
interface Rows {
  readonly rows: Int32Array;
  readonly starts: Int32Array;
  readonly columns: Int32Array;
  readonly firstBudget: number;
  readonly amounts: Float64Array;
}

function rowsOf({ columns, left }: Master): Rows {
  const [counts, isBudget] = [new Int32Array(left.length), new Uint8Array(left.length)];
  for (const { route, team, from, to } of columns) {
    for (const leg of route.operated) counts[leg]++;
    for (let row = from; row < to; row++) counts[row]++;
    for (let row = team.firstBudget; row < team.firstBudget + BUDGETS.length; row++) {
      counts[row]++;
      isBudget[row] = 1;
    }
  }
  const [plain, budgets]: number[][] = [[], []];
  for (let row = 0; row < left.length; row++)
    if (counts[row] > 0 && left[row] < Infinity) (isBudget[row] ? budgets : plain).push(row);
  const rows = Int32Array.from([...plain, ...budgets]);
  const starts = new Int32Array(rows.length + 1);
  const fill = new Int32Array(left.length).fill(-1);
  for (const [at, row] of rows.entries()) {
    fill[row] = starts[at];
    starts[at + 1] = starts[at] + counts[row];
  }
  const entries = new Int32Array(starts[rows.length]);
  const amounts = new Float64Array(entries.length - starts[plain.length]);
  for (let column = 0; column < columns.length; column++) {
    const { route, team, from, to, uses } = columns[column];
    for (const leg of route.operated) entries[fill[leg]++] = column;
    for (let row = from; row < to; row++) if (fill[row] >= 0) entries[fill[row]++] = column;
    for (let at = 0, row = team.firstBudget; at < BUDGETS.length; at++, row++) {
      if (fill[row] < 0) continue;
      amounts[fill[row] - starts[plain.length]] = uses[at];
      entries[fill[row]++] = column;
    }
  }
  return { rows, starts, columns: entries, firstBudget: plain.length, amounts };
}

/** How far a leg's price moves from its last value for each factor of e by which the leg is over or under. */
const reachAt = (heat: number): number => 4 * heat;
/** A leg that hardly any column holds counts as held this much, which limits the fall of its price. */
const LEAST_COVER = 0.3;
const MOMENTUM = 0.5;

/** In a sweep, in units of the temperature. It makes all of a new column's rows share its price, and not the first. */
const MOST_RISE = 2;
/** The mean move of a sweep at which the prices count as settled. */
const SETTLED = 0.01;
/** Exponents are kept within this, so that a column far out of the money neither overflows nor vanishes. */
const MOST_EXPONENT = 40;
const clamp = (exponent: number): number => Math.max(-MOST_EXPONENT, Math.min(MOST_EXPONENT, exponent));

function valuesAt({ profits, prices }: Master, matrix: Rows, heat: number, values: Float64Array): void {
  const { rows, starts, columns, firstBudget, amounts } = matrix;
  const offset = starts[firstBudget];
  values.set(profits);
  for (let at = 0; at < rows.length; at++) {
    const [price, end] = [prices[rows[at]], starts[at + 1]];
    if (price === 0) continue;
    if (at < firstBudget) for (let entry = starts[at]; entry < end; entry++) values[columns[entry]] -= price;
    else
      for (let entry = starts[at]; entry < end; entry++)
        values[columns[entry]] -= price * amounts[entry - offset];
  }
  for (let column = 0; column < values.length; column++)
    values[column] = Math.exp(Math.max(-200, Math.min(200, values[column] / heat)));
}

/** One sweep. Returns how far the prices moved, on average and in units of the temperature. */
function scaleRows(
  { left, prices, legs }: Master,
  matrix: Rows,
  heat: number,
  centre: Float64Array,
  values: Float64Array,
): number {
  const reach = reachAt(heat);
  const { rows, starts, columns, firstBudget, amounts } = matrix;
  let moved = 0;
  for (let at = 0; at < firstBudget; at++) {
    const row = rows[at];
    const end = starts[at + 1];
    let sum = 0;
    for (let entry = starts[at]; entry < end; entry++) sum += values[columns[entry]];
    const wanted =
      row < legs
        ? (Math.log(Math.max(sum, LEAST_COVER)) - (prices[row] - centre[at]) / reach) / (1 + heat / reach)
        : Math.log(sum / left[row]);
    const rise = Math.max(-prices[row] / heat, -MOST_RISE, Math.min(MOST_RISE, wanted));
    if (rise === 0) continue;
    moved += Math.abs(rise);
    prices[row] = Math.max(0, prices[row] + rise * heat);
    const factor = Math.exp(-rise);
    for (let entry = starts[at]; entry < end; entry++) values[columns[entry]] *= factor;
  }
  const offset = starts[firstBudget];
  for (let at = firstBudget; at < rows.length; at++) {
    const row = rows[at];
    const end = starts[at + 1];
    let sum = 0;
    let squares = 0;
    for (let entry = starts[at]; entry < end; entry++) {
      const amount = amounts[entry - offset] * values[columns[entry]];
      sum += amount;
      squares += amount * amounts[entry - offset];
    }
    if (!(sum > 0)) continue;
    // A Newton step on the logarithm of the row's sum.
    const rise = Math.max(
      -prices[row] / heat,
      (Math.max(-2, Math.min(2, Math.log(sum / left[row]))) * sum) / squares,
    );
    if (rise === 0) continue;
    prices[row] = Math.max(0, prices[row] + rise * heat);
    for (let entry = starts[at]; entry < end; entry++)
      values[columns[entry]] *= Math.exp(clamp(-rise * amounts[entry - offset]));
  }
  return moved / rows.length;
}

/** Returns the columns' values. Rows that no column holds lose their price, a leg's by one step. */
export function solveMaster(master: Master, heat: number, mostSweeps: number, effort: Effort): Float64Array {
  const { prices } = master;
  const matrix = rowsOf(master);
  const { rows } = matrix;
  const before = Float64Array.from(rows, (row) => prices[row]);
  const reach = reachAt(heat);
  const centre = before.slice();
  for (let row = 0; row < prices.length; row++)
    prices[row] = row < master.legs ? Math.max(0, prices[row] + reach * Math.log(LEAST_COVER)) : 0;
  for (const [at, row] of rows.entries()) prices[row] = before[at];

  const values = new Float64Array(master.columns.length);
  for (let sweep = 0, moved = Infinity; sweep < mostSweeps && moved > SETTLED && !effort.isOver(); sweep++) {
    effort.steps += matrix.columns.length / 4;
    const momentum = sweep > 2 && moved < 1 ? MOMENTUM : 0;
    for (let at = 0; at < rows.length; at++) {
      const price = prices[rows[at]];
      prices[rows[at]] = Math.max(0, price + momentum * (price - before[at]));
      before[at] = price;
    }
    valuesAt(master, matrix, heat, values);
    moved = scaleRows(master, matrix, heat, centre, values);
  }
  return values;
}
