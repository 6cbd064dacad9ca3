import { countBefore } from './capacity.ts';
import type { World } from './world.ts';

/** Some of the schedule's legs, laid out for a sweep through time. A place is a position in `order`. */
export interface Network {
  /** Legs in order of departure. */
  readonly order: readonly number[];
  /** By place: the index of the leg's origin, and the least connection after it without and with a change of aircraft. */
  readonly origins: readonly number[];
  readonly connections: readonly number[];
  readonly changes: readonly number[];
  readonly stationCount: number;
  /** The place of the first departure at or after `time` from where the leg at `place` lands, or -1. */
  nextFrom(place: number, time: number): number;
}

export function createNetwork({ legs, rules, zones }: World, chosen: readonly number[]): Network {
  const order = chosen.toSorted((one, other) => legs[one].departure - legs[other].departure || one - other);
  const stations = new Map([...zones.keys()].map((code, index) => [code, index]));
  const origins = order.map((leg) => stations.get(legs[leg].from)!);
  const destinations = order.map((leg) => stations.get(legs[leg].to)!);
  const boards = Array.from(stations, () => ({ times: [] as number[], places: [] as number[] }));
  for (const [place, leg] of order.entries()) {
    boards[origins[place]].times.push(legs[leg].departure);
    boards[origins[place]].places.push(place);
  }
  const { connection } = rules;
  const minimums = order.map(
    (leg) => connection.stations.find(({ station }) => station === legs[leg].to) ?? connection,
  );
  const knowsAircraft = legs.some(
    ({ tail, onward, fleet }) => tail !== null || onward !== null || fleet !== legs[0].fleet,
  );
  const changes = minimums.map(({ minimum, aircraftChange }) => (knowsAircraft ? aircraftChange : minimum));
  return {
    order,
    origins,
    connections: minimums.map(({ minimum }, place) => Math.min(minimum, changes[place])),
    changes,
    stationCount: stations.size,
    nextFrom(place, time) {
      const { times, places } = boards[destinations[place]];
      const at = countBefore(times, time);
      return at < places.length ? places[at] : -1;
    },
  };
}
