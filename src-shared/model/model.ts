import type { Pairing, PairingLeg } from '../plan/plan.ts';

/**
 * A 0/1 matrix with a cost on each column, stored by column. Column j holds the rows
 * `rows[starts[j]]` up to but not including `rows[starts[j + 1]]`: counted from 0, none twice, in
 * the order given and so not sorted. A column may be empty. There are `costs.length` columns.
 */
export interface Matrix {
  readonly rowCount: number;
  readonly costs: Float64Array;
  readonly starts: Int32Array;
  readonly rows: Int32Array;
}

/** lower ≤ Σ values[k] · x[columns[k]] ≤ upper, such as a base's hours. A limit may be infinite. */
export interface SideRow {
  readonly name: string;
  readonly lower: number;
  readonly upper: number;
  readonly columns: Int32Array;
  readonly values: Float64Array;
}

/** What a pairing has beyond the rows it covers. */
export interface ColumnDetail {
  readonly base: string | null;
  /** The whole route, deadheads included. Its operated legs are the column's rows. */
  readonly legs: readonly PairingLeg[];
}

/** Legs as rows and pairings as columns. Row ids are unique, and so are column ids. */
export interface Model {
  readonly matrix: Matrix;
  readonly rowIds: readonly string[];
  /** Null where the columns are simply numbered from 1, which spares a million strings. */
  readonly columnIds: readonly string[] | null;
  /** By column index; only for columns with a base or a deadhead. */
  readonly details: ReadonlyMap<number, ColumnDetail>;
  readonly sideRows: readonly SideRow[];
  /** Set where the columns were built from the schedule, so that the next such run may replace them. */
  readonly generated?: true;
}

export const EMPTY_MODEL: Model = {
  matrix: { rowCount: 0, costs: new Float64Array(0), starts: new Int32Array(1), rows: new Int32Array(0) },
  rowIds: [],
  columnIds: [],
  details: new Map(),
  sideRows: [],
};

export function needsDetail({ base, legs }: ColumnDetail): boolean {
  return base !== null || legs.some((leg) => leg.deadhead);
}

export function columnId(model: Model, column: number): string {
  return model.columnIds === null ? String(column + 1) : model.columnIds[column];
}

/** The index of the column with this id, or -1. */
export function findColumn(model: Model, id: string): number {
  if (model.columnIds !== null) return model.columnIds.indexOf(id);
  return /^[1-9]\d*$/.test(id) && Number(id) <= model.matrix.costs.length ? Number(id) - 1 : -1;
}

export function columnRows(matrix: Matrix, column: number): Int32Array {
  return matrix.rows.subarray(matrix.starts[column], matrix.starts[column + 1]);
}

export function pairingAt(model: Model, column: number): Pairing {
  const detail = model.details.get(column);
  return {
    id: columnId(model, column),
    cost: model.matrix.costs[column],
    base: detail?.base ?? null,
    legs:
      detail?.legs ??
      Array.from(columnRows(model.matrix, column), (row) => ({ id: model.rowIds[row], deadhead: false })),
  };
}

/**
 * Builds a model from pairings. The rows are `rowIds` followed by any other leg that a pairing
 * operates. The caller has checked that ids are unique and that no pairing operates a leg twice.
 */
export function buildModel(pairings: Iterable<Pairing>, rowIds: readonly string[] = []): Model {
  const rowIndex = new Map(rowIds.map((id, row) => [id, row]));
  const columnIds: string[] = [];
  const costs: number[] = [];
  const starts = [0];
  const rows: number[] = [];
  const details = new Map<number, ColumnDetail>();
  for (const { id, cost, base, legs } of pairings) {
    for (const leg of legs) {
      if (leg.deadhead) continue;
      let row = rowIndex.get(leg.id);
      if (row === undefined) rowIndex.set(leg.id, (row = rowIndex.size));
      rows.push(row);
    }
    if (needsDetail({ base, legs })) details.set(costs.length, { base, legs });
    columnIds.push(id);
    costs.push(cost);
    starts.push(rows.length);
  }
  const matrix = {
    rowCount: rowIndex.size,
    costs: Float64Array.from(costs),
    starts: Int32Array.from(starts),
    rows: Int32Array.from(rows),
  };
  return { matrix, rowIds: [...rowIndex.keys()], columnIds, details, sideRows: [] };
}
