import { InputError } from '../failure.ts';
import type { Base, Leg, Schedule } from './schedule.ts';

export const baseAt = (station: string): Base => ({ station, minShare: 0, maxShare: 1 });

/** A hub has this part of the busiest station's departures, and routes to this many places: a busy spoke has few. */
const HUB = { ofBusiest: 0.15, destinations: 4 };
const MOST_HUBS = 8;
/** A crew is taken to reach the stations within this many legs of its base. */
const REACH = 2;
/** No base is added for less than this part of a fleet's legs. */
const NEGLIGIBLE = 0.01;

/** Of stations as busy as each other, such as the ends of a round trip, crews start where the flying does. */
function busiestFirst(legs: readonly Leg[]): [station: string, departures: number][] {
  const departures = new Map<string, number>();
  const inOrder = legs.toSorted(
    (one, other) => one.departure - other.departure || (one.from < other.from ? -1 : 1),
  );
  for (const { from } of inOrder) departures.set(from, (departures.get(from) ?? 0) + 1);
  return [...departures].sort((one, other) => other[1] - one[1]);
}

/** Whether a crew of the base can get to a leg, and home from it, on the routes of `legs`. */
function reachOf(legs: readonly Leg[], base: string): (leg: Leg) => boolean {
  let [out, home] = [new Set([base]), new Set([base])];
  for (let step = 0; step < REACH; step++) {
    const [further, nearer] = [new Set(out), new Set(home)];
    for (const { from, to } of legs) {
      if (out.has(from)) further.add(to);
      if (home.has(to)) nearer.add(from);
    }
    [out, home] = [further, nearer];
  }
  return ({ from, to }) => out.has(from) && home.has(to);
}

/** The hubs; and then, while a fleet has legs out of every base's reach, the busiest station of those legs. */
export function suggestBases({ legs }: Schedule): Base[] {
  const traffic = busiestFirst(legs);
  if (traffic.length === 0) return [];
  const isHub = ([station, departures]: [string, number]): boolean =>
    departures >= HUB.ofBusiest * traffic[0][1] &&
    new Set(legs.filter(({ from }) => from === station).map(({ to }) => to)).size >= HUB.destinations;
  const hubs = traffic.filter(isHub).slice(0, MOST_HUBS);
  const bases = (hubs.length > 0 ? hubs : [traffic[0]]).map(([station]) => station);

  const fleets = new Map<string | null, Leg[]>(legs.map(({ fleet }) => [fleet, []]));
  for (const leg of legs) fleets.get(leg.fleet)?.push(leg);
  for (const own of fleets.values()) {
    const routes = [...new Map(own.map((leg) => [`${leg.from}\n${leg.to}`, leg])).values()];
    const outOfReach = (left: Leg[], base: string): Leg[] => {
      const reaches = reachOf(routes, base);
      return left.filter((leg) => !reaches(leg));
    };
    let left = bases.reduce(outOfReach, own);
    for (const [station] of busiestFirst(left)) {
      if (left.length <= NEGLIGIBLE * own.length) break;
      const still = left.some(({ from }) => from === station) ? outOfReach(left, station) : left;
      if (still.length < left.length) bases.push(station);
      left = still;
    }
  }
  return bases.map(baseAt);
}

/**
 * The bases that a run uses: those given; else those where the crew live; else those suggested.
 * @throws InputError if they cannot serve this schedule
 */
export function basesInUse(
  schedule: Schedule,
  given: readonly Base[],
  crew: readonly { readonly base: string }[] = [],
): readonly Base[] {
  if (given.length === 0) {
    const homes = new Set(crew.map(({ base }) => base));
    const staffed = schedule.stations.filter(({ code }) => homes.has(code));
    return staffed.length > 0 ? staffed.map(({ code }) => baseAt(code)) : suggestBases(schedule);
  }
  const unknown = given.find(({ station }) => !schedule.stations.some(({ code }) => code === station));
  if (unknown) throw new InputError(`The base ${unknown.station} is not a station of this schedule.`);
  const total = (key: 'minShare' | 'maxShare'): number => given.reduce((sum, base) => sum + base[key], 0);
  if (total('minShare') > 1 + 1e-9)
    throw new InputError('The least shares of the bases add up to over 100%.');
  if (total('maxShare') < 1 - 1e-9)
    throw new InputError('The most shares of the bases add up to under 100%.');
  return given;
}
