/**
 * Brings a problem to the form that the method assumes: no empty column, and whole costs that are
 * not negative (positive for covering). Then every starting column is lexicographically positive,
 * and no optimum uses a column twice, so x ≤ 1 needs no rows.
 *
 * - A column that is empty, or any column when covering, is taken outright if its cost is negative.
 * - When covering, a free column is taken too if it holds a row that is still open.
 * - When partitioning, negative costs are lifted by charging K for each row that a column holds.
 *   That adds K·m to every partition alike.
 */
import { columnRows, type Matrix } from '../../../src-shared/model/model.ts';
import { type Decimal, scaleCosts } from './costs.ts';

export interface FormColumn {
  /** Its index in the problem's matrix. */
  readonly original: number;
  readonly cost: bigint;
  /** Rows of the form, which leaves out those that a taken column covers. */
  readonly rows: Int32Array;
}

export interface StandardForm {
  readonly cover: boolean;
  readonly rowCount: number;
  readonly columns: readonly FormColumn[];
  /** Columns of the problem's matrix that join every solution. */
  readonly taken: readonly number[];
  /** The problem's cost is (the form's cost + offset) × unit. */
  readonly offset: bigint;
  readonly unit: Decimal;
}

export function standardForm(matrix: Matrix, cover: boolean): StandardForm {
  const { costs, unit } = scaleCosts(matrix.costs);
  const all = costs.map((cost, original) => ({ original, cost, rows: columnRows(matrix, original) }));
  const { taken, rowCount, columns } = cover
    ? takeFreeColumns(all, matrix.rowCount)
    : {
        taken: all.filter(({ cost, rows }) => cost < 0n && rows.length === 0),
        rowCount: matrix.rowCount,
        columns: all.filter(({ rows }) => rows.length > 0),
      };
  const charge = leastCharge(columns);
  return {
    cover,
    rowCount,
    columns:
      charge === 0n
        ? columns
        : columns.map((column) => ({ ...column, cost: column.cost + charge * BigInt(column.rows.length) })),
    taken: taken.map(({ original }) => original),
    offset: totalCost(taken) - charge * BigInt(rowCount),
    unit,
  };
}

export function totalCost(columns: readonly FormColumn[]): bigint {
  return columns.reduce((sum, { cost }) => sum + cost, 0n);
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

function takeFreeColumns(
  all: readonly FormColumn[],
  allRows: number,
): { taken: FormColumn[]; rowCount: number; columns: readonly FormColumn[] } {
  const covered = new Uint8Array(allRows);
  const isOpen = (row: number): boolean => covered[row] === 0;
  const taken: FormColumn[] = [];
  const take = (column: FormColumn): void => {
    taken.push(column);
    for (const row of column.rows) covered[row] = 1;
  };
  for (const column of all) if (column.cost < 0n) take(column);
  for (const column of all) if (column.cost === 0n && column.rows.some(isOpen)) take(column);

  let rowCount = 0;
  const formRow = Int32Array.from(covered, (isCovered) => (isCovered ? -1 : rowCount++));
  const columns = all
    .filter(({ rows }) => rows.some(isOpen))
    .map((column) => ({ ...column, rows: column.rows.filter(isOpen).map((row) => formRow[row]) }));
  return { taken, rowCount, columns };
}
