// Finds the cheapest ways to finish a pairing from each node of a network (a sweep backward in time),
// or to get there from the base (a sweep forward). Rules that look back over several duties are left
// out, so the costs are lower bounds, and a route must still pass the judge.
import type { RuleBook } from '../../../src-shared/rules/rule-book.ts';
import { DAY, dayOf, toLocal } from '../../../src-shared/schedule/clock.ts';
import { legOf, shortfallCost } from './flights.ts';
import { MOST_DUTIES, MOST_RIDES, ONE_DAY, ONE_DUTY, ONE_RIDE, within, type Fronts } from './fronts.ts';
import type { StepCosts } from './lanes.ts';
import type { DutyNode, Network } from './network.ts';
import type { Part } from './part.ts';
import { firstWhere, type Problem } from './problem.ts';
import type { Meter } from './work.ts';

/** A network under one vector of prices. */
export interface Priced {
  readonly problem: Problem;
  readonly part: Part;
  readonly network: Network;
  /** By duty: its reduced cost without credit; infinite if the part rules it out. */
  readonly value: Float64Array;
  readonly used: Int32Array;
  /** How much a label may lose for the sake of smaller fronts. A bound needs 0. */
  readonly blur: number;
}

/** Where no bound is wanted, the limit on duty days in a row stands in as a limit on duties. */
const mostDuties = ({ pairing, roster }: RuleBook, { exact }: Network): number =>
  Math.min(pairing.maxDuties ?? Infinity, exact ? Infinity : (roster.maxDaysInRow ?? Infinity));

export function priceDuties(
  problem: Problem,
  part: Part,
  network: Network,
  costs: StepCosts,
  blur = 0,
): Priced {
  const { steps, stepStarts, count } = network;
  const { after, before } = part;
  const { operate, ride } = costs;
  const perRide = (problem.flights.rules.deadhead.maxPerPairing ?? Infinity) <= MOST_RIDES ? ONE_RIDE : 0;
  const perDuty = mostDuties(problem.flights.rules, network) <= MOST_DUTIES ? ONE_DUTY : 0;
  const value = network.fixed.slice();
  const used = new Int32Array(count).fill(perDuty);
  for (let duty = 0; duty < count; duty++) {
    const first = stepStarts[duty];
    const last = stepStarts[duty + 1] - 1;
    for (let at = first; at <= last; at++) {
      const step = steps[at];
      if (step < 0) {
        value[duty] += ride[~step];
        used[duty] += perRide;
      } else if (
        (at < last && after[step] >= 0 && after[step] !== steps[at + 1]) ||
        (at > first && before[step] >= 0 && before[step] !== steps[at - 1])
      )
        value[duty] = Infinity;
      else value[duty] += operate[step];
    }
  }
  return { problem, part, network, value, used, blur };
}

/** What it costs to rest between two duties, or infinity if that is not allowed. */
export function restCost({ problem, part }: Priced, home: number, end: DutyNode, start: DutyNode): number {
  const { rules, departure, hotel } = problem.flights;
  const rest = start.time - end.time;
  const atHome = end.station === home;
  if (
    rest < (atHome ? rules.rest.atBase : rules.rest.minimum) ||
    rest > (rules.rest.maximum ?? Infinity) ||
    start.time < end.ready ||
    departure[legOf(start.step)] < end.readyToLeave ||
    (end.step >= 0 && part.after[end.step] >= 0 && part.after[end.step] !== start.step) ||
    (start.step >= 0 && part.before[start.step] >= 0 && part.before[start.step] !== end.step)
  )
    return Infinity;
  return (
    shortfallCost(rules.cost.shortRest, rest) + (atHome ? 0 : hotel[end.station] * Math.ceil(rest / DAY))
  );
}

export const mayRestAt = ({ flights, restsAtBase }: Problem, home: number, station: number): boolean =>
  station === home ? restsAtBase : !flights.noLayover[station];

/** What a pairing's time and duties add to a label's three costs, and how much a pairing may use. */
export interface Terms {
  /** The costs, and packed use, of a half pairing that meets its base at this time. */
  edge(time: number, forward: boolean): [number, number, number, number];
  dayUse(time: number, forward: boolean): number;
  /** Without a trip rig, or a guarantee, that cost follows the sum over the duties. */
  readonly rigFollows: number;
  readonly averageFollows: number;
  readonly average: number;
  readonly allowed: number;
}

