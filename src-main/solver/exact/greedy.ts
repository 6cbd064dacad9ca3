// A quick solution, where one is to be had without search. Side rows are left to the goal's check.
import type { Goal } from './goal.ts';
import { legsEnd, type Program } from './program.ts';

/** Even a run that has been stopped makes so many passes, to end with a plan. */
const USUAL_PASSES = 12;

/**
 * Each pass finds for every open leg the column of least cost per open leg, and takes as many of
 * these as fit together. A cover then sheds the columns that have become spare, the dearest first.
 */
export function offerGreedy(program: Program, goal: Goal): void {
  const { costs, starts, rows, legCount, cover } = program;
  const held = new Int32Array(legCount);
  const openLegs = (column: number): number => {
    let count = 0;
    for (let at = starts[column]; at < starts[column + 1] && rows[at] < legCount; at++) {
      if (held[rows[at]] === 0) count++;
      else if (!cover) return 0;
    }
    return count;
  };
  const legsOf = (column: number): Int32Array => rows.subarray(starts[column], legsEnd(program, column));
  const live = new Int32Array(costs.length);
  for (let column = 0; column < live.length; column++) live[column] = column;
  const counts = new Int32Array(costs.length);
  const chosen: number[] = [];
  for (let size = live.length, pass = 0; held.includes(0); pass++) {
    if (pass >= USUAL_PASSES && goal.meter.isStopped()) return;
    const least = new Float64Array(legCount).fill(Infinity);
    const bestOfLeg = new Int32Array(legCount).fill(-1);
    let left = 0;
    for (let index = 0; index < size; index++) {
      const column = live[index];
      if ((counts[column] = openLegs(column)) === 0) continue;
      live[left++] = column;
      const rate = costs[column] / counts[column];
      for (let at = starts[column]; at < starts[column + 1] && rows[at] < legCount; at++) {
        if (rate >= least[rows[at]]) continue;
        least[rows[at]] = rate;
        bestOfLeg[rows[at]] = column;
      }
    }
    goal.meter.work += 20 * size + 50 * legCount;
    size = left;
    const open = [...held.keys()].filter((leg) => held[leg] === 0);
    if (open.some((leg) => bestOfLeg[leg] < 0)) return;
    for (const leg of open.sort((one, other) => least[one] - least[other])) {
      const column = bestOfLeg[leg];
      if (openLegs(column) < counts[column]) continue;
      chosen.push(column);
      for (const own of legsOf(column)) held[own]++;
    }
  }
  const isNeeded = (column: number): boolean => {
    if (costs[column] < 0 || legsOf(column).some((leg) => held[leg] === 1)) return true;
    for (const leg of legsOf(column)) held[leg]--;
    return false;
  };
  goal.offer(chosen.sort((one, other) => costs[other] - costs[one]).filter(isNeeded));
}
