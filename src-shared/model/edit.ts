// Changes to a model. Each returns a new model in time linear in its non-zeros.
import { InputError } from '../failure.ts';
import type { Pairing } from '../plan/plan.ts';
import { columnId, columnRows, findColumn, needsDetail, type ColumnDetail, type Model } from './model.ts';

export function addRow(model: Model, id: string): Model {
  refuseTakenRow(model, id);
  const matrix = { ...model.matrix, rowCount: model.matrix.rowCount + 1 };
  return { ...model, matrix, rowIds: [...model.rowIds, id] };
}

export function renameRow(model: Model, from: string, to: string): Model {
  const row = model.rowIds.indexOf(from);
  if (row < 0) throw new InputError(`There is no flight ${from}.`);
  if (from === to) return model;
  refuseTakenRow(model, to);
  const details = mapRoutes(model, (legs) => legs.map((leg) => (leg.id === from ? { ...leg, id: to } : leg)));
  return { ...model, rowIds: model.rowIds.with(row, to), details };
}

/** Removes flights from the model and from every pairing. A pairing left with nothing to fly goes too. */
export function deleteRows(model: Model, ids: readonly string[]): Model {
  const gone = new Set(ids);
  const rowIds: string[] = [];
  const newRow = model.rowIds.map((id) => (gone.has(id) ? -1 : rowIds.push(id) - 1));
  if (model.rowIds.length - rowIds.length < gone.size) {
    throw new InputError(`There is no flight ${ids.find((id) => !model.rowIds.includes(id))}.`);
  }
  const { costs, starts: oldStarts, rows: oldRows } = model.matrix;
  const starts = new Int32Array(oldStarts.length);
  const rows = new Int32Array(oldRows.length);
  const emptied = new Set<number>();
  let size = 0;
  for (let column = 0; column < costs.length; column++) {
    for (let at = oldStarts[column]; at < oldStarts[column + 1]; at++) {
      if (newRow[oldRows[at]] >= 0) rows[size++] = newRow[oldRows[at]];
    }
    starts[column + 1] = size;
    if (size === starts[column] && oldStarts[column + 1] > oldStarts[column]) emptied.add(column);
  }
  const matrix = { rowCount: rowIds.length, costs, starts, rows: rows.slice(0, size) };
  const details = mapRoutes(model, (legs) => legs.filter((leg) => !gone.has(leg.id)));
  return withoutColumns({ ...model, matrix, rowIds, details }, emptied);
}

/** Adds a pairing, or puts it in the place of the one that it replaces. */
export function putColumn(model: Model, pairing: Pairing, replaces: string | null): Model {
  const { costs: oldCosts, starts: oldStarts, rows: oldRows } = model.matrix;
  const column = replaces === null ? oldCosts.length : findColumn(model, replaces);
  if (column < 0) throw new InputError(`There is no pairing ${replaces}.`);
  if (pairing.id !== replaces && findColumn(model, pairing.id) >= 0) {
    throw new InputError(`There is already a pairing ${pairing.id}.`);
  }
  const held = operatedRows(model, pairing);
  const from = oldStarts[column];
  const to = replaces === null ? from : oldStarts[column + 1];
  const growth = held.length - (to - from);
  const rows = new Int32Array(oldRows.length + growth);
  rows.set(oldRows.subarray(0, from));
  rows.set(held, from);
  rows.set(oldRows.subarray(to), from + held.length);

  const costs = new Float64Array(Math.max(oldCosts.length, column + 1));
  costs.set(oldCosts);
  costs[column] = pairing.cost;
  const starts = new Int32Array(costs.length + 1);
  starts.set(oldStarts);
  starts[column + 1] = to;
  for (let next = column + 1; next < starts.length; next++) starts[next] += growth;

  const details = new Map(model.details);
  const { base, legs } = pairing;
  if (needsDetail(pairing)) details.set(column, { base, legs });
  else details.delete(column);
  const columnIds =
    pairing.id === replaces
      ? model.columnIds
      : Array.from(costs, (_, other) => (other === column ? pairing.id : columnId(model, other)));
  return { ...model, matrix: { ...model.matrix, costs, starts, rows }, columnIds, details };
}

export function deleteColumns(model: Model, ids: readonly string[]): Model {
  const missing = new Set(ids);
  const gone = new Set<number>();
  for (let column = 0; column < model.matrix.costs.length; column++) {
    if (missing.delete(columnId(model, column))) gone.add(column);
  }
  if (missing.size > 0) throw new InputError(`There is no pairing ${[...missing][0]}.`);
  return withoutColumns(model, gone);
}

function withoutColumns(model: Model, gone: ReadonlySet<number>): Model {
  if (gone.size === 0) return model;
  const kept: number[] = [];
  const newColumn = Int32Array.from(model.matrix.costs, (_, old) =>
    gone.has(old) ? -1 : kept.push(old) - 1,
  );
  const starts = new Int32Array(kept.length + 1);
  const rows = new Int32Array(model.matrix.rows.length);
  kept.forEach((old, column) => {
    const held = columnRows(model.matrix, old);
    rows.set(held, starts[column]);
    starts[column + 1] = starts[column] + held.length;
  });
  const costs = Float64Array.from(kept, (old) => model.matrix.costs[old]);
  return {
    ...model,
    matrix: { rowCount: model.matrix.rowCount, costs, starts, rows: rows.slice(0, starts[kept.length]) },
    columnIds: kept.map((old) => columnId(model, old)),
    details: new Map(
      [...model.details].filter(([old]) => !gone.has(old)).map(([old, detail]) => [newColumn[old], detail]),
    ),
    sideRows: model.sideRows.map((side) => ({
      ...side,
      columns: side.columns.filter((old) => !gone.has(old)).map((old) => newColumn[old]),
      values: side.values.filter((_, at) => !gone.has(side.columns[at])),
    })),
  };
}

function operatedRows(model: Model, pairing: Pairing): number[] {
  const rows: number[] = [];
  const seen = new Set<string>();
  for (const { id, deadhead } of pairing.legs) {
    const row = model.rowIds.indexOf(id);
    if (row < 0)
      throw new InputError(`Pairing ${pairing.id} names ${id}, which is not a flight of this model.`);
    if (seen.has(id)) throw new InputError(`Pairing ${pairing.id} names ${id} twice.`);
    seen.add(id);
    if (!deadhead) rows.push(row);
  }
  if (rows.length === 0) throw new InputError(`Pairing ${pairing.id} needs at least one flight to operate.`);
  return rows;
}

function mapRoutes(
  model: Model,
  change: (legs: ColumnDetail['legs']) => ColumnDetail['legs'],
): Map<number, ColumnDetail> {
  const changed = [...model.details].map(
    ([column, { base, legs }]) => [column, { base, legs: change(legs) }] as const,
  );
  return new Map(changed.filter(([, detail]) => needsDetail(detail)));
}

function refuseTakenRow(model: Model, id: string): void {
  if (model.rowIds.includes(id)) throw new InputError(`There is already a flight ${id}.`);
}
