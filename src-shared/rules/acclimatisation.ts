// Which clock a crew's bodies are on at each report of a pairing.
import { DAY, offsetAt } from '../schedule/clock.ts';
import type { Station } from '../schedule/schedule.ts';
import type { Acclimatisation } from './rule-book.ts';

export interface BodyClock {
  readonly zone: string;
  readonly acclimatised: boolean;
}

export interface DutyStart {
  readonly station: Station;
  readonly report: number;
  /** The last arrival and the release of the duty before; both are `report` for the first duty. */
  readonly arrived: number;
  readonly released: number;
}

/** Call it for each duty of one pairing, in order. */
export type ClockTracker = (start: DutyStart) => BodyClock;

const shorterWay = (difference: number, circle: number): number =>
  Math.min(Math.abs(difference) % circle, circle - (Math.abs(difference) % circle));

/** From 0 to 12 hours: clocks a day apart show the same time. */
export const clockDifference = (one: Station, other: Station, at: number): number =>
  shorterWay(offsetAt(one.zone, at) - offsetAt(other.zone, at), DAY);

function degreesApart(one: Station, other: Station, at: number): number {
  const longitude = (station: Station): number => station.longitude ?? offsetAt(station.zone, at) / 4;
  return shorterWay(longitude(one) - longitude(other), 360);
}

function byTheater(rule: Extract<Acclimatisation, { kind: 'theater' }>, base: Station): ClockTracker {
  let home = base;
  let visit: { station: Station; since: number } | null = null;
  return ({ station, report, arrived, released }) => {
    if (degreesApart(station, home, report) > rule.degrees) {
      if (visit === null || degreesApart(station, visit.station, report) > rule.degrees)
        visit = { station, since: arrived };
      if (report - visit.since < rule.stay && report - released < rule.rest)
        return { zone: home.zone, acclimatised: false };
      home = station;
    }
    visit = null;
    return { zone: (rule.clock === 'base' ? home : station).zone, acclimatised: true };
  };
}

function byZones(rule: Extract<Acclimatisation, { kind: 'zones' }>, base: Station): ClockTracker {
  let home = base;
  let lastAcclimatised: number | null = null;
  return ({ station, report }) => {
    const difference = clockDifference(station, home, report);
    if (difference > rule.within) {
      const elapsed = report - (lastAcclimatised ??= report);
      const adaptedAfter = rule.adapted.find(({ upTo }) => upTo >= difference)?.after ?? Infinity;
      if (elapsed < adaptedAfter) return { zone: home.zone, acclimatised: elapsed < rule.unknownAfter };
      home = station;
    }
    lastAcclimatised = report;
    return { zone: station.zone, acclimatised: true };
  };
}

export function trackClock(rule: Acclimatisation, base: Station): ClockTracker {
  if (rule.kind === 'theater') return byTheater(rule, base);
  if (rule.kind === 'zones') return byZones(rule, base);
  return ({ station }) => ({ zone: (rule.clock === 'base' ? base : station).zone, acclimatised: true });
}
