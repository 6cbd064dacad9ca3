// How legs and times are written on each of the three clocks.
import { clockText, dayOf, lengthText, toLocal } from '../../../src-shared/schedule/clock.ts';
import type { Leg } from '../../../src-shared/schedule/schedule.ts';
import { dayText } from '../../components/timeline/axis.ts';

export const CLOCKS = { base: 'Base time', local: 'Local time', utc: 'UTC' };
export type Clock = keyof typeof CLOCKS;

/** Gives the minute that the chosen clock reads at a station, at a UTC minute. */
export type ReadClock = (station: string, utc: number) => number;

export function clockReader(clock: Clock, zones: ReadonlyMap<string, string>, base: string): ReadClock {
  return (station, utc) =>
    clock === 'utc' ? utc : toLocal(zones.get(clock === 'base' ? base : station) ?? 'UTC', utc);
}

/** `22:10–01:25+1`, from two readings of a clock. */
export function rangeText(start: number, end: number): string {
  const days = dayOf(end) - dayOf(start);
  return `${clockText(start)}–${clockText(end)}${days === 0 ? '' : `${days > 0 ? '+' : '−'}${Math.abs(days)}`}`;
}

export const legTimes = (leg: Leg, read: ReadClock): string =>
  rangeText(read(leg.from, leg.departure), read(leg.to, leg.arrival));

export const legName = ({ flight, from, to }: Leg): string => `${flight} ${from}–${to}`;

export const legDay = (leg: Leg, read: ReadClock): string =>
  `${dayText(read(leg.from, leg.departure))} ${legTimes(leg, read)}`;

/** `Mon 5 Jan 06:10–07:25 (1:15)` */
export const legWhen = (leg: Leg, read: ReadClock): string =>
  `${legDay(leg, read)} (${lengthText(leg.arrival - leg.departure)})`;
