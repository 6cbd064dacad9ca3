// A table of legs, read in two steps, because the order of day and month may depend on other files.
import type { DateOrder } from '../../../src-shared/import/choices.ts';
import type { Field, Mapping } from '../../../src-shared/import/fields.ts';
import { LIMITS } from '../../../src-shared/limits.ts';
import { DAY } from '../../../src-shared/schedule/clock.ts';
import type { Complement } from '../../../src-shared/schedule/schedule.ts';
import { hasTime, weekdayColumns } from '../columns/schedule-columns.ts';
import { sidedTags, statedClock } from '../columns/sided.ts';
import { readFlag } from '../kinds/legs.ts';
import { quote } from '../report.ts';
import type { Row } from '../table/split.ts';
import { cellAt, warnOfUnused, type Table } from '../table/table.ts';
import { clockReader, readMinutes } from '../values/clock-cells.ts';
import { readComplement, readRoute, readZone, stationCode } from '../values/codes.ts';
import { dayIn, type DateEvidence } from '../values/date-order.ts';
import { chooseUnit, readDuration, type Witness } from '../values/durations.ts';
import { dayNumber, monthOf, readMoment, remembering, type Moment } from '../values/moment.ts';
import { EVERY_DAY, readWeekdays, weekdayNamed } from '../values/weekdays.ts';
import { BadCell, readEach, rowCells, type RowCells } from '../values/row-cells.ts';
import type { FlightRow, Repeat } from './flight-row.ts';

type Name = Field<'schedule'>;
type End = 'departure' | 'arrival';
type Cells = RowCells<Name>;

/** Asks for the columns that no schedule can do without. */
function hasEssentials({ report, header }: Table, mapping: Mapping<'schedule'>): boolean {
  const lacks = [
    (mapping.from ?? mapping.route) === undefined && 'the stations of departure ("from")',
    (mapping.to ?? mapping.route) === undefined && 'the stations of arrival ("to")',
    !hasTime(mapping, 'departure') && 'the departure times ("departure")',
    !hasTime(mapping, 'arrival') &&
      mapping.duration === undefined &&
      'the arrival times ("arrival"), or block times in their place ("duration")',
    mapping.date === undefined &&
      mapping.day !== undefined &&
      mapping.year === undefined &&
      'the year ("year")',
  ].filter((lack) => lack !== false);
  for (const lack of lacks) report.ask('columns', header.line, `No column was found with ${lack}.`);
  return lacks.length === 0;
}

/** The zone that the headers, or a note beside the table, give to the times at one end. */
function statedZones(table: Table, mapping: Mapping<'schedule'>): Record<End, string | null> {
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
  const common =
    departure ??
    arrival ??
    of('date') ??
    (hasTwin ? 'local' : null) ??
    (note === undefined ? null : zoneIn(note));
  if (common !== null && departure === null && arrival === null && note !== undefined)
    table.report.decide('times', null, `Times are ${common}, as ${quote(note)} says.`);
  return { departure: departure ?? common, arrival: arrival ?? common };
}

