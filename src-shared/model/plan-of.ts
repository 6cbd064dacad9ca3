import { totalCost, type Pairing, type Plan, type Uncovered } from '../plan/plan.ts';
import { pairingAt, type Model } from './model.ts';

/** What a choice of columns flies. A leg held twice is operated by the first and ridden by the rest. */
export function planOfColumns(
  model: Model,
  columns: readonly number[],
): Pick<Plan, 'pairings' | 'uncovered'> & { cost: number } {
  const flown = new Set<string>();
  const pairings = columns.map((column): Pairing => {
    const pairing = pairingAt(model, column);
    const legs = pairing.legs.map(({ id, deadhead }) => ({ id, deadhead: deadhead || flown.has(id) }));
    for (const leg of legs) if (!leg.deadhead) flown.add(leg.id);
    return { ...pairing, legs };
  });
  return { cost: totalCost(pairings), pairings, uncovered: uncoveredRows(model, flown) };
}

function uncoveredRows(model: Model, flown: ReadonlySet<string>): Uncovered[] {
  if (flown.size === model.rowIds.length) return [];
  const isHeld = new Uint8Array(model.rowIds.length);
  for (const row of model.matrix.rows) isHeld[row] = 1;
  return model.rowIds.flatMap((id, row): Uncovered[] => {
    if (flown.has(id)) return [];
    if (!isHeld[row]) return [{ id, cause: 'no-pairing', reason: 'No pairing holds this flight.' }];
    const reason = 'Each pairing that holds this flight is banned or clashes with the rest of the plan.';
    return [{ id, cause: 'conflict', reason }];
  });
}
