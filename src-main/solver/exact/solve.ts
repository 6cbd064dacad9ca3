// The `auto` method; docs/methods-exact.md describes it. On a wide program, the linear relaxation gives a
// bound L and reduced costs d, and a solution that uses column j costs at least L + d_j (lagrangian.ts).
// So only a core of the columns of least reduced cost is searched. Any solution either lies within the
// core or costs at least L plus the least reduced cost outside it. The core grows until the second kind
// cannot beat the best solution found.
import type { ModelControl, ModelSolver, Problem, Solution } from '../model-solver.ts';
import { scaleCosts } from './costs.ts';
import { goalWithin } from './goal.ts';
import { offerGreedy } from './greedy.ts';
import { Incumbent } from './incumbent.ts';
import { cheapestShares, price, type Pricing } from './lagrangian.ts';
import { improverOf } from './neighbourhood.ts';
import { presolve } from './presolve.ts';
import { programOf, type Program } from './program.ts';
import { search } from './search.ts';
import { indexesUpTo, selectLeast } from './select.ts';
import { searchShortColumns } from './short-columns.ts';
import { sift } from './sifting.ts';
import { FREE, OUT } from './states.ts';
import { ascend } from './volume.ts';

const CORE_GROWTH = 4;
/** Of the volume algorithm. Fewer than the least would not be worth taking. */
const LEAST_STEPS = 50;
const MOST_STEPS = 200;

const MOST_HEAD_START = 2e9;

/** The simplex method's work grows about as the cube of the rows, and a pass over the program as its entries. */
const heaviness = ({ lower, rows }: Program): number => lower.length ** 3 / Math.max(1, rows.length);

/** The first relaxation may take so long that a fair plan and bound are made before it. */
const isTall = (program: Program): boolean => program.legCount > 1000 && heaviness(program) > 5e4;

/** The relaxation takes a moment and often is the answer, so a first plan can wait for it. */
const isLight = (program: Program): boolean => heaviness(program) < LEAST_STEPS && program.rows.length <= 2e6;

export const solveExact: ModelSolver = (problem, control) =>
  solveFromCore(problem, control, 10 * problem.matrix.rowCount + 200);

/** The answer does not depend on `firstCoreSize`, which is at least 1; the time taken does. */
export async function solveFromCore(
  problem: Problem,
  control: ModelControl,
  firstCoreSize: number,
): Promise<Solution> {
  const scaled = scaleCosts(problem.matrix.costs);
  const program = programOf(problem, scaled.costs);
  const incumbent = new Incumbent(program, scaled, problem, control);
  if (program.lower.some((low, row) => low > program.upper[row])) incumbent.raiseBound(Infinity);
  else {
    if (problem.warmStart !== null) {
      incumbent.offer([...new Set(problem.warmStart)].filter((column) => column in program.costs));
    }
    incumbent.enter('Solving the relaxation');
    await searchCores(program, incumbent, control.threads, firstCoreSize);
  }
  return { ...incumbent.solution(), work: incumbent.meter.work };
}

async function searchCores(
  program: Program,
  incumbent: Incumbent,
  threads: number,
  firstSize: number,
): Promise<void> {
  const { meter } = incumbent;
  const columnCount = program.costs.length;
  if (!isLight(program)) offerGreedy(program, incumbent);
  const { bound, reducedCosts } = priceColumns(program, incumbent, columnCount > 2 * firstSize);
  if (isLight(program) && !incumbent.isProved()) offerGreedy(program, incumbent);
  // Most columns clash with the part of a partition that a neighbourhood keeps. In a cover none does.
  let coreReach = Infinity;
  const reach = (): number => Math.min(incumbent.ceiling() - bound, program.cover ? coreReach : Infinity);
  const improve = improverOf(program, reducedCosts, reach, incumbent);

  if (isTall(program)) {
    const until = meter.work + Math.min(MOST_HEAD_START, program.legCount * program.rows.length);
    incumbent.enter('Improving the plan');
    while (meter.work < until && incumbent.columns !== null && !incumbent.isProved() && !meter.isStopped())
      improve(true);
  }

  for (let size = firstSize; !incumbent.isProved() && !meter.isStopped(); size *= CORE_GROWTH) {
    const wanted = indexesUpTo(reducedCosts, incumbent.ceiling() - bound);
    const isLast = wanted.length <= 2 * size;
    const core = isLast ? wanted : selectLeast(wanted, reducedCosts, size);
    const outside = isLast ? Infinity : bound + Math.max(0, reducedCosts[wanted[size]]);
    coreReach = isLast ? Infinity : reducedCosts[wanted[size]];
    const states = new Uint8Array(columnCount).fill(OUT);
    for (let at = 0; at < core.length; at++) states[core[at]] = FREE;
    const part = presolve(program, states, meter);
    if (part === null) {
      incumbent.raiseBound(outside);
      continue;
    }
    incumbent.enter('Searching');
    await search(part.program, goalWithin(incumbent, part), {
      threads,
      // A core that leaves columns out is searched mainly for a good solution, which rules out more of them.
      nodeLimit: isLast ? Infinity : 100 + (20 * wanted.length) / size,
      bounded: (found) => incumbent.raiseBound(Math.min(found + part.chosenCost, outside)),
      proceed() {
        improve(false);
        return !incumbent.isProved();
      },
    });
  }
}

/** A program that is not wide goes to the search whole, which solves its relaxation anyway. */
function priceColumns(program: Program, incumbent: Incumbent, isWide: boolean): Pricing {
  const bounded = (bound: number): void => incumbent.raiseBound(bound);
  let pricing = price(program, null, cheapestShares(program), 1);
  bounded(pricing.bound);
  if (incumbent.isProved() || !(isWide || isTall(program))) return pricing;
  const steps = Math.min(MOST_STEPS, heaviness(program));
  if (steps >= LEAST_STEPS) {
    if (incumbent.columns === null) searchShortColumns(program, incumbent);
    pricing = ascend(program, steps, incumbent.meter, bounded);
  }
  return isWide ? sift(program, pricing, incumbent, bounded) : pricing;
}
