// Ids for legs: the file's own where they are unique, or else made so that a retiming does not change them.
import { LIMITS } from '../../../src-shared/limits.ts';
import { clockText, dateText, DAY } from '../../../src-shared/schedule/clock.ts';
import { placeOf, quote } from '../report.ts';
import { nameOf, type FlightRow } from './flight-row.ts';

/** `day` is null for the row of a timetable itself. */
type Named = { readonly row: FlightRow; readonly day: number | null };

const areUnique = (ids: readonly string[]): boolean => !ids.includes('') && new Set(ids).size === ids.length;

export function nameLegs(legs: readonly Named[]): string[] {
  const own = legs.map(({ row }) => row.id);
  if (areUnique(own)) return own;
  const flights = legs.map(({ row }) => row.flight);
  if (areUnique(flights)) return flights;
  warnOfRepeatedId(legs);

  const dates = new Map<number | null, string>([[null, '']]);
  // "Leg 2" beside a flight number counts the legs of that flight, and names nothing.
  const hasRowIds = areUnique([...new Set(legs.map(({ row }) => row))].map((row) => row.id));
  const ids = legs.map(({ row, day }) => {
    if (!dates.has(day)) dates.set(day, `_${dateText((day ?? 0) * DAY)}`);
    return ((hasRowIds ? row.id : row.flight) || nameOf(row)).slice(0, LIMITS.idLength - 60) + dates.get(day);
  });
  const suffixes = [
    ({ row }: Named): string => (nameOf(row) === `${row.from}-${row.to}` ? '' : `_${row.from.slice(0, 20)}`),
    ({ row }: Named): string => `_${clockText(row.departure).replace(':', '')}`,
  ];
  for (const suffix of suffixes) {
    const counts = new Map<string, number>();
    for (const id of ids) counts.set(id, (counts.get(id) ?? 0) + 1);
    if (counts.size === ids.length) return ids;
    ids.forEach((id, at) => counts.get(id) !== 1 && (ids[at] += suffix(legs[at])));
  }
  const taken = new Set<string>();
  return ids.map((id, at) => {
    while (taken.has(id)) id = `${id}_${at + 1}`;
    taken.add(id);
    return id;
  });
}

/** Ids that are nearly all different were meant to be. */
function warnOfRepeatedId(legs: readonly Named[]): void {
  const rows = [...new Set(legs.map(({ row }) => row))];
  const first = new Map(rows.toReversed().map((row) => [row.id, row]));
  if (first.size * 3 < rows.length * 2 || first.size < 2) return;
  for (const row of rows) {
    const earlier = first.get(row.id) ?? row;
    if (earlier === row || row.id === '') continue;
    row.report.warn(
      row.line,
      `The id ${quote(row.id)} is also on ${placeOf(earlier, row)}, so the legs are named by flight and date.`,
    );
  }
}
