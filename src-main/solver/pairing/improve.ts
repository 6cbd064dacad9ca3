// Improves a plan a part at a time: frees some related pairings, and dives again on their legs alone.
import type { Task } from './dive.ts';
import type { Incumbent } from './incumbent.ts';
import { chooseRoutes, type Guide } from './neighbourhood.ts';
import { copyPart, fits, openLegs, scoreOf, settle, type Part } from './part.ts';
import type { Problem, Route } from './problem.ts';
import type { Team } from './team.ts';
import type { Meter } from './work.ts';

/** The same with any number of threads, so that the plan is too. */
const BATCH = 4;
/** The most legs in a part, for a small schedule and for a large one, until the search stalls. */
const LARGEST = [500, 1000];

/** What is left of the whole once all but the freed routes are settled. */
export function partWithout(
  problem: Problem,
  whole: Part,
  routes: readonly Route[],
  freed: readonly Route[],
): Part {
  const part = copyPart(whole);
  const isFreed = new Set(freed);
  for (const route of routes) if (!isFreed.has(route)) settle(problem, part, route);
  return part;
}

function taskFor(incumbent: Incumbent, guide: Guide, freed: readonly Route[], seed: number): Task {
  const { problem } = incumbent;
  const { departure, rules } = problem.flights;
  const part = partWithout(problem, incumbent.part, incumbent.routes, freed);
  // Unflown legs far from the freed ones would only widen the network.
  const times = freed.flatMap(({ steps }) => steps.filter((step) => step >= 0).map((leg) => departure[leg]));
  const [first, last] = [Math.min(...times) - 1440, Math.max(...times) + 1440];
  for (const leg of openLegs(part)) {
    if (departure[leg] >= first && departure[leg] <= last) continue;
    part.open[leg] = 0;
    if (rules.deadhead.needsCrew) part.room[problem.flights.count + leg] = 0;
  }
  const known = new Set(openLegs(part).flatMap((leg) => guide.columnsOfLeg[leg]));
  const routes = [
    ...freed,
    ...[...known].map(({ route }) => route).filter((route) => fits(problem, part, route)),
  ];
  const score = scoreOf(problem, part, freed);
  const cutoff =
    score === null || score.excess > 0
      ? Infinity
      : score.cost + score.unflown * problem.penalty - 0.01 * problem.unit;
  return { part, routes, prices: guide.prices, cutoff, seed };
}

/**
 * Tries one batch of parts, whose sizes grow with `stalled`, the number of batches since the last gain.
 * @returns whether the plan improved
 */
export async function improveOnce(
  incumbent: Incumbent,
  guide: Guide,
  team: Team,
  stalled: number,
  allowed: number,
  random: () => number,
  meter: Meter,
): Promise<boolean> {
  const { problem } = incumbent;
  const unflown = incumbent.unflown();
  const usual = Math.min(LARGEST[1], Math.max(LARGEST[0], problem.flights.count / 7));
  const largest = Math.min(usual * Math.min(3, 1 + stalled / 10), 0.8 * problem.flights.count + 10);
  const smallest = largest / 4;
  const sizes = Array.from({ length: BATCH }, () => smallest * (largest / smallest) ** random()).sort(
    (one, other) => other - one,
  );
  // Parts that share no pairing can all be taken, so a large plan is dealt out without overlap.
  let free = incumbent.routes;
  const parts = sizes.map((size) => {
    const freed = chooseRoutes(problem, guide, free, unflown, size, random);
    const taken = new Set(freed);
    if (problem.flights.count > 4 * largest) free = free.filter((route) => !taken.has(route));
    return freed;
  });
  const tasks = parts.map((freed) => taskFor(incumbent, guide, freed, Math.floor(random() * 2 ** 31)));
  const outcomes = await team.start(tasks, (allowed - meter.steps) / 2, Infinity).finish();

  let improved = false;
  for (const outcome of outcomes) {
    if (outcome === undefined) continue;
    meter.steps += outcome.steps + 1e3 * problem.flights.count;
    const freed = new Set(parts[outcome.index]);
    const kept = incumbent.routes.filter((route) => !freed.has(route));
    if (outcome.routes !== null && incumbent.offer([...kept, ...outcome.routes])) improved = true;
  }
  return improved;
}
