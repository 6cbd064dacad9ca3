import { DAY, dayOf, toLocal, toUtc } from '../../../src-shared/schedule/clock.ts';
import { spansTheaters } from './body-clock.ts';
import type { Lane } from './network.ts';
import { mayRide, type Part } from './part.ts';
import { shareEntry, type Problem } from './problem.ts';

/** Bases share their duties unless their clocks differ, or their shares price the legs differently. */
export function lanesOf({ flights, homes }: Problem, part: Part): Lane[] {
  const groups = new Map<string | number, number[]>();
  homes.forEach((home, base) => {
    const drifts = spansTheaters(flights, home);
    const key = part.sharePenalty > 0 || drifts ? base : flights.zone[home];
    groups.set(key, [...(groups.get(key) ?? []), base]);
  });
  return flights.families
    .filter((family) => family.some((member, leg) => member && part.open[leg]))
    .flatMap((family) => [...groups.values()].map((bases) => ({ bases, family })));
}

/** What operating and riding each leg add to a reduced cost; infinite where it is not allowed. */
export interface StepCosts {
  readonly operate: Float64Array;
  /** The price of a seat alone, without the fare. */
  readonly ride: Float64Array;
}

export function stepCostsOf(problem: Problem, part: Part, lane: Lane, prices: Float64Array): StepCosts {
  const { count, block } = problem.flights;
  let minute = 0;
  for (let row = 2 * count; row < problem.rowCount; row++)
    minute += prices[row] * shareEntry(problem, row - 2 * count, lane.bases[0]);
  const operate = new Float64Array(count);
  const ride = new Float64Array(count);
  for (let leg = 0; leg < count; leg++) {
    operate[leg] = part.open[leg] && lane.family[leg] ? -prices[leg] - minute * block[leg] : Infinity;
    ride[leg] = mayRide(problem, part, leg) ? -prices[count + leg] : Infinity;
  }
  return { operate, ride };
}

/** The first minute of the next day on this clock. */
export const nextMidnight = (zone: string, utc: number): number =>
  toUtc(zone, (dayOf(toLocal(zone, utc)) + 1) * DAY);
