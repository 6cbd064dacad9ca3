// The linear relaxation of a wide program by sifting (Bixby, Gregory, Lustig, Marsten and Shanno 1992):
// solve over a working set of columns, price them all, add the most attractive and repeat. Artificial
// columns let any row miss its limits at a price, which rises for as long as one is used.
import { typicalCost } from './costs.ts';
import { EtaFile } from './eta-file.ts';
import type { Goal } from './goal.ts';
import { price, type Pricing } from './lagrangian.ts';
import { gather, type Program } from './program.ts';
import { INTEGRAL, renumbered, supportOf } from './relaxation.ts';
import { indexesUpTo, selectLeast } from './select.ts';
import { Simplex, type Basis } from './simplex.ts';

const PENALTY_RISES = 8;
const COLUMNS_PER_ROW = 2;
const FIRST_BATCHES = 2;

/** Returns the pricing with the best bound met, also when stopped early. */
export function sift(
  program: Program,
  first: Pricing,
  goal: Goal,
  bounded: (bound: number) => void,
): Pricing {
  const rowCount = program.lower.length;
  const typical = typicalCost(program.costs);
  const artificials = artificialsOf(program);
  const batch = COLUMNS_PER_ROW * rowCount + 100;
  const file = new EtaFile();
  const isWorking = new Uint8Array(program.costs.length);
  let best = first;
  // Artificial columns come first, as negative numbers.
  let working = Int32Array.from(artificials, (_, at) => ~at);
  let entering = mostAttractive(program, best.reducedCosts, Infinity, isWorking, FIRST_BATCHES * batch);
  let basis: Basis | null = null;
  for (let rises = 0, round = 0; rises <= PENALTY_RISES && !goal.meter.isStopped(); round++) {
    for (const column of entering) isWorking[column] = 1;
    working = Int32Array.from([...working, ...entering]);
    const part = withArtificials(
      gather(program, working.subarray(artificials.length)),
      artificials,
      typical * 10 ** rises,
    );
    const lp: Simplex = new Simplex(part, new Uint8Array(working.length), basis, file, goal.meter);
    lp.setCosts(working, 2e-6 * typical, 1e-9 * typical);
    const outcome = lp.solve(Infinity);
    const duals = lp.duals();
    const pricing = price(program, null, duals, 1);
    goal.meter.work += 2 * program.rows.length;
    if (pricing.bound > best.bound) bounded((best = pricing).bound);
    if (outcome !== 'optimal') break;
    const { support, values } = supportOf(lp, working);
    const isFeasible = support.every((column) => column >= 0);
    if (isFeasible && values.every((value) => value > 1 - INTEGRAL)) goal.offer(support);
    if (best.bound > goal.ceiling()) break;

    entering = mostAttractive(program, pricing.reducedCosts, -1e-6 * typical, isWorking, batch);
    if (entering.length === 0 && isFeasible) break;
    if (entering.length === 0) rises++;
    basis = lp.basis();
    // Columns stop leaving after a while, so that none can come and go for ever.
    if (round > 100 || working.length < artificials.length + 3 * batch) continue;
    const stays = new Uint8Array(working.length).fill(1, 0, artificials.length);
    for (const variable of basis.variables) if (variable >= 0) stays[variable] = 1;
    const costs = lp.reduced.subarray(0, working.length);
    for (const at of selectLeast(indexesUpTo(costs, Infinity), costs, rowCount + batch)) stays[at] = 1;
    let count = 0;
    basis = renumbered(
      basis,
      working.map((_, at) => (stays[at] ? count++ : -1)),
    );
    working.forEach((column, at) => stays[at] || (isWorking[column] = 0));
    working = working.filter((_, at) => stays[at]);
  }
  return best;
}

/** Among the columns with reduced costs up to `limit`: the best `batch`, and the best for each row. */
function mostAttractive(
  { starts, rows, lower }: Program,
  reducedCosts: Float64Array,
  limit: number,
  isWorking: Uint8Array,
  batch: number,
): number[] {
  const attractive = indexesUpTo(reducedCosts, limit);
  const least = new Float64Array(lower.length).fill(Infinity);
  const bestOfRow = new Int32Array(lower.length).fill(-1);
  let count = 0;
  for (let index = 0; index < attractive.length; index++) {
    const column = attractive[index];
    if (isWorking[column]) continue;
    attractive[count++] = column;
    const cost = reducedCosts[column];
    for (let at = starts[column]; at < starts[column + 1]; at++) {
      if (cost >= least[rows[at]]) continue;
      least[rows[at]] = cost;
      bestOfRow[rows[at]] = column;
    }
  }
  const best = selectLeast(attractive.subarray(0, count), reducedCosts, batch);
  return [...new Set([...best, ...bestOfRow])].filter((column) => column >= 0);
}

interface Artificial {
  readonly row: number;
  readonly value: number;
}

/** One for each row that choosing nothing would miss. */
function artificialsOf({ lower, upper }: Program): Artificial[] {
  return [...lower.keys()].flatMap((row) =>
    lower[row] > 0 ? [{ row, value: lower[row] }] : upper[row] < 0 ? [{ row, value: upper[row] }] : [],
  );
}

function withArtificials(program: Program, artificials: readonly Artificial[], penalty: number): Program {
  const count = artificials.length;
  const costs = new Float64Array(count + program.costs.length);
  const starts = new Int32Array(costs.length + 1);
  const rows = new Int32Array(count + program.rows.length);
  const values = program.values && new Float64Array(rows.length);
  artificials.forEach(({ row, value }, at) => {
    costs[at] = penalty * Math.max(1, Math.abs(value));
    starts[at] = at;
    rows[at] = row;
    if (values !== null) values[at] = value;
  });
  costs.set(program.costs, count);
  starts.set(
    program.starts.map((start) => start + count),
    count,
  );
  rows.set(program.rows, count);
  values?.set(program.values ?? [], count);
  return { ...program, costs, starts, rows, values };
}
