// Pairings built under the crews' capacity: a quick plan, the bound, a careful plan, and its improvement.
import { isCrewed } from './board.ts';
import { boardFor, crewedOnly, type Campaign } from './campaign.ts';
import type { Column } from './capacity.ts';
import { cooling, dive, generate, type Rounds } from './dive.ts';
import { fillAll, type Filling } from './fill.ts';
import { Generation } from './generation.ts';
import { legBound } from './leg-bound.ts';
import { columnsOf, isBetter, MOST_FREED, rebuildPart, scoreOf, type Score } from './rebuild.ts';
import { fillSeats } from './staffing.ts';

export const crewedScore = ({ slots }: Filling): Score => scoreOf(slots.filter(isCrewed));

/** How cost weighs against legs, and the temperature fine enough to tell such costs apart. */
export interface Weighing {
  readonly costWeight: number;
  readonly heat: number;
}

/** A leg is worth some tens of times what one costs to fly; hundreds where many must go without crew. */
export function weighing({ legs, cost }: Score, isScarce: boolean): Weighing {
  const perLeg = legs > 0 && cost > 0 ? cost / legs : Infinity;
  return isScarce
    ? { costWeight: 1 / (300 * perLeg), heat: 0.02 }
    : { costWeight: 1 / (20 * perLeg), heat: 0.01 };
}

const SWEEPS = 40;

function wholeSchedule({ shop, kept }: Campaign): Generation {
  return new Generation(shop, [...shop.world.legs.keys()], columnsOf(shop, [...kept.keys()]));
}

/** Each round offers a different sample of the legs to ride, where there are many. */
const rideShareOf = ({ shop }: Campaign): number => Math.max(0.15, Math.min(1, 500 / shop.world.legs.length));

const routesOf = (columns: readonly Column[]): Column['route'][] => columns.map(({ route }) => route);

/** Something to show soon, and to fall back on. */
export function quickPlan(campaign: Campaign): Filling {
  const { effort, world } = campaign.shop;
  const generation = wholeSchedule(campaign);
  const used = effort.grant(0.5);
  const rounds = { heats: cooling(0.2, 0.15, 3), sweeps: 10, rideShare: rideShareOf(campaign) };
  generate(generation, rounds, () => 3 * used());
  const filling = boardFor(campaign, routesOf(dive(generation, rounds, 1.5, used)));
  fillAll(filling, 10 * world.people.length, effort.grant(0.2));
  return crewedOnly(campaign, filling);
}

/** Finds which legs any pairing might fly, and so a first bound. */
export function findFlyable({ shop, proofs }: Campaign, plan: Filling): void {
  const start = new Float64Array(shop.capacity.limits.length);
  for (const { route } of plan.slots.filter(isCrewed)) for (const leg of route.operated) start[leg] = 1;
  const bound = legBound(shop, start, shop.effort.grant(0.15));
  if (bound === null) return;
  proofs.flyable = shop.world.legs.map((_, leg) => bound.prices[leg] > 0);
  proofs.legBound = Math.min(bound.legs, proofs.legBound ?? Infinity);
}

/** Solves the program for legs alone, which says how many the crew can fly and lowers the bound. */
export function relax(campaign: Campaign, flyable: number): Generation {
  const { shop, proofs } = campaign;
  const generation = wholeSchedule(campaign);
  const used = shop.effort.grant(0.3);
  const rideShare = rideShareOf(campaign);
  generate(
    generation,
    { heats: cooling(0.2, 0.06, 10), sweeps: SWEEPS, rideShare, spare: 15 },
    () => 2 * used(),
  );
  if (generation.coverage() > 0.995 * flyable) return generation;
  generate(generation, { heats: cooling(0.06, 0.01, 22), sweeps: SWEEPS, rideShare }, () => 2 * used() - 1);
  const bound = legBound(shop, generation.prices, shop.effort.grant(0.3));
  if (bound !== null) proofs.legBound = Math.min(bound.legs, proofs.legBound ?? Infinity);
  return generation;
}

const carefully = (campaign: Campaign, heat: number): Rounds => ({
  heats: cooling(Math.max(heat, 0.03), heat, 8),
  sweeps: SWEEPS,
  rideShare: rideShareOf(campaign),
});

/** Brings cost into the program. Returns whether the cheapest pairings seem to need more crew than there are. */
export function weighCost(
  campaign: Campaign,
  generation: Generation,
  { costWeight, heat }: Weighing,
): boolean {
  generation.costWeight = costWeight;
  generate(generation, carefully(campaign, heat), campaign.shop.effort.grant(0.1));
  const cost = generation.columns.reduce((sum, { route }, at) => sum + route.cost * generation.values[at], 0);
  return generation.crewRent() > 0.05 * costWeight * cost;
}

export function carefulPlan(campaign: Campaign, generation: Generation, { heat }: Weighing): Filling {
  const used = campaign.shop.effort.grant(0.45);
  const rounds = carefully(campaign, heat);
  const columns = dive(generation, rounds, 30, used);
  const filling = boardFor(campaign, routesOf(columns));
  fillSeats(filling, 0.25, 0.3);
  return crewedOnly(campaign, filling);
}

/** A round of rebuilding that gains less than this part of the legs, and of the cost, is the last. */
const WORTHWHILE = 0.001;

export async function improvePlan(
  campaign: Campaign,
  start: Filling,
  weights: Weighing,
  prices: Float64Array,
): Promise<Filling> {
  const { shop, proofs, publisher } = campaign;
  const flyable = [...shop.world.legs.keys()].filter((leg) => proofs.flyable?.[leg] ?? true);
  const rebuilding = { ...weights, prices, shop, flyable, kept: new Set(campaign.kept.keys()) };
  const used = shop.effort.grant(0.85);
  const steps = Math.max(Math.min(60, flyable.length), (3 * flyable.length) / MOST_FREED);
  const { board } = start;
  let filling = start;
  // A step may trade cost for hours in hand, so the best plan is not always the last.
  let best = { filling, score: crewedScore(filling), lines: [...board.lines] };
  for (let isGaining = flyable.length > 0; isGaining && used() < 1;) {
    const before = best.score;
    for (let step = 0; step < steps && used() < 1; step++) {
      filling = (await rebuildPart(rebuilding, filling)) ?? filling;
      const score = crewedScore(filling);
      if (!isBetter(score, best.score)) continue;
      best = { filling, score, lines: [...board.lines] };
      if (publisher.isDue()) publisher.offer(filling);
    }
    const { legs, cost } = best.score;
    isGaining =
      legs > before.legs * (1 + WORTHWHILE) ||
      (legs === before.legs && cost < before.cost * (1 - WORTHWHILE));
  }
  for (const person of shop.world.people) board.set(person, best.lines[person.index]);
  return best.filling;
}
