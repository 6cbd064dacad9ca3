// A person's time laid out on the clock of their base: the period, and work on the ground and in the air.
import { DAY, dayOf, toLocal, toUtc } from '../schedule/clock.ts';
import type { Schedule } from '../schedule/schedule.ts';
import type { CrewMember } from './crew.ts';
import type { Trip, TripDuty } from './trip.ts';

/** The period runs from the day of the schedule's first departure to that of its last. */
export interface Calendar {
  readonly zone: string;
  readonly firstDay: number;
  readonly lastDay: number;
}

export function calendarOf({ legs, stations }: Schedule, base: string): Calendar {
  const zone = stations.find(({ code }) => code === base)?.zone ?? 'UTC';
  const edge = (pick: (one: number, other: number) => number): number => {
    const minute = legs.reduce((sofar, { departure }) => pick(sofar, departure), legs[0]?.departure ?? 0);
    return dayOf(toLocal(zone, minute));
  };
  return { zone, firstDay: edge(Math.min), lastDay: edge(Math.max) };
}

export const localDay = ({ zone }: Calendar, utc: number): number => dayOf(toLocal(zone, utc));

/** The local days that hold any minute from `from` up to but not including `to`. */
export function daysTouched(calendar: Calendar, from: number, to: number): number[] {
  const first = localDay(calendar, from);
  return Array.from({ length: localDay(calendar, to - 1) - first + 1 }, (_, after) => first + after);
}

/** A duty of a pairing, or a day's part of a duty on the ground, whose `trip` is null. */
export interface Spell extends TripDuty {
  readonly trip: Trip | null;
  /** The pairing's id, or the activity's label. */
  readonly name: string;
}

/** A duty on the ground that is given as a whole day counts as these office hours. */
const OFFICE_HOURS = [9 * 60, 17 * 60];

function groundSpells(person: CrewMember, { zone }: Calendar): Spell[] {
  const spells: Spell[] = [];
  for (const { kind, label, from, to } of person.activities) {
    if (kind !== 'duty') continue;
    for (let midnight = dayOf(from) * DAY; midnight < to; midnight += DAY) {
      const part = [Math.max(from, midnight), Math.min(to, midnight + DAY)];
      const hours = part[1] - part[0] === DAY ? OFFICE_HOURS.map((time) => midnight + time) : part;
      const [report, release] = hours.map((local) => toUtc(zone, local));
      const idle = { flightDutyEnd: null, legs: [], sectors: 0, flying: 0, night: false, restAfter: 0 };
      spells.push({ ...idle, report, release, zone, trip: null, name: label });
    }
  }
  return spells;
}

/** All of a person's work, in order of report. */
export function spellsOf(person: CrewMember, trips: readonly Trip[], calendar: Calendar): Spell[] {
  const flown = trips.flatMap((trip) =>
    trip.duties.map((duty) => ({ ...duty, trip, name: trip.pairing.id })),
  );
  return [...flown, ...groundSpells(person, calendar)].sort((one, other) => one.report - other.report);
}
