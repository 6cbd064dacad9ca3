// Column generation on two levels. Now and then the duties are built afresh under the current prices, and
// narrowed to those on promising pairings; the rounds in between price over that small network alone.
import { certify, type Certificate } from './bound.ts';
import { buildNetwork, type Breadth } from './duties.ts';
import { lanesOf, stepCostsOf } from './lanes.ts';
import { solveMaster, type Column, type Reins, type Relaxed } from './master.ts';
import type { Network } from './network.ts';
import { copyPart, fits, openLegs, type Part } from './part.ts';
import { Harvest, priceBase, pricedRoute, type Candidate } from './pricing.ts';
import { promising, type PricedBase } from './promising.ts';
import { keyOf, reducedCost, routeOf, type Problem, type Route } from './problem.ts';
import { priceDuties } from './sweep.ts';
import type { Meter } from './work.ts';

const FULL_WEIGHT = 8;
const DUTIES_PER_LEG = 24;
/** The most reduced cost, in units, of a duty in a narrow network. */
const PROMISING = 0.7;
const COLUMNS_PER_LEG = 4;

/** In words of eight bytes: the most memory for the exact networks of all the lanes together. */
const MOST_HELD = 1.2e8;

export class Relaxation {
  readonly problem: Problem;
  readonly meter: Meter;
  readonly prices: Float64Array;
  part: Part;
  columns: Column[] = [];
  relaxed: Relaxed = { estimate: Infinity, held: Infinity };
  /** A generous guess at what the columns last added could save. */
  promise = Infinity;
  /** One for each base and family, with the duties that are spoiled in it. */
  private networks = new Map<Network, number[]>();
  private readonly known = new Set<number>();
  private readonly reins: Reins;
  private readonly legs: number;
  /** Columns that are never dropped for their cost, so that the pool always holds a plan. */
  private readonly pinned: ReadonlySet<Route>;
  private turn = 0;
  /**
   * Columns that exact pricing offers and the judge refuses. A certificate is charged for each such route
   * that the prices undercut, so from the first exact pricing on the prices must answer to them too.
   */
  private phantoms: WeakSet<Route> | null = null;

  /** Without `prices`, each leg starts at what its flying costs. */
  constructor(
    problem: Problem,
    part: Part,
    routes: readonly Route[],
    prices: Float64Array | null,
    meter: Meter,
  ) {
    this.problem = problem;
    this.part = part;
    this.meter = meter;
    this.prices = prices?.slice() ?? new Float64Array(problem.rowCount);
    const legs = openLegs(part);
    this.legs = Math.max(1, legs.length);
    this.pinned = new Set(prices === null ? routes : []);
    if (prices === null)
      for (const leg of legs) this.prices[leg] = problem.minuteCost * problem.flights.block[leg];
    const { count } = problem.flights;
    const [least, weight] = prices === null ? [0.03, 1] : [0.5, FULL_WEIGHT];
    this.reins = {
      radius: new Float64Array(count),
      strain: new Int8Array(count),
      roof: new Float64Array(count).fill(problem.penalty),
      least: least * problem.unit,
      weight: weight * problem.unit,
    };
    for (const route of routes) this.add(route);
  }

  add(route: Route): void {
    if (this.known.has(route.key) || !fits(this.problem, this.part, route)) return;
    this.known.add(route.key);
    this.columns.push({ route, value: 0, reducedCost: reducedCost(this.problem, route, this.prices) });
  }

  /** The columns that a plan may use. */
  legalColumns(): Column[] {
    return this.columns.filter(({ route }) => !this.phantoms?.has(route));
  }

  /** Returns a function that brings back the present part, prices, columns and networks. */
  checkpoint(): () => void {
    const { relaxed, promise, networks } = this;
    const [part, prices] = [copyPart(this.part), this.prices.slice()];
    const columns = this.columns.map(({ route, value, reducedCost }) => ({ route, value, reducedCost }));
    return () => {
      Object.assign(this, { part, columns, relaxed, promise, networks });
      this.prices.set(prices);
      this.known.clear();
      for (const { route } of columns) this.known.add(route.key);
    };
  }

  /** Drops the columns that the part no longer allows. */
  restrict(): void {
    this.keep((column) => fits(this.problem, this.part, column.route));
  }

  /** Solves over the columns at hand, and then drops the dearest if there are too many. */
  solve(iterations: number): void {
    const { problem, part, prices, meter } = this;
    const { reins } = this;
    // The reins are let out once pricing promises little.
    const { estimate, held } = this.relaxed;
    if (this.promise < 0.015 * estimate && held < Infinity) {
      reins.least = Math.min(0.5 * problem.unit, 1.4 * reins.least);
      reins.weight = Math.min(FULL_WEIGHT * problem.unit, 1.25 * reins.weight);
    }
    this.relaxed = solveMaster(problem, part, this.columns, prices, reins, iterations, meter);
    const most = 200 + COLUMNS_PER_LEG * openLegs(part).length;
    if (this.columns.length <= most) return;
    const cutoff = Float64Array.from(this.columns, (column) => column.reducedCost).sort()[most];
    this.keep(
      (column) =>
        column.value > 0 || this.pinned.has(column.route) || column.reducedCost <= Math.max(0, cutoff),
    );
  }

