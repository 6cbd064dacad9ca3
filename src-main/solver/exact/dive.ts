// Looks for a solution below a node by going along with its relaxation, and backing up a few times.
import { INTEGRAL, relax, type Node, type Relaxed, type Space } from './relaxation.ts';
import { noise } from './select.ts';
import { choose, decide, FREE, type Split } from './states.ts';

const RETREATS = 4;
const SURE = 0.9;

export function dive(space: Space, start: Relaxed, seed: number): void {
  const { goal } = space;
  const ceiling = goal.ceiling();
  const others: Node[] = [];
  let node: Relaxed | null = start;
  for (let retreats = 0; !goal.meter.isStopped() && goal.ceiling() === ceiling;) {
    if (node === null) {
      const other = others.pop();
      if (other === undefined || retreats++ === RETREATS) return;
      node = relax(space, other);
      continue;
    }
    const split = likeliest(node, seed);
    if (split === null) return;
    const other = { ...node, states: node.states.slice() };
    decide(space, other.states, split, false);
    others.push(other);
    if (others.length > RETREATS) others.shift();

    const states: Uint8Array = node.states.slice();
    decide(space, states, split, true);
    const { support, values } = node;
    support.forEach((column, at) => {
      if (values[at] > SURE && states[column] === FREE) choose(space, states, column);
    });
    node = relax(space, { ...node, states });
  }
}

function likeliest(node: Relaxed, seed: number): Split | null {
  let best: Split | null = null;
  let most = 0;
  node.support.forEach((column, at) => {
    if (node.values[at] > 1 - INTEGRAL || node.states[column] !== FREE) return;
    const score = node.values[at] + 0.1 * noise(column + seed * node.states.length);
    if (score > most) [best, most] = [{ column }, score];
  });
  return best;
}
