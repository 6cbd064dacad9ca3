// IATA SSIM, chapter 7: records of 200 characters, with each field at a fixed place. A record's period and
// days are those of its own leg's departure. The date variation (columns 193 and 194) counts days from the
// flight's first departure. It is often blank, so the offsets give the arrival day, and it is only their check.
import { LIMITS } from '../../../src-shared/limits.ts';
import { DAY, offsetAt, timeOfDay } from '../../../src-shared/schedule/clock.ts';
import { quote, type Report } from '../report.ts';
import { offsetZone, readMoment, remembering } from '../values/moment.ts';
import { BadCell } from '../values/row-cells.ts';
import { readWeekdays } from '../values/weekdays.ts';
import type { FlightRow } from './flight-row.ts';

const RECORD = 200;
const OPEN_END = '00XXX00';

export const looksLikeSsim = (text: string): boolean =>
  /^\s*1AIRLINE STANDARD SCHEDULE|^3.{13}\d\d[A-Z]{3}\d\d\d\d[A-Z]{3}\d\d[ 1-7]{7}/im.test(
    text.slice(0, 8192),
  );

const dayOf = remembering((text) => {
  const date = /^\d\d[A-Z]{3}\d\d$/i.test(text) ? readMoment(text)?.date : null;
  return typeof date === 'number' ? date : null;
});

/** Some systems write the records end to end, with no line breaks. */
function* recordsOf(text: string): Generator<string> {
  const isUnbroken = text.length > 2 * RECORD && !text.trimEnd().includes('\n');
  for (let at = 0; at < text.length;) {
    const lineEnd = isUnbroken ? at + RECORD : text.indexOf('\n', at);
    const end = lineEnd < 0 ? text.length : lineEnd;
    yield text.slice(at, end);
    at = isUnbroken ? end : end + 1;
  }
}

export function readSsim(text: string, report: Report): FlightRow[] {
  const rows: FlightRow[] = [];
  let mode = report.choices.times === undefined ? null : report.choices.times === 'utc' ? 'U' : 'L';
  let line = 0;
  let isClosed = true;
  let previous: Previous | null = null;
  for (const record of recordsOf(text)) {
    line++;
    if (record[0] === '2') {
      mode = record[1].toUpperCase();
      if (mode !== 'U' && mode !== 'L')
        throw report.fatal(line, `The time mode ${quote(mode)} is neither U nor L.`);
      report.decide(
        'times',
        line,
        `Times are ${mode === 'U' ? 'UTC' : 'local, with offsets'}, as the carrier record says.`,
      );
      isClosed = false;
    } else if (record[0] === '3') {
      if (mode === null) {
        report.ask('times', line, 'No carrier record says whether the times are local or UTC.');
        return [];
      }
      if (rows.length === LIMITS.legs)
        throw report.fatal(line, `A schedule may have at most ${LIMITS.legs} legs.`);
      try {
        const read = readLeg(record, mode === 'U', report, line);
        checkArrivalDay(record, read, mode === 'U');
        const row = afterPrevious(record, read, previous);
        rows.push(row);
        previous = { record, row, shift: (row.departure - read.departure) / DAY };
      } catch (error) {
        if (!(error instanceof BadCell)) throw error;
        report.reject(line, error.message);
      }
    } else if (record[0] === '5') isClosed = true;
    else if (!/^[014]|^\s*$/.test(record)) report.reject(line, `${quote(record)} is not an SSIM record.`);
  }
  if (!isClosed) report.warn(line, 'The file ends without a trailer record. It may be cut short.');
  if (rows.length === 0 && report.errorCount === 0)
    throw report.fatal(null, 'This SSIM file holds no leg records.');
  return rows;
}

interface Previous {
  readonly record: string;
  readonly row: FlightRow;
  /** Days by which the row was moved. */
  readonly shift: number;
}

/** Null for a blank. `A` is the day before. */
const variationAt = (record: string, column: number): number | null => {
  const mark = record.charAt(column - 1);
  return mark === 'A' ? -1 : /\d/.test(mark) ? Number(mark) : null;
};

/** Departure and arrival in UTC, as minutes from the start of the row's day. */
function utcTimes({ departure, arrival, departureZone, arrivalZone }: FlightRow): [number, number] {
  const start = departure - offsetAt(departureZone ?? 'UTC', 0);
  return [start, start + timeOfDay((arrival ?? 0) - offsetAt(arrivalZone ?? 'UTC', 0) - start)];
}

