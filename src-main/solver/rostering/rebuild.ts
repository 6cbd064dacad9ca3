// Improves a staffed plan a neighbourhood at a time: frees some pairings of a few days, builds the best
// that it can from their legs and the unflown ones, and keeps these only if people are found for them.
import { DAY } from '../../../src-shared/schedule/clock.ts';
import { bestOfPool } from './best-of-pool.ts';
import { isCrewed, type Slot } from './board.ts';
import { BUDGETS } from './budgets.ts';
import { columnOf, type Column } from './capacity.ts';
import { cooling, generate } from './dive.ts';
import { settle, type Filling } from './fill.ts';
import { Generation, type Workshop } from './generation.ts';
import type { Route } from './route.ts';
import { relieve, squeeze } from './seating.ts';

export interface Rebuilding {
  readonly shop: Workshop;
  /** Pairings that must stay. */
  readonly kept: ReadonlySet<Route>;
  /** Legs that some pairing might fly. */
  readonly flyable: readonly number[];
  /** The worth of a unit of cost against that of a leg, and the temperature that suits it. */
  readonly costWeight: number;
  readonly heat: number;
  /** By row: the prices of the whole program, from which each part starts. */
  readonly prices: Float64Array;
}

export interface Score {
  readonly legs: number;
  readonly cost: number;
}

export function scoreOf(routes: readonly { readonly route: Route }[]): Score {
  let [legs, cost] = [0, 0];
  for (const { route } of routes) {
    legs += route.operated.length;
    cost += route.cost;
  }
  return { legs, cost };
}

export const isBetter = (one: Score, other: Score): boolean =>
  one.legs > other.legs || (one.legs === other.legs && one.cost < other.cost - 1e-9 * Math.abs(other.cost));

export const columnsOf = ({ world, capacity }: Workshop, routes: readonly Route[]): Column[] =>
  routes.map((route) =>
    columnOf(
      world,
      capacity.teams.find(({ home }) => home === route.home)!,
      route,
    ),
  );

/** The most legs that one step frees. */
export const MOST_FREED = 250;
const FIRST_HEAT = 0.04;
const HOURS_WEIGHT = 0.5;
const SPARE_PAIRINGS = 3;

function chooseFreed(
  { shop, kept, flyable }: Rebuilding,
  slots: readonly Slot[],
): { freed: Set<Slot>; from: number; to: number } {
  const { world, effort } = shop;
  const flown = new Set(slots.flatMap(({ route }) => route.operated));
  const unflown = flyable.filter((leg) => !flown.has(leg));
  const centre =
    world.legs[effort.pick(unflown.length > 0 && effort.random() < 0.5 ? unflown : flyable)].departure;
  const reach = DAY * (0.2 + 3 * effort.random() ** 2);
  const distance = ({ route }: Slot): number =>
    Math.max(0, route.report - centre, centre - route.release) + reach * effort.random();
  const nearest = slots
    .filter(({ route }) => !kept.has(route))
    .map((slot) => ({ slot, distance: distance(slot) }))
    .sort((one, other) => one.distance - other.distance);
  const freed = new Set<Slot>();
  let [from, to] = [centre - DAY, centre + DAY];
  let room = Math.min(MOST_FREED, Math.max(30, flyable.length / 2)) * (0.3 + 0.7 * effort.random());
  for (const { slot } of nearest) {
    if (room <= 0) break;
    room -= slot.route.operated.length;
    freed.add(slot);
    [from, to] = [Math.min(from, slot.route.report), Math.max(to, slot.route.release)];
  }
  return { freed, from, to };
}

/** One step. Returns the better plan, which shares the board, or null with the board as it was. */
export async function rebuildPart(rebuilding: Rebuilding, filling: Filling): Promise<Filling | null> {
  const { shop, kept } = rebuilding;
  const { world, capacity, effort } = shop;
  const { board, slots } = filling;
  const { freed, from, to } = chooseFreed(rebuilding, slots);
  const staying = slots.filter((slot) => !freed.has(slot));
  const [old, others] = [[...freed], staying].map((some) =>
    columnsOf(
      shop,
      some.map(({ route }) => route),
    ),
  );
  effort.steps += 30 * world.legs.length;

  // Of the legs that others fly, a sample is on offer to ride: as many as there are legs to be flown.
  const taken = new Set(staying.flatMap(({ route }) => route.operated));
  const inSpan = [...world.legs.keys()].filter(
    (leg) => world.legs[leg].departure >= from && world.legs[leg].departure <= to,
  );
  const rides = effort.shuffled(inSpan.filter((leg) => taken.has(leg))).slice(0, MOST_FREED / 2);
  const generation = new Generation(
    shop,
    [...inSpan.filter((leg) => !taken.has(leg)), ...rides],
    others,
    rebuilding.prices,
  );
  generation.costWeight = rebuilding.costWeight;
  // What a base has to spare lies in crumbs with many people, so only a few pairings' worth is offered.
  for (const team of capacity.teams) {
    for (const at of BUDGETS.keys()) {
      const row = team.firstBudget + at;
      if (capacity.limits[row] === Infinity) continue;
      const spare = old.reduce(
        (left, column) => left - (column.team === team ? column.uses[at] : 0),
        generation.left[row],
      );
      const isTight = rebuilding.prices[row] > 0 || spare < 0.02 * capacity.limits[row];
      const usable = (SPARE_PAIRINGS * effort.random() ** 2 * capacity.limits[row]) / slots.length;
      if (isTight) generation.left[row] -= spare - Math.max(0, Math.min(spare, usable));
    }
  }
  generation.columns = [...old];
  generate(
    generation,
    { heats: cooling(Math.max(FIRST_HEAT, rebuilding.heat), rebuilding.heat, 6), sweeps: 20, rideShare: 1 },
    () => 0,
  );
  // Hours saved in one part can fly legs in another, so they count for some of their price.
  const charge = ({ route, team, uses }: Column): number =>
    uses.reduce(
      (sum, use, at) => sum + HOURS_WEIGHT * use * rebuilding.prices[team.firstBudget + at],
      rebuilding.costWeight * route.cost,
    );
  const scoreOfPart = (columns: readonly Column[]): Score => ({
    legs: scoreOf(columns).legs,
    cost: columns.reduce((sum, column) => sum + charge(column), 0),
  });
  const built = await bestOfPool(generation, old, charge);
  if (effort.isOver() || !isBetter(scoreOfPart(built), scoreOfPart(old))) return null;

  const gone = new Set([...freed].filter(({ route }) => !built.some((column) => column.route === route)));
  const added = built
    .filter((column) => !old.includes(column))
    .map(({ route }) => board.slotFor(route))
    .sort((one, other) => one.route.report - other.route.report);
  const trial = { ...filling, slots: [...slots.filter((slot) => !gone.has(slot)), ...added] };
  const mustFly = trial.slots.filter((slot) => isCrewed(slot) || !kept.has(slot.route));
  const isKept = board.attempt(() => {
    for (const { seats } of gone) for (const seat of seats) board.vacate(seat);
    const isSeated = added.every(({ seats }) => seats.every((seat) => squeeze(board, seat)));
    return isSeated && relieve(board, 200 * world.people.length) && settle(trial) && mustFly.every(isCrewed);
  });
  return isKept ? trial : null;
}
