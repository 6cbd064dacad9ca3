// Column generation on two levels. Now and then the duties are built afresh under the current prices, and
// narrowed to those on promising pairings; the rounds in between price over that small network alone.
import { certify, type Certificate } from './bound.ts';
import { buildNetwork, type Breadth } from './duties.ts';
import type { Step } from './flights.ts';
import { lanesOf, stepCostsOf } from './lanes.ts';
import { solveMaster, type Column, type Reins, type Relaxed } from './master.ts';
import { narrowed, type Network } from './network.ts';
import { copyPart, fits, openLegs, type Part } from './part.ts';
import { price, type Pricing } from './pricing.ts';
import { keyOf, reducedCost, routeOf, type Problem, type Route } from './problem.ts';
import { priceDuties } from './sweep.ts';
import type { Meter } from './work.ts';

const FULL_WEIGHT = Number(process.env.WEIGHT ?? 8);
const DUTIES_PER_LEG = Number(process.env.DPL ?? 10);
const COLUMNS_PER_LEG = Number(process.env.CPL ?? 4);

export class Relaxation {
  readonly problem: Problem;
  readonly meter: Meter;
  readonly prices: Float64Array;
  part: Part;
  columns: Column[] = [];
  relaxed: Relaxed = { estimate: Infinity, held: Infinity };
  /** A generous guess at what the columns last added could save. */
  promise = Infinity;
  private networks: { readonly network: Network; readonly spoiled: number[] }[] = [];
  private readonly known = new Set<number>();
  private readonly reins: Reins;
  private turn = 0;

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
    if (prices === null)
      for (const leg of legs) this.prices[leg] = problem.minuteCost * problem.flights.block[leg];
    const { count } = problem.flights;
    const [least, weight] =
      prices === null
        ? [Number(process.env.LEAST ?? 0.03), Number(process.env.W0 ?? 1)]
        : [Number(process.env.WARM ?? 0.5), FULL_WEIGHT];
    this.reins = {
      radius: new Float64Array(count),
      strain: new Int8Array(count),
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
    // The reins are let out as the pool settles: slowly while pricing still promises much.
    const isSettled = this.promise < 0.02 * Math.abs(this.relaxed.estimate);
    if (this.promise < 0.002 * Math.abs(this.relaxed.estimate))
      reins.least = Math.min(problem.unit, 1.5 * reins.least);
    reins.weight = Math.min(FULL_WEIGHT * problem.unit, (isSettled ? 1.25 : 1) * reins.weight);
    this.relaxed = solveMaster(problem, part, this.columns, prices, reins, iterations, meter);
    const most = 200 + COLUMNS_PER_LEG * openLegs(part).length;
    if (this.columns.length <= most) return;
    const cutoff = Float64Array.from(this.columns, (column) => column.reducedCost).sort()[most];
    this.keep((column) => column.value > 0 || column.reducedCost <= Math.max(0, cutoff));
  }

  /** Prices over the narrow networks. */
  generate(): void {
    const { problem, part, prices, meter } = this;
    this.promise = 0;
    for (const { network, spoiled } of this.networks) {
      const priced = priceDuties(problem, part, network, stepCostsOf(problem, part, network.lane, prices));
      for (const duty of spoiled) priced.value[duty] = Infinity;
      const pricing = price(priced, 0, -1e-4 * problem.unit, meter);
      if (pricing !== null) this.admit(pricing, spoiled);
    }
  }

  /**
   * Builds the duties afresh and prices over them all.
   * @returns a certificate if the breadth is exact, and that did not prove too much
   */
  rebuild(breadth: Breadth): Certificate | null {
    const { problem, part, prices, meter } = this;
    const legs = openLegs(part);
    const networks: typeof this.networks = [];
    const deficits: (readonly [Step, number])[] = [];
    this.promise = 0;
    for (const lane of lanesOf(problem, part)) {
      const costs = stepCostsOf(problem, part, lane, prices);
      const network = buildNetwork(problem, part, lane, costs, breadth, meter);
      const s0 = meter.steps;
      const threshold = 1.5 * problem.unit;
      const pricing =
        network && price(priceDuties(problem, part, network, costs), threshold, 0.02 * problem.unit, meter);
      if (network === null || pricing === null) return null;
      if (process.env.TRACE) console.error('  net', network.count, s0 / 1e9, meter.steps / 1e9);
      this.admit(pricing, []);
      for (const deficit of pricing.deficits) deficits.push(deficit);
      const share = Math.sqrt(lane.bases.length / problem.bases.length);
      const size = 500 + Math.ceil(share * DUTIES_PER_LEG * legs.filter((leg) => lane.family[leg]).length);
      networks.push({ network: promising(network, pricing, size), spoiled: [] });
      meter.steps += 40 * network.count;
    }
    this.networks = networks;
    return breadth.exact ? certify(problem, part, prices, deficits) : null;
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
    return this.relaxed.held < 0.1 && this.promise <= tolerance * Math.abs(this.relaxed.estimate);
  }

  /** A route that the judge refuses spoils one of its duties, so that the next round finds another. */
  private admit({ candidates }: Pricing, spoiled: number[]): void {
    for (const { base, steps, duties, reducedCost: least } of candidates) {
      if (this.known.has(keyOf(steps))) continue;
      const route = routeOf(this.problem, base, steps);
      this.meter.steps += 1500;
      if (route === null || !fits(this.problem, this.part, route))
        spoiled.push(duties[this.turn++ % duties.length]);
      else {
        this.add(route);
        this.promise -= Math.min(0, Math.max(least, this.columns[this.columns.length - 1].reducedCost)) / 2;
      }
    }
  }

  private keep(keeps: (column: Column) => boolean): void {
    this.columns = this.columns.filter((column) => keeps(column) || !this.known.delete(column.route.key));
  }
}

/** The duties that come closest to being the best for one of their legs. */
function promising(network: Network, { through, bestOfLeg, candidates }: Pricing, size: number): Network {
  const { steps, stepStarts } = network;
  const regret = through.map((least, duty) => {
    let best = -Infinity;
    for (let at = stepStarts[duty]; at < stepStarts[duty + 1]; at++)
      if (steps[at] >= 0) best = Math.max(best, bestOfLeg[steps[at]]);
    return least - (best === -Infinity ? 0 : best);
  });
  for (const { duties } of candidates) for (const duty of duties) regret[duty] = -Infinity;
  const finite = regret.filter((each) => each < Infinity);
  const cutoff = finite.length > size ? finite.sort()[size] : Number.MAX_VALUE;
  return narrowed(network, (duty) => regret[duty] <= cutoff);
}
