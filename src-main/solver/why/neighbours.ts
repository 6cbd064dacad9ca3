import type { Pairing } from '../../../src-shared/plan/plan.ts';
import type { Leg } from '../../../src-shared/schedule/schedule.ts';

/**
 * The pairings best placed to take over some legs: for each leg in turn, the one that last reached its
 * origin and the one that next leaves its destination, then the second of each, and so on.
 */
export function neighbours(
  wanted: readonly Leg[],
  pairings: readonly Pairing[],
  legs: ReadonlyMap<string, Leg>,
  count: number,
): Pairing[] {
  const flown = pairings.flatMap((pairing) =>
    pairing.legs.flatMap(({ id }) => legs.get(id) ?? []).map((leg) => ({ pairing, leg })),
  );
  const queues = wanted.flatMap(({ from, to, departure, arrival }) => [
    flown
      .filter(({ leg }) => leg.to === from && leg.arrival <= departure)
      .sort((a, b) => b.leg.arrival - a.leg.arrival),
    flown
      .filter(({ leg }) => leg.from === to && leg.departure >= arrival)
      .sort((a, b) => a.leg.departure - b.leg.departure),
  ]);
  const chosen = new Set<Pairing>();
  for (let rank = 0; chosen.size < count && queues.some(({ length }) => length > rank); rank++) {
    for (const queue of queues)
      if (rank < queue.length && chosen.size < count) chosen.add(queue[rank].pairing);
  }
  return [...chosen];
}