export function termsOf({ problem: { flights }, network }: Priced, home: number): Terms {
  const { cost, pairing, deadhead } = flights.rules;
  const origin = flights.departure[0];
  const dayAt = (time: number): number => dayOf(toLocal(flights.zone[home], time));
  const firstDay = dayAt(origin) - 2;
  const days = dayAt(flights.departure[flights.count - 1]) + 4 - firstDay;
  const perDiem = cost.perDiem / 60;
  const rig = perDiem + (cost.tripRig === null ? 0 : cost.creditRate / 60 / cost.tripRig);
  const dayUse = (time: number, forward: boolean): number =>
    ONE_DAY * (forward ? days - (dayAt(time) - firstDay) : dayAt(time) - firstDay);
  return {
    dayUse,
    edge(time, forward) {
      const minutes = forward ? origin - time : time - origin;

      return [perDiem * minutes, rig * minutes, perDiem * minutes, dayUse(time, forward)];
    },
    rigFollows: Number(cost.tripRig === null),
    averageFollows: Number(cost.averageGuarantee === 0),
    average: (cost.averageGuarantee * cost.creditRate) / 60,
    allowed:
      Math.min(mostDuties(flights.rules, network), MOST_DUTIES) * ONE_DUTY +
      Math.min(deadhead.maxPerPairing ?? Infinity, MOST_RIDES) * ONE_RIDE +
      (days + Math.min(pairing.maxDays, days) - 1) * ONE_DAY,
  };
}

/**
 * Node i's labels are from `[2 * i]` up to `[2 * i + 1]`. Those in `rested` are about to take one of the
 * node's duties, and those in `worked` have just done so: going backward, ends and starts respectively.
 */
export interface Sweep {
  readonly fronts: Fronts;
  readonly rested: Int32Array;
  readonly worked: Int32Array;
}

/** Decides whether a label may go on over a duty, given its costs and use with that duty. */
export type Gate = (
  duty: number,
  label: number,
  byDuties: number,
  byRig: number,
  byAverage: number,
  used: number,
) => boolean;

