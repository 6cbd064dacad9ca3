// An upper bound on the legs that the crew can fly, by weak duality in the program of capacity.ts with
// no cost: at prices under which no pairing is worth more than it is charged, Σ limit × price is a bound.
// Any prices can be made so, by raising those of the legs of each pairing that exact pricing still finds.
import { BUDGETS } from './budgets.ts';
import type { Workshop } from './generation.ts';
import { createNetwork } from './network.ts';
import { createPricer } from './pricing.ts';

/** What a pairing may be worth above its charge. There are no more pairings than legs to add it for. */
const TOLERANCE = 1e-6;

export interface LegBound {
  readonly legs: number;
  /** By row, once raised. */
  readonly prices: Float64Array;
}

/** Null if `used` reaches 1 first. */
export function legBound(
  { world, capacity, effort }: Workshop,
  start: Float64Array,
  used: () => number,
): LegBound | null {
  const { teams, limits } = capacity;
  const count = world.legs.length;
  const prices = start.slice();
  for (const { firstMoment, firstBudget } of teams) {
    for (let row = firstMoment; row < firstBudget; row++) if (limits[row] === 0) prices[row] = count;
    for (const [at, { isValid }] of BUDGETS.entries()) if (!isValid(world)) prices[firstBudget + at] = 0;
  }
  const network = createNetwork(world, [...world.legs.keys()]);
  const pricers = teams.map((team) => createPricer(world, team, true, effort));
  const ride = new Float64Array(count);

  for (let isFeasible = false, pass = 0; !isFeasible; pass++) {
    isFeasible = true;
    for (const price of pricers) {
      const operate = Float64Array.from(ride, (_, leg) => 1 - prices[leg]);
      const found: { legs: number[]; value: number }[] = [];
      price(
        network,
        { operate, ride, prices, costWeight: 0, toll: 0, wear: 0, floor: TOLERANCE, perLeg: 8 },
        (steps, value) => found.push({ legs: steps.filter((step) => step >= 0), value }),
      );
      if (used() >= 1) return null;
      isFeasible &&= found.length === 0;
      // The most violated first, a little at a time, so that a leg which many of them share is raised for all.
      const excessOf = ({ legs, value }: (typeof found)[number]): number =>
        legs.reduce((excess, leg) => excess - (operate[leg] - (1 - prices[leg])), value);
      const overshoot = 0.001 * pass + 0.6 * Math.max(0, used() - 0.4);
      const shared = new Float64Array(count);
      for (const { legs, value } of found) for (const leg of legs) shared[leg] += value;
      for (const each of found.sort((one, other) => other.value - one.value)) {
        let excess = excessOf(each);
        if (excess <= TOLERANCE / 2) continue;
        // Later passes overshoot, or ever smaller excesses would keep turning up; more so as time runs out.
        excess += overshoot;
        for (const leg of each.legs.sort((one, other) => shared[other] - shared[one])) {
          const rise = Math.max(0, Math.min(excess, 1 - prices[leg]));
          prices[leg] += rise;
          excess -= rise;
        }
      }
    }
  }
  const total = prices.reduce((sum, price, row) => (price > 0 ? sum + price * limits[row] : sum), 0);
  return { legs: Math.min(count, Math.floor(total + TOLERANCE * (count + 1))), prices };
}
