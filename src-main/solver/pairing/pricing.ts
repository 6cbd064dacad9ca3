// Pricing: for each duty, the least reduced cost of a pairing through it. A backward sweep gives the ways
// home; a forward sweep joins each way out to them, and drops those that join to nothing cheap enough.
// The best pairing through each leg becomes a column, which spreads the columns over the whole schedule.
import { crewSize, type Step } from './flights.ts';
import { Fronts, within } from './fronts.ts';
import { stepsOf, type Network } from './network.ts';
import { keyOf, reducedCost, type Problem, type Route } from './problem.ts';
import { sweep, termsOf, type Priced, type Sweep } from './sweep.ts';
import type { Meter } from './work.ts';

export interface Candidate {
  readonly network: Network;
  readonly base: number;
  readonly duties: readonly number[];
  readonly steps: readonly Step[];
  readonly reducedCost: number;
}

/** A candidate as pricing sees it, legal or not: its cost is the one that gives its reduced cost. */
export function pricedRoute(problem: Problem, candidate: Candidate, prices: Float64Array): Route {
  const { base, steps } = candidate;
  const block = steps.reduce((sum, step) => (step < 0 ? sum : sum + problem.flights.block[step]), 0);
  const free = { base, steps, cost: 0, block, people: crewSize(problem.flights, steps), key: keyOf(steps) };
  return { ...free, cost: candidate.reducedCost - reducedCost(problem, free, prices) };
}

/** The best pairing through each leg, over all the networks and bases priced so far. */
export class Harvest {
  /** By leg: the least reduced cost found, or else the most that is wanted. */
  readonly best: Float64Array;
  readonly ofLeg = new Map<number, Candidate>();
  /** The least reduced cost of a pairing with each first step, where that is negative. */
  readonly deficits: (readonly [Step, number])[] = [];

  constructor(legs: number, wanted: number) {
    this.best = new Float64Array(legs).fill(wanted);
  }

  /** The cheapest first. */
  candidates(): Candidate[] {
    return [...new Set(this.ofLeg.values())].sort((one, other) => one.reducedCost - other.reducedCost);
  }
}

const homeward = new Fronts();
const outward = new Fronts();

export const sweepHome = (priced: Priced, base: number, meter: Meter): Sweep | null =>
  sweep(priced, base, homeward, meter);

let joined = -1;

/** The least reduced cost of a half pairing with any of the labels in `ranges` at this node. */
export function join(
  { costs, links }: Fronts,
  ranges: Int32Array,
  node: number,
  byDuties: number,
  byRig: number,
  byAverage: number,
  used: number,
  allowed: number,
): number {
  let least = Infinity;
  for (let at = 3 * ranges[2 * node]; at < 3 * ranges[2 * node + 1]; at += 3) {
    const one = byDuties + costs[at];
    const two = byRig + costs[at + 1];
    if (one >= least || two >= least || !within(used + links[at], allowed)) continue;
    const total = Math.max(one, two, byAverage + costs[at + 2]);
    if (total >= least) continue;
    least = total;
    joined = at / 3;
  }
  return least;
}

/**
 * Adds one base's pairings to the harvest, which wants none over the threshold.
 * @returns by duty, the least reduced cost through it, where that is under the threshold; null if halted
 */
export function priceBase(
  priced: Priced,
  base: number,
  threshold: number,
  harvest: Harvest,
  meter: Meter,
): Float64Array | null {
  const { problem, network } = priced;
  const { count, steps, stepStarts, starts, ends } = network;
  const home = problem.homes[base];
  const { edge, allowed } = termsOf(priced, home);
  const back = sweepHome(priced, base, meter);
  if (back === null) return null;
  for (let node = starts.stationStarts[home]; node < starts.stationStarts[home + 1]; node++) {
    const least = join(homeward, back.worked, node, ...edge(starts.time[node], true), allowed);
    if (least < 0) harvest.deficits.push([starts.nodes[node].step, least]);
  }

  const through = new Float64Array(count).fill(Infinity);
  const before = new Int32Array(count);
  const after = new Int32Array(count);
  let joins = 0;
  const out = sweep(priced, base, outward, meter, (duty, label, byDuties, byRig, byAverage, used) => {
    const end = ends.nodeOf[duty];
    const total = join(homeward, back.rested, end, byDuties, byRig, byAverage, used, allowed);
    joins += 2 + back.rested[2 * end + 1] - back.rested[2 * end];
    if (total >= threshold) return false;
    if (total < through[duty]) {
      through[duty] = total;
      before[duty] = label;
      after[duty] = joined;
    }
    return true;
  });
  if (out === null) return null;

  const dutyOfLeg = new Map<number, number>();
  for (let duty = 0; duty < count; duty++) {
    if (through[duty] === Infinity) continue;
    for (let at = stepStarts[duty]; at < stepStarts[duty + 1]; at++) {
      if (steps[at] < 0 || through[duty] >= harvest.best[steps[at]]) continue;
      harvest.best[steps[at]] = through[duty];
      dutyOfLeg.set(steps[at], duty);
    }
  }
  const traced = new Map<number, Candidate>();
  for (const [leg, duty] of dutyOfLeg) {
    let candidate = traced.get(duty);
    if (candidate === undefined) {
      const duties = [...outward.duties(before[duty]).reverse(), duty, ...homeward.duties(after[duty])];
      candidate = { network, base, duties, steps: stepsOf(network, duties), reducedCost: through[duty] };
      traced.set(duty, candidate);
    }
    harvest.ofLeg.set(leg, candidate);
  }
  meter.steps += 2 * joins + 8 * count + 400 * traced.size;
  return through;
}

/** The best pairing under `wanted` through each leg of one network. Null if halted. */
export function cheapestThroughLegs(
  priced: Priced,
  bases: readonly number[],
  wanted: number,
  meter: Meter,
): Candidate[] | null {
  const harvest = new Harvest(priced.problem.flights.count, wanted);
  const isDone = bases.every((base) => priceBase(priced, base, wanted, harvest, meter));
  return isDone ? harvest.candidates() : null;
}
