// A row on one day becomes a departure and an arrival in UTC.
import {
  clockText,
  DAY,
  lengthText,
  offsetAt,
  timeOfDay,
  toLocal,
  toUtc,
} from '../../../src-shared/schedule/clock.ts';
import { groupBy } from '../group-by.ts';
import { quote } from '../report.ts';
import { LONGEST_BLOCK, nameOf, type FlightRow } from './flight-row.ts';

/** A row on one of its days, in UTC minutes. */
export interface Flown {
  readonly row: FlightRow;
  readonly day: number;
  readonly departure: number;
  readonly arrival: number;
}

/** The zone in which to read a time at a station, given what the file states for it. */
export type ClockAt = (station: string, stated: string | null) => string;

/** The arrival by the clocks. With no day given, it is the first such time after the departure. */
function clockArrival(row: FlightRow, day: number, departure: number, zone: string): number | null {
  if (row.arrival === null) return null;
  if (row.knowsArrivalDay) return toUtc(zone, day * DAY + row.arrival);
  const now = toLocal(zone, departure);
  const arrival = toUtc(zone, now + timeOfDay(row.arrival - now));
  // Just after the clocks go back, a flight can land at an earlier hour than it left.
  const change = offsetAt(zone, departure) - offsetAt(zone, departure + 180);
  const second = departure + change + timeOfDay(row.arrival - now) - DAY;
  return change > 0 && second > departure ? second : arrival;
}

/** A block time that fits so few of its legs measures something else, such as time in the air. */
const LEAST_AGREEMENT = 0.3;

export function timeRows(
  rows: readonly FlightRow[],
  daysOf: (row: FlightRow) => readonly number[],
  clockAt: ClockAt,
): Flown[] {
  const flown: Flown[] = [];
  for (const [report, own] of groupBy(rows, (row) => row.report)) {
    let [compared, agreed] = [0, 0];
    const timed = own.map((row) => {
      const [from, to] = [clockAt(row.from, row.departureZone), clockAt(row.to, row.arrivalZone)];
      const legs = daysOf(row).map((day) => {
        const departure = toUtc(from, day * DAY + row.departure);
        warnOfClockChange(row, from, day * DAY + row.departure, departure);
        return {
          row,
          day,
          departure,
          arrival: clockArrival(row, day, departure, to) ?? departure + (row.duration ?? 0),
        };
      });
      if (row.arrival !== null && row.duration !== null && legs.length > 0) {
        compared++;
        if (Math.abs(legs[0].arrival - legs[0].departure - row.duration) <= 1) agreed++;
      }
      return legs;
    });
    const trustsDurations = agreed >= compared * LEAST_AGREEMENT;
    if (!trustsDurations)
      report.warn(
        null,
        `The block times fit the clocks on only ${agreed} of ${compared} rows, so the arrival times were used.`,
      );
    for (const legs of timed) {
      const settled = trustsDurations ? withDuration(legs) : legs;
      if (settled.every(isPossible)) for (const leg of settled) flown.push(leg);
    }
  }
  return flown;
}

/** The block time rules, and the arrival clock is its check. */
function withDuration(legs: readonly Flown[]): readonly Flown[] {
  const duration = legs[0]?.row.duration ?? null;
  const odd = legs.find((leg) => duration !== null && Math.abs(leg.arrival - leg.departure - duration) > 1);
  if (odd === undefined || duration === null) return legs;
  const { row } = odd;
  const figures = `takes ${lengthText(odd.arrival - odd.departure)} by its clocks, but its block time is ${lengthText(duration)}`;
  row.report.warn(row.line, `${quote(nameOf(row))} ${figures}. The block time was used.`);
  return legs.map((leg) => ({ ...leg, arrival: leg.departure + duration }));
}

function isPossible({ row, departure, arrival }: Flown): boolean {
  const block = arrival - departure;
  if (block > 0 && block <= LONGEST_BLOCK && departure >= 0) return true;
  const clocks = row.arrival === null ? '' : ` (${clockText(row.departure)} to ${clockText(row.arrival)})`;
  let fault = `would take ${lengthText(block)}${clocks}, longer than any flight`;
  if (departure < 0) fault = 'departs before 1970';
  else if (block === 0) fault = `arrives at the moment that it departs${clocks}`;
  else if (block < 0) fault = `arrives ${lengthText(-block)} before it departs${clocks}`;
  else if (!row.knowsArrivalDay && row.duration === null)
    fault = `arrives before it departs${clocks}, or else takes ${lengthText(block)}`;
  row.report.reject(row.line, `${quote(nameOf(row))} ${fault}.`);
  return false;
}

function warnOfClockChange(row: FlightRow, zone: string, local: number, utc: number): void {
  const isSkipped = toLocal(zone, utc) !== local;
  if (!isSkipped && toLocal(zone, utc + 60) !== local) return;
  const what = isSkipped
    ? 'skip that time, so it was read on the clock before the change'
    : 'show that time twice, so it was read as the first';
  row.report.warn(
    row.line,
    `${quote(nameOf(row))} departs at ${clockText(local)} on a day when the clocks at ${row.from} ${what}.`,
  );
}
