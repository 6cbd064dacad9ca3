// The schedule as the search reads it: numbers in typed arrays, and the rules of a single connection.
import type { RuleBook, StartTable } from '../../../src-shared/rules/rule-book.ts';
import { changesAircraft, RANKS, type Schedule } from '../../../src-shared/schedule/schedule.ts';

/** The index of a leg that is operated, or its complement `~index` where the leg is ridden. */
export type Step = number;
export const legOf = (step: Step): number => (step < 0 ? ~step : step);

/** Arrays are by leg, but for the last four, which are by station. */
export interface Flights {
  readonly schedule: Schedule;
  readonly rules: RuleBook;
  readonly count: number;
  /** Whether any leg is long enough for an augmented crew. */
  readonly hasLongHaul: boolean;
  readonly stationIndex: ReadonlyMap<string, number>;
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly departure: Int32Array;
  readonly arrival: Int32Array;
  readonly block: Int32Array;
  /** Three to a leg, one for each rank. */
  readonly seats: Int32Array;
  /** The sets of legs from which one pairing may operate: one for each fleet, or group of fleets. */
  readonly families: readonly Uint8Array[];
  readonly zone: readonly string[];
  readonly hotel: Float64Array;
  readonly noLayover: Uint8Array;
  readonly leastConnection: readonly { readonly minimum: number; readonly aircraftChange: number }[];
}

export function flightsOf(schedule: Schedule, rules: RuleBook): Flights {
  const { legs, stations } = schedule;
  const stationIndex = new Map(stations.map(({ code }, index) => [code, index]));
  const seats = legs.flatMap((leg) => {
    const complement =
      leg.complement ??
      rules.crew.fleets.find(({ fleet }) => fleet === leg.fleet)?.complement ??
      rules.crew.complement;
    return RANKS.map((rank) => complement[rank]);
  });
  return {
    schedule,
    rules,
    count: legs.length,
    hasLongHaul: legs.some(
      (leg) => leg.arrival - leg.departure >= (rules.augmentation?.minLongestLeg ?? Infinity),
    ),
    stationIndex,
    from: Int32Array.from(legs, ({ from }) => stationIndex.get(from) ?? -1),
    to: Int32Array.from(legs, ({ to }) => stationIndex.get(to) ?? -1),
    departure: Int32Array.from(legs, ({ departure }) => departure),
    arrival: Int32Array.from(legs, ({ arrival }) => arrival),
    block: Int32Array.from(legs, ({ departure, arrival }) => arrival - departure),
    seats: Int32Array.from(seats),
    families: familiesOf(schedule, rules),
    zone: stations.map(({ zone }) => zone),
    hotel: Float64Array.from(
      stations,
      ({ code }) => rules.cost.hotels.find(({ station }) => station === code)?.price ?? rules.cost.hotel,
    ),
    noLayover: Uint8Array.from(stations, ({ code }) => Number(rules.rest.noLayoverAt.includes(code))),
    leastConnection: stations.map(
      ({ code }) => rules.connection.stations.find(({ station }) => station === code) ?? rules.connection,
    ),
  };
}

function familiesOf({ legs }: Schedule, { pairing }: RuleBook): Uint8Array[] {
  const fleets = [...new Set(legs.flatMap(({ fleet }) => fleet ?? []))];
  if (fleets.length === 0) return [new Uint8Array(legs.length).fill(1)];
  const groups = pairing.fleetGroups
    .map((group) => group.filter((fleet) => fleets.includes(fleet)))
    .filter((group) => group.length > 0);
  const alone = fleets.filter((fleet) => !groups.some((group) => group.includes(fleet)));
  return [...groups, ...alone.map((fleet) => [fleet])].map((group) =>
    Uint8Array.from(legs, ({ fleet }) => Number(fleet === null || group.includes(fleet))),
  );
}

/** Whether one duty may hold these two legs in turn, as far as the time on the ground goes. */
export function connects(flights: Flights, first: number, next: number): boolean {
  const { schedule, rules } = flights;
  const ground = flights.departure[next] - flights.arrival[first];
  const least = flights.leastConnection[flights.to[first]];
  const changes = changesAircraft(schedule.legs[first], schedule.legs[next]);
  return (
    ground >= (changes ? least.aircraftChange : least.minimum) &&
    ground <= (rules.connection.maximum ?? Infinity)
  );
}

export const shortfallCost = ({ under, rate }: { under: number; rate: number }, minutes: number): number =>
  minutes < under ? ((under - minutes) * rate) / 60 : 0;

export const rideCost = ({ rules, block }: Flights, leg: number): number =>
  rules.cost.deadheadFare + (rules.cost.deadheadRate * block[leg]) / 60;

export const reportFor = ({ rules, departure }: Flights, step: Step): number =>
  step < 0 ? departure[~step] - rules.duty.reportDeadhead : departure[step] - rules.duty.report;

export const limitBySectors = (limits: readonly number[], sectors: number): number =>
  limits[Math.min(Math.max(sectors, 1), limits.length) - 1] ?? Infinity;

/** The limits, by sectors, for a report at this time of day. */
export function rowAt(table: StartTable, time: number): readonly number[] {
  let row = table.length - 1;
  while (row > 0 && table[row].from > time) row--;
  return table[row]?.limits ?? [];
}

/** The people in a crew that operates these steps. */
export function crewSize({ seats }: Flights, steps: readonly Step[]): number {
  let people = 0;
  for (let rank = 0; rank < RANKS.length; rank++) {
    let most = 0;
    for (const step of steps) if (step >= 0) most = Math.max(most, seats[step * RANKS.length + rank]);
    people += most;
  }
  return people;
}
