// Questions that the model screen asks of a model.
import { columnId, columnRows, findColumn, pairingAt, type Model } from '../../../src-shared/model/model.ts';
import { pinKey } from '../../../src-shared/plan/pins.ts';
import type { Pairing } from '../../../src-shared/plan/plan.ts';

/** A place in the grid. -1 is the header: row -1 holds the pairings' names and column -1 the flights'. */
export interface Cell {
  readonly row: number;
  readonly column: number;
}

/** For each row, how many pairings hold it. */
export function countHolders({ matrix }: Model): Int32Array {
  const counts = new Int32Array(matrix.rowCount);
  for (const row of matrix.rows) counts[row]++;
  return counts;
}

/** The columns that hold a row, in order. */
export function columnsHolding({ matrix }: Model, row: number): number[] {
  const columns: number[] = [];
  for (let column = 0; column < matrix.costs.length; column++) {
    if (columnRows(matrix, column).includes(row)) columns.push(column);
  }
  return columns;
}

/** The columns that are any of these pairings, in order: by id, or by route where the model was generated. */
export function columnsOf(model: Model, pairings: readonly Pairing[]): number[] {
  if (model.generated) {
    const keys = new Set(pairings.map((pairing) => pinKey(pairing, false)));
    const columns = keys.size === 0 ? [] : [...model.matrix.costs.keys()];
    return columns.filter((column) => keys.has(pinKey(pairingAt(model, column), false)));
  }
  const ids = new Set(pairings.map(({ id }) => id));
  const columns: number[] = [];
  if (ids.size === 0) return columns;
  if (model.columnIds === null) {
    return [...ids]
      .map((id) => findColumn(model, id))
      .filter((column) => column >= 0)
      .sort((a, b) => a - b);
  }
  model.columnIds.forEach((id, column) => ids.has(id) && columns.push(column));
  return columns;
}

/** Flights, then pairings, whose names hold the query; whole names come first. Stops at `most` partial matches. */
export function search(model: Model, query: string, most = 1000): Cell[] {
  const wanted = query.trim().toLowerCase();
  if (wanted === '') return [];
  const exact: Cell[] = [];
  const partial: Cell[] = [];
  const test = (id: string, row: number, column: number): void => {
    const name = id.toLowerCase();
    if (name === wanted) exact.push({ row, column });
    else if (partial.length < most && name.includes(wanted)) partial.push({ row, column });
  };
  model.rowIds.forEach((id, row) => test(id, row, -1));
  model.matrix.costs.forEach((_, column) => test(columnId(model, column), -1, column));
  return [...exact, ...partial];
}

/** Takes an operated flight out of a pairing, or has the pairing operate it. */
export function toggleFlight(pairing: Pairing, id: string): Pairing {
  const at = pairing.legs.findIndex((leg) => leg.id === id);
  const operated = { id, deadhead: false };
  if (at < 0) return { ...pairing, legs: [...pairing.legs, operated] };
  const legs = pairing.legs[at].deadhead ? pairing.legs.with(at, operated) : pairing.legs.toSpliced(at, 1);
  return { ...pairing, legs };
}

/** A name such as P9 that is not yet taken. */
export function freshId(prefix: string, count: number, isTaken: (id: string) => boolean): string {
  let number = count + 1;
  while (isTaken(prefix + number)) number++;
  return prefix + number;
}
