// Column generation over what is left of the legs and of the crews' capacity.
import { addColumn, columnOf, fitsIn, keyOf, type Capacity, type Column, type Team } from './capacity.ts';
import type { Effort } from './effort.ts';
import { solveMaster } from './master.ts';
import { createNetwork, type Network } from './network.ts';
import { createPricer, type Pricer } from './pricing.ts';
import type { RouteMaker } from './route.ts';
import type { World } from './world.ts';

/** What building pairings needs, set up once for a job. */
export interface Workshop {
  readonly world: World;
  readonly capacity: Capacity;
  readonly effort: Effort;
  /** Null for a pairing that is illegal or banned, or that the base's people could not fly were they all free. */
  make(team: Team, steps: readonly number[]): Column | null;
  readonly pricers: readonly Pricer[];
}

export function createWorkshop(
  world: World,
  capacity: Capacity,
  effort: Effort,
  makeRoute: RouteMaker,
): Workshop {
  const make: Workshop['make'] = (team, steps) => {
    effort.steps += 20 * steps.length;
    const route = makeRoute(team.home, steps);
    return route && columnOf(world, team, route);
  };
  const pricers = capacity.teams.map((team) => createPricer(world, team, false, effort));
  return { world, capacity, effort, make, pricers };
}

/** The price of a row that has nothing left. */
const PROHIBITIVE = 1000;
/** Columns kept for each open leg, those of most value. Pricing finds the others again if need be. */
const POOL = 8;
/** The toll on a duty and the price of a leg at the start, where one leg is worth 1. */
const FIRST_TOLL = 1.5;
const FIRST_PRICE = 0.9;

/** The worth of a leg that a pairing already taken rides, where it must therefore fly. */
const NEEDED = 3;

/** Smoothing favours variety, and riding multiplies it for no gain. This charge fades with the smoothing. */
const rideCharge = (heat: number): number => 3 * heat;

export class Generation {
  columns: Column[] = [];
  /** By column, as of the last `solve`. */
  values: Float64Array = new Float64Array(0);
  /** By row. */
  readonly left: Float64Array;
  readonly prices: Float64Array;
  /** By leg: the seats left for riders, and the worth of operating it. */
  readonly rideSeats: Float64Array;
  readonly worths: Float64Array;
  costWeight = 0;
  readonly shop: Workshop;
  /**
   * While prices are too low, every duty gains, and the best pairings are all long and all alike. A toll
   * as high as most duties' gain in the last round keeps them short and various. It falls to 0 in the end.
   */
  toll: number;
  private hasTaken = true;
  private readonly network: Network;
  private readonly rejected = new Set<number>();

  /** Over the legs `chosen`, of which any that `taken` operates can only be ridden. */
  constructor(shop: Workshop, chosen: readonly number[], taken: readonly Column[], prices?: Float64Array) {
    const { world, capacity } = shop;
    this.shop = shop;
    this.left = capacity.limits.slice();
    this.toll = prices ? 0 : FIRST_TOLL;
    this.prices =
      prices?.slice() ?? new Float64Array(this.left.length).fill(FIRST_PRICE, 0, world.legs.length);
    this.rideSeats = new Float64Array(world.legs.length).fill(world.rules.deadhead.maxPerLeg ?? Infinity);
    this.worths = new Float64Array(world.legs.length).fill(1);
    this.network = createNetwork(world, chosen);
    for (const column of taken) this.take(column);
    for (const { route } of world.rules.deadhead.needsCrew ? taken : []) {
      for (const leg of route.ridden) {
        this.prices[leg] += NEEDED - this.worths[leg];
        this.worths[leg] = NEEDED;
      }
    }
  }

  /** Gives it back with `times` -1. */
  take(column: Column, times = 1): void {
    this.hasTaken = true;
    addColumn(this.left, column, -times);
    for (const leg of column.route.ridden) this.rideSeats[leg] -= times * column.route.heads;
  }

  fits(column: Column): boolean {
    return (
      fitsIn(this.left, column) &&
      column.route.ridden.every((leg) => this.rideSeats[leg] >= column.route.heads)
    );
  }

  private profitOf({ route }: Column, heat: number): number {
    let profit = -this.costWeight * route.cost - rideCharge(heat) * route.ridden.length;
    for (const leg of route.operated) profit += this.worths[leg];
    return profit;
  }

  /** The legs that the columns operate between them, at their values. */
  coverage(): number {
    return this.columns.reduce((sum, { route }, at) => sum + route.operated.length * this.values[at], 0);
  }

  /** What the crews' capacity is worth at today's prices, in legs. */
  crewRent(): number {
    return this.prices.reduce(
      (sum, price, row) => (row >= this.worths.length && price > 0 ? sum + price * this.left[row] : sum),
      0,
    );
  }

  solve(heat: number, sweeps: number): void {
    const columns = this.hasTaken ? this.columns.filter((column) => this.fits(column)) : this.columns;
    this.hasTaken = false;
    const profits = new Float64Array(columns.length);
    for (let at = 0; at < columns.length; at++) profits[at] = this.profitOf(columns[at], heat);
    const values = solveMaster(
      { columns, profits, legs: this.worths.length, left: this.left, prices: this.prices },
      heat,
      sweeps,
      this.shop.effort,
    );
    const room = POOL * this.network.order.reduce((open, leg) => open + this.left[leg], 0);
    const least = values.length > room ? values.toSorted()[values.length - room - 1] : -1;
    this.columns = columns.filter((_, at) => values[at] > least);
    this.values = values.filter((value) => value > least);
  }

  /**
   * Adds columns that would have some value at this temperature. The best pairings
   * at one set of prices share their legs, so `noise` shakes the prices to spread them out.
   */
  price(heat: number, noise: number, rideShare = 1): void {
    const { world, capacity, effort, pricers } = this.shop;
    const [operate, ride] = [0, 1].map(() => new Float64Array(world.legs.length));
    for (const leg of this.network.order) {
      operate[leg] =
        this.left[leg] < 1
          ? -Infinity
          : this.worths[leg] - this.prices[leg] + noise * (effort.random() - 0.5);
      ride[leg] = this.rideSeats[leg] < 1 || effort.random() >= rideShare ? -Infinity : -rideCharge(heat);
    }
    const prices = this.prices.slice();
    for (const { firstMoment, firstBudget } of capacity.teams)
      for (let row = firstMoment; row < firstBudget; row++) if (this.left[row] < 1) prices[row] = PROHIBITIVE;
    const tariff = {
      operate,
      ride,
      prices,
      costWeight: this.costWeight,
      toll: this.toll,
      wear: 0.7 * heat * effort.random(),
      floor: -6 * heat,
      perLeg: 3,
    };

    const gains: number[] = [];
    const known = new Set(this.columns.map(({ key }) => key));
    for (const [at, team] of capacity.teams.entries()) {
      pricers[at](this.network, tariff, (steps, value, duties) => {
        gains.push(value / duties);
        const hash = keyOf(team, steps);
        if (known.has(hash) || this.rejected.has(hash)) return;
        const column = this.shop.make(team, steps);
        if (column !== null && this.fits(column)) this.columns.push(column);
        (column === null ? this.rejected : known).add(hash);
      });
    }
    this.toll = Math.max(0, Float64Array.from(gains).sort()[Math.floor(0.8 * gains.length)] ?? 0);
  }
}
