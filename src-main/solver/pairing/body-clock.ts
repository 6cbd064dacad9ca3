// The clock on which a duty's limits are read, which depends on where the crew have been.
import { DAY, offsetAt } from '../../../src-shared/schedule/clock.ts';
import type { Flights } from './flights.ts';

export interface Reading {
  readonly zone: string;
  readonly acclimatised: boolean;
}

/** What a crew carry from one report to the next. Stations are indices. */
export interface Body {
  /** Where they were last acclimatised. */
  settled: number;
  /** A station in the theater that they are visiting, or -1. */
  visiting: number;
  /** When they came into that theater; or, by zones, their last report while acclimatised. */
  since: number | null;
}

export const freshBody = (home: number): Body => ({ settled: home, visiting: -1, since: null });

function around(gap: number, circle: number): number {
  const rest = Math.abs(gap) % circle;
  return 2 * rest > circle ? circle - rest : rest;
}

export const clockGap = (zone: string, other: string, time: number): number =>
  zone === other ? 0 : around(offsetAt(zone, time) - offsetAt(other, time), DAY);

function longitudeGap({ schedule }: Flights, one: number, other: number, time: number): number {
  const [east, west] = [one, other].map(
    (at) => schedule.stations[at].longitude ?? (offsetAt(schedule.stations[at].zone, time) * 360) / DAY,
  );
  return around(east - west, 360);
}

/** Moves the body on to a report at `station`. `landed` is the last arrival, or null at the first duty. */
export function readClock(
  flights: Flights,
  body: Body,
  station: number,
  report: number,
  landed: number | null,
): Reading {
  const { zone, rules } = flights;
  const rule = rules.acclimatisation;
  if (rule.kind === 'zones') {
    const gap = clockGap(zone[station], zone[body.settled], report);
    const hours = report - (body.since ??= report);
    if (gap > rule.within) {
      if (!(hours >= (rule.adapted.find(({ upTo }) => gap <= upTo)?.after ?? Infinity)))
        return { zone: zone[body.settled], acclimatised: hours < rule.unknownAfter };
      body.settled = station;
    }
    body.since = report;
    return { zone: zone[station], acclimatised: true };
  }
  if (rule.kind === 'theater' && longitudeGap(flights, station, body.settled, report) > rule.degrees) {
    if (body.visiting < 0 || longitudeGap(flights, station, body.visiting, report) > rule.degrees) {
      body.visiting = station;
      body.since = landed;
    }
    const rested = landed === null ? 0 : report - landed - rules.duty.release;
    const adapts = report - (body.since ?? report) >= rule.stay || rested >= rule.rest;
    if (!adapts) return { zone: zone[body.settled], acclimatised: false };
    body.settled = station;
  }
  body.visiting = -1;
  return { zone: zone[rule.clock === 'local' ? station : body.settled], acclimatised: true };
}

/** Whether a crew from `home` might leave their theater. A station placed by its clock may move with it. */
export function spansTheaters(flights: Flights, home: number): boolean {
  const { rules, schedule } = flights;
  const rule = rules.acclimatisation;
  if (rule.kind !== 'theater') return false;
  const slack = schedule.stations.some(({ longitude }) => longitude === null) ? 30 : 0;
  return flights.zone.some(
    (_, other) => longitudeGap(flights, other, home, flights.departure[0]) + slack > rule.degrees,
  );
}

/** Every reading that a report here could have, whatever came before it; perhaps some more. */
export function possibleReadings(flights: Flights, home: number, station: number, report: number): Reading[] {
  const { zone, rules } = flights;
  const rule = rules.acclimatisation;
  if (rule.kind !== 'zones' && !spansTheaters(flights, home))
    return [readClock(flights, freshBody(home), station, report, null)];
  const zones = [...new Set(zone)];
  if (rule.kind !== 'zones') return zones.map((each) => ({ zone: each, acclimatised: true }));
  const left = zones.filter((each) => clockGap(each, zone[station], report) > rule.within);
  return [
    { zone: zone[station], acclimatised: true },
    ...left.flatMap((each) => [true, false].map((acclimatised) => ({ zone: each, acclimatised }))),
  ];
}
