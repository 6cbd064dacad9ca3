// Chooses pairings of a plan to free and plan again. A plan's distance from the bound is the sum of its
// pairings' reduced costs, so the choice starts where those are high, or at a leg that is not flown.
import { DAY } from '../../../src-shared/schedule/clock.ts';
import { legOf } from './flights.ts';
import type { Column } from './master.ts';
import { reducedCost, type Problem, type Route } from './problem.ts';

/** What the relaxation of the whole problem knows. */
export interface Guide {
  readonly prices: Float64Array;
  readonly columns: readonly Column[];
  readonly columnsOfLeg: readonly (readonly Column[])[];
}

export function guideOf(problem: Problem, prices: Float64Array, columns: readonly Column[]): Guide {
  const columnsOfLeg = Array.from({ length: problem.flights.count }, (): Column[] => []);
  for (const column of columns)
    for (const step of column.route.steps) if (step >= 0) columnsOfLeg[step].push(column);
  return { prices, columns, columnsOfLeg };
}

export const operatedBy = ({ steps }: Route): number[] => steps.filter((step) => step >= 0);

/** How far a route is from a moment, in minutes; 0 if it is under way then. */
export function distanceFrom({ flights }: Problem, { steps }: Route, time: number): number {
  return Math.max(
    0,
    flights.departure[legOf(steps[0])] - time,
    time - flights.arrival[legOf(steps[steps.length - 1])],
  );
}

/** Picks from `routes` until they operate `size` legs: by a window of time, or by what the guide would mix. */
export function chooseRoutes(
  problem: Problem,
  guide: Guide,
  routes: readonly Route[],
  unflown: readonly number[],
  size: number,
  random: () => number,
): Route[] {
  const { departure, families } = problem.flights;
  let seed: number;
  if (routes.length === 0) return [];
  if (unflown.length > 0 && random() < 0.5) seed = unflown[Math.floor(random() * unflown.length)];
  else {
    const weights = routes.map(
      (route) => Math.max(0, reducedCost(problem, route, guide.prices)) + 0.02 * problem.unit,
    );
    let left = random() * weights.reduce((sum, weight) => sum + weight, 0);
    const legs = operatedBy(routes.find((_, at) => (left -= weights[at]) <= 0) ?? routes[0]);
    seed = legs[Math.floor(random() * legs.length)];
  }
  const kin = families.filter((family) => family[seed]);
  const related = routes.filter((route) => kin.some((family) => family[operatedBy(route)[0]]));
  const owner = new Map(related.flatMap((route, at) => operatedBy(route).map((leg) => [leg, at] as const)));

  const byGuide = random() < 0.6;
  const nearness = related.map(
    (route) =>
      (0.5 + random()) / (1 + distanceFrom(problem, route, departure[seed]) / (byGuide ? DAY : DAY / 4)),
  );
  const pull = new Float64Array(related.length).fill(byGuide ? 0.01 : 1);
  const attract = (leg: number): void => {
    for (const { route, value } of byGuide ? guide.columnsOfLeg[leg] : [])
      for (const step of route.steps) {
        const at = owner.get(step);
        if (at !== undefined) pull[at] += value + 0.005;
      }
  };
  attract(seed);
  const chosen: Route[] = [];
  let next = owner.get(seed) ?? -1;
  for (let legs = 0; legs < size && chosen.length < related.length; next = -1) {
    if (next < 0)
      next = nearness.reduce(
        (best, near, at) => (near * pull[at] > nearness[best] * pull[best] ? at : best),
        0,
      );
    nearness[next] = -1;
    chosen.push(related[next]);
    for (const leg of operatedBy(related[next])) {
      attract(leg);
      legs++;
    }
  }
  return chosen;
}
