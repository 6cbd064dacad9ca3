// Flies what is left of a part quickly, and finds out which legs no pairing can fly.
import { buildNetwork, EVERY_DUTY, type Breadth } from './duties.ts';
import { listRoutes } from './enumerate.ts';
import { shortfallCost } from './flights.ts';
import { lanesOf, stepCostsOf } from './lanes.ts';
import { copyPart, fits, forbidRiding, openLegs, settle, type Part } from './part.ts';
import { cheapestThroughLegs } from './pricing.ts';
import { routeOf, type Problem, type Route } from './problem.ts';
import { priceDuties } from './sweep.ts';
import type { Meter } from './work.ts';

const QUICK: Breadth = { exact: false, slack: 0, width: 4, fan: 6, rides: 0 };
const WIDE: Breadth = { exact: false, slack: 0, width: 12, fan: 16, rides: Infinity };
const PASSES = 6;
const LISTING_STEPS = 1e8;

/** Adds to `routes`, which fit the part, until they fly all that can readily be flown. */
export function complete(problem: Problem, part: Part, routes: readonly Route[], meter: Meter): Route[] {
  const whole = copyPart(part);
  let kept = [...routes];
  for (let turn = 0; ; turn++) {
    const rest = copyPart(whole);
    for (const route of kept) settle(problem, rest, route);
    if (turn < 4) kept.push(...flyGreedily(problem, rest, meter));
    if (!problem.flights.rules.deadhead.needsCrew) return kept;
    const carried = kept.filter(({ steps }) => steps.every((step) => step >= 0 || !rest.open[~step]));
    if (carried.length === kept.length) return kept;
    for (const leg of openLegs(rest)) forbidRiding(problem, whole, leg);
    kept = carried;
  }
}

/** Settles pairings for the open legs, offering more for a leg at each turn, and returns them. */
function flyGreedily(problem: Problem, part: Part, meter: Meter): Route[] {
  const { flights, minuteCost, unit, penalty } = problem;
  const routes: Route[] = [];
  const take = (route: Route | null): boolean => {
    if (route === null || !fits(problem, part, route)) return false;
    settle(problem, part, route);
    return routes.push(route) > 0;
  };
  const turns: [number, Breadth][] = [
    [1.1, QUICK],
    [1.5, QUICK],
    [2.5, { ...QUICK, rides: 1, ridesAtBase: true }],
    [5, { ...QUICK, rides: 2, ridesAtBase: true }],
    [Infinity, { ...WIDE, rides: 2, ridesAtBase: true }],
    [Infinity, problem.isDense ? { ...QUICK, rides: 2 } : WIDE],
  ];
  const isFew = openLegs(part).length < 20;
  for (const [level, breadth] of isFew ? turns.slice(-2) : turns) {
    const prices = new Float64Array(problem.rowCount);
    for (const leg of openLegs(part))
      prices[leg] = Math.min(4 * penalty, level * (0.7 * minuteCost * flights.block[leg] + 0.4 * unit));
    for (const lane of lanesOf(problem, { ...part, sharePenalty: 0 })) {
      const network = buildNetwork(
        problem,
        part,
        lane,
        stepCostsOf(problem, part, lane, prices),
        breadth,
        meter,
      );
      if (network === null) return routes;
      const spoiled: number[] = [];
      // The bases take turns, so that each prices only what the others have left.
      const waiting = [...lane.bases];
      const passes =
        level === Infinity
          ? Infinity
          : Math.max(waiting.length, Math.ceil((PASSES * waiting.length) / problem.bases.length));
      for (let pass = 0, idle = 0; pass < passes && waiting.length > 0 && idle < 3 * waiting.length; pass++) {
        const [base] = waiting.splice(0, 1);
        const priced = priceDuties(
          problem,
          part,
          network,
          stepCostsOf(problem, part, lane, prices),
          0.2 * unit,
        );
        for (const duty of spoiled) priced.value[duty] = Infinity;
        const candidates = cheapestThroughLegs(priced, [base], 0, meter) ?? [];
        if (candidates.length > 0) waiting.push(base);
        idle = candidates.length > 0 ? idle + 1 : 0;
        for (const { steps, duties } of candidates) {
          if (steps.some((step) => step >= 0 && !part.open[step])) continue;
          if (take(routeOf(problem, base, steps))) idle = 0;
          else spoiled.push(duties[pass % duties.length]);
        }
      }
    }
  }
  return routes;
}

