// What a schedule's own figures say about its clock. Only legs between zones can tell local time from one clock.
import { DAY, offsetAt, timeOfDay, toUtc } from '../../../src-shared/schedule/clock.ts';
import { groupBy } from '../group-by.ts';
import { distance, isFlyable, type Airports } from './airports.ts';
import type { FlightRow } from './flight-row.ts';

/** A leg's block time under both readings. `local` is null where a zone is unknown. */
export interface Observation {
  readonly row: FlightRow;
  readonly oneClock: number;
  readonly local: number | null;
  readonly kilometres: number | null;
}

/** How many of `total` cases speak for each reading. */
export interface Votes {
  readonly local: number;
  readonly oneClock: number;
  readonly total: number;
}

export type ZoneOf = (code: string) => string | undefined;

const dayOfRow = ({ when }: FlightRow, undated: number): number =>
  typeof when === 'number' ? when : (when.first ?? undated);

export function observe(
  rows: readonly FlightRow[],
  zoneOf: ZoneOf,
  airports: Airports,
  undated: number,
): Observation[] {
  return rows.flatMap((row) => {
    if (row.arrival === null) return [];
    const between = row.arrival - row.departure;
    const block = (minutes: number): number => (row.knowsArrivalDay ? minutes : timeOfDay(minutes));
    const [from, to] = [zoneOf(row.from), zoneOf(row.to)];
    let local = null;
    if (from !== undefined && to !== undefined) {
      const start = toUtc(from, dayOfRow(row, undated) * DAY + row.departure);
      local = block(between + offsetAt(from, start) - offsetAt(to, start));
    }
    return {
      row,
      oneClock: block(between),
      local,
      kilometres: distance(airports.get(row.from), airports.get(row.to)),
    };
  });
}

export const crossesZones = ({ local, oneClock }: Observation): boolean =>
  local !== null && local !== oneClock;

export const agrees = (block: number | null, { duration }: FlightRow): boolean =>
  block !== null && duration !== null && Math.abs(block - duration) <= 1;

function count<Item>(
  items: readonly Item[],
  local: (item: Item) => boolean,
  oneClock: (item: Item) => boolean,
): Votes {
  return { local: items.filter(local).length, oneClock: items.filter(oneClock).length, total: items.length };
}

export const durationVotes = (seen: readonly Observation[]): Votes =>
  count(
    seen.filter((each) => each.row.duration !== null && each.local !== each.oneClock),
    ({ local, row }) => agrees(local, row),
    ({ oneClock, row }) => agrees(oneClock, row),
  );

/** A route takes about as long out as back, give or take the wind. The wrong reading parts them by twice the zones' difference. */
export function returnVotes(seen: readonly Observation[]): Votes {
  const routes = groupBy(seen, ({ row }) => `${row.from}\n${row.to}`);
  const typical = (legs: readonly Observation[]): Observation =>
    legs.toSorted((a, b) => a.oneClock - b.oneClock)[legs.length >> 1];
  const gaps = [...routes.values()].flatMap((legs) => {
    const { from, to } = legs[0].row;
    const others = routes.get(`${to}\n${from}`);
    if (from >= to || others === undefined) return [];
    const [out, back] = [typical(legs), typical(others)];
    if (out.local === out.oneClock) return [];
    const gap = (one: number | null, other: number | null): number =>
      one === null || other === null || Math.abs(one - other) > 35 + Math.min(one, other) / 5
        ? Infinity
        : Math.abs(one - other);
    return { local: gap(out.local, back.local), oneClock: gap(out.oneClock, back.oneClock) };
  });
  return count(
    gaps,
    ({ local, oneClock }) => local + 30 < oneClock,
    ({ local, oneClock }) => oneClock + 30 < local,
  );
}

export const distanceVotes = (seen: readonly Observation[]): Votes =>
  count(
    seen.filter((each) => crossesZones(each) && each.kilometres !== null),
    ({ local, kilometres }) => isFlyable(local ?? 0, kilometres ?? 0),
    ({ oneClock, kilometres }) => isFlyable(oneClock, kilometres ?? 0),
  );

/** Where the block times fit the local clocks but for a station with no zone, they give its offset. */
export function deriveOffset(
  code: string,
  rows: readonly FlightRow[],
  zoneOf: ZoneOf,
  undated: number,
): number | null {
  const offsets = new Set<number>();
  for (const row of rows) {
    const other = zoneOf(row.from === code ? row.to : row.from);
    if (
      (row.from !== code && row.to !== code) ||
      other === undefined ||
      row.arrival === null ||
      row.duration === null
    )
      continue;
    const gain = row.arrival - row.departure - row.duration;
    const offset =
      offsetAt(other, dayOfRow(row, undated) * DAY + row.departure) + (row.to === code ? gain : -gain);
    offsets.add(timeOfDay(offset + 660) - 660);
  }
  const [offset] = offsets;
  return offsets.size === 1 && offset % 15 === 0 ? offset : null;
}
