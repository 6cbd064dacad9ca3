// Rosters as iCalendar files (RFC 5545): an event for each duty and each fixed activity.
import { createHash } from 'node:crypto';
import { zipSync } from 'fflate';
import ical, { ICalEventStatus, type ICalEventData } from 'ical-generator';
import { RANK_NAMES } from '../../src-shared/crew/seats.ts';
import type { DutyLeg } from '../../src-shared/rules/report.ts';
import { clockText, dateText, timeOfDay, toUtc } from '../../src-shared/schedule/clock.ts';
import { distinctFileNames } from './file-name.ts';
import type { PersonView, RosterView } from './roster-view.ts';

/** `key` is what stays the same about the event from one run to the next, which a pairing's name does not. */
type Entry = ICalEventData & { readonly key: readonly (string | number)[] };

const dateOf = (minute: number): Date => new Date(minute * 60_000);
/** The format has no way to write a control character. */
const oneLine = (text: string): string => text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');

export const personTitle = ({ person: { id, name } }: PersonView): string => (name ? `${id} ${name}` : id);

function dutyEntries({ local, plan }: RosterView, { seats }: PersonView): Entry[] {
  const at = (station: string, utc: number): string => `${station} ${clockText(local(station, utc))}`;
  const legLine = ({ flight, from, to, departure, arrival, deadhead }: DutyLeg): string =>
    `${flight} ${at(from, departure)} – ${at(to, arrival)}${deadhead ? ' (deadhead)' : ''}`;
  return seats.flatMap(({ trip, seat }) =>
    trip.duties.map(({ legs, report, release }, index) => {
      const [first, last] = [legs[0], legs[legs.length - 1]];
      const lines = [
        `Pairing ${trip.pairing.id}, duty ${index + 1} of ${trip.duties.length}, as ${RANK_NAMES[seat]}`,
        `Report ${at(first.from, report)}`,
        ...legs.map(legLine),
        `Release ${at(last.to, release)}`,
        'Times are local to each station.',
      ];
      return {
        key: ['duty', first.id, dateText(first.departure)],
        start: dateOf(report),
        end: dateOf(release),
        summary: oneLine(`${[first.from, ...legs.map(({ to }) => to)].join('–')} (${trip.pairing.id})`),
        location: oneLine(first.from),
        description: lines.map(oneLine).join('\n'),
        status: plan.status === 'illegal' ? ICalEventStatus.TENTATIVE : ICalEventStatus.CONFIRMED,
      };
    }),
  );
}

/** Whole days are dates, which stay on their day in any time zone. */
function activityEntries({ person, zone }: PersonView): Entry[] {
  return person.activities.map(({ kind, label, from, to }) => {
    const allDay = timeOfDay(from) === 0 && timeOfDay(to) === 0;
    const [start, end] = [from, to].map((minute) => dateOf(allDay ? minute : toUtc(zone, minute)));
    return { key: [kind, from], start, end, allDay, summary: oneLine(label) };
  });
}

export function calendarOf(view: RosterView, own: PersonView): Uint8Array {
  const stamp = new Date();
  const used = new Map<string, number>();
  const events = [...dutyEntries(view, own), ...activityEntries(own)].map(({ key, ...event }) => {
    const identity = JSON.stringify([own.person.id, ...key]);
    const repeat = used.get(identity) ?? 0;
    used.set(identity, repeat + 1);
    const hash = createHash('sha256').update(`${identity}${repeat}`).digest('hex');
    // A calendar replaces an event only with one of a higher sequence, so a later export must have one.
    const sequence = Math.floor(stamp.getTime() / 60_000);
    return { ...event, id: `${hash.slice(0, 32)}@tripwright`, stamp, sequence };
  });
  // The library escapes the text of events, but not the calendar's name.
  const name = oneLine(`Roster of ${personTitle(own)}`).replace(/[\\,;]/g, '\\$&');
  const prodId = { company: 'Tripwright', product: 'Roster' };
  return new TextEncoder().encode(`${ical({ name, prodId, events }).toString()}\r\n`);
}

export function calendarsZip(view: RosterView): Uint8Array {
  const names = distinctFileNames(view.people.map(personTitle));
  return zipSync(
    Object.fromEntries(view.people.map((own, at) => [`${names[at]}.ics`, calendarOf(view, own)])),
  );
}
