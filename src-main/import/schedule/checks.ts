// What is wrong, or worth a look, in a schedule as a whole.
import { dateText, DAY, lengthText } from '../../../src-shared/schedule/clock.ts';
import type { Leg } from '../../../src-shared/schedule/schedule.ts';
import { groupBy } from '../group-by.ts';
import { placeOf, quote, type Report } from '../report.ts';
import { distance, isFlyable, type Airports } from './airports.ts';
import { nameOf, type FlightRow } from './flight-row.ts';
import type { Flown } from './timing.ts';

/** Two flights may leave together on one route, but one flight cannot leave twice at once. */
export function withoutDuplicates(flown: readonly Flown[]): Flown[] {
  const first = new Map<string, FlightRow>();
  const told = new Set<FlightRow>();
  return flown.filter(({ row, day, departure }) => {
    const key = `${departure}\n${row.from}\n${row.to}\n${row.flight || row.id}`;
    const earlier = first.get(key);
    if (earlier === undefined) first.set(key, row);
    if (earlier === undefined) return true;
    // With no flight number, or with ids of their own, they may be two aircraft.
    const isSame = row.id === earlier.id && (row.flight || row.id) !== '';
    if (!told.has(row)) {
      const leg = `${quote(nameOf(row))} from ${row.from}${typeof row.when === 'number' ? '' : ` on ${dateText(day * DAY)}`}`;
      if (isSame) row.report.reject(row.line, `The leg ${leg} is a duplicate of ${placeOf(earlier, row)}.`);
      else
        row.report.warn(
          row.line,
          `The leg ${leg} may be a duplicate of ${placeOf(earlier, row)}. Both were kept.`,
        );
    }
    told.add(row);
    return !isSame;
  });
}

/** Legs that no airliner could fly between the airports with their codes, of those that can be measured. */
export function findUnflyable(
  flown: readonly Flown[],
  airports: Airports,
): { odd: Flown[]; measured: number } {
  const odd: Flown[] = [];
  let measured = 0;
  flown.forEach((leg, at) => {
    if (leg.row === flown[at - 1]?.row || leg.row.from === leg.row.to) return;
    const kilometres = distance(airports.get(leg.row.from), airports.get(leg.row.to));
    if (kilometres === null) return;
    measured++;
    if (!isFlyable(leg.arrival - leg.departure, kilometres)) odd.push(leg);
  });
  return { odd, measured };
}

const MOST_TOLD = 10;

export function warnOfUnflyable(odd: readonly Flown[], airports: Airports, report: Report): void {
  for (const { row, departure, arrival } of odd.slice(0, MOST_TOLD)) {
    const kilometres = Math.round(distance(airports.get(row.from), airports.get(row.to)) ?? 0);
    const figures = `takes ${lengthText(arrival - departure)} for the ${kilometres} km from ${row.from} to ${row.to}`;
    row.report.warn(row.line, `${quote(nameOf(row))} ${figures}. Check its times and stations.`);
  }
  if (odd.length > MOST_TOLD)
    report.warn(
      null,
      `${odd.length - MOST_TOLD} more rows have a block time that does not suit their distance.`,
    );
}

export function warnOfStations(flown: readonly Flown[], report: Report): void {
  const traffic = new Map<string, { out: number; in: number }>();
  const at = (code: string): { out: number; in: number } => {
    if (!traffic.has(code)) traffic.set(code, { out: 0, in: 0 });
    return traffic.get(code) ?? { out: 0, in: 0 };
  };
  flown.forEach(({ row }, index) => {
    at(row.from).out++;
    at(row.to).in++;
    if (row.from === row.to && row !== flown[index - 1]?.row)
      row.report.warn(row.line, `${quote(nameOf(row))} starts and ends at ${row.from}.`);
  });
  const uneven = [...traffic]
    .filter(([, counts]) => counts.out !== counts.in)
    .sort(([, one], [, other]) => Math.abs(other.out - other.in) - Math.abs(one.out - one.in))
    .map(([code, counts]) => `${code} (${counts.out} out, ${counts.in} in)`);
  const more = uneven.length > 40 ? ` and ${uneven.length - 40} more` : '';
  if (uneven.length > 0)
    report.warn(null, `Departures and arrivals do not balance at ${uneven.slice(0, 40).join(', ')}${more}.`);
  for (const spellings of groupBy(traffic.keys(), (code) => code.toUpperCase()).values()) {
    if (spellings.length > 1)
      report.warn(null, `${spellings.map(quote).join(' and ')} were read as different stations.`);
  }
}

/** The aircraft's next leg is the first of the named flight, or of its own, to leave where it has landed. */
export function linkOnward(legs: readonly Leg[], flown: readonly Flown[]): readonly Leg[] {
  if (flown.every(({ row }) => row.onward === '')) return legs;
  const byTime = [...legs.keys()].sort((one, other) => legs[one].departure - legs[other].departure);
  const byFlight = groupBy(byTime, (at) => `${legs[at].from}\n${flown[at].row.flight}`);
  const byId = groupBy(byTime, (at) => `${legs[at].from}\n${flown[at].row.id}`);
  return legs.map((leg, at) => {
    const { onward, flight } = flown[at].row;
    const key = `${leg.to}\n${onward || flight}`;
    const others = (onward || flight) === '' ? [] : (byId.get(key) ?? byFlight.get(key) ?? []);
    const next = others.find((other) => legs[other].departure >= leg.arrival);
    const isSoon =
      next !== undefined && legs[next].departure - leg.arrival < (onward === '' ? DAY / 4 : 3 * DAY);
    return isSoon ? { ...leg, onward: legs[next].id } : leg;
  });
}
