import type { Pairing } from '../plan/plan.ts';
import { createChecker } from '../rules/checker.ts';
import type { Duty, DutyLeg } from '../rules/report.ts';
import type { RuleBook } from '../rules/rule-book.ts';
import type { Complement, Schedule } from '../schedule/schedule.ts';

export interface TripDuty extends Pick<
  Duty,
  'report' | 'release' | 'flightDutyEnd' | 'legs' | 'sectors' | 'flying' | 'night' | 'restAfter'
> {
  /** The clock of the station where it ends. */
  readonly zone: string;
}

/** A pairing as a roster sees it. Times are UTC minutes. */
export interface Trip {
  readonly pairing: Pairing;
  readonly base: string;
  readonly report: number;
  readonly release: number;
  /** Neither is empty. */
  readonly duties: readonly TripDuty[];
  readonly legs: readonly DutyLeg[];
  /** How many legs it operates, and their fleets. */
  readonly operated: number;
  readonly fleets: readonly string[];
  readonly seats: Complement;
}

export function createTripReader(schedule: Schedule, rules: RuleBook): (pairing: Pairing) => Trip | null {
  const { check } = createChecker(schedule, rules);
  const zones = new Map(schedule.stations.map(({ code, zone }) => [code, zone]));
  const read = (pairing: Pairing): Trip | null => {
    const { base, duties, seats } = check(pairing);
    if (duties.length === 0) return null;
    const legs = duties.flatMap((duty) => duty.legs);
    const operated = legs.filter(({ deadhead }) => !deadhead);
    return {
      pairing,
      base,
      report: duties[0].report,
      release: duties[duties.length - 1].release,
      duties: duties.map(
        ({ report, release, flightDutyEnd, legs, sectors, flying, night, restAfter, to }) => {
          return {
            report,
            release,
            flightDutyEnd,
            legs,
            sectors,
            flying,
            night,
            restAfter,
            zone: zones.get(to) ?? 'UTC',
          };
        },
      ),
      legs,
      operated: operated.length,
      fleets: [...new Set(operated.flatMap(({ fleet }) => fleet ?? []))],
      seats,
    };
  };
  const known = new WeakMap<Pairing, Trip | null>();
  return (pairing) => {
    if (!known.has(pairing)) known.set(pairing, read(pairing));
    return known.get(pairing)!;
  };
}
