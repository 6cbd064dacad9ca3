// The days over which a timetable is unrolled.
import { LIMITS } from '../../../src-shared/limits.ts';
import { dateText, DAY } from '../../../src-shared/schedule/clock.ts';
import { quote, type Report } from '../report.ts';
import { readMoment } from '../values/moment.ts';
import { weekdayOf } from '../values/weekdays.ts';
import type { FlightRow, Period, Repeat } from './flight-row.ts';

const WEEK = 7;
/** How far a timetable with a start but no end is followed. */
const OPEN_DAYS = 28;

export const periodText = ([first, last]: Period): string =>
  `${dateText(first * DAY)} to ${dateText(last * DAY)}`;
export const nextMonday = (today: number): number => today + WEEK - weekdayOf(today);

export function chosenDays(report: Report): readonly [number | null, number | null] {
  const [first, last] = [report.choices.from, report.choices.to].map((text) => {
    if (text === undefined) return null;
    const date = readMoment(text)?.date;
    if (typeof date !== 'number')
      throw report.fatal(null, `${quote(text)} is not a date such as 2026-01-31.`);
    return date;
  });
  if (first !== null && last !== null && last < first)
    throw report.fatal(null, 'The period ends before it starts.');
  return [first, last];
}

/** The days that the rows themselves name; null for a timetable with no dates at all. */
export function ownPeriod(rows: readonly FlightRow[]): Period | null {
  let [first, last] = [Infinity, -Infinity];
  for (const { when } of rows) {
    const [start, end] = typeof when === 'number' ? [when, when] : [when.first, when.last];
    if (start === null && end === null) continue;
    first = Math.min(first, start ?? (end ?? 0) - OPEN_DAYS + 1);
    last = Math.max(last, end ?? (start ?? 0) + OPEN_DAYS - 1);
  }
  return first > last ? null : [first, last];
}

/** `usual` is the period to take where neither the user nor the rows name one. */
export function choosePeriod(rows: readonly FlightRow[], usual: Period, report: Report): Period {
  const [from, to] = chosenDays(report);
  const own = ownPeriod(rows);
  const first =
    from ?? (own !== null ? Math.min(own[0], to ?? Infinity) : to === null ? usual[0] : to - WEEK + 1);
  const last = to ?? (own !== null && own[1] >= first ? own[1] : from === null ? usual[1] : from + WEEK - 1);
  if (last - first >= LIMITS.periodDays) {
    const latest = rows.find(({ when }) => (typeof when === 'number' ? when : when.last) === last);
    const earliest = rows.find(({ when }) => (typeof when === 'number' ? when : when.first) === first);
    const lines = earliest && latest ? ` (lines ${earliest.line} and ${latest.line})` : '';
    report.ask(
      'period',
      null,
      `The schedule runs from ${periodText([first, last])}${lines}, and the limit is ${LIMITS.periodDays} days.`,
    );
  } else if ((from === null || to === null) && rows.some(({ when }) => typeof when !== 'number')) {
    report.decide('period', null, `The timetable was unrolled from ${periodText([first, last])}.`);
  }
  return [first, last];
}

export function daysOf(when: number | Repeat, [first, last]: Period): number[] {
  if (typeof when === 'number') return when >= first && when <= last ? [when] : [];
  const days: number[] = [];
  const start = when.first ?? first;
  for (let day = Math.max(first, start); day <= Math.min(last, when.last ?? last); day++) {
    if (when.days & (1 << weekdayOf(day)) && Math.floor((day - start) / WEEK) % when.everyWeeks === 0)
      days.push(day);
  }
  return days;
}
