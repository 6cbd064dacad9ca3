// How a row of headers is told from a title or a row of data.
import { matchHeaders } from '../table/headers.ts';
import { readMoment } from '../values/moment.ts';
import { NAMED } from './names.ts';
import { sidedTags } from './sided.ts';

/** How many of the cells are known names, in the kind of table that they suit best. */
export function countKnown(cells: readonly string[]): number {
  const names = [...new Set(cells)].filter((cell) => /\p{L}/u.test(cell) && !/^\d/.test(cell));
  const count = (isKnown: (name: string) => unknown): number => names.filter(isKnown).length;
  return Math.max(
    matchHeaders(cells).size,
    count((name) => NAMED.schedule(name) ?? sidedTags(name)),
    count(NAMED.crew),
    count(NAMED.bases),
  );
}

export const isStationCode = (cell: string): boolean => /^[A-Z]{3,4}$/.test(cell);

export const looksLikeLeg = (cells: readonly string[]): boolean =>
  cells.length < 200 &&
  cells.filter(isStationCode).length > 1 &&
  cells.some((cell) => cell.length > 2 && (readMoment(cell)?.time ?? null) !== null);