/** More than any pairing costs. */
function mostCost({ flights: { rules, count, hotel } }: Problem): number {
  const { cost, pairing, augmentation } = rules;
  const hours = 24 * pairing.maxDays + 1;
  const pilots = Math.max(0, ...(augmentation?.crews ?? []).map(({ extraPilots }) => extraPilots));
  const credit = Math.max(1, cost.deadheadShare, 1 / (cost.dutyRig ?? 1), 1 / (cost.tripRig ?? 1));
  const byHour =
    credit * cost.creditRate +
    cost.dutyRate +
    cost.perDiem +
    cost.deadheadRate +
    pilots * cost.extraPilotRate;
  const byLeg =
    (cost.creditRate * Math.max(cost.dutyMinimum, cost.averageGuarantee)) / 60 +
    cost.deadheadFare +
    cost.aircraftChange +
    shortfallCost(cost.tightConnection, 0) +
    shortfallCost(cost.shortRest, 0);
  const legs = Math.min(count, 60 * hours);
  return 1 + hours * byHour + legs * byLeg + (legs + pairing.maxDays) * Math.max(...hotel);
}

export interface Flyability {
  /** A legal route for some of the legs asked about. The routes may clash. */
  readonly routes: readonly Route[];
  /** The legs proved to have none. */
  readonly hopeless: readonly number[];
}

/** Looks for any pairing through each of these legs, within the part. */
export function testLegs(problem: Problem, part: Part, legs: readonly number[], meter: Meter): Flyability {
  // Only the number of prizes matters, so all other differences of cost are blurred away.
  const blur = mostCost(problem);
  const prize = 4 * blur;
  const prices = new Float64Array(problem.rowCount);
  for (const leg of legs) prices[leg] = prize;
  const routes: Route[] = [];
  const doubtful = new Set<number>();
  const record = (route: Route): void => {
    if (route.steps.some((step) => step >= 0 && prices[step] > 0)) routes.push(route);
    for (const step of route.steps) if (step >= 0) prices[step] = 0;
  };

  for (const lane of lanesOf(problem, { ...part, sharePenalty: 0 })) {
    // A duty may be dropped for one through another prized leg, so each turn builds anew.
    for (
      let turn = 0, isDone = false;
      !isDone && legs.some((leg) => prices[leg] > 0 && lane.family[leg]);
      turn++
    ) {
      const costs = stepCostsOf(problem, part, lane, prices);
      const network =
        turn < 12 ? buildNetwork(problem, part, lane, costs, { ...EVERY_DUTY, slack: -blur }, meter) : null;
      const priced = network && priceDuties(problem, part, network, costs, blur);
      const candidates = priced && cheapestThroughLegs(priced, lane.bases, -prize / 2, meter);
      if (candidates?.length === 0) break;
      const known = routes.length;
      for (const { base, steps } of candidates ?? []) {
        const route = routeOf(problem, base, steps);
        if (route !== null) record(route);
      }
      if (routes.length > known) continue;
      // The cheapest routes all break a rule that pricing leaves out, so the others are listed.
      const all =
        candidates && problem.flights.count < 3000
          ? buildNetwork(problem, part, lane, costs, { ...EVERY_DUTY, slack: Infinity }, meter)
          : null;
      const isListed =
        all !== null &&
        listRoutes(
          priceDuties(problem, part, all, costs),
          -prize / 2,
          LISTING_STEPS,
          meter,
          (route) => (record(route), true),
        );
      if (routes.length > known) continue;
      if (!isListed) for (const leg of legs) if (lane.family[leg]) doubtful.add(leg);
      isDone = true;
    }
  }
  return { routes, hopeless: legs.filter((leg) => prices[leg] > 0 && !doubtful.has(leg)) };
}