function checkArrivalDay(record: string, row: FlightRow, isUtc: boolean): void {
  const [leaves, lands] = [variationAt(record, 193), variationAt(record, 194)];
  // Many systems write 00 on every leg.
  if (lands === null || (lands === 0 && !leaves)) return;
  const arrival = utcTimes(row)[1] + (isUtc ? 0 : offsetAt(row.arrivalZone ?? 'UTC', 0));
  const days = Math.floor(arrival / DAY) - Number(record.slice(57, 61) === '2400');
  if (days !== lands - (leaves ?? 0))
    row.report.warn(
      row.line,
      `The date variation ${quote(record.slice(192, 194))} does not fit the times and offsets, which were used.`,
    );
}

/** Some systems repeat the first leg's period and days on the later legs of a flight, even on one that leaves on another day. */
function afterPrevious(record: string, row: FlightRow, previous: Previous | null): FlightRow {
  const agree = (first: number, last: number): boolean =>
    record.slice(first - 1, last) === previous?.record.slice(first - 1, last);
  if (previous === null || !agree(2, 11) || !agree(15, 36) || previous.row.to !== row.from) return row;
  if (Number(record.slice(11, 13)) !== Number(previous.record.slice(11, 13)) + 1) return row;
  const stated = previous.shift + (variationAt(record, 193) ?? 0) - (variationAt(previous.record, 193) ?? 0);
  const needed = Math.ceil((utcTimes(previous.row)[1] - utcTimes(row)[0]) / DAY);
  const shift = Math.max(stated, needed);
  if (shift === 0) return row;
  row.report.warn(
    row.line,
    `This leg has the days of the leg before it, but leaves on another day. It was moved by ${shift * 24} hours.`,
  );
  return { ...row, departure: row.departure + shift * DAY };
}

function readLeg(record: string, isUtc: boolean, report: Report, line: number): FlightRow {
  if (record.length < 70) throw new BadCell('The leg record is cut short.');
  /** Columns count from 1, as in the standard. */
  const text = (first: number, last = first): string => record.slice(first - 1, last).trim();
  function field<Value>(
    first: number,
    last: number,
    what: string,
    read: (cell: string) => Value | null,
  ): Value {
    const value = read(text(first, last));
    if (value === null)
      throw new BadCell(
        `Columns ${first}–${last} should hold ${what}, but hold ${quote(text(first, last))}.`,
      );
    return value;
  }
  const clock = (first: number): number =>
    field(first, first + 3, 'a time', (cell) =>
      /^(([01]\d|2[0-3])[0-5]\d|2400)$/.test(cell)
        ? Number(cell.slice(0, 2)) * 60 + Number(cell.slice(2))
        : null,
    );
  const zone = (first: number): string =>
    field(first, first + 4, 'a UTC offset', (cell) => (/^[+-]\d{4}$/.test(cell) ? offsetZone(cell) : null));
  const station = (first: number): string =>
    field(first, first + 2, 'a station', (cell) => (/^\w{3}$/.test(cell) ? cell.toUpperCase() : null));
  const date = (first: number): number | null =>
    text(first, first + 6) === OPEN_END ? null : field(first, first + 6, 'a date', dayOf);
  const flight = (airline: string, number: string, suffix: string): string =>
    number === '' ? '' : airline + number.replace(/^0+(?=\d)/, '') + suffix;

  const [first, last] = [date(15), date(22)];
  if (first !== null && last !== null && last < first) throw new BadCell('The period ends before it starts.');
  const days = field(29, 35, 'days of operation', readWeekdays);
  const everyWeeks = field(36, 36, 'a frequency rate', (cell) =>
    /^[1-9]?$/.test(cell) ? Number(cell || 1) : null,
  );
  const [departureZone, arrivalZone] = [zone(48), zone(66)];
  const local = (column: number, at: string): number => clock(column) + (isUtc ? offsetAt(at, 0) : 0);
  return {
    report,
    line,
    id: '',
    flight: flight(
      text(3, 5),
      field(6, 9, 'a flight number', (cell) => (/^\d+$/.test(cell) ? cell : null)),
      text(2),
    ),
    from: station(37),
    to: station(55),
    when: { days, first, last, everyWeeks },
    departure: local(44, departureZone),
    arrival: local(58, arrivalZone),
    knowsArrivalDay: false,
    duration: null,
    departureZone,
    arrivalZone,
    fleet: text(73, 75) || null,
    tail: null,
    onward: flight(text(138, 140), text(141, 144), text(146)),
    complement: null,
  };
}
