import type { Plan } from './plan.ts';

/** The faults of a plan that need no rules to see: legs flown twice or forgotten, and sums that are wrong. */
export function auditCoverage(plan: Plan, legIds: readonly string[]): string[] {
  const faults: string[] = [];
  const times = new Map(legIds.map((id) => [id, 0]));
  const count = (id: string, by: number): void => {
    const sofar = times.get(id);
    if (sofar === undefined) faults.push(`${id} is not a leg of this project`);
    else times.set(id, sofar + by);
  };
  for (const { legs } of plan.pairings) for (const { id, deadhead } of legs) count(id, deadhead ? 0 : 1);
  for (const { id } of plan.uncovered) count(id, 1);
  for (const [id, seen] of times) if (seen !== 1) faults.push(`${id} is accounted for ${seen} times`);
  if (new Set(plan.pairings.map(({ id }) => id)).size < plan.pairings.length)
    faults.push('two pairings share an id');

  const sum = plan.pairings.reduce((total, { cost }) => total + cost, 0);
  const slack = 1e-11 * plan.pairings.reduce((total, { cost }) => total + Math.abs(cost), 1);
  if (plan.cost === null || !(Math.abs(plan.cost - sum) <= slack)) {
    faults.push(`the plan states a cost of ${plan.cost}, and its pairings cost ${sum}`);
  }
  if (plan.bound !== null && !(plan.bound <= sum + slack))
    faults.push(`the bound ${plan.bound} exceeds the cost`);
  if (plan.status === 'optimal' && plan.bound !== plan.cost)
    faults.push('the plan is called optimal with a gap');
  return faults;
}

/** A plan that fails its audit is a fault of the solver's, and is never shown. */
export function refuseFaults(faults: readonly string[]): void {
  if (faults.length > 0) throw new Error(`The plan failed its audit: ${faults.slice(0, 5).join('; ')}.`);
}
