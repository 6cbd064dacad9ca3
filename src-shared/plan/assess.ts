import { createChecker, type Route } from '../rules/checker.ts';
import type { ScenarioSettings } from '../scenario.ts';
import type { Schedule } from '../schedule/schedule.ts';
import { deadheadFaults, shareFaults, SHARES_NOT_MET } from './audit-schedule.ts';
import { totalCost, type Plan } from './plan.ts';

const MOST_NOTES = 20;

/**
 * Costs and judges pairings that no solver made, keeping their ids and order. The plan is `illegal` if
 * it breaks a rule or operates a leg twice, and its notes say where. With no bases, any station is one.
 */
export function assessPlan(
  given: readonly (Route & { readonly id: string })[],
  schedule: Schedule,
  { rules, bases }: Pick<ScenarioSettings, 'rules' | 'bases'>,
): Plan {
  const { check } = createChecker(schedule, rules, bases);
  const reports = given.map(check);
  const pairings = given.map(({ id, legs }, at) => ({
    id,
    cost: reports[at].cost,
    base: reports[at].base || null,
    legs,
  }));
  const faults = reports.flatMap(({ violations }, at) =>
    violations.map(({ message }) => `Pairing ${given[at].id}: ${message}`),
  );
  const flownBy = new Map<string, string>();
  for (const pairing of given) {
    for (const { id } of pairing.legs.filter(({ deadhead }) => !deadhead)) {
      if (flownBy.has(id))
        faults.push(`${id} is operated by both pairing ${flownBy.get(id)} and pairing ${pairing.id}.`);
      else flownBy.set(id, pairing.id);
    }
  }
  for (const fault of deadheadFaults(reports, rules)) faults.push(`${fault}.`);

  const notes = faults.slice(0, MOST_NOTES);
  if (faults.length > MOST_NOTES) notes.push(`And ${faults.length - MOST_NOTES} more.`);
  const shares = shareFaults(reports, bases);
  if (shares.length > 0) notes.push(`${SHARES_NOT_MET}: ${shares.join('; ')}.`);
  return {
    status: faults.length > 0 ? 'illegal' : 'feasible',
    cost: totalCost(pairings),
    bound: null,
    pairings,
    uncovered: schedule.legs
      .filter(({ id }) => !flownBy.has(id))
      .map(({ id }) => ({ id, cause: 'unassigned', reason: 'No pairing of this plan operates it.' })),
    notes,
  };
}
