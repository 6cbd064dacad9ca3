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

/** Ends with the children of a node that are still open. Between its stages it yields the node's bound. */
export type Expansion = Generator<number, Node[]>;

export function expanderOf(space: Space, history: History): (node: Node) => Expansion {
  const { goal } = space;
  const { meter } = goal;
  let nextDive = 0;
  let dives = 0;
  let failures = 0;
  return function* (node) {
    const relaxed = relax(space, node);
    if (relaxed === null) return [];
    yield relaxed.bound;
    if (meter.isStopped()) return [{ ...node, bound: relaxed.bound }];
    if (meter.work >= nextDive) {
      const [began, ceiling] = [meter.work, goal.ceiling()];
      dive(space, relaxed, dives++);
      failures = goal.ceiling() < ceiling ? 0 : failures + 1;
      nextDive = meter.work + ((meter.work - began) * (1 + failures / 2)) / DIVING_SHARE;
      yield relaxed.bound;
    }
    return relaxed.bound > goal.ceiling() ? [] : branch(space, relaxed, history);
  };
}

export function childrenOf(expansion: Expansion): Node[] {
  let stage = expansion.next();
  while (!stage.done) stage = expansion.next();
  return stage.value;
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
    frontier.add(childrenOf(expand(node)));
  }
  return frontier.bound() > goal.ceiling();
}
