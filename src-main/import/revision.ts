// What a revised schedule changes, and which pairings of a plan cannot be flown after it.
import type { Listing, Revision } from '../../src-shared/import/preview.ts';
import type { Pairing } from '../../src-shared/plan/plan.ts';
import { clockText, dateText, DAY } from '../../src-shared/schedule/clock.ts';
import type { Leg, Schedule } from '../../src-shared/schedule/schedule.ts';
import { groupBy } from './group-by.ts';

const MOST_LISTED = 200;

const listing = <Item>(items: readonly Item[], describe: (item: Item) => string): Listing => ({
  count: items.length,
  first: items.slice(0, MOST_LISTED).map(describe),
});
const times = ({ departure, arrival }: Leg): string =>
  `${dateText(departure)} ${clockText(departure)}–${clockText(arrival)}`;
const named = ({ id, from, to }: Leg): string => `${id}, ${from} to ${to}`;
const isRetimed = (old: Leg, leg: Leg): boolean =>
  old.departure !== leg.departure || old.arrival !== leg.arrival;

/**
 * For each old leg's id, the leg that it has become. Ids may be row numbers that shift, so a flight on
 * the same route at the same time comes first; then the same id; then the nearest departure within a day.
 */
function matchLegs(before: Schedule, after: Schedule): Map<string, Leg> {
  const matches = new Map<string, Leg>();
  const taken = new Set<Leg>();
  const route = ({ from, to }: Leg): string => `${from}\n${to}`;
  // A file with no flight numbers repeats its ids there.
  const flight = (leg: Leg): string => `${route(leg)}\n${leg.flight === leg.id ? '' : leg.flight}`;
  const passes: readonly (readonly [keyOf: (leg: Leg) => string, within: number])[] = [
    [(leg) => `${route(leg)}\n${leg.id}\n${leg.departure}`, 1],
    [(leg) => `${flight(leg)}\n${leg.departure}`, 1],
    [(leg) => `${route(leg)}\n${leg.id}`, Infinity],
    [(leg) => `${route(leg)}\n${leg.flight}`, DAY / 2],
  ];
  for (const [keyOf, within] of passes) {
    const free = groupBy(
      after.legs.filter((leg) => !taken.has(leg)),
      keyOf,
    );
    for (const old of before.legs) {
      if (matches.has(old.id)) continue;
      const gap = (leg: Leg): number => Math.abs(leg.departure - old.departure);
      const [leg] = (free.get(keyOf(old)) ?? [])
        .filter((each) => !taken.has(each) && gap(each) < within)
        .sort((one, other) => gap(one) - gap(other));
      if (leg === undefined) continue;
      matches.set(old.id, leg);
      taken.add(leg);
    }
  }
  return matches;
}

export interface PlanInUse {
  /** The schedule that the plan was made for, which may be older than the one being replaced. */
  readonly schedule: Schedule;
  readonly pairings: readonly Pairing[];
  /** The first rule that a pairing breaks on the new schedule, as a sentence. */
  faultOf(pairing: Pairing): string | undefined;
}

function brokenPairings({ schedule, pairings, faultOf }: PlanInUse, after: Schedule): string[] {
  const matches = matchLegs(schedule, after);
  const oldLegs = new Map(schedule.legs.map((leg) => [leg.id, leg]));
  return pairings.flatMap((pairing) => {
    const lost = pairing.legs.filter(({ id }) => !matches.has(id)).map(({ id }) => id);
    if (lost.length > 0)
      return `${pairing.id}: ${lost.join(', ')} ${lost.length > 1 ? 'are' : 'is'} cancelled.`;
    const isChanged = pairing.legs.some(({ id }) => {
      const [old, leg] = [oldLegs.get(id), matches.get(id)];
      return old && leg && (isRetimed(old, leg) || old.fleet !== leg.fleet || old.tail !== leg.tail);
    });
    const legs = pairing.legs.map(({ id, deadhead }) => ({ id: matches.get(id)?.id ?? id, deadhead }));
    const fault = isChanged ? faultOf({ ...pairing, legs }) : undefined;
    return fault === undefined ? [] : `${pairing.id}: ${fault}`;
  });
}

export function describeRevision(before: Schedule, after: Schedule, plan: PlanInUse | null): Revision {
  const matches = matchLegs(before, after);
  const kept = new Set(matches.values());
  const retimed = before.legs.flatMap((old) => {
    const leg = matches.get(old.id);
    return leg && isRetimed(old, leg) ? { old, leg } : [];
  });
  const describe = (leg: Leg): string => `${named(leg)}: ${times(leg)}`;
  return {
    added: listing(
      after.legs.filter((leg) => !kept.has(leg)),
      describe,
    ),
    retimed: listing(retimed, ({ old, leg }) => `${describe(leg)}, was ${times(old)}`),
    cancelled: listing(
      before.legs.filter(({ id }) => !matches.has(id)),
      describe,
    ),
    unchanged: matches.size - retimed.length,
    broken: plan && listing(brokenPairings(plan, after), (sentence) => sentence),
  };
}
