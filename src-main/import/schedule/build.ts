// The rows of every file together become one schedule: clock, period, legs in UTC, stations.
import type { Clock } from '../../../src-shared/import/choices.ts';
import type { StationView } from '../../../src-shared/import/preview.ts';
import { LIMITS } from '../../../src-shared/limits.ts';
import { clockText, DAY, offsetAt } from '../../../src-shared/schedule/clock.ts';
import type { Schedule, Station } from '../../../src-shared/schedule/schedule.ts';
import { groupBy } from '../group-by.ts';
import type { TimetableRow } from '../input-file.ts';
import { quoteSome, type Report } from '../report.ts';
import { weekdaysText } from '../values/weekdays.ts';
import type { Airports } from './airports.ts';
import { findUnflyable, linkOnward, warnOfStations, warnOfUnflyable, withoutDuplicates } from './checks.ts';
import { decideClock } from './clocks.ts';
import { agrees, deriveOffset, observe, type ZoneOf } from './evidence.ts';
import { nameOf, type FlightRow, type Period } from './flight-row.ts';
import { nameLegs } from './name-legs.ts';
import { choosePeriod, daysOf, nextMonday, ownPeriod, periodText } from './period.ts';
import { timeRows, type Flown } from './timing.ts';

export interface Surroundings {
  readonly airports: Airports;
  /** Zones that the user has given to stations. */
  readonly zones: ReadonlyMap<string, string>;
  /** The period of the schedule that this one replaces. */
  readonly period: Period | null;
  readonly today: number;
  readonly report: Report;
}

export interface Built {
  /** Null while a question is open. */
  readonly schedule: Schedule | null;
  readonly timetable: TimetableRow[] | null;
  readonly stations: readonly StationView[];
  readonly period: Period | null;
}

export const stationsOf = (rows: readonly FlightRow[]): string[] => {
  const codes = new Set<string>();
  for (const { from, to } of rows) codes.add(from).add(to);
  return [...codes];
};

const isUnstated = (row: FlightRow): boolean =>
  row.departureZone === null || (row.arrival !== null && row.arrivalZone === null);
const isOffset = (zone: string | null): zone is string => zone !== null && zone !== 'local' && zone !== 'UTC';

export function buildSchedule(rows: readonly FlightRow[], around: Surroundings): Built {
  const { airports, report } = around;
  const codes = stationsOf(rows);
  const given = new Map(around.zones);
  const zoneOf: ZoneOf = (code) => given.get(code) ?? airports.get(code)?.zone;
  const open = (period: Period | null): Built => {
    const stations = codes.map((code) => ({
      code,
      name: airports.get(code)?.name ?? null,
      zone: zoneOf(code) ?? null,
    }));
    return { schedule: null, timetable: null, stations, period };
  };
  const strangers = [...around.zones.keys()].filter(
    (code) =>
      !codes.includes(code) && report.choices.zones?.some(([station]) => station.toUpperCase() === code),
  );
  if (strangers.length > 0)
    report.warn(null, `A zone was given for ${quoteSome(strangers)}, which the schedule does not serve.`);

  const period = choosePeriod(rows, around.period ?? usualWeek(rows, zoneOf, around), report);
  if (report.questions.length > 0) return open(period);
  const unstated = rows.filter(isUnstated);
  let clock: Clock | null = report.choices.times ?? 'utc';
  if (report.choices.times === undefined && unstated.length > 0) {
    const used = stationsOf(unstated);
    const offsets = (zone: string): string => period.map((day) => offsetAt(zone, day * DAY)).join();
    const zones = new Set(used.flatMap((code) => zoneOf(code) ?? []).map(offsets));
    const unknown = used.filter((code) => zoneOf(code) === undefined);
    clock = decideClock(unstated[0], observe(unstated, zoneOf, airports, period[0]), zones, unknown, report);
  }
  if (clock === null) return open(period);
  const local = rows.filter(
    (row) =>
      row.departureZone === 'local' || row.arrivalZone === 'local' || (clock === 'local' && isUnstated(row)),
  );
  if (!completeZones(local, given, zoneOf, period[0], report)) return open(period);

  if (!fitsLimit(rows, period, report)) return open(period);
  const clockAt = (code: string, stated: string | null): string =>
    stated === 'local' || (stated === null && clock === 'local')
      ? (zoneOf(code) ?? 'UTC')
      : (stated ?? 'UTC');
  const flown = withoutDuplicates(timeRows(rows, (row) => daysOf(row.when, period), clockAt));
  warnOfStations(flown, report);
  const ids = nameLegs(flown);
  const legs = flown.map(({ row, departure, arrival }, at) => {
    const { from, to, fleet, tail, complement } = row;
    return {
      id: ids[at],
      flight: row.flight || nameOf(row),
      from,
      to,
      departure,
      arrival,
      fleet,
      tail,
      onward: null,
      complement,
    };
  });
  const stations = placeStations(flown, { ...around, zones: given }, local.length > 0 ? 'local' : clock);
  const isUndated =
    ownPeriod(rows) === null && report.choices.from === undefined && report.choices.to === undefined;
  return {
    schedule: { legs: linkOnward(legs, flown), stations },
    timetable: isUndated ? listRows(flown) : null,
    stations: stations.map(({ code, name, zone }) => ({ code, name, zone })),
    period,
  };
}

