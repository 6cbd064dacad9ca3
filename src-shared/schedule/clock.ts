// Clocks. A UTC minute counts from 1970-01-01 00:00 UTC; a local minute counts from 1970-01-01 00:00
// on a station's own wall clock, so that dividing it by a day gives the local date.
import { tzOffset } from '@date-fns/tz/tzOffset';

export const DAY = 1440;

/** The offsets at a UTC day's start and end, and the minute at which one gives way to the other. */
type DayOffsets = readonly [before: number, after: number, change: number];

// Asking the system takes microseconds, too slow for a month of legs, so each day is asked for once.
const known = new Map<string, Map<number, DayOffsets>>();

function offsetsOn(zone: string, day: number): DayOffsets {
  const fixed = /^([+-])(\d\d):(\d\d)$/.exec(zone);
  const ask = (minute: number): number =>
    fixed
      ? Number(`${fixed[1]}1`) * (Number(fixed[2]) * 60 + Number(fixed[3]))
      : Math.round(tzOffset(zone, new Date(minute * 60_000)));
  let [low, high] = [day * DAY, (day + 1) * DAY];
  const [before, after] = [ask(low), ask(high)];
  if (Number.isNaN(before)) throw new Error(`${zone} is not a time zone.`);
  while (before !== after && high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (ask(middle) === before) low = middle;
    else high = middle;
  }
  return [before, after, high];
}

/** Minutes that the zone's clock is ahead of UTC at a UTC minute. */
export function offsetAt(zone: string, utc: number): number {
  if (zone === 'UTC') return 0;
  let days = known.get(zone);
  if (days === undefined) known.set(zone, (days = new Map()));
  const day = Math.floor(utc / DAY);
  let offsets = days.get(day);
  if (offsets === undefined) days.set(day, (offsets = offsetsOn(zone, day)));
  return utc < offsets[2] ? offsets[0] : offsets[1];
}

export const toLocal = (zone: string, utc: number): number => utc + offsetAt(zone, utc);

/** A time that occurs twice is read as the first; one that the clocks skip, on the clock before the change. */
export function toUtc(zone: string, local: number): number {
  const early = local - offsetAt(zone, local - DAY);
  if (toLocal(zone, early) === local) return early;
  const late = local - offsetAt(zone, local + DAY);
  return toLocal(zone, late) === local ? late : early;
}

export const dayOf = (minute: number): number => Math.floor(minute / DAY);
export const timeOfDay = (minute: number): number => minute - dayOf(minute) * DAY;

/** `2026-01-14T15:00:00Z` */
export const isoTime = (utc: number): string => `${new Date(utc * 60_000).toISOString().slice(0, 19)}Z`;

/** `2026-01-14`, on whichever clock the minute is. */
export const dateText = (minute: number): string => isoTime(minute).slice(0, 10);

/** `06:10`, on whichever clock the minute is. */
export const clockText = (minute: number): string => lengthText(timeOfDay(minute)).padStart(5, '0');

/** `8:15` or `100:00`, to the nearest minute. */
export function lengthText(minutes: number): string {
  const whole = Math.round(Math.abs(minutes));
  const sign = minutes < 0 && whole > 0 ? '-' : '';
  return `${sign}${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, '0')}`;
}