/** Goes forward if there is a gate. Null if halted. */
export function sweep(priced: Priced, base: number, fronts: Fronts, meter: Meter, gate?: Gate): Sweep | null {
  const { problem, part, network, value } = priced;
  const { rules, hotel } = problem.flights;
  const forward = gate !== undefined;
  const home = problem.homes[base];
  const [near, far] = forward ? [network.starts, network.ends] : [network.ends, network.starts];
  const [nearLinks, farLinks] = forward ? [part.before, part.after] : [part.after, part.before];
  const terms = termsOf(priced, home);
  const { rigFollows, averageFollows, average } = terms;
  const longestRest = Math.min(rules.rest.maximum ?? Infinity, rules.pairing.maxDays * DAY);
  // Rests from this length on are allowed between any two nodes, and differ only in their hotel nights.
  let plainRest = Math.max(rules.cost.shortRest.under, rules.rest.minimum, 1);
  if (problem.restsAtBase) plainRest = Math.max(plainRest, rules.rest.atBase);
  for (const { time, ready, readyToLeave } of network.ends.nodes)
    plainRest = Math.max(plainRest, ready - time, readyToLeave - time);

  fronts.size = 0;
  fronts.blur = priced.blur;
  // Where the trip rig already favours short pairings and the days seldom bind, a guess can ignore them.
  const { maxDuties, maxDays } = rules.pairing;
  fronts.compared = !network.exact && !rigFollows && maxDays > (maxDuties ?? Infinity) ? ONE_DAY - 1 : -1;
  const rested = new Int32Array(2 * near.nodes.length).fill(-1);
  const worked = new Int32Array(2 * far.nodes.length);
  // A binary tree over the far nodes holds merged fronts, so that a range of them takes few merges.
  const leaves = 2 ** Math.ceil(Math.log2(far.nodes.length + 1));
  const tree = new Int32Array(4 * leaves).fill(-1);
  const sources: number[] = [];
  // Where no hotel or limit tells long rests apart, one running front for each station serves instead.
  const tails = new Int32Array(2 * far.nodes.length).fill(-1);
  const onward = forward ? -1 : 1;
  const allowedAt = (time: number): number => terms.allowed - terms.dayUse(time, !forward);
  const endOf = (node: number): number => {
    const { step } = far.nodes[node];
    return step >= 0 && farLinks[step] >= 0 ? worked[2 * node] : worked[2 * node + 1];
  };

  function addTail(station: number, first: number): void {
    const beyond = forward ? far.stationStarts[station] - 1 : far.stationStarts[station + 1];
    if (first === beyond) return;
    let node = first;
    while (node !== beyond && tails[2 * node] < 0) node += onward;
    while (node !== first) {
      const next = node;
      node -= onward;
      const allowed = allowedAt(far.time[node]);
      tails[2 * node] = fronts.begin();
      if (next !== beyond) fronts.merge(tails[2 * next], tails[2 * next + 1], 0, allowed);
      fronts.merge(worked[2 * node], endOf(node), 0, allowed);
      tails[2 * node + 1] = fronts.size;
    }
    sources.push(tails[2 * first], tails[2 * first + 1], 0);
  }

  function fill(block: number): void {
    if (tree[2 * block] >= 0) return;
    if (block >= leaves) {
      const node = block - leaves;
      tree[2 * block] = worked[2 * node];
      tree[2 * block + 1] = endOf(node);
      return;
    }
    fill(2 * block);
    fill(2 * block + 1);
    tree[2 * block] = fronts.begin();
    fronts.merge(tree[4 * block], tree[4 * block + 1], 0, terms.allowed);
    fronts.merge(tree[4 * block + 2], tree[4 * block + 3], 0, terms.allowed);
    tree[2 * block + 1] = fronts.size;
  }

  function addBlock(block: number, cost: number): void {
    fill(block);
    sources.push(tree[2 * block], tree[2 * block + 1], cost);
  }

  /** Where a station's far nodes pass from a shorter rest to one of at least this length. */
  function boundary({ station, time }: DutyNode, rest: number): number {
    const from = forward ? time - rest + 1 : time + rest;
    return firstWhere(
      far.stationStarts[station],
      far.stationStarts[station + 1],
      (node) => far.time[node] >= from,
    );
  }

  function findRests(node: DutyNode, isLinked: boolean): void {
    const plain = isLinked ? longestRest + 1 : Math.min(plainRest, longestRest + 1);
    const least = boundary(node, node.station === home ? rules.rest.atBase : rules.rest.minimum);
    let edge = boundary(node, plain);
    for (let other = forward ? edge : least; other < (forward ? least : edge); other++) {
      if (worked[2 * other] === worked[2 * other + 1]) continue;
      if (isLinked && far.nodes[other].step !== nearLinks[node.step]) continue;
      const cost = forward
        ? restCost(priced, home, far.nodes[other], node)
        : restCost(priced, home, node, far.nodes[other]);
      if (cost < Infinity) sources.push(worked[2 * other], worked[2 * other + 1], cost);
    }
    const night = node.station === home ? 0 : hotel[node.station];
    if (night === 0 && rules.rest.maximum === null && plain <= longestRest)
      return addTail(node.station, forward ? edge - 1 : edge);
    for (let rest = plain; rest <= longestRest;) {
      const nights = Math.ceil(rest / DAY);
      rest = 1 + (night === 0 ? longestRest : Math.min(longestRest, nights * DAY));
      const next = boundary(node, rest);
      let [low, high] = [Math.min(edge, next) + leaves, Math.max(edge, next) + leaves];
      for (; low < high; low >>= 1, high >>= 1) {
        if (low & 1) addBlock(low++, night * nights);
        if (high & 1) addBlock(--high, night * nights);
      }
      edge = next;
    }
  }

  function rest(index: number): void {
    const node = near.nodes[index];
    const isLinked = node.step >= 0 && nearLinks[node.step] >= 0;
    sources.length = 0;
    if (mayRestAt(problem, home, node.station)) findRests(node, isLinked);
    rested[2 * index] = fronts.begin();
    const allowed = allowedAt(node.time);
    for (let at = sources.length - 3; at >= 0; at -= 3)
      fronts.merge(sources[at], sources[at + 1], sources[at + 2], allowed);
    if (node.station === home && !isLinked) {
      const [byDuties, byRig, byAverage, used] = terms.edge(node.time, forward);
      fronts.offer(byDuties, byRig, byAverage, used, -1, -1);
    }
    rested[2 * index + 1] = fronts.size;
    fronts.work += 40;
  }

  for (let turn = 0; turn < far.nodes.length; turn++) {
    const node = far.byTime[forward ? turn : far.nodes.length - 1 - turn];
    const { station, time } = far.nodes[node];
    if (station !== home && !mayRestAt(problem, home, station)) continue;
    const [first, end] = [far.dutyStarts[node], far.dutyStarts[node + 1]];
    for (let at = first; at < end; at++) {
      const duty = far.duties[at];
      if (value[duty] < Infinity && rested[2 * near.nodeOf[duty]] < 0) rest(near.nodeOf[duty]);
    }
    // Away from base, another duty must follow.
    const allowed = allowedAt(time) - (station === home ? 0 : ONE_DUTY);
    worked[2 * node] = fronts.begin();
    for (let at = first; at < end; at++) {
      const duty = far.duties[at];
      if (value[duty] === Infinity) continue;
      const from = near.nodeOf[duty];
      const pay = network.pay[duty];
      const { costs, links } = fronts;
      const use = priced.used[duty];
      const own = value[duty];
      for (let label = rested[2 * from], stop = rested[2 * from + 1]; label < stop; label++) {
        const used = links[3 * label] + use;
        if (!within(used, allowed)) continue;
        const byDuties = costs[3 * label] + own + pay;
        const byRig = costs[3 * label + 1] + own + rigFollows * pay;
        const byAverage = costs[3 * label + 2] + own + averageFollows * pay + average;
        if (gate === undefined || gate(duty, label, byDuties, byRig, byAverage, used))
          fronts.offer(byDuties, byRig, byAverage, used, duty, label);
      }
    }
    worked[2 * node + 1] = fronts.size;
    meter.steps += 2 * fronts.work + 6 * (end - first) + 60;
    fronts.work = 0;
    if (turn % 256 === 255 && meter.halted()) return null;
  }
  return { fronts, rested, worked };
}
