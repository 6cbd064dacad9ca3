// The columns of departure and arrival dates. A date with no year takes that of the chosen period.
import type { DateOrder } from '../../../src-shared/import/choices.ts';
import type { Mapping } from '../../../src-shared/import/fields.ts';
import { quote } from '../report.ts';
import { cellAt, type Table } from '../table/table.ts';
import { dayIn } from '../values/date-order.ts';
import { readMoment, remembering, type Moment } from '../values/moment.ts';
import { nearestLike, readYearless, yearOf } from '../values/yearless.ts';
import { chosenDays, periodText } from './period.ts';

export interface LegDates {
  readonly read: (cell: string) => Moment | null;
  /** An arrival's date is read near the day of its departure. */
  dayOf(order: DateOrder, cell: string, near?: number | null): number | null;
}

/** Null while the year is an open question. */
export function legDatesOf({ rows, report }: Table, mapping: Mapping<'schedule'>): LegDates | null {
  const [dated, yearless] = [remembering(readMoment), remembering(readYearless)];
  // Among dates that have a year, one without is a slip.
  const hasYears = rows.some((row) => (dated(cellAt(row, mapping.date))?.date ?? null) !== null);
  const first = hasYears ? undefined : rows.find((row) => yearless(cellAt(row, mapping.date)));
  if (first === undefined)
    return { read: dated, dayOf: (order, cell) => dayIn(order, dated(cell)?.date ?? null) };

  const example = quote(cellAt(first, mapping.date));
  const [from, to] = chosenDays(report);
  if (from === null || to === null || to - from > 364) {
    report.ask(
      'period',
      first.line,
      `The date ${example} has no year, and needs a period of up to 365 days.`,
    );
    return null;
  }
  report.decide(
    'period',
    first.line,
    `Dates such as ${example} took their year from ${periodText([from, to])}.`,
  );
  // Of the period's two years at most, the one that may have a 29 February.
  const year = yearOf(from) % 4 === 0 ? yearOf(from) : yearOf(to);
  const read = remembering((cell) => readYearless(cell, year));
  return {
    read,
    dayOf(order, cell, near) {
      const day = dayIn(order, read(cell)?.date ?? null);
      return day === null ? null : nearestLike(day, near ?? (from + to) / 2);
    },
  };
}