  /** Prices over the narrow networks. */
  generate(): void {
    const { problem, part, prices, meter } = this;
    const harvest = new Harvest(problem.flights.count, -1e-4 * problem.unit);
    for (const [network, spoiled] of this.networks) {
      const priced = priceDuties(
        problem,
        part,
        network,
        stepCostsOf(problem, part, network.lane, prices),
        this.blur(0),
      );
      for (const duty of spoiled) priced.value[duty] = Infinity;
      priceBase(priced, network.lane.bases[0], 0, harvest, meter);
    }
    this.admit(harvest);
  }

  /**
   * Builds the duties afresh and prices over them all.
   * @returns a certificate if the breadth is exact, and that did not prove too much
   */
  rebuild(breadth: Breadth): Certificate | null {
    const { problem, part, prices, meter } = this;
    const harvest = new Harvest(problem.flights.count, 0.02 * problem.unit);
    const priced: PricedBase[] = [];
    let held = 0;
    if (breadth.exact) this.phantoms ??= new WeakSet();
    this.reins.roof.set(
      prices.subarray(0, problem.flights.count).map((price) => price + Math.max(3 * problem.unit, price)),
    );
    for (const lane of lanesOf(problem, part)) {
      const costs = stepCostsOf(problem, part, lane, prices);
      const network = buildNetwork(problem, part, lane, costs, breadth, meter);
      held += (network?.count ?? 0) * (8 + lane.bases.length);
      if (network === null || (breadth.exact && held > MOST_HELD)) return null;
      const duties = priceDuties(problem, part, network, costs, breadth.exact ? 0 : this.blur(0.05));
      for (const base of lane.bases) {
        const through = priceBase(duties, base, PROMISING * problem.unit, harvest, meter);
        if (through === null) return null;
        priced.push({ network, base, through });
        meter.steps += 15 * network.count;
      }
    }
    this.admit(harvest);
    const networks = promising(priced, harvest, 1000 + DUTIES_PER_LEG * openLegs(part).length);
    this.networks = new Map(networks.map((network) => [network, []]));
    return breadth.exact ? certify(problem, part, prices, harvest.deficits) : null;
  }

  /** Lowers the prices until no column at hand has a negative reduced cost, which tightens a certificate. */
  repairPrices(): void {
    const { problem, prices } = this;
    for (const share of [0.3, 0.6, 1]) {
      for (const { route } of this.columns) {
        const deficit = reducedCost(problem, route, prices);
        if (deficit >= 0) continue;
        const legs = route.steps.filter((step) => step >= 0);
        for (const leg of legs) prices[leg] += (share * deficit) / legs.length;
      }
    }
    this.meter.steps += 100 * this.columns.length;
  }

  /** Alternates solving and pricing until the promise is under `tolerance`, a fraction of the cost. */
  converge(rounds: number, iterations: number, tolerance: number): void {
    for (let round = 0; round < rounds && !this.meter.halted(); round++) {
      this.solve(iterations);
      this.generate();
      if (this.isWithin(tolerance) || this.meter.spent() > 0.85) break;
    }
  }

  isWithin(tolerance: number): boolean {
    const allowed = tolerance * Math.abs(this.relaxed.estimate);
    return (
      this.relaxed.held * this.problem.unit <= Math.max(0.1 * this.problem.unit, allowed) &&
      this.promise <= allowed
    );
  }

  private phantomOf(candidate: Candidate): Route | null {
    if (this.phantoms === null) return null;
    const route = pricedRoute(this.problem, candidate, this.prices);
    this.phantoms.add(route);
    return route;
  }

  /** A route that is not admitted spoils one of its duties, so that the next round finds another. */
  private admit(harvest: Harvest): void {
    this.promise = 0;
    // Columns often owe their gain to the same legs, so each counts only for what the earlier ones leave.
    const claimed = new Float64Array(this.problem.flights.count);
    for (const candidate of harvest.candidates()) {
      const { network, base, steps, duties } = candidate;
      if (this.known.has(keyOf(steps))) continue;
      const route = routeOf(this.problem, base, steps) ?? this.phantomOf(candidate);
      this.meter.steps += 1500;
      if (route === null || !fits(this.problem, this.part, route)) {
        this.networks.get(network)?.push(duties[this.turn++ % duties.length]);
        continue;
      }
      this.add(route);
      const legs = steps.filter((step) => step >= 0);
      const gain = legs.reduce(
        (sum, leg) => sum - claimed[leg],
        -this.columns[this.columns.length - 1].reducedCost,
      );
      if (gain <= 0) continue;
      this.promise += gain;
      for (const leg of legs) claimed[leg] += gain / legs.length;
    }
  }

  /** Pricing need be no finer than what there is still to gain. `least` is in units. */
  private blur(least: number): number {
    const { unit } = this.problem;
    return Math.min(0.2 * unit, least * unit + (3 * this.promise) / this.legs);
  }

  private keep(keeps: (column: Column) => boolean): void {
    this.columns = this.columns.filter((column) => keeps(column) || !this.known.delete(column.route.key));
  }
}
