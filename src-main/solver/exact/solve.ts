// The `auto` method. The linear relaxation gives a bound L and reduced costs d, and a solution that
// uses column j costs at least L + d_j (lagrangian.ts). So only a core of the columns of least reduced
// cost is searched. Any solution either lies within the core or costs at least L plus the least reduced
// cost outside it. The core grows until the second kind cannot beat the best solution found.
import type { ModelControl, ModelSolver, Problem, Solution } from '../model-solver.ts';
import { searchCore } from './core.ts';
import { loadHighs } from './highs.ts';
import { Incumbent } from './incumbent.ts';
import { programOf } from './program.ts';
import { sift } from './sifting.ts';

const CORE_GROWTH = 3;

export const solveExact: ModelSolver = (problem, control) =>
  solveFromCore(problem, control, Math.max(300, 4 * problem.matrix.rowCount));

/** The answer does not depend on `firstCoreSize`, which is at least 1; the time taken does. */
export async function solveFromCore(
  problem: Problem,
  control: ModelControl,
  firstCoreSize: number,
): Promise<Solution> {
  const program = programOf(problem);
  const incumbent = new Incumbent(program, control);
  const shouldStop = (): boolean => control.shouldStop();
  if (program.lower.some((low, row) => low > program.upper[row])) return NO_SOLUTION;
  incumbent.offer([]);
  if (problem.warmStart !== null) {
    incumbent.offer([...new Set(problem.warmStart)].filter((column) => column in program.costs));
  }

  incumbent.enter('Solving the relaxation');
  const highs = await loadHighs();
  const pricing = sift(highs, program, { shouldStop, bounded: (bound) => incumbent.raiseBound(bound) });
  if (pricing === 'infeasible') return NO_SOLUTION;
  incumbent.raiseBound(pricing.bound);

  const { reducedCosts } = pricing;
  const boundWith = (column: number): number => pricing.bound + Math.max(0, reducedCosts[column]);
  let candidates = Array.from(reducedCosts.keys()).toSorted((a, b) => reducedCosts[a] - reducedCosts[b]);
  for (let size = firstCoreSize; !incumbent.proved && !shouldStop(); size *= CORE_GROWTH) {
    candidates = candidates.filter((column) => incumbent.mayImprove(boundWith(column)));
    const outside = size < candidates.length ? boundWith(candidates[size]) : Infinity;
    const core = [...new Set([...candidates.slice(0, size), ...(incumbent.columns ?? [])])];
    incumbent.enter('Searching the core');
    // The one point of an empty core, no columns at all, was offered at the start.
    const searched =
      core.length === 0 ||
      searchCore(highs, program, core, incumbent.columns, {
        shouldStop,
        bounded: (bound) => incumbent.raiseBound(Math.min(bound, outside)),
        found: (columns) => incumbent.offer(columns),
      });
    if (searched) incumbent.raiseBound(outside);
  }
  return incumbent.solution();
}

const NO_SOLUTION: Solution = { status: 'infeasible', columns: null, bound: null };
