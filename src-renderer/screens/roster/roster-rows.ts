// Turns a roster into the rows of a timeline.
import CircleX from '@lucide/svelte/icons/circle-x';
import Lock from '@lucide/svelte/icons/lock';
import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
import { daysTouched } from '../../../src-shared/crew/calendar.ts';
import type { CrewMember } from '../../../src-shared/crew/crew.ts';
import { RANK_NAMES } from '../../../src-shared/crew/seats.ts';
import type { Trip } from '../../../src-shared/crew/trip.ts';
import { DAY, lengthText, toLocal, toUtc } from '../../../src-shared/schedule/clock.ts';
import { RANKS, type Rank } from '../../../src-shared/schedule/schedule.ts';
import { dayText } from '../../components/timeline/axis.ts';
import {
  packLanes,
  type Bar,
  type Span,
  type Spot,
  type TimelineRow,
} from '../../components/timeline/rows.ts';
import { formatCount } from '../../format.ts';
import { activityWhen, nameOf, periodText, RANK_CODES } from '../crew/people.ts';
import { seatKey, staffing, type Seat, type Vacancy } from './staffing.svelte.ts';

const MARKS = {
  illegal: { icon: CircleX, tone: 'bad', label: 'breaks the rules' },
  locked: { icon: Lock, tone: 'accent', label: 'has locked seats' },
  open: { icon: TriangleAlert, tone: 'warn', label: 'nobody holds them' },
} as const;

const PERSON = 'person ';
export const rowKeyOf = (crew: string): string => PERSON + crew;
/** Null for a lane of open seats. */
export const crewOfRow = (key: string): string | null =>
  key.startsWith(PERSON) ? key.slice(PERSON.length) : null;

export function seatAt({ row, bar }: Spot): Seat | null {
  const seat = RANKS.find((rank) => bar?.startsWith(`${rank} `));
  return seat && bar ? { crew: crewOfRow(row), pairing: bar.slice(seat.length + 1), seat } : null;
}

/** `DEN–SFO–DEN / DEN–PHX`, with a stroke for each rest. */
export const routeOf = ({ duties }: Trip): string =>
  duties.map(({ legs }) => [legs[0].from, ...legs.map(({ to }) => to)].join('–')).join(' / ');

/** On the clock of its base. */
export function tripWhen({ base, report, release }: Trip): string {
  const { zone } = staffing.checker.calendarAt(base);
  return periodText(toLocal(zone, report), toLocal(zone, release));
}

/** `prefix` stays on the bar for as long as anything fits. */
function seatBar(trip: Trip, seat: Rank, kind: Bar['kind'], prefix: string, lines: readonly string[]): Bar {
  const { id } = trip.pairing;
  const name = `${id} ${RANK_CODES[seat]}`;
  return {
    key: seatKey({ seat, pairing: id }),
    kind,
    start: trip.report,
    end: trip.release,
    labels: [`${prefix}${name}  ${routeOf(trip)}`, prefix + name, prefix + id, id, RANK_CODES[seat]],
    description: [`${id} as ${RANK_NAMES[seat]}`, routeOf(trip), tripWhen(trip), ...lines].join('\n'),
  };
}

function barsOf(person: CrewMember): Bar[] {
  const calendar = staffing.checker.calendarAt(person.base);
  const busy = new Set<number>();
  const seats = staffing.heldBy(person.id).flatMap(({ pairing: { id }, seat }) => {
    const trip = staffing.trips.get(id)?.trip;
    if (!trip) return [];
    for (const day of daysTouched(calendar, trip.report, trip.release)) busy.add(day);
    const broken = staffing.breaches.get(person.id)?.find(({ pairings }) => pairings.includes(id));
    const isLocked = staffing.isLocked({ crew: person.id, pairing: id, seat });
    const kind = broken ? 'breach' : seat === person.ranks[0] ? 'leg' : 'deadhead';
    const lines = [broken?.message, isLocked && 'Locked', seat !== person.ranks[0] && 'Below rank'];
    return {
      ...seatBar(
        trip,
        seat,
        kind,
        '',
        lines.filter((line) => typeof line === 'string'),
      ),
      isLocked,
    };
  });
  const span = (from: number, to: number): Span => ({
    start: toUtc(calendar.zone, from),
    end: toUtc(calendar.zone, to),
  });
  const away = (from: number, to: number, label: string, when: string): Bar => ({
    key: '',
    kind: 'duty',
    ...span(from, to),
    labels: [label, label.slice(0, 1)],
    description: `${label}\n${when}`,
  });
  const { firstDay, lastDay } = person;
  const [opens, closes] = [calendar.firstDay - 1, calendar.lastDay + 2];
  return [
    ...seats,
    ...(firstDay !== null && firstDay > calendar.firstDay
      ? [away(opens * DAY, firstDay * DAY, 'Not available', `Before ${dayText(firstDay * DAY)}`)]
      : []),
    ...(lastDay !== null && lastDay < calendar.lastDay
      ? [away((lastDay + 1) * DAY, closes * DAY, 'Not available', `After ${dayText(lastDay * DAY)}`)]
      : []),
    ...person.activities.map((each) => away(each.from, each.to, each.label, activityWhen(each))),
    ...person.requestedOff.map((day): Bar => ({
      key: '',
      kind: 'request',
      ...span(day * DAY, (day + 1) * DAY),
      labels: busy.has(day) ? [] : ['Requested off', 'Off'],
      description: `Requested off: ${busy.has(day) ? 'not granted' : 'granted'}\n${dayText(day * DAY)}`,
    })),
  ];
}

/** A row lays out its bars only when it first comes into view. Each spans the whole `period`. */
export function personRows(people: readonly CrewMember[], period: Span): TimelineRow[] {
  const { breaches, hours } = staffing;
  const locked = new Set(staffing.locks.map(({ crew }) => crew));
  return people.map((person) => {
    let bars: Bar[] | undefined;
    return {
      key: rowKeyOf(person.id),
      label: nameOf(person),
      note: `${RANK_CODES[person.ranks[0]]} ${person.base} · ${lengthText(hours.get(person.id)?.flying ?? 0)}`,
      span: period,
      marks: [
        ...(breaches.has(person.id) ? [MARKS.illegal] : []),
        ...(locked.has(person.id) ? [MARKS.locked] : []),
      ],
      get bars() {
        return (bars ??= barsOf(person));
      },
    };
  });
}

/** As many lanes as keep open seats apart, and one even for none, so that a seat can be dropped there. */
export function vacancyRows(vacancies: readonly Vacancy[], period: Span): TimelineRow[] {
  const lanes = packLanes(
    vacancies.map(({ trip, seat, count, reason }) =>
      seatBar(trip, seat, 'uncovered', count > 1 ? `${count} × ` : '', [
        `${count > 1 ? `${count} open` : 'Open'}: ${reason}`,
      ]),
    ),
  );
  const total = vacancies.reduce((sum, { count }) => sum + count, 0);
  return (lanes.length > 0 ? lanes : [[]]).map((bars, at) => ({
    key: `lane ${at}`,
    label: at === 0 ? 'Open seats' : `Open seats (${at + 1})`,
    note: at === 0 ? formatCount(total) : '',
    marks: at === 0 && total > 0 ? [MARKS.open] : [],
    span: period,
    bars,
  }));
}
