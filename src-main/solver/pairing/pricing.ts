// Pricing: for each duty, the least reduced cost of a pairing through it. A backward sweep gives the ways
// home; a forward sweep joins each way out to them, and drops those that join to nothing cheap enough.
// The best pairing through each leg becomes a column, which spreads the columns over the whole schedule.
import type { Step } from './flights.ts';
import { Fronts, within } from './fronts.ts';
import { stepsOf } from './network.ts';
import { sweep, termsOf, type Priced, type Sweep } from './sweep.ts';
import type { Meter } from './work.ts';

export interface Candidate {
  readonly base: number;
  readonly duties: readonly number[];
  readonly steps: readonly Step[];
  readonly reducedCost: number;
}

export interface Pricing {
  readonly candidates: readonly Candidate[];
  /** By duty; at least the threshold where nothing through it is under that. */
  readonly through: Float64Array;
  /** By leg: the same, but at most `wanted`. */
  readonly bestOfLeg: Float64Array;
  /** The least reduced cost of a pairing with each first step, where that is negative. */
  readonly deficits: readonly (readonly [Step, number])[];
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

/** Candidates have a reduced cost under `wanted`, which is at most `threshold`. Null if halted. */
export function price(priced: Priced, threshold: number, wanted: number, meter: Meter): Pricing | null {
  const { problem, network } = priced;
  const { count, steps, stepStarts, starts, ends } = network;
  const through = new Float64Array(count).fill(Infinity);
  const before = new Int32Array(count);
  const after = new Int32Array(count);
  const bestOfLeg = new Float64Array(problem.flights.count).fill(wanted);
  const candidateOfLeg = new Map<number, Candidate>();
  const deficits: [Step, number][] = [];

  for (const base of network.lane.bases) {
    const home = problem.homes[base];
    const terms = termsOf(priced, home);
    const back = sweepHome(priced, base, meter);
    if (back === null) return null;
    for (let node = starts.stationStarts[home]; node < starts.stationStarts[home + 1]; node++) {
      const least = join(homeward, back.worked, node, ...terms.edge(starts.time[node], true), terms.allowed);
      if (least < 0) deficits.push([starts.nodes[node].step, least]);
    }

    const improved = new Uint8Array(count);
    let joins = 0;
    const out = sweep(priced, base, outward, meter, (duty, label, byDuties, byRig, byAverage, used) => {
      const end = ends.nodeOf[duty];
      const total = join(homeward, back.rested, end, byDuties, byRig, byAverage, used, terms.allowed);
      joins += 2 + back.rested[2 * end + 1] - back.rested[2 * end];
      if (total < through[duty]) {
        through[duty] = total;
        before[duty] = label;
        after[duty] = joined;
        improved[duty] = 1;
      }
      return total < threshold;
    });
    if (out === null) return null;
    meter.steps += 2 * joins + 8 * count;

    const dutyOfLeg = new Map<number, number>();
    for (let duty = 0; duty < count; duty++) {
      if (!improved[duty] || through[duty] >= wanted) continue;
      for (let at = stepStarts[duty]; at < stepStarts[duty + 1]; at++) {
        if (steps[at] < 0 || through[duty] >= bestOfLeg[steps[at]]) continue;
        bestOfLeg[steps[at]] = through[duty];
        dutyOfLeg.set(steps[at], duty);
      }
    }
    const traced = new Map<number, Candidate>();
    for (const [leg, duty] of dutyOfLeg) {
      let candidate = traced.get(duty);
      if (candidate === undefined) {
        const duties = [...outward.duties(before[duty]).reverse(), duty, ...homeward.duties(after[duty])];
        candidate = { base, duties, steps: stepsOf(network, duties), reducedCost: through[duty] };
        traced.set(duty, candidate);
      }
      candidateOfLeg.set(leg, candidate);
    }
    meter.steps += 400 * traced.size;
  }
  return { candidates: [...new Set(candidateOfLeg.values())], through, bestOfLeg, deficits };
}