/** Next week, unless the block times show that the timetable is for the other side of a clock change. */
function usualWeek(rows: readonly FlightRow[], zoneOf: ZoneOf, { airports, today }: Surroundings): Period {
  const telling = rows
    .filter(({ when, duration }) => typeof when !== 'number' && duration !== null)
    .slice(0, 5000);
  const fit = (day: number): number =>
    observe(telling, zoneOf, airports, day).filter(({ local, row }) => agrees(local, row)).length;
  const mondays = [0, 4, 13, 26, 39].map((weeks) => nextMonday(today) + 7 * weeks);
  const fits = mondays.map((monday) => fit(monday) + fit(monday + 6));
  const best = Math.max(...fits);
  const monday = mondays[best > telling.length * 1.8 ? fits.indexOf(best) : 0];
  return [monday, monday + 6];
}

/** Local times need a zone for every station. Adds those that the block times reveal, and asks for the rest. */
function completeZones(
  rows: readonly FlightRow[],
  given: Map<string, string>,
  zoneOf: ZoneOf,
  undated: number,
  report: Report,
): boolean {
  const unknown = stationsOf(rows).filter((code) => zoneOf(code) === undefined);
  for (const code of unknown.slice(0, 50)) {
    const offset = deriveOffset(code, rows, zoneOf, undated);
    if (offset === null) continue;
    given.set(code, `${offset < 0 ? '-' : '+'}${clockText(Math.abs(offset))}`);
    report.decide(
      'zones',
      null,
      `${code} is no known airport. Its block times put it at UTC${given.get(code)}.`,
    );
  }
  const missing = unknown.filter((code) => !given.has(code));
  const row = rows.find(({ from, to }) => from === missing[0] || to === missing[0]);
  row?.report.ask(
    'zones',
    row.line,
    `The times are local, but no time zone is known for ${quoteSome(missing)}.`,
  );
  return missing.length === 0;
}

/** Counts before anything is unrolled, and names the rows that the period leaves out. */
function fitsLimit(rows: readonly FlightRow[], period: Period, report: Report): boolean {
  let count = 0;
  const idle: FlightRow[] = [];
  for (const row of rows) {
    const days = daysOf(row.when, period).length;
    if (days === 0) idle.push(row);
    if ((count += days) <= LIMITS.legs) continue;
    report.ask(
      'period',
      null,
      `From ${periodText(period)} there are more legs than the limit of ${LIMITS.legs}.`,
    );
    return false;
  }
  if (count === 0) report.ask('period', null, `No leg departs from ${periodText(period)}.`);
  for (const [own, left] of count === 0 ? [] : groupBy(idle, (row) => row.report)) {
    const others = left.length > 1 ? `, nor do ${left.length - 1} more rows` : '';
    own.warn(left[0].line, `This row has no leg from ${periodText(period)}${others}.`);
  }
  return count > 0;
}

/** A code is taken for its airport only if the schedule could be flown between those airports. */
function placeStations(
  flown: readonly Flown[],
  { airports, zones, report }: Surroundings,
  clock: Clock,
): Station[] {
  const codes = stationsOf(flown.map(({ row }) => row));
  const { odd, measured } = findUnflyable(flown, airports);
  const unknown = codes.filter((code) => !airports.has(code));
  const isReal =
    clock === 'local' ||
    (clock === 'utc' && (measured - odd.length) * 3 >= new Set(flown.map(({ row }) => row)).size * 2);
  const written = new Map<string, string>();
  for (const { row } of flown) {
    if (isOffset(row.departureZone)) written.set(row.from, row.departureZone);
    if (isOffset(row.arrivalZone)) written.set(row.to, row.arrivalZone);
  }
  const unplaced = unknown.filter((code) => !zones.has(code) && !written.has(code));
  if (isReal) {
    warnOfUnflyable(
      odd.filter(({ row }) => !zones.has(row.from) && !zones.has(row.to)),
      airports,
      report,
    );
    if (unplaced.length > 0)
      report.warn(
        null,
        `No time zone is known for ${quoteSome(unplaced)}, so UTC stands in for local time there.`,
      );
  } else if (clock === 'utc' && unknown.length < codes.length) {
    report.decide(
      'zones',
      null,
      'The station codes do not fit the airports that have them, so no zones were taken from them.',
    );
  }
  return codes.map((code) => {
    const airport = isReal ? airports.get(code) : undefined;
    const zone = zones.get(code) ?? airport?.zone ?? written.get(code) ?? 'UTC';
    return { code, name: null, latitude: null, longitude: null, ...airport, zone };
  });
}

function listRows(flown: readonly Flown[]): TimetableRow[] {
  const firsts = flown.filter(({ row }, at) => row !== flown[at - 1]?.row);
  const ids = nameLegs(firsts.map(({ row }) => ({ row, day: null })));
  return firsts.map(({ row, departure, arrival }, at) => ({
    id: ids[at],
    flight: row.flight || nameOf(row),
    from: row.from,
    to: row.to,
    departure: clockText(row.departure),
    arrival: clockText(row.arrival ?? row.departure + arrival - departure),
    minutes: arrival - departure,
    days: typeof row.when === 'number' ? '' : weekdaysText(row.when.days),
    fleet: row.fleet,
    tail: row.tail,
  }));
}
