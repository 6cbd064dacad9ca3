// Columns of numbers in which a cell may be blank, or hold something else for the row's reader to judge.
import { LIMITS } from '../../../src-shared/limits.ts';
import { isNumber, readNumbers } from './numbers.ts';
import { cellAt, type Table } from './table.ts';

type Reader = (cell: string) => number | null;
const withoutPercent = (cell: string): string => cell.replace(/\s*[%％]$/, '');

/** Reads a cell as a number, with the decimal mark of its whole column. Only a cost may be negative. */
export function readNumberColumn(
  table: Table,
  column: number | undefined,
  what: string,
  { tidy = (cell: string) => cell, isCost = false } = {},
): Reader {
  const cells = table.rows
    .map((row) => ({ line: row.line, text: tidy(cellAt(row, column)) }))
    .filter(({ text }) => isNumber(text));
  const values = new Map(
    readNumbers(table, cells, what, isCost ? LIMITS.cost : 1e9).map((value, at) => [cells[at].text, value]),
  );
  return (cell) => {
    const value = values.get(tidy(cell)) ?? NaN;
    return value >= (isCost ? -Infinity : 0) ? value : null;
  };
}

/** From 0 to 1. Bare numbers are per cent if most of the column is over 1. */
export function readShares(table: Table, column: number | undefined, what: string): Reader {
  const read = readNumberColumn(table, column, what, { tidy: withoutPercent });
  const bare = table.rows
    .map((row) => cellAt(row, column))
    .flatMap((cell) => (cell === withoutPercent(cell) && read(cell)) || []);
  const isPercent = bare.filter((value) => value > 1).length * 2 > bare.length;
  return (cell) => {
    const value = /^(full[ -]?time|vollzeit)$/i.test(cell) ? (isPercent ? 100 : 1) : read(cell);
    if (value === null) return null;
    const isBare = cell === withoutPercent(cell);
    // Among 50 and 80, a 1 or a 0.5 is more likely a fraction than so small a share.
    if (isBare && isPercent && value > 0 && value <= 1) return null;
    const share = isPercent || !isBare ? value / 100 : value;
    return share <= 1 ? share : null;
  };
}
