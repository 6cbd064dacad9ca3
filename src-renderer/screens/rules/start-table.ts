// Changes to a table of limits by time of report and sectors. Rows may differ in length, since a
// row's last limit serves for more sectors; the form shows them all at the width of the longest.
import { InputError } from '../../../src-shared/failure.ts';
import type { StartTable } from '../../../src-shared/rules/rule-book.ts';
import { clockText, DAY } from '../../../src-shared/schedule/clock.ts';

const FIRST_LIMIT = 600;

export const widthOf = (table: StartTable): number =>
  Math.max(1, ...table.map(({ limits }) => limits.length));

export function withWidth(table: StartTable, width: number): StartTable {
  return table.map(({ from, limits }) => ({
    from,
    limits: Array.from({ length: width }, (_, at) => limits[Math.min(at, limits.length - 1)]),
  }));
}

export function withLimit(table: StartTable, row: number, column: number, limit: number): StartTable {
  const full = withWidth(table, widthOf(table));
  return full.with(row, { ...full[row], limits: full[row].limits.with(column, limit) });
}

export function withStart(table: StartTable, row: number, from: number): StartTable {
  if (table.some((other, at) => at !== row && other.from === from))
    throw new InputError(`Another row starts at ${clockText(from)}.`);
  return table.with(row, { ...table[row], from }).sort((one, other) => one.from - other.from);
}

/** Splits the longest band of the day in two, so that no limit changes until the user changes one. */
export function withNewRow(table: StartTable): StartTable {
  if (table.length === 0) return [{ from: 0, limits: [FIRST_LIMIT] }];
  const spans = table.map(({ from }, at) => (table[at + 1]?.from ?? DAY) - from);
  const row = spans.indexOf(Math.max(...spans));
  const half = Math.floor(spans[row] / 120) * 60 || Math.floor(spans[row] / 2);
  return table.toSpliced(row + 1, 0, { ...table[row], from: table[row].from + half });
}

/** The row above takes over its times; for the first row, the one below. */
export function withoutRow(table: StartTable, row: number): StartTable {
  return table.toSpliced(row, 1).map((other, at) => (at === 0 ? { ...other, from: 0 } : other));
}
