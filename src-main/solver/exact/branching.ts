// Reliability branching (Achterberg, Koch and Martin 2005). Splits are ranked by what they have gained
// before, and the most promising are probed with a few pivots. Probes see only the columns of least
// reduced cost, which makes them cheap; so they steer the search but never prune it.
import { expectedGain, record, timesTried, type History } from './history.ts';
import { simplexOf, type Node, type Relaxed, type Space } from './relaxation.ts';
import { indexesUpTo, selectLeast } from './select.ts';
import { candidatesOf } from './splits.ts';
import { decide, FREE, OUT, type Split } from './states.ts';

/** How many splits are looked at closely: this many at the root, falling with depth to the least. */
const ROOT_SHORTLIST = 60;
const LEAST_SHORTLIST = 8;
const PROBE_PIVOTS = 16;
const PROBE_COLUMNS_PER_ROW = 1.5;
/** After so many probes of a split, its history is trusted. */
const RELIABLE = 4;

interface Rated {
  readonly split: Split;
  readonly no: number;
  readonly yes: number;
}

export function branch(space: Space, node: Relaxed, history: History): Node[] {
  // Fixing by reduced cost may have settled every column.
  if (!node.states.includes(FREE)) return [childOf(node, 0)];
  const { split, no, yes } = chooseSplit(space, node, history);
  return [true, false].map((answer) => {
    const child = childOf(node, answer ? yes : no);
    decide(space, child.states, split, answer);
    return child;
  });
}

function childOf({ states, basis, bound, estimate, depth }: Relaxed, gain: number): Node {
  return { states: states.slice(), basis, bound, estimate: estimate + gain, depth: depth + 1 };
}

function chooseSplit(space: Space, node: Relaxed, history: History): Rated {
  const least = 1e-6 * space.typicalCost;
  const worth = (no: number, yes: number): number => Math.max(no, least) * Math.max(yes, least);
  const candidates = candidatesOf(space, node);
  const ranks = new Float64Array(candidates.length);
  candidates.forEach((candidate, at) => {
    ranks[at] =
      -(least + expectedGain(history, candidate, false)) * (least + expectedGain(history, candidate, true));
  });
  const count = Math.max(LEAST_SHORTLIST, Math.round(ROOT_SHORTLIST / (1 + node.depth)));
  const shortlist = [...selectLeast(indexesUpTo(ranks, Infinity), ranks, count)].sort(
    (a, b) => ranks[a] - ranks[b],
  );

  const gap = Math.max(least, space.goal.ceiling() - node.estimate);
  let probe: ReturnType<typeof proberOf> | undefined;
  let best: Rated | undefined;
  for (const at of shortlist) {
    const candidate = candidates[at];
    const { split } = candidate;
    let no = expectedGain(history, candidate, false);
    let yes = expectedGain(history, candidate, true);
    if (timesTried(history, candidate) < RELIABLE) {
      probe ??= proberOf(space, node);
      no = probe(split, false);
      yes = probe(split, true);
      if (no + yes < Infinity) record(history, candidate, no, yes);
    }
    const rated = { split, no: Math.min(gap, no), yes: Math.min(gap, yes) };
    if (best === undefined || worth(rated.no, rated.yes) > worth(best.no, best.yes)) best = rated;
    if (Math.min(no, yes) >= gap) break;
  }
  if (best !== undefined) return best;
  // Nothing fractional is free, yet rounding keeps the node open. Any free column will do.
  const column = node.support.find((used) => node.states[used] === FREE) ?? node.states.indexOf(FREE);
  return { split: { column }, no: 0, yes: 0 };
}

/** Returns a function that estimates how much an answer raises the node's relaxation. */
function proberOf(space: Space, node: Relaxed): (split: Split, answer: boolean) => number {
  const states = node.states.slice();
  const order = indexesUpTo(node.reducedCosts, Infinity);
  const kept = Math.round(PROBE_COLUMNS_PER_ROW * node.basis.variables.length) + 100;
  selectLeast(order, node.reducedCosts, kept);
  for (let at = kept; at < order.length; at++) {
    if (states[node.columns[order[at]]] === FREE) states[node.columns[order[at]]] = OUT;
  }
  for (const column of node.support) states[column] = node.states[column];
  const { lp, columns, localStates } = simplexOf(space, states, node.basis);
  const attempt = lp.prober();
  const narrowed = new Uint8Array(localStates.length);
  return (split, answer) => {
    narrowed.set(localStates);
    decide(lp, narrowed, 'column' in split ? { column: columns.indexOf(split.column) } : split, answer);
    return Math.max(0, attempt(narrowed, space.goal.ceiling(), PROBE_PIVOTS) - node.estimate);
  };
}
