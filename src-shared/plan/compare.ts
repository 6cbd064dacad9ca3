// Which pairings differ between two plans. Pairings are the same if they fly the same route from the
// same base, whatever their ids and costs.
import { pinKey } from './pins.ts';
import { totalCost, type Pairing, type Plan } from './plan.ts';

/** Pairings of each plan that trade legs among themselves and with no others. */
export interface Exchange {
  readonly before: readonly Pairing[];
  readonly after: readonly Pairing[];
  readonly costChange: number;
}

export interface PlanComparison {
  /** As each plan has them. */
  readonly shared: readonly (readonly [before: Pairing, after: Pairing])[];
  /** The greatest change of cost first. */
  readonly exchanges: readonly Exchange[];
  /** Legs that only one of the plans operates. */
  readonly flownBeforeOnly: readonly string[];
  readonly flownAfterOnly: readonly string[];
}

const keyOf = (pairing: Pairing): string => pinKey(pairing, false);
const operated = ({ legs }: Pairing): string[] => legs.flatMap(({ id, deadhead }) => (deadhead ? [] : [id]));

export function comparePlans(before: Plan, after: Plan): PlanComparison {
  const unmatched = new Map<string, Pairing[]>();
  for (const pairing of before.pairings) {
    const key = keyOf(pairing);
    unmatched.set(key, [...(unmatched.get(key) ?? []), pairing]);
  }
  const shared: [Pairing, Pairing][] = [];
  const added: Pairing[] = [];
  for (const pairing of after.pairings) {
    const twin = unmatched.get(keyOf(pairing))?.pop();
    if (twin) shared.push([twin, pairing]);
    else added.push(pairing);
  }
  const dropped = [...unmatched.values()].flat();
  const [flownBefore, flownAfter] = [dropped, added].map((list) => new Set(list.flatMap(operated)));
  return {
    shared,
    exchanges: exchangesOf(dropped, added),
    flownBeforeOnly: [...flownBefore].filter((id) => !flownAfter.has(id)),
    flownAfterOnly: [...flownAfter].filter((id) => !flownBefore.has(id)),
  };
}

/** The connected parts of the graph that joins two pairings when they operate the same leg. */
function exchangesOf(dropped: readonly Pairing[], added: readonly Pairing[]): Exchange[] {
  const all = [...dropped, ...added];
  const holders = new Map<string, number[]>();
  all.forEach((pairing, at) =>
    operated(pairing).forEach((id) => holders.set(id, [...(holders.get(id) ?? []), at])),
  );
  const waiting = new Set(all.keys());
  const exchanges: Exchange[] = [];
  for (const first of waiting) {
    const group = new Set([first]);
    for (const at of group) {
      waiting.delete(at);
      for (const id of operated(all[at])) holders.get(id)?.forEach((other) => group.add(other));
    }
    const members = [...group].sort((one, other) => one - other);
    const before = members.filter((at) => at < dropped.length).map((at) => all[at]);
    const after = members.slice(before.length).map((at) => all[at]);
    exchanges.push({ before, after, costChange: totalCost(after) - totalCost(before) });
  }
  return exchanges.sort((one, other) => Math.abs(other.costChange) - Math.abs(one.costChange));
}
