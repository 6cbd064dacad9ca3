// Checks a plan against the model that it came from, by ids alone and with none of a solver's code.
import { columnsOfPairing } from '../model/marks.ts';
import { findColumn, pairingAt, type Model } from '../model/model.ts';
import type { ScenarioSettings } from '../scenario.ts';
import { auditCoverage } from './audit-coverage.ts';
import type { Plan } from './plan.ts';

export function auditModelPlan(
  plan: Plan,
  model: Model,
  { cover, locked, banned }: Pick<ScenarioSettings, 'cover' | 'locked' | 'banned'>,
): string[] {
  const faults = auditCoverage(plan, model.rowIds);
  const operated = new Set(
    plan.pairings.flatMap(({ legs }) => legs.filter((leg) => !leg.deadhead).map(({ id }) => id)),
  );
  const columnOf = locate(model, plan);
  const chosen = new Set<number>();
  for (const { id, cost, legs } of plan.pairings) {
    const column = columnOf.get(id) ?? -1;
    if (column < 0) {
      faults.push(`pairing ${id} is not in the model`);
      continue;
    }
    chosen.add(column);
    const given = pairingAt(model, column);
    if (cost !== given.cost) faults.push(`pairing ${id} costs ${given.cost}, not ${cost}`);
    const matches = given.legs.every((leg, at) => {
      if (leg.id !== legs[at]?.id) return false;
      return leg.deadhead === legs[at].deadhead || (cover && !leg.deadhead && operated.has(leg.id));
    });
    if (!matches || legs.length !== given.legs.length)
      faults.push(`pairing ${id} does not fly the legs of its column`);
  }
  if (plan.uncovered.length > 0 && plan.status !== 'infeasible')
    faults.push('legs are uncovered in a complete plan');
  // An empty plan is how "nothing satisfies the side rows" is reported.
  if (plan.status === 'infeasible' && chosen.size === 0) return faults;

  const isChosen = (column: number): boolean => chosen.has(column);
  for (const pairing of locked) {
    if (!columnsOfPairing(model, pairing).some(isChosen))
      faults.push(`the locked pairing ${pairing.id} is missing`);
  }
  for (const pairing of banned) {
    if (columnsOfPairing(model, pairing).some(isChosen))
      faults.push(`the banned pairing ${pairing.id} is used`);
  }
  for (const { name, lower, upper, columns, values } of model.sideRows) {
    const terms = values.filter((_, at) => chosen.has(columns[at]));
    const total = terms.reduce((sum, value) => sum + value, 0);
    // Terms that cancel leave the rounding of their own size in a small total.
    const size = terms.reduce((sum, value) => sum + Math.abs(value), 0);
    const slack = 1e-9 * Math.max(1, Math.abs(total)) + 1e-14 * size;
    if (total < lower - slack || total > upper + slack)
      faults.push(`${name} is ${total}, outside ${lower} to ${upper}`);
  }
  return faults;
}

function locate(model: Model, plan: Plan): Map<string, number> {
  if (model.columnIds === null) return new Map(plan.pairings.map(({ id }) => [id, findColumn(model, id)]));
  const columnOf = new Map(plan.pairings.map(({ id }) => [id, -1]));
  model.columnIds.forEach((id, column) => columnOf.has(id) && columnOf.set(id, column));
  return columnOf;
}
