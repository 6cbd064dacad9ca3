import { routeKey, type Pairing } from '../plan/plan.ts';
import { columnRows, findColumn, pairingAt, type Model } from './model.ts';

/**
 * The columns that a locked or banned pairing stands for: the one with its id and route; failing
 * that, those with its route; failing that, the one with its id, which has been edited since.
 * Generated columns are named afresh by each run, so their ids alone say nothing.
 */
export function columnsOfPairing(model: Model, pairing: Pairing): number[] {
  const route = routeKey(pairing.legs);
  const hasRoute = (column: number): boolean => routeKey(pairingAt(model, column).legs) === route;
  const named = findColumn(model, pairing.id);
  if (named >= 0 && hasRoute(named)) return [named];

  const { costs, starts, rows } = model.matrix;
  const operated = pairing.legs.filter((leg) => !leg.deadhead);
  const firstRow = model.rowIds.indexOf(operated[0]?.id);
  const columns: number[] = [];
  for (let column = 0; column < costs.length; column++) {
    if (rows[starts[column]] !== firstRow || columnRows(model.matrix, column).length !== operated.length)
      continue;
    if (hasRoute(column)) columns.push(column);
  }
  if (columns.length > 0) return columns.sort((one, other) => costs[one] - costs[other]);
  return named >= 0 && !model.generated ? [named] : [];
}
