// Lists of days and stretches of time in one cell: "2026-03-02..2026-03-06; Sim 2026-03-10 08:00-12:00".
import type { DateOrder } from '../../../src-shared/import/choices.ts';
import { DAY } from '../../../src-shared/schedule/clock.ts';
import { dayIn } from './date-order.ts';
import { readMoment, type Moment } from './moment.ts';

export interface Span {
  readonly label: string | null;
  readonly first: Moment;
  readonly last: Moment;
}

/** Every place at which a range might be cut. Dates hold dashes and slashes too, so each is tried. */
const RANGE_MARK = /\s*(?:\.\.+|[–—~至]|\s(?:to|until|bis|au|al?|t\/m)\s|[-/])\s*/gi;

function readRange(text: string): Omit<Span, 'label'> | null {
  for (const mark of text.matchAll(RANGE_MARK)) {
    const [first, last] = [text.slice(0, mark.index), text.slice(mark.index + mark[0].length)].map(
      readMoment,
    );
    if (first === null || first.date === null || last === null) continue;
    if (last.date !== null || (first.time !== null && text.slice(mark.index).includes(':')))
      return { first, last };
  }
  const day = readMoment(text);
  return day !== null && day.date !== null && day.time === null ? { first: day, last: day } : null;
}

/** Two dates in one cell, as in 01MAR26-28MAR26. */
export function readPeriod(cell: string): readonly [Moment, Moment] | null {
  const range =
    cell.length > 60 || readMoment(cell)
      ? null
      : readRange(cell.replace(/(?<=[A-Z]{3}\d\d) (?=\d\d[A-Z]{3})/i, '-'));
  return range && range.last.date !== null ? [range.first, range.last] : null;
}

function readSpan(text: string): Span | null {
  const labelled = /^(\p{L}[\p{L} -]*?):? +(\d.*)$/u.exec(text);
  const [plain, rest] = [
    labelled && text.includes(',') ? null : readRange(text),
    labelled && readRange(labelled[2]),
  ];
  if (labelled && rest) return { label: labelled[1], ...rest };
  const range = plain ?? readRange(text);
  return range && { label: null, ...range };
}

/** Null unless every part of the cell is understood. */
export function readSpans(cell: string): Span[] | null {
  const spans: Span[] = [];
  for (const piece of cell.split(/[;|\n；、]/).map((each) => each.trim())) {
    if (piece === '') continue;
    const ways = [[piece], piece.split(/ ?, ?/), piece.split(/[ ,]+/)];
    const read = ways
      .map((parts) => parts.map((part) => (part.length > 100 ? null : readSpan(part))))
      .find((all) => !all.includes(null));
    if (read === undefined) return null;
    for (const span of read) if (span) spans.push(span);
  }
  return spans;
}

/** The first minute and the first minute after. A day with no time is taken whole. */
export function minutesOf({ first, last }: Span, order: DateOrder): { from: number; to: number } | null {
  const [start, end] = [dayIn(order, first.date), dayIn(order, last.date ?? first.date)];
  if (start === null || end === null) return null;
  const from = start * DAY + (first.time ?? 0);
  let to = end * DAY + (last.time ?? DAY);
  if (last.date === null && to < from) to += DAY;
  return to > from && to - from < 3660 * DAY ? { from, to } : null;
}
