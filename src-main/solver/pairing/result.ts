// Turns the search's routes into an audited plan, and the pairings generated into a model.
import { buildModel, type Model } from '../../../src-shared/model/model.ts';
import { refuseFaults } from '../../../src-shared/plan/audit-coverage.ts';
import { auditSchedulePlan, shareFaults, SHARES_NOT_MET } from '../../../src-shared/plan/audit-schedule.ts';
import { totalCost, type Plan, type Uncovered } from '../../../src-shared/plan/plan.ts';
import { createChecker } from '../../../src-shared/rules/checker.ts';
import { operatedBy, type Guide } from './neighbourhood.ts';
import type { Route } from './problem.ts';
import { nameRoutes, type Setting } from './setting.ts';

const MOST_GENERATED = 20_000;

export interface Findings {
  /** All of the plan, locks included. */
  readonly routes: readonly Route[];
  readonly bound: number | null;
  readonly isOptimal: boolean;
  readonly notes: readonly string[];
  readonly guide: Guide | null;
  explain(leg: number): Uncovered;
}

export function planOf(
  setting: Setting,
  { routes, bound, isOptimal, notes, guide, explain }: Findings,
): Plan {
  const { job, problem } = setting;
  const { legs } = problem.flights.schedule;
  const { rules, bases } = job.settings;
  const pairings = nameRoutes(setting, routes);
  const cost = totalCost(pairings);
  const flown = new Set(routes.flatMap(operatedBy));
  const missed = problem.hasShares
    ? shareFaults(pairings.map(createChecker(job.schedule, rules, bases).check), bases)
    : [];
  const locked = new Set(setting.locked.flatMap(operatedBy));
  const priced = [...flown].filter((leg) => !locked.has(leg)).sort((one, other) => one - other);
  const plan: Plan = {
    status: isOptimal ? 'optimal' : 'feasible',
    cost,
    bound: isOptimal ? cost : bound === null ? null : Math.min(cost, Math.floor(100 * bound) / 100),
    pairings,
    uncovered: legs.flatMap((_, leg) => (flown.has(leg) ? [] : explain(leg))),
    notes: missed.length > 0 ? [...notes, `${SHARES_NOT_MET}: ${missed.join('; ')}.`] : notes,
    ...(guide && {
      legPrices: priced.map((leg) => [legs[leg].id, Math.round(100 * guide.prices[leg]) / 100] as const),
    }),
  };
  refuseFaults(auditSchedulePlan(plan, job.schedule, job.settings));
  return plan;
}

/** The plan's pairings under the same ids, and then those of least reduced cost. */
export function generatedModel(setting: Setting, { routes, guide }: Findings): Model {
  const inPlan = new Set(routes.map(({ key }) => key));
  const more = (guide?.columns ?? [])
    .filter(({ route }) => !inPlan.has(route.key))
    .sort((one, other) => other.value - one.value || one.reducedCost - other.reducedCost)
    .slice(0, Math.max(0, MOST_GENERATED - routes.length))
    .map(({ route }) => route);
  const rowIds = setting.job.schedule.legs.map(({ id }) => id);
  return { ...buildModel(nameRoutes(setting, routes, more), rowIds), generated: true };
}
