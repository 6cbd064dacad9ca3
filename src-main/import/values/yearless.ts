// Dates such as 27JAN, whose year must come from elsewhere.
import { DAY } from '../../../src-shared/schedule/clock.ts';
import { dayNumber, readMoment, type Moment } from './moment.ts';

/** The date as in `year`, by default a leap year. Null for any other cell. */
export function readYearless(cell: string, year = 2000): Moment | null {
  // A spreadsheet makes 27.1 of the tenth month as well as of the first.
  if (/^\d+\.\d$/.test(cell) || (readMoment(cell)?.date ?? null) !== null) return null;
  const mark = /^\d\d?([-/.])\d\d?\.?$/.exec(cell)?.[1] ?? (/\p{L}{3}/u.test(cell) ? ' ' : null);
  const moment = mark === null ? null : readMoment(`${cell.replace(/\.$/, '')}${mark}${year}`);
  return moment !== null && moment.date !== null && moment.time === null ? moment : null;
}

export const yearOf = (day: number): number => new Date(day * DAY * 60_000).getUTCFullYear();

/** The same day of the same month, within half a year of `anchor`. Null for a 29 February that is not. */
export function nearestLike(day: number, anchor: number): number | null {
  const date = new Date(day * DAY * 60_000);
  const days = [-1, 0, 1].flatMap(
    (years) => dayNumber(yearOf(anchor) + years, date.getUTCMonth() + 1, date.getUTCDate()) ?? [],
  );
  return days.find((each) => each - anchor > -183 && each - anchor <= 183) ?? null;
}
