// Works locks and bans into a model, so that a solver sees only the choice that is left.
import { InputError } from '../../src-shared/failure.ts';
import { columnsOfPairing } from '../../src-shared/model/marks.ts';
import { columnId, columnRows, type Model, type SideRow } from '../../src-shared/model/model.ts';
import type { Pairing } from '../../src-shared/plan/plan.ts';
import type { Problem } from './model-solver.ts';

export interface Restrictions {
  readonly cover: boolean;
  readonly locked: readonly Pairing[];
  readonly banned: readonly Pairing[];
}

export interface Restricted {
  readonly problem: Problem;
  readonly lockedColumns: readonly number[];
  /** The model's column for each column of the problem. */
  readonly modelColumns: Int32Array;
  /** How many rows were left out because no remaining column holds them. */
  readonly strandedRows: number;
}

export function restrict(model: Model, { cover, locked, banned }: Restrictions): Restricted {
  const { rowCount, costs, starts, rows } = model.matrix;
  if (locked.length + banned.length === 0 && holdsEveryRow(model.matrix)) {
    const problem = { matrix: model.matrix, cover, sideRows: model.sideRows, warmStart: null };
    return { problem, lockedColumns: [], modelColumns: identity(costs.length), strandedRows: 0 };
  }
  const isOut = new Uint8Array(costs.length);
  for (const pairing of banned) for (const column of columnsOfPairing(model, pairing)) isOut[column] = 1;
  const { lockedColumns, lockOfRow } = placeLocks(model, locked, cover, isOut);

  const modelColumns = new Int32Array(costs.length);
  const isHeld = new Uint8Array(rowCount);
  const mayClash = !cover && lockedColumns.length > 0;
  let columnCount = 0;
  for (let column = 0; column < costs.length; column++) {
    if (isOut[column] || (mayClash && columnRows(model.matrix, column).some((row) => lockOfRow[row] >= 0)))
      continue;
    modelColumns[columnCount++] = column;
    for (let at = starts[column]; at < starts[column + 1]; at++) isHeld[rows[at]] = 1;
  }
  let keptRows = 0;
  const newRow = lockOfRow.map((lock, row) => (lock < 0 && isHeld[row] ? keptRows++ : -1));
  const strandedRows = lockOfRow.filter((lock) => lock < 0).length - keptRows;
  const kept = modelColumns.subarray(0, columnCount);
  const isWhole = keptRows === rowCount && columnCount === costs.length;
  const problem: Problem = {
    matrix: isWhole ? model.matrix : submatrix(model, kept, newRow, keptRows),
    cover,
    sideRows: isWhole ? model.sideRows : restrictSideRows(model, kept, lockedColumns),
    warmStart: null,
  };
  return { problem, lockedColumns, modelColumns: kept, strandedRows };
}

function holdsEveryRow({ rowCount, rows }: Problem['matrix']): boolean {
  const isHeld = new Uint8Array(rowCount);
  let missing = rowCount;
  // Columns often come sorted by leg, so a sample from all over meets every row long before a scan would.
  for (const stride of [61, 1]) {
    for (let at = 0; at < rows.length && missing > 0; at += stride) {
      missing -= 1 - isHeld[rows[at]];
      isHeld[rows[at]] = 1;
    }
  }
  return missing === 0;
}

function identity(length: number): Int32Array {
  const numbers = new Int32Array(length);
  for (let at = 0; at < length; at++) numbers[at] = at;
  return numbers;
}

function placeLocks(
  model: Model,
  locked: readonly Pairing[],
  cover: boolean,
  isOut: Uint8Array,
): { lockedColumns: number[]; lockOfRow: Int32Array } {
  const lockedColumns = new Set<number>();
  const lockOfRow = new Int32Array(model.matrix.rowCount).fill(-1);
  for (const pairing of locked) {
    const [column] = columnsOfPairing(model, pairing);
    if (column === undefined)
      throw new InputError(`The locked pairing ${pairing.id} is not in the model. Unlock it.`);
    if (lockedColumns.has(column)) continue;
    if (isOut[column]) throw new InputError(`Pairing ${pairing.id} is both locked and banned.`);
    for (const row of columnRows(model.matrix, column)) {
      if (!cover && lockOfRow[row] >= 0) {
        const other = columnId(model, lockOfRow[row]);
        throw new InputError(`The locked pairings ${other} and ${pairing.id} both fly ${model.rowIds[row]}.`);
      }
      lockOfRow[row] = column;
    }
    lockedColumns.add(column);
    isOut[column] = 1;
  }
  return { lockedColumns: [...lockedColumns], lockOfRow };
}

function submatrix(
  { matrix }: Model,
  kept: Int32Array,
  newRow: Int32Array,
  rowCount: number,
): Problem['matrix'] {
  const starts = new Int32Array(kept.length + 1);
  const rows = new Int32Array(matrix.rows.length);
  let size = 0;
  kept.forEach((old, column) => {
    for (let at = matrix.starts[old]; at < matrix.starts[old + 1]; at++) {
      if (newRow[matrix.rows[at]] >= 0) rows[size++] = newRow[matrix.rows[at]];
    }
    starts[column + 1] = size;
  });
  return {
    rowCount,
    costs: Float64Array.from(kept, (old) => matrix.costs[old]),
    starts,
    rows: rows.slice(0, size),
  };
}

function restrictSideRows(model: Model, kept: Int32Array, lockedColumns: readonly number[]): SideRow[] {
  const newColumn = new Int32Array(model.matrix.costs.length).fill(-1);
  kept.forEach((old, column) => (newColumn[old] = column));
  const locked = new Set(lockedColumns);
  return model.sideRows.map(({ name, lower, upper, columns, values }) => {
    const taken = values.filter((_, at) => locked.has(columns[at]));
    const used = taken.reduce((sum, value) => sum + value, 0);
    // Taking a large decimal from a limit leaves an error that is no longer small beside the rest.
    const size = taken.reduce((sum, value) => sum + Math.abs(value), 0);
    const dust = [lower, upper, ...taken].every((value) => Math.round(value) === value)
      ? 0
      : 4 * Number.EPSILON * size;
    return {
      name,
      lower: lower - used - dust,
      upper: upper - used + dust,
      columns: columns.map((old) => newColumn[old]).filter((column) => column >= 0),
      values: values.filter((_, at) => newColumn[columns[at]] >= 0),
    };
  });
}
