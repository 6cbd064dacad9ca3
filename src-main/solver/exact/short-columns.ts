// A first solution for a program on which the greedy rule strands a leg. Short columns fit together most
// easily, and a program of them alone is sparse and quickly searched.
import { goalWithin, type Goal } from './goal.ts';
import { presolve } from './presolve.ts';
import { rowListsOf, type Program } from './program.ts';
import { selectLeast } from './select.ts';
import { FREE, OUT } from './states.ts';
import { searchBriefly } from './tree.ts';

const COLUMNS_PER_LEG = 5;
const NODE_LIMIT = 3;

export function searchShortColumns(program: Program, goal: Goal): void {
  const { starts, columns } = rowListsOf(program);
  const lengths = program.costs.map((_, column) => program.starts[column + 1] - program.starts[column]);
  const states = new Uint8Array(lengths.length).fill(OUT);
  for (let leg = 0; leg < program.legCount; leg++) {
    const holders = columns.subarray(starts[leg], starts[leg + 1]);
    for (const column of selectLeast(holders, lengths, COLUMNS_PER_LEG)) states[column] = FREE;
  }
  goal.meter.work += 10 * columns.length;
  const part = presolve(program, states, goal.meter);
  if (part !== null) searchBriefly(part.program, goalWithin(goal, part), NODE_LIMIT);
}
