// Branch and bound, a node at a time.
import { branch } from './branching.ts';
import { dive } from './dive.ts';
import { Frontier } from './frontier.ts';
import type { Goal } from './goal.ts';
import { newHistory, type History } from './history.ts';
import type { Program } from './program.ts';
import { relax, rootOf, spaceOf, type Node, type Space } from './relaxation.ts';

/** Dives take about this share of the work at first, and less as they fail. */
const DIVING_SHARE = 0.3;

/** Returns the function that turns a node into those of its children that are still open. */
export function expanderOf(
  space: Space,
  history: History,
  bounded?: (bound: number) => void,
): (node: Node) => Node[] {
  const { goal } = space;
  const { meter } = goal;
  let nextDive = 0;
  let dives = 0;
  let failures = 0;
  return (node) => {
    const relaxed = relax(space, node);
    if (relaxed === null) return [];
    if (node.depth === 0) bounded?.(relaxed.bound);
    if (meter.isStopped()) return [{ ...node, bound: relaxed.bound }];
    if (meter.work >= nextDive) {
      const [began, ceiling] = [meter.work, goal.ceiling()];
      dive(space, relaxed, dives++);
      failures = goal.ceiling() < ceiling ? 0 : failures + 1;
      nextDive = meter.work + ((meter.work - began) * (1 + failures / 2)) / DIVING_SHARE;
      if (relaxed.bound > goal.ceiling()) return [];
    }
    return branch(space, relaxed, history);
  };
}

/** A short search on this thread. True if it was complete. */
export function searchBriefly(program: Program, goal: Goal, nodeLimit: number): boolean {
  const space = spaceOf(program, goal);
  const expand = expanderOf(space, newHistory(program));
  const frontier = new Frontier();
  frontier.add([rootOf(program)]);
  for (let nodes = 0; nodes < nodeLimit && !goal.meter.isStopped(); nodes++) {
    const node = frontier.take();
    if (node === undefined) break;
    frontier.add(expand(node));
  }
  return frontier.bound() > goal.ceiling();
}
