// The rows of the linear program by which pairings are built for scarce crew:
//
//   maximise   Σ (legs operated by j − ε · cost of j) x_j
//   subject to each leg is operated at most once                          rows 0 … legs − 1
//              at each of a base's `moments`, the pairings under way or
//                being rested from are no more than its crews at hand     a row for each moment
//              a base's pairings fit in its crews' budgets                a row for each budget
//
// Every legal set of rosters meets these rows, whoever flies what.
import { BUDGETS, createCrewCounter } from './budgets.ts';
import { freeAfter, type Route } from './route.ts';
import { midnightAt, type Home, type Person, type World } from './world.ts';

export interface Team {
  readonly home: Home;
  /** In rising order; the row of the first is `firstMoment`. */
  readonly moments: readonly number[];
  readonly firstMoment: number;
  /** The row of the first budget. */
  readonly firstBudget: number;
  /** For each group of fleets that a pairing may mix: by leg, whether the base has people to operate it. */
  readonly fleets: readonly Uint8Array[];
}

export interface Capacity {
  readonly teams: readonly Team[];
  /** By row. A budget that the rules do not limit is infinite. */
  readonly limits: Float64Array;
}

/** A pairing as a column: it holds its legs' rows, the rows `from` up to `to`, and its team's budgets. */
export interface Column {
  readonly route: Route;
  readonly team: Team;
  readonly from: number;
  readonly to: number;
  /** By budget. */
  readonly uses: readonly number[];
  readonly key: number;
}

/** A hash small enough for a fast `Set`. A clash only keeps a pairing out of the pool for a while. */
export function keyOf({ firstMoment }: Team, steps: readonly number[]): number {
  let hash = firstMoment;
  for (const step of steps) hash = Math.imul(hash ^ (hash >>> 15) ^ step, 0x9e3779b1) + 1;
  return hash >> 1;
}

/** How many of the sorted times come before `time`. */
export function countBefore(times: readonly number[], time: number): number {
  let [low, high] = [0, times.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (times[middle] < time) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function columnOf(world: World, team: Team, route: Route): Column {
  const rowAt = (time: number): number => team.firstMoment + countBefore(team.moments, time);
  const [from, to] = [rowAt(route.report), rowAt(freeAfter(world, team.home, route.release))];
  return { route, team, from, to, uses: BUDGETS.map(({ use }) => use(route)), key: keyOf(team, route.steps) };
}

/** Adds a column, `times` over, to amounts by row. */
export function addColumn(
  amounts: Float64Array,
  { route, team, from, to, uses }: Column,
  times: number,
): void {
  for (const leg of route.operated) amounts[leg] += times;
  for (let row = from; row < to; row++) amounts[row] += times;
  for (let at = 0; at < uses.length; at++) amounts[team.firstBudget + at] += times * uses[at];
}

export function fitsIn(left: Float64Array, { route, team, from, to, uses }: Column): boolean {
  for (const leg of route.operated) if (left[leg] < 1) return false;
  for (let row = from; row < to; row++) if (left[row] < 1) return false;
  return uses.every((use, at) => use <= left[team.firstBudget + at] + 1e-6);
}

/** Whole days off make whole days of every pairing, so that one moment a day tells all. */
function momentsOf({ rules }: World, home: Home): number[] {
  const hours = rules.roster.daysOffBetween > 0 ? [24] : [6, 12, 18, 24];
  const days = Array.from({ length: home.lastDay - home.firstDay + 1 }, (_, after) => home.firstDay + after);
  return days.flatMap((day) => hours.map((hour) => midnightAt(home, day + 1) - (24 - hour) * 60 - 1));
}

function operableFleets({ legs, needs, rules }: World, home: Home): Uint8Array[] {
  const known = new Map<string, boolean>();
  const hasPeople = (fleet: string | null, need: readonly number[]): boolean => {
    const isQualified = ({ member }: Person): boolean =>
      fleet === null || member.fleets.length === 0 || member.fleets.includes(fleet);
    const key = `${need.join()} ${fleet}`;
    if (!known.has(key))
      known.set(
        key,
        need.every((count, rank) => home.able[rank].filter(isQualified).length >= count),
      );
    return known.get(key)!;
  };
  const grouped = new Set(rules.pairing.fleetGroups.flat());
  const alone = [...new Set(legs.flatMap(({ fleet }) => fleet ?? []))].filter((fleet) => !grouped.has(fleet));
  const groups = [...rules.pairing.fleetGroups, ...alone.map((fleet) => [fleet])];
  return (groups.length > 0 ? groups : [[]])
    .map((group: readonly string[]) =>
      Uint8Array.from(
        legs,
        ({ fleet }, leg) => +((fleet === null || group.includes(fleet)) && hasPeople(fleet, needs[leg])),
      ),
    )
    .filter((operable) => operable.includes(1));
}

export function createCapacity(world: World, bases: readonly string[]): Capacity {
  const limits = world.legs.map(() => 1);
  const teams = bases.map((station): Team => {
    const home = world.homes.get(station)!;
    const inCrews = createCrewCounter(world, home);
    const moments = momentsOf(world, home);
    const isAtHand = (person: Person, moment: number): boolean => {
      const isPast = (time: number): boolean => time <= moment && freeAfter(world, home, time) <= moment;
      return (
        person.from <= moment &&
        !isPast(person.to) &&
        !person.blocked.some(([from, to]) => moment < to && isPast(from))
      );
    };
    const firstMoment = limits.length;
    for (const moment of moments) limits.push(Math.floor(inCrews((person) => +isAtHand(person, moment))));
    const firstBudget = limits.length;
    for (const { allowance } of BUDGETS) limits.push(inCrews((person) => allowance(world, person)));
    return { home, moments, firstMoment, firstBudget, fleets: operableFleets(world, home) };
  });
  return { teams, limits: Float64Array.from(limits) };
}
