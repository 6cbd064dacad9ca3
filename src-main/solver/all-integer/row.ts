/** A row of the tableau, and the one operation on it: adding a multiple of the cut. */
import { add, type Integer, multiply, SAFE } from './integer.ts';

export interface Row {
  /** The basic variable whose value the row gives. */
  readonly variable: number;
  /**
   * Entry 0 is the value, and entry j the coefficient of minus the variable of column j. The row
   * is a typed array until an update might leave the safe integers. Each row moves by itself, so
   * huge costs slow down only the objective row.
   */
  entries: Float64Array | Integer[];
  /** No entry of a typed row is larger in absolute value. */
  magnitude: number;
}

/** The non-zero entries of a cut, other than the pivot. */
export interface Cut {
  readonly columns: readonly number[];
  readonly entries: readonly Integer[];
  /** The largest absolute value, rounded only if it is beyond the safe integers. */
  readonly magnitude: number;
}

export function magnitudeOf(entries: ArrayLike<Integer>): number {
  let largest = 0;
  for (let at = 0; at < entries.length; at++) largest = Math.max(largest, Math.abs(Number(entries[at])));
  return largest;
}

export function rowOf(variable: number, entries: Integer[]): Row {
  const magnitude = magnitudeOf(entries);
  return { variable, entries: magnitude <= SAFE ? Float64Array.from(entries, Number) : entries, magnitude };
}

export function isTyped(row: Row): boolean {
  return row.entries instanceof Float64Array;
}

/** row += factor × cut, for a factor other than 0. */
export function addMultiple(row: Row, factor: Integer, cut: Cut): void {
  const { columns } = cut;
  if (row.entries instanceof Float64Array) {
    const typed = row.entries;
    const times = Number(factor);
    const growth = Math.abs(times) * cut.magnitude;
    // The running magnitude ignores cancellation, so measure before giving up on it.
    if (row.magnitude + growth > SAFE) row.magnitude = magnitudeOf(typed);
    if (row.magnitude + growth <= SAFE) {
      // A safe growth means that the cut holds no bigint.
      const entries = cut.entries as readonly number[];
      for (let at = 0; at < columns.length; at++) typed[columns[at]] += times * entries[at];
      row.magnitude += growth;
      return;
    }
    row.entries = Array.from(typed);
  }
  const wide = row.entries;
  for (let at = 0; at < columns.length; at++) {
    wide[columns[at]] = add(wide[columns[at]], multiply(factor, cut.entries[at]));
  }
}

/** Overwrites column `to` with column `from`. */
export function copyEntry(row: Row, to: number, from: number): void {
  row.entries.copyWithin(to, from, from + 1);
}
