// The ways to split a fractional solution. In a partition, two legs are flown by one pairing or by two
// (Ryan and Foster 1981), which rules out many columns on both sides. Otherwise a column is in or out.
import { legsEnd } from './program.ts';
import { INTEGRAL, type Relaxed, type Space } from './relaxation.ts';
import { noise } from './select.ts';
import { FREE, type Split } from './states.ts';

export interface Candidate {
  readonly split: Split;
  /** The same for one split at every node. */
  readonly key: number;
  /** How far the relaxation says yes, between 0 and 1. */
  readonly share: number;
}

export function candidatesOf(space: Space, node: Relaxed): Candidate[] {
  const { cover } = space.program;
  const fractional = [...node.support.keys()].filter(
    (at) => node.values[at] < 1 - INTEGRAL && node.states[node.support[at]] === FREE,
  );
  const pairs = cover ? [] : pairsOf(space, node, fractional);
  if (pairs.length > 0) return pairs;
  return fractional.map((at) => {
    const column = node.support[at];
    return { split: { column }, key: 2 ** 29 + column, share: node.values[at] };
  });
}

/** Of the pairs that divide the fractional columns in the same way, only the first. */
function pairsOf(
  { program, goal }: Space,
  { support, values }: Relaxed,
  fractional: readonly number[],
): Candidate[] {
  const { legCount, starts, rows } = program;
  const holders: (number[] | undefined)[] = Array.from({ length: legCount });
  const legPrints = new Float64Array(legCount);
  for (const at of fractional) {
    for (let entry = starts[support[at]], end = legsEnd(program, support[at]); entry < end; entry++) {
      (holders[rows[entry]] ??= []).push(at);
      legPrints[rows[entry]] += noise(at);
    }
  }
  const shares = new Float64Array(legCount);
  const prints = new Float64Array(legCount);
  const seen = new Set<number>();
  const pairs: Candidate[] = [];
  for (let leg = 0; leg < legCount; leg++) {
    const met: number[] = [];
    for (const at of holders[leg] ?? []) {
      const column = support[at];
      const print = noise(at);
      for (let entry = starts[column]; entry < starts[column + 1]; entry++) {
        const other = rows[entry];
        if (other <= leg || other >= legCount) continue;
        if (shares[other] === 0) met.push(other);
        shares[other] += values[at];
        prints[other] += print;
      }
    }
    for (const otherLeg of met) {
      const share = shares[otherLeg];
      const print = ((legPrints[leg] + legPrints[otherLeg] + 3 * prints[otherLeg]) * 2 ** 30) & 0x3fffffff;
      // Each answer must rule out a column that is still free, or the search would not advance.
      const divides = legPrints[leg] + legPrints[otherLeg] > 2 * prints[otherLeg];
      if (divides && share < 1 - INTEGRAL && !seen.has(print)) {
        seen.add(print);
        pairs.push({ split: { leg, otherLeg }, key: leg * legCount + otherLeg, share });
      }
      shares[otherLeg] = prints[otherLeg] = 0;
    }
    goal.meter.work += 60 * met.length;
  }
  return pairs;
}
