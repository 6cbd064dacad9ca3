/**
 * Brings part of a model to the form that the method assumes: no empty column, and whole costs that
 * are not negative (positive for covering). Then every starting column is lexicographically
 * positive, and without side limits no optimum uses a column twice, so x ≤ 1 needs no rows.
 *
 * - A column that is empty, or any column when covering, is taken outright if its cost is negative.
 * - When covering, a column that costs nothing is taken too if it holds a row that is still open.
 * - When partitioning, negative costs are lifted by charging K for each row that a column holds.
 *   That adds K·m to every partition alike.
 */
import { columnRows } from '../../../src-shared/model/model.ts';
import { everyColumn, type Limit, type Part, type WholeModel } from './whole-model.ts';

export interface FormColumn {
  /** Its index in the model. */
  readonly original: number;
  readonly cost: bigint;
  /** Rows of the form, which leaves out those that a taken column holds. */
  readonly rows: Int32Array;
}

export interface StandardForm {
  readonly cover: boolean;
  readonly rowCount: number;
  /** The model's row for each row of the form. */
  readonly originalRows: readonly number[];
  readonly columns: readonly FormColumn[];
  /** What the taken columns leave of each limit. */
  readonly limits: readonly Limit[];
  /** Columns of the model that join every solution. */
  readonly taken: readonly number[];
  /** The model's cost, in its units, is the form's cost + offset. */
  readonly offset: bigint;
  /**
   * False if a column was taken or left out against the interest of a side limit. The form's
   * solutions are then still the part's, but it may have lost the best of them.
   */
  readonly isFaithful: boolean;
}

export function standardForm(model: WholeModel, { free, fixed }: Part = everyColumn(model)): StandardForm {
  const { matrix, cover, costs, limits } = model;
  const isHeld = new Uint8Array(matrix.rowCount);
  const isOpen = (row: number): boolean => isHeld[row] === 0;
  const holdsOpenRow = (column: number): boolean => columnRows(matrix, column).some(isOpen);
  const taken = new Set<number>();
  const take = (column: number): void => {
    taken.add(column);
    for (const row of columnRows(matrix, column)) isHeld[row] = 1;
  };
  fixed.forEach(take);
  for (const column of free) if (costs[column] < 0n && (cover || !holdsOpenRow(column))) take(column);
  if (cover) for (const column of free) if (costs[column] === 0n && holdsOpenRow(column)) take(column);

  const originalRows: number[] = [];
  const formRow = Int32Array.from(isHeld, (held, row) => (held ? -1 : originalRows.push(row) - 1));
  const columns: FormColumn[] = [];
  let isFaithful = true;
  for (const original of free) {
    const rows = columnRows(matrix, original);
    if (rows.some(isOpen)) {
      const open = taken.size === 0 ? rows : rows.filter(isOpen).map((row) => formRow[row]);
      columns.push({ original, cost: costs[original], rows: open });
    } else {
      const sign = taken.has(original) ? -1n : 1n;
      isFaithful &&= limits.every(({ values }) => sign * (values.get(original) ?? 0n) <= 0n);
    }
  }
  const charge = leastCharge(columns);
  const takenSum = (valueOf: (column: number) => bigint | undefined): bigint =>
    [...taken].reduce((sum, column) => sum + (valueOf(column) ?? 0n), 0n);
  return {
    cover,
    rowCount: originalRows.length,
    originalRows,
    columns:
      charge === 0n
        ? columns
        : columns.map((column) => ({ ...column, cost: column.cost + charge * BigInt(column.rows.length) })),
    limits: limits.map(({ values, least }) => ({
      values,
      least: least - takenSum((column) => values.get(column)),
    })),
    taken: [...taken],
    offset: takenSum((column) => costs[column]) - charge * BigInt(originalRows.length),
    isFaithful,
  };
}

export function hasEmptyRow({ rowCount, columns }: StandardForm): boolean {
  const held = new Uint8Array(rowCount);
  for (const { rows } of columns) for (const row of rows) held[row] = 1;
  return held.includes(0);
}

/** The least K ≥ 0 that leaves no cost negative. */
function leastCharge(columns: readonly FormColumn[]): bigint {
  let charge = 0n;
  for (const { cost, rows } of columns) {
    const height = BigInt(rows.length);
    if (cost + charge * height < 0n) charge = (height - 1n - cost) / height;
  }
  return charge;
}