export function readFlightRows(
  table: Table,
  mapping: Mapping<'schedule'>,
  evidence: DateEvidence,
): (order: DateOrder) => FlightRow[] {
  const { rows, report } = table;
  if (!hasEssentials(table, mapping)) return () => [];
  if (rows.length > LIMITS.legs)
    throw report.fatal(rows[LIMITS.legs].line, `A schedule may have at most ${LIMITS.legs} legs.`);
  const dayColumns = weekdayColumns(table);
  warnOfUnused(table, [...Object.values(mapping), ...dayColumns]);

  const clocks = new Set<string>();
  for (const row of rows) clocks.add(cellAt(row, mapping.departure)).add(cellAt(row, mapping.arrival));
  const readClock = clockReader(clocks, report);
  const readDate = remembering(readMoment);
  for (const field of ['date', 'departure', 'arrival-date', 'arrival', 'valid-from', 'valid-to'] as const) {
    const column = mapping[field];
    const read = field === 'departure' || field === 'arrival' ? readClock : readDate;
    if (column === undefined) continue;
    for (const row of rows) evidence.add(row.line, cellAt(row, column), read(cellAt(row, column))?.date);
  }

  function momentAt(cells: Cells, end: End): Moment | null {
    if (mapping[end] !== undefined) return cells.optional(end, readClock, 'a time');
    if (mapping[`${end}-hour`] === undefined)
      return cells.optional(
        `${end}-minute`,
        (cell) => readMinutes(cell, end === 'arrival' ? 2 : 1),
        'a time in minutes since midnight',
      );
    const part = (most: number) => (cell: string) =>
      /^\d\d?(\.0+)?$/.test(cell) && Number(cell) <= most ? Number(cell) : null;
    const hour = cells.optional(`${end}-hour`, part(24), 'an hour');
    if (hour === null) return null;
    const minute =
      mapping[`${end}-minute`] === undefined ? 0 : cells.required(`${end}-minute`, part(59), 'a minute');
    return { date: null, time: hour * 60 + minute, dayChange: null, zone: null };
  }

  const witnesses = (mapping.duration === undefined ? [] : rows.slice(0, 2000)).map((row): Witness => {
    const cell = cellAt(row, mapping.duration);
    try {
      const [start, end] = (['departure', 'arrival'] as const).map(
        (each) => momentAt(rowCells(row, mapping), each)?.time ?? null,
      );
      return [cell, start === null || end === null ? null : end - start];
    } catch (error) {
      if (error instanceof BadCell) return [cell, null];
      throw error;
    }
  });
  const unit = chooseUnit(cellAt(table.header, mapping.duration), witnesses, report);
  const readLength = remembering((cell) => readDuration(cell, unit));
  const [readStation, readDays, readSeats] = [
    remembering(stationCode),
    remembering(readWeekdays),
    remembering(readComplement),
  ];
  const readClockZone = remembering((cell) =>
    /^(l|lt|local)$/i.test(cell) ? 'local' : /^u$/i.test(cell) ? 'UTC' : readZone(cell),
  );
  const stated = statedZones(table, mapping);
  const isDated =
    mapping.date !== undefined ||
    mapping.day !== undefined ||
    [...clocks].some((cell) => (readClock(cell)?.date ?? null) !== null);
  const hasAirlines = new Set(rows.map((row) => cellAt(row, mapping.airline))).size > 1;
  if (!isDated) askOfCounts(table, mapping);
  if (!isDated && mapping.days === undefined && dayColumns.length === 0)
    report.decide('columns', null, 'No column gives dates or days of operation, so every row flies daily.');

  return (order) => {
    const readDay = remembering((cell) => dayIn(order, readDate(cell)?.date ?? null));
    const dayOf = (cells: Cells, field: Name, { date }: Moment): number | null =>
      date === null
        ? null
        : typeof date === 'number'
          ? date
          : cells.required(field, () => dayIn(order, date), 'a date');

    function repeatOf(cells: Cells, row: Row, start: number | null): Repeat {
      const days =
        dayColumns.length > 0
          ? dayColumns.reduce(
              (bits, column, day) => bits | (Number(isMarked(cellAt(row, column), day)) << day),
              0,
            )
          : mapping.days === undefined
            ? EVERY_DAY
            : cells.required('days', readDays, 'a set of weekdays, such as 1.3.5.7 or Mon-Fri');
      if (days === 0) throw new BadCell('The flight operates on no day of the week.');
      const first = cells.optional('valid-from', readDay, 'a date') ?? start;
      const last = /^00XXX00$/i.test(cells.text('valid-to'))
        ? null
        : cells.optional('valid-to', readDay, 'a date');
      if (first !== null && last !== null && last < first)
        throw new BadCell('The period ends before it starts.');
      return { days, first, last, everyWeeks: 1 };
    }

    return readEach(table, mapping, (cells, row): FlightRow => {
      const [from, to] =
        mapping.route !== undefined
          ? cells.required('route', readRoute, 'two stations such as ZRH-VIE')
          : [cells.required('from', readStation, ''), cells.required('to', readStation, '')];
      const start = momentAt(cells, 'departure');
      if (start === null) throw new BadCell('The departure time is missing.');
      const end = momentAt(cells, 'arrival');
      const duration =
        end === null
          ? cells.optional('duration', readLength, 'a length of time')
          : readLength(cells.text('duration'));
      if (duration === null && cells.text('duration') !== '')
        report.warn(
          row.line,
          `The duration ${quote(cells.text('duration'))} is not a length of time, so the arrival time was used.`,
        );
      if (end === null && duration === null) throw new BadCell('The arrival time is missing.');
      const day =
        dayOf(cells, 'departure', start) ??
        cells.optional('date', readDay, 'a date') ??
        dayFromParts(cells, mapping);
      if (day === null && isDated && mapping['valid-from'] === undefined)
        throw new BadCell('The date is missing.');
      const endDay =
        end && (dayOf(cells, 'arrival', end) ?? cells.optional('arrival-date', readDay, 'a date'));
      const change =
        endDay !== null && day !== null
          ? endDay - day
          : (end?.dayChange ??
            cells.optional(
              'day-change',
              (cell) => (/^[+-]?\d$/.test(cell) ? Number(cell) : null),
              'a number of days',
            ));
      const timeOf = (field: End, { time }: Moment): number =>
        // Excel leaves the time off a stamp that falls on midnight; any other bare date has lost its time.
        time ??
        cells.required(
          field,
          (cell) => (/^\d{5}$/.test(cell) || table.separator === null ? 0 : null),
          'a time',
        );
      const zoneOf = (field: End, moment: Moment | null): string | null =>
        moment?.zone ??
        cells.optional(
          mapping[`${field}-zone`] === undefined ? 'zone' : `${field}-zone`,
          readClockZone,
          'a time zone such as Europe/Oslo or +02:00',
        ) ??
        stated[field];
      const number = cells.text('flight');
      return {
        report,
        line: row.line,
        id: cells.text('id'),
        flight: hasAirlines && /^\d+$/.test(number) ? cells.text('airline') + number : number,
        from,
        to,
        when: day === null || mapping['valid-to'] !== undefined ? repeatOf(cells, row, day) : day,
        departure: timeOf('departure', start) + (start.dayChange ?? 0) * DAY,
        arrival: end && timeOf('arrival', end) + (change ?? 0) * DAY,
        knowsArrivalDay: change !== null,
        duration,
        departureZone: zoneOf('departure', start),
        arrivalZone: zoneOf('arrival', end),
        fleet: cells.text('fleet') || null,
        tail: cells.text('tail') || null,
        onward: cells.text('onward'),
        complement:
          cells.optional('complement', readSeats, 'a complement such as C1F1 or 1/1/4') ?? seatsOf(cells),
      };
    });
  };
}

