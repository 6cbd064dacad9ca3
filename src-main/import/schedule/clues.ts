// What a table of legs says beside its legs: of their clock, of the order of their dates, and of cancellations.
import type { Field, Mapping } from '../../../src-shared/import/fields.ts';
import { columnName, sampleOf } from '../columns/mapping.ts';
import { sidedTags, statedClock } from '../columns/sided.ts';
import { quote } from '../report.ts';
import { keyOf } from '../table/headers.ts';
import { cellAt, type Table } from '../table/table.ts';
import { readZone } from '../values/codes.ts';
import { dayIn, type DateEvidence } from '../values/date-order.ts';
import { readMoment } from '../values/moment.ts';
import { readWeekdays, weekdayOf } from '../values/weekdays.ts';

type Name = Field<'schedule'>;
export type End = 'departure' | 'arrival';

/** The on-time files of the US Bureau of Transportation Statistics, and the nycflights data made from them. */
function isOnTimeFile(table: Table, { departure, tail }: Mapping<'schedule'>): boolean {
  const [time, aircraft] = [departure, tail].map((column) => cellAt(table.header, column));
  const isNamed = keyOf(time) === 'crsdeptime' || (time === 'sched_dep_time' && aircraft === 'tailnum');
  return isNamed && sampleOf(table, departure ?? 0).every((cell) => /^\d{1,4}(\.0+)?$/.test(cell));
}

/** The zone that the headers, or a note beside the table, give to the times at one end. */
export function statedZones(table: Table, mapping: Mapping<'schedule'>): Record<End, string | null> {
  if (table.report.choices.times !== undefined) return { departure: null, arrival: null };
  const zoneIn = (text: string): string | null => {
    const offset = /(?:utc|gmt)\s*[+-]\s*\d[\d:]*/i.exec(text);
    const clock = statedClock(text);
    return offset ? readZone(offset[0]) : clock === 'utc' ? 'UTC' : clock;
  };
  const of = (field: Name): string | null => zoneIn(cellAt(table.header, mapping[field]));
  // "Printed 10:42 UTC" says nothing about the legs.
  const note = table.notes.find(
    (text) =>
      zoneIn(text) !== null &&
      !/\d:\d\d(:\d\d)?\s*(utc|gmt|local|lt)/i.test(text) &&
      /time|zeit|heure|hora|orari|时|utc|gmt/i.test(text),
  );
  const [departure, arrival] = [of('departure') ?? of('departure-hour'), of('arrival') ?? of('arrival-hour')];
  // Times that have a twin marked UTC are local.
  const hasTwin = table.header.cells.some(
    (name) => sidedTags(name) !== null && !sidedTags(name)?.has('zone') && statedClock(name) === 'utc',
  );
  const dateZone = of('date');
  if (
    dateZone !== null &&
    departure !== null &&
    dateZone !== departure &&
    (readMoment(cellAt(table.rows[0], mapping.departure))?.date ?? null) === null
  )
    table.report.ask(
      'times',
      table.header.line,
      `The dates are ${dateZone} and the times ${departure}, so a leg near midnight would be a day out.`,
    );
  // Block times, where there are any, can prove the clock.
  if (mapping.duration === undefined && isOnTimeFile(table, mapping)) {
    table.report.decide('times', null, 'Times are local, as in all US on-time files.');
    return { departure: 'local', arrival: 'local' };
  }
  const common =
    departure ??
    arrival ??
    dateZone ??
    (hasTwin ? 'local' : null) ??
    (note === undefined ? null : zoneIn(note));
  if (common !== null && departure === null && arrival === null && note !== undefined)
    table.report.decide('times', null, `Times are ${common}, as ${quote(note)} says.`);
  return { departure: departure ?? common, arrival: arrival ?? common };
}

export function hintDateOrder(table: Table, mapping: Mapping<'schedule'>, evidence: DateEvidence): void {
  for (const field of ['date', 'departure', 'valid-from'] as const)
    evidence.addHeader(cellAt(table.header, mapping[field]));
  const { date, days } = mapping;
  if (date === undefined) return;
  const rows = table.rows.slice(0, 2000);
  const fits = (['dmy', 'mdy'] as const).filter((order) =>
    rows.every((row) => {
      const day = dayIn(order, readMoment(cellAt(row, date))?.date ?? null);
      return day !== null && readWeekdays(cellAt(row, days)) === 1 << weekdayOf(day);
    }),
  );
  if (fits.length === 1) evidence.hint(fits[0], `the weekdays in ${columnName(table, days ?? 0)} show`);
  // A spreadsheet that had rewritten these dates would have dropped their midnight.
  if (isOnTimeFile(table, mapping) && cellAt(rows[0], date).endsWith(' 12:00:00 AM'))
    evidence.hint('mdy', 'in all US on-time files');
}

/** Such a flight was planned, and so needed a crew; but it may also have been struck from the plan. */
export function warnOfCancelled({ header, rows, report }: Table): void {
  for (const [column, name] of header.cells.entries()) {
    const isTicked = /^(is)?(cancell?ed|取消)$/.test(keyOf(name));
    if (!isTicked && !/status|state|situa|estado|remark|状态/i.test(name)) continue;
    const mark = isTicked ? /^(1(\.0+)?|true|y|yes|x)$/i : /^(cancel|cnl$|cnx$|cxl|annul|storn|取消)/i;
    const marked = rows.filter((row) => mark.test(cellAt(row, column)));
    if (marked.length > 0)
      report.warn(
        marked[0].line,
        `${quote(name)} marks ${marked.length} of the rows as cancelled. They were read like the others.`,
      );
  }
}

/** A date that stands once, on the first of its rows, is what is left of merged cells. */
export function withDatesFilled(table: Table, { date }: Mapping<'schedule'>): Table {
  if (date === undefined || cellAt(table.rows[0] ?? table.header, date) === '') return table;
  const written = table.rows.map((row) => cellAt(row, date)).filter((cell) => cell !== '');
  const blanks = table.rows.length - written.length;
  if (blanks < Math.max(2, written.length) || new Set(written).size < written.length) return table;
  table.report.decide(
    'columns',
    null,
    `Each date stands only once, so ${blanks} rows with none took the date above them.`,
  );
  let above = '';
  const rows = table.rows.map((row) => {
    above = cellAt(row, date) || above;
    return {
      line: row.line,
      cells: table.header.cells.map((_, at) => (at === date ? above : cellAt(row, at))),
    };
  });
  return { ...table, rows };
}
