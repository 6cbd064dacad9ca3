// Improves the best solution by freeing some related columns of it and searching what that leaves open.
// Columns are related where a promising column would take legs from them all.
import { goalWithin } from './goal.ts';
import type { Incumbent } from './incumbent.ts';
import { presolve } from './presolve.ts';
import { legsEnd, rowListsOf, type Program, type RowLists } from './program.ts';
import { indexesUpTo, noise } from './select.ts';
import { choose, FREE, OUT } from './states.ts';
import { searchBriefly } from './tree.ts';

const NODE_LIMIT = 20;
/** Work after which the search gets its turn, whatever is still due. */
const LONGEST_TURN = 5e7;
/** The share of the work that neighbourhoods take while they succeed. Near a proof, the search needs it more. */
const shareAt = (gap: number): number => Math.max(0.1, Math.min(0.7, 8 * gap));

/**
 * Returns a function to call often, which searches a neighbourhood when one is due or urgent. It uses the columns
 * whose reduced costs are at most `reach()`, and those of the best solution.
 */
export function improverOf(
  program: Program,
  reducedCosts: Float64Array,
  reach: () => number,
  incumbent: Incumbent,
): (isUrgent: boolean) => void {
  const { meter } = incumbent;
  let rowLists: RowLists | undefined;
  let due = meter.work + 1e7 + 20 * program.rows.length;
  let legsToFree = Math.min(60, program.legCount / 2);
  let draws = 0;
  let waste = 0;
  const draw = (count: number): number => Math.floor(noise(draws++) * count);
  return (isUrgent) => {
    const called = meter.work;
    // One node may take as long as many neighbourhoods, which then catch up.
    if (incumbent.columns === null || isUrgent) due = called;
    while (
      meter.work >= due &&
      meter.work < called + LONGEST_TURN &&
      incumbent.columns !== null &&
      program.legCount > 0 &&
      !incumbent.isProved() &&
      !meter.isStopped()
    ) {
      const [began, cost] = [meter.work, incumbent.cost];
      rowLists ??= rowListsOf(program);
      const indexed = { program, rowLists };
      const states = new Uint8Array(reducedCosts.length).fill(OUT);
      for (const column of indexesUpTo(reducedCosts, reach())) states[column] = FREE;
      for (const column of incumbent.columns) states[column] = FREE;
      for (const column of keptColumns(indexed, incumbent.columns, reducedCosts, legsToFree, draw))
        choose(indexed, states, column);
      meter.work += 3 * program.rows.length;
      const part = presolve(program, states, meter);
      const isComplete =
        part === null || searchBriefly(part.program, goalWithin(incumbent, part), NODE_LIMIT);
      legsToFree = Math.min(0.8 * program.legCount, Math.max(10, legsToFree * (isComplete ? 1.1 : 0.85)));
      const spent = meter.work - began;
      waste = incumbent.cost < cost ? 0 : waste + spent;
      due += spent * (1 / shareAt(incumbent.gap()) + (100 * waste) / meter.work);
    }
  };
}

function keptColumns(
  { program, rowLists }: { program: Program; rowLists: RowLists },
  solution: readonly number[],
  weights: Float64Array,
  legsToFree: number,
  draw: (count: number) => number,
): Set<number> {
  const legsOf = (column: number): Int32Array =>
    program.rows.subarray(program.starts[column], legsEnd(program, column));
  const holders = new Int32Array(program.legCount);
  for (const column of solution) for (const leg of legsOf(column)) holders[leg] = column;
  const kept = new Set(solution);
  const freed: number[] = [];
  for (let tries = 0; freed.length < legsToFree && tries < 10 * legsToFree; tries++) {
    const leg = freed.length === 0 || tries % 20 === 0 ? draw(program.legCount) : freed[draw(freed.length)];
    const first = rowLists.starts[leg];
    const length = rowLists.starts[leg + 1] - first;
    let link = rowLists.columns[first + draw(length)];
    for (let sample = 0; sample < length / 4; sample++) {
      const other = rowLists.columns[first + draw(length)];
      if (weights[other] < weights[link]) link = other;
    }
    for (const taken of legsOf(link)) if (kept.delete(holders[taken])) freed.push(...legsOf(holders[taken]));
  }
  return kept;
}
