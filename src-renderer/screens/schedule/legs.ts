// Legs as the table shows them and as the dialog reads them, on the clock that the user chose.
import { clockText, DAY, dateText, dayOf, toLocal, toUtc } from '../../../src-shared/schedule/clock.ts';
import type { Leg, Station } from '../../../src-shared/schedule/schedule.ts';

/** The zone in which to read a time at a station. */
export type ZoneAt = (station: string) => string;

/** `clock` is `utc`, `local`, or `at:` and the station whose clock serves everywhere. */
export function zonesFor(clock: string, stations: readonly Station[]): ZoneAt {
  if (clock === 'utc') return () => 'UTC';
  const zones = new Map(stations.map(({ code, zone }) => [code, zone]));
  return (station) => zones.get(clock === 'local' ? station : clock.slice('at:'.length)) ?? 'UTC';
}

export interface LegTimes {
  readonly date: string;
  readonly departs: string;
  readonly arrives: string;
  /** Days from the departure's date to the arrival's, which is negative across the date line. */
  readonly daysLater: number;
}

export function legTimes({ from, to, departure, arrival }: Leg, zoneAt: ZoneAt): LegTimes {
  const [leaves, lands] = [toLocal(zoneAt(from), departure), toLocal(zoneAt(to), arrival)];
  return {
    date: dateText(leaves),
    departs: clockText(leaves),
    arrives: clockText(lands),
    daysLater: dayOf(lands) - dayOf(leaves),
  };
}

export const dayMark = (days: number): string =>
  days === 0 ? '' : `${days > 0 ? '+' : '−'}${Math.abs(days)}`;

/** The first moment after `departure` at which the zone's clock shows `time`. */
export function arrivalAfter(departure: number, zone: string, time: number): number {
  const day = dayOf(toLocal(zone, departure));
  const sameDay = toUtc(zone, day * DAY + time);
  return sameDay > departure ? sameDay : toUtc(zone, (day + 1) * DAY + time);
}

/**
 * The legs that match every word. A word is a date or its start; a route such as OSL-BGO; a station,
 * if there is one of that code; or else part of a flight, id, fleet or tail.
 */
export function findLegs(
  legs: readonly Leg[],
  stations: readonly Station[],
  query: string,
  zoneAt: ZoneAt,
): readonly Leg[] {
  const codes = new Map(stations.map(({ code }) => [code.toLowerCase(), code]));
  function testFor(word: string): (leg: Leg) => boolean {
    const ends = word.split(/[-–>]/).map((part) => codes.get(part));
    if (ends.length === 2 && ends[0] && ends[1]) return ({ from, to }) => from === ends[0] && to === ends[1];
    const station = codes.get(word);
    if (station) return ({ from, to }) => from === station || to === station;
    if (/^\d{4}-\d\d(-\d{0,2})?$/.test(word)) {
      const days = new Map<number, boolean>();
      return ({ from, departure }) => {
        const day = dayOf(toLocal(zoneAt(from), departure));
        if (!days.has(day)) days.set(day, dateText(day * DAY).startsWith(word));
        return days.get(day) === true;
      };
    }
    const part = new RegExp(word.replace(/[^a-z0-9]/g, '\\$&'), 'i');
    return ({ flight, id, fleet, tail }) =>
      part.test(flight) || part.test(id) || part.test(fleet ?? '') || part.test(tail ?? '');
  }
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  return words.reduce((kept, word) => kept.filter(testFor(word)), legs);
}

export function freshLegId(flight: string, date: string, taken: readonly string[]): string {
  const stem = `${flight}_${date}`;
  let id = stem;
  for (let copy = 2; taken.includes(id); copy++) id = `${stem}_${copy}`;
  return id;
}