/** A "frequency" of 3 may be Wednesdays, or three flights a week. */
function askOfCounts({ rows, header, report }: Table, { days }: Mapping<'schedule'>): void {
  const name = cellAt(header, days);
  const isChosen = report.choices.sources?.some(({ columns }) => columns?.days !== undefined);
  if (isChosen || !/^fre[qc]/i.test(name) || !rows.every((row) => /^\d$/.test(cellAt(row, days)))) return;
  report.ask(
    'columns',
    header.line,
    `${quote(name)} may count flights a week. If it holds weekdays, with Monday as 1, choose it for "days".`,
  );
}

function isMarked(cell: string, day: number): boolean {
  const flag = cell === String(day + 1) || weekdayNamed(cell) === day || readFlag(cell);
  if (flag === null) throw new BadCell(`The mark ${quote(cell)} under a weekday is neither yes nor no.`);
  return flag;
}

function dayFromParts(cells: Cells, mapping: Mapping<'schedule'>): number | null {
  if (mapping.day === undefined) return null;
  const [year, month, day] = [cells.text('year'), cells.text('month'), cells.text('day')];
  const date = year === '' ? null : dayNumber(Number(year), monthOf(month) ?? Number(month), Number(day));
  if (date === null) throw new BadCell(`${quote(`${year}-${month}-${day}`)} is not a date.`);
  return date;
}

const readCount = (cell: string): number | null => (/^\d\d?$/.test(cell) ? Number(cell) : null);

function seatsOf(cells: Cells): Complement | null {
  const captain = cells.optional('captains', readCount, 'a count');
  const firstOfficer = cells.optional('first-officers', readCount, 'a count');
  const cabin = cells.optional('cabin-crew', readCount, 'a count');
  if (captain === null && firstOfficer === null && cabin === null) return null;
  // No aircraft flies without pilots because the file counts only its cabin crew.
  return { captain: captain ?? 1, 'first-officer': firstOfficer ?? 1, cabin: cabin ?? 0 };
}
