// A table of legs, read in two steps, because the order of day and month may depend on other files.
import type { DateOrder } from '../../../src-shared/import/choices.ts';
import type { Field, Mapping } from '../../../src-shared/import/fields.ts';
import { LIMITS } from '../../../src-shared/limits.ts';
import { DAY } from '../../../src-shared/schedule/clock.ts';
import type { Complement } from '../../../src-shared/schedule/schedule.ts';
import { hasTime, weekdayColumns } from '../columns/look.ts';
import { readFlag } from '../kinds/legs.ts';
import { quote } from '../report.ts';
import type { Row } from '../table/split.ts';
import { cellAt, warnOfUnused, type Table } from '../table/table.ts';
import { clockReader, readHalf, readLateHour, readMinutes, zoneReader } from '../values/clock-cells.ts';
import { readComplement, readRoute, stationCode } from '../values/codes.ts';
import { dayIn, type DateEvidence } from '../values/date-order.ts';
import { chooseUnit, readDuration, type Witness } from '../values/durations.ts';
import { dayNumber, monthOf, readMoment, remembering, type Moment } from '../values/moment.ts';
import { EVERY_DAY, weekdayNamed, weekdaysReader } from '../values/weekdays.ts';
import { BadCell, readEach, rowCells, type RowCells } from '../values/row-cells.ts';
import { readPeriod } from '../values/spans.ts';
import { hintDateOrder, statedZones, warnOfCancelled, withDatesFilled, type End } from './clues.ts';
import type { FlightRow, Repeat } from './flight-row.ts';
import { legDatesOf } from './leg-dates.ts';

type Name = Field<'schedule'>;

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

export function readFlightRows(
  written: Table,
  mapping: Mapping<'schedule'>,
  evidence: DateEvidence,
): (order: DateOrder) => FlightRow[] {
  if (written.rows.length === 0 || !hasEssentials(written, mapping)) return () => [];
  const table = withDatesFilled(written, mapping);
  const { rows, report } = table;
  if (rows.length > LIMITS.legs)
    throw report.fatal(rows[LIMITS.legs].line, `A schedule may have at most ${LIMITS.legs} legs.`);
  const dayColumns = weekdayColumns(table);
  warnOfUnused(table, [...Object.values(mapping), ...dayColumns]);
  warnOfCancelled(table);
  hintDateOrder(table, mapping, evidence);

  const clocks = new Set<string>();
  for (const row of rows) clocks.add(cellAt(row, mapping.departure)).add(cellAt(row, mapping.arrival));
  const readClock = clockReader(clocks, report);
  const readDate = remembering(readMoment);
  const legDates = legDatesOf(table, mapping);
  if (legDates === null) return () => [];
  for (const [column, read] of [
    [mapping.date, legDates.read],
    [mapping.departure, readClock],
    [mapping['arrival-date'], legDates.read],
    [mapping.arrival, readClock],
    [mapping['valid-from'], readDate],
    [mapping['valid-to'], readDate],
  ] as const) {
    if (column === undefined) continue;
    for (const row of rows) evidence.add(row.line, cellAt(row, column), read(cellAt(row, column))?.date);
  }

  const readRange = remembering(readPeriod);
  for (const row of mapping['valid-from'] === undefined ? [] : rows) {
    const cell = cellAt(row, mapping['valid-from']);
    for (const { date } of readRange(cell) ?? []) evidence.add(row.line, cell, date);
  }

  function momentAt(cells: Cells, end: End): Moment | null {
    const moment = clockAt(cells, end);
    if (mapping[`${end}-half`] === undefined || moment === null || moment.time === null) return moment;
    return {
      ...moment,
      time: (moment.time % (DAY / 2)) + cells.required(`${end}-half`, readHalf, 'AM or PM'),
    };
  }

  function clockAt(cells: Cells, end: End): Moment | null {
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
  const cellsOf = (...fields: Name[]): string[] =>
    fields.flatMap((field) =>
      mapping[field] === undefined ? [] : [...new Set(rows.map((row) => cellAt(row, mapping[field])))],
    );
  const readLength = remembering((cell) => readDuration(cell, unit));
  const [readStation, readDays, readSeats] = [
    remembering(stationCode),
    remembering(weekdaysReader(cellAt(table.header, mapping.days), cellsOf('days'))),
    remembering(readComplement),
  ];
  const readClockZone = remembering(zoneReader(cellsOf('zone', 'departure-zone', 'arrival-zone'), report));
  const stated = statedZones(table, mapping);
  const isDated =
    mapping.date !== undefined ||
    mapping.day !== undefined ||
    [...clocks].some((cell) => (readClock(cell)?.date ?? null) !== null);
  const hasAirlines = new Set(rows.map((row) => cellAt(row, mapping.airline))).size > 1;

  if (!isDated && mapping.days === undefined && dayColumns.length === 0)
    report.decide('columns', null, 'No column gives dates or days of operation, so every row flies daily.');

  return (order) => {
    const readDay = remembering((cell) => dayIn(order, readDate(cell)?.date ?? null));
    const readOwnDay = remembering((cell) => legDates.dayOf(order, cell));
    const dayOf = (cells: Cells, field: Name, { date }: Moment): number | null =>
      date === null
        ? null
        : typeof date === 'number'
          ? date
          : cells.required(field, () => dayIn(order, date), 'a date');

    function repeatOf(cells: Cells, row: Row, start: number | null): Repeat {
      const days =
        dayColumns.length > 0
          ? dayColumns.reduce<number>(
              (bits, column, day) => bits | (Number(isMarked(cellAt(row, column), day)) << day),
              0,
            )
          : mapping.days === undefined
            ? EVERY_DAY
            : cells.required('days', readDays, 'a set of weekdays, such as 1.3.5.7 or Mon-Fri');
      if (days === 0) throw new BadCell('The flight operates on no day of the week.');
      const range = readRange(cells.text('valid-from'))?.map(({ date }) =>
        cells.required('valid-from', () => dayIn(order, date), 'a period'),
      );
      const first = range?.[0] ?? cells.optional('valid-from', readDay, 'a date') ?? start;
      const last = /^00XXX00$/i.test(cells.text('valid-to'))
        ? null
        : (range?.[1] ?? cells.optional('valid-to', readDay, 'a date'));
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
        cells.optional('date', readOwnDay, 'a date') ??
        dayFromParts(cells, mapping);
      if (day === null && isDated && mapping['valid-from'] === undefined)
        throw new BadCell('The date is missing.');
      const endDay =
        end &&
        (dayOf(cells, 'arrival', end) ??
          cells.optional('arrival-date', (cell) => legDates.dayOf(order, cell, day), 'a date'));
      const change =
        endDay !== null && day !== null
          ? endDay - day
          : (end?.dayChange ??
            cells.optional(
              'day-change',
              (cell) => (/^[+-]?\d$/.test(cell) ? Number(cell) : null),
              'a number of days',
            ));
      // A file that counts on past midnight does so for the arrival too. Otherwise it is a slip.
      if (
        start.dayChange !== null &&
        end !== null &&
        change === null &&
        readLateHour(cells.text('departure'))
      )
        throw new BadCell(
          `The departure ${quote(cells.text('departure'))} is past 24:00, but the arrival is not.`,
        );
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
