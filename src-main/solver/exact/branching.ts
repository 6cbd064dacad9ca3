// Reliability branching (Achterberg, Koch and Martin 2005). Splits are ranked by what they have gained
// before, and the most promising are probed with a few pivots. Probes see only the columns of least
// reduced cost, which makes them cheap; so they steer the search but never prune it.
import { simplexOf, type Node, type Relaxed, type Space } from './relaxation.ts';
import { indexesUpTo, noise, selectLeast } from './select.ts';
import { candidatesOf, type Candidate } from './splits.ts';
import { decide, FREE, OUT, type Split } from './states.ts';

const PROBES = 8;
const TOP = 60;
const PROBE_PIVOTS = 25;
const PROBE_COLUMNS_PER_ROW = 2;
const RELIABLE = 4;

/**
 * A hash table of gains per unit of change: for each entry its count and its means for no and yes.
 * Entry 0 is over all splits. Threads share it without locks, as a lost update only misleads a guess.
 */
export type History = Float64Array;
const ENTRY = 3;

export function newHistory({ program }: Space): History {
  const entries = 1 + Math.min(2 ** 16, program.legCount ** 2 + 2 * program.costs.length);
  return new Float64Array(new SharedArrayBuffer(8 * ENTRY * entries));
}

interface Rated {
  readonly split: Split;
  readonly no: number;
  readonly yes: number;
}

export function branch(space: Space, node: Relaxed, history: History): Node[] {
  const { split, no, yes } = chooseSplit(space, node, history);
  if ('column' in split && split.column < 0) return [childOf(node, 0)];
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
  const candidates = candidatesOf(space, node);
  // Rounding has kept an integral solution from closing the node, or fixing has settled its columns.
  if (candidates.length === 0) {
    const column = node.support.find((used) => node.states[used] === FREE) ?? node.states.indexOf(FREE);
    return { split: { column }, no: 0, yes: 0 };
  }
  const least = 1e-6 * space.typicalCost;
  const worth = (no: number, yes: number): number => Math.max(no, least) * Math.max(yes, least);
  const entryOf = ({ key }: Candidate): number =>
    ENTRY * (1 + Math.floor(noise(key) * (history.length / ENTRY - 1)));
  const recalled = (candidate: Candidate, answer: 0 | 1): number => {
    const entry = entryOf(candidate);
    const change = answer ? 1 - candidate.share : candidate.share;
    if (history[entry] > 0) return change * history[entry + 1 + answer];
    return change * (history[1 + answer] || space.typicalCost);
  };
  const ranks = new Float64Array(candidates.length);
  candidates.forEach((one, at) => (ranks[at] = -worth(recalled(one, 0), recalled(one, 1))));
  const count = Math.max(PROBES, Math.round(TOP / (1 + node.depth)));
  const shortlist = [...selectLeast(indexesUpTo(ranks, Infinity), ranks, count)].sort(
    (a, b) => ranks[a] - ranks[b],
  );

  const gap = Math.max(least, space.goal.ceiling() - node.estimate);
  let probe: ReturnType<typeof proberOf> | undefined;
  let best: Rated | undefined;
  for (const at of shortlist) {
    const candidate = candidates[at];
    const { split, share } = candidate;
    const entry = entryOf(candidate);
    let [no, yes] = [Math.min(gap, recalled(candidate, 0)), Math.min(gap, recalled(candidate, 1))];
    if (history[entry] < RELIABLE) {
      probe ??= proberOf(space, node);
      [no, yes] = [probe(split, false), probe(split, true)];
      for (const place of no + yes < Infinity ? [0, entry] : []) {
        const times = ++history[place];
        history[place + 1] += (no / share - history[place + 1]) / times;
        history[place + 2] += (yes / (1 - share) - history[place + 2]) / times;
      }
      [no, yes] = [Math.min(gap, no), Math.min(gap, yes)];
    }
    if (best === undefined || worth(no, yes) > worth(best.no, best.yes)) best = { split, no, yes };
    if (Math.min(no, yes) >= gap) break;
  }
  return best ?? { split: candidates[0].split, no: 0, yes: 0 };
}

/** Returns a function that estimates how much an answer raises the node's relaxation. */
function proberOf(space: Space, node: Relaxed): (split: Split, answer: boolean) => number {
  const states = node.states.slice();
  const order = indexesUpTo(node.reducedCosts, Infinity);
  const kept = PROBE_COLUMNS_PER_ROW * node.basis.variables.length + 100;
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
