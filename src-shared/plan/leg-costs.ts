import type { Leg } from '../schedule/schedule.ts';
import type { Plan } from './plan.ts';

export interface LegCosts {
  /** `prices`: the solver's marginal prices. `shared`: each pairing's cost, shared among the legs that it operates. */
  readonly source: 'prices' | 'shared';
  /** Only legs that are flown have a cost. */
  readonly costs: ReadonlyMap<string, number>;
}

/** What each leg costs to crew. Sharing goes by block time, or equally where a leg has no times. */
export function legCosts(plan: Plan, legs: ReadonlyMap<string, Leg>): LegCosts {
  if (plan.legPrices?.length) {
    const uncovered = new Set(plan.uncovered.map(({ id }) => id));
    return { source: 'prices', costs: new Map(plan.legPrices.filter(([id]) => !uncovered.has(id))) };
  }
  const costs = new Map<string, number>();
  for (const pairing of plan.pairings) {
    const operated = pairing.legs.filter(({ deadhead }) => !deadhead);
    const timed = operated.flatMap(({ id }) => legs.get(id) ?? []);
    const weights =
      timed.length === operated.length
        ? timed.map((leg) => leg.arrival - leg.departure)
        : operated.map(() => 1);
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    operated.forEach(({ id }, at) => costs.set(id, (pairing.cost * weights[at]) / total));
  }
  return { source: 'shared', costs };
}
