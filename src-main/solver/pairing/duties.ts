// Builds duties leg by leg under given prices. A month has too many to list, but of those with the same
// first and last step only a few can be in a cheapest pairing: the ones that no other beats both with
// and without their credit. Partial duties are dropped in the same way, if they also leave less room.
import { changesAircraft } from '../../../src-shared/schedule/schedule.ts';
import { clockGap } from './body-clock.ts';
import { limitsByFirstStep, pilotsNeeded, type DutyLimits } from './duty-limits.ts';
import { legOf, reportFor, rideCost, shortfallCost, type Step } from './flights.ts';
import { nextMidnight, type StepCosts } from './lanes.ts';
import { Draft, type Lane, type Network } from './network.ts';
import type { Part } from './part.ts';
import type { Problem } from './problem.ts';
import type { Meter } from './work.ts';

export interface Breadth {
  /** Whether every duty that could be legal is built, unless another beats it: a bound needs this. */
  readonly exact: boolean;
  /** A duty is dropped only for one that is cheaper by this much. */
  readonly slack: number;
  /** How many partial duties of each length are carried on from a first step. */
  readonly width: number;
  /** How many of a leg's earliest connections are tried, besides the aircraft's own next leg. */
  readonly fan: number;
  /** The most deadheads in a duty. */
  readonly rides: number;
  /** Whether a deadhead must leave or reach one of the lane's bases. */
  readonly ridesAtBase?: boolean;
}

export const EVERY_DUTY: Breadth = { exact: true, slack: 0, width: Infinity, fan: Infinity, rides: Infinity };

const MOST_PARTIALS = 1 << 16;
const MOST_DUTIES = 5e6;
const MOST_STEPS = 2.5e10;

// Partial duties from one first step. `sibling` chains those with the same last step.
const cost = new Float64Array(MOST_PARTIALS);
const fixed = new Float64Array(MOST_PARTIALS);
const credit = new Float64Array(MOST_PARTIALS);
const [last, parent, sibling, legs, sectors, flying, longest, pilots, beaten] = Array.from(
  { length: 9 },
  () => new Int32Array(MOST_PARTIALS),
);
const path = new Int32Array(256);

/** Null if halted, or if the duties prove too many to build exactly. */
export function buildNetwork(
  problem: Problem,
  part: Part,
  lane: Lane,
  { operate, ride: seat }: StepCosts,
  { exact, slack, width, fan, rides, ridesAtBase }: Breadth,
  meter: Meter,
): Network | null {
  const { flights, nextStarts, nextLegs } = problem;
  const { rules, count, departure, arrival, block, schedule } = flights;
  const { deadheadShare, tightConnection, aircraftChange, dutyRig, dutyMinimum, tripRig } = rules.cost;
  const rate = rules.cost.creditRate / 60;
  const zone = flights.zone[problem.homes[lane.bases[0]]];
  const maxLegs = Math.min(rules.duty.maxLegs ?? Infinity, path.length);
  const maxRides = Math.min(rides, rules.deadhead.maxPerPairing ?? Infinity);
  const countsRides = maxRides < maxLegs;
  const longLeg = rules.augmentation?.minLongestLeg ?? 0;
  const isHome = new Set(lane.bases.map((base) => problem.homes[base]));
  const ride = ridesAtBase
    ? seat.map((price, leg) =>
        isHome.has(flights.from[leg]) || isHome.has(flights.to[leg]) ? price : Infinity,
      )
    : seat;
  const { after, before } = part;
  const limitsOf = limitsByFirstStep(flights, problem.homes[lane.bases[0]], exact);

  const draft = new Draft();
  const endNodes = new Map<number, number>();
  const plainEnd = new Int32Array(2 * count).fill(-1);
  const head = new Int32Array(2 * count).fill(-1);
  const reached: number[] = [];
  let size = 0;
  let work = 0;
  let report = 0;
  let latest = 0;
  let limits: DutyLimits;

  /** Adds `step` to the partial duty `from`, or to nothing if that is -1. */
  function extend(from: number, step: Step, penalty: number): void {
    const leg = legOf(step);
    const first = from < 0;
    const newLegs = first ? 1 : legs[from] + 1;
    let newSectors = first ? 0 : sectors[from];
    let newFlying = first ? 0 : flying[from];
    let newLongest = first ? 0 : longest[from];
    let newPilots = first ? 0 : pilots[from];
    let newCredit = first ? 0 : credit[from];
    if (step >= 0) {
      newSectors++;
      newFlying += block[leg];
      newCredit += block[leg];
      if (block[leg] >= longLeg) newLongest = 1;
      newPilots = pilotsNeeded(limits, arrival[leg] - report, newFlying, newSectors);
      if (newPilots < 0) return;
    } else {
      if (newLegs - newSectors > maxRides) return;
      newCredit += deadheadShare * block[leg];
      penalty += rideCost(flights, leg);
    }
    const newCost = (first ? 0 : cost[from]) + penalty + (step < 0 ? ride[leg] : operate[leg]);
    const paid = newCost + rate * newCredit;
    const slot = 2 * leg + (step < 0 ? 1 : 0);
    // Flying so far matters only if the rest of the duty could reach the limit.
    const harmless = !exact || newLegs === maxLegs ? Infinity : limits.leastFlying - (latest - arrival[leg]);
    const byRoom = exact && limits.bySectors;
    for (let other = head[slot]; other >= 0; other = sibling[other]) {
      work++;
      if (beaten[other]) continue;
      const otherPaid = cost[other] + rate * credit[other];
      const moreRides = countsRides ? newLegs - newSectors - (legs[other] - sectors[other]) : 0;
      if (
        cost[other] + slack <= newCost &&
        otherPaid + slack <= paid &&
        moreRides >= 0 &&
        flying[other] <= Math.max(newFlying, harmless) &&
        (!byRoom || sectors[other] <= newSectors) &&
        pilots[other] <= newPilots &&
        longest[other] >= newLongest
      )
        return;
      if (
        legs[other] === newLegs &&
        newCost + slack <= cost[other] &&
        paid + slack <= otherPaid &&
        moreRides <= 0 &&
        newFlying <= Math.max(flying[other], harmless) &&
        (!byRoom || newSectors <= sectors[other]) &&
        newPilots <= pilots[other] &&
        newLongest >= longest[other]
      )
        beaten[other] = 1;
    }
    if (size === MOST_PARTIALS) return;
    if (head[slot] < 0) reached.push(slot);
    cost[size] = newCost;
    fixed[size] = (first ? 0 : fixed[from]) + penalty;
    credit[size] = newCredit;
    last[size] = step;
    parent[size] = from;
    sibling[size] = head[slot];
    legs[size] = newLegs;
    sectors[size] = newSectors;
    flying[size] = newFlying;
    longest[size] = newLongest;
    pilots[size] = newPilots;
    beaten[size] = 0;
    head[slot] = size++;
  }

  function branch(from: number, lastDeparture: number): void {
    const step = last[from];
    const leg = legOf(step);
    const forced = step < 0 ? -1 : after[leg];
    let tried = 0;
    for (let at = nextStarts[leg]; at < nextStarts[leg + 1]; at++) {
      const next = nextLegs[at];
      if (departure[next] >= lastDeparture) break;
      work++;
      if (arrival[next] > latest || (forced >= 0 && next !== forced)) continue;
      const penalty = shortfallCost(tightConnection, departure[next] - arrival[leg]);
      const isNear = tried < fan || next === forced;
      if (operate[next] < Infinity && (before[next] < 0 || before[next] === step)) {
        const asks = !isNear || (aircraftChange > 0 && step >= 0);
        const changes = asks && changesAircraft(schedule.legs[leg], schedule.legs[next]);
        if (isNear || (!changes && schedule.legs[leg].tail !== null))
          extend(from, next, changes && step >= 0 ? penalty + aircraftChange : penalty);
        tried++;
      }
      if (isNear && forced < 0 && ride[next] < Infinity) extend(from, ~next, penalty);
    }
  }

  function endNode(slot: number, step: Step, startStation: number): number {
    const leg = legOf(step);
    const station = flights.to[leg];
    const time = arrival[leg] + rules.duty.release;
    const { matchesDuty, acrossZones, minimum, atBase } = rules.rest;
    let rest = matchesDuty ? time - report : 0;
    if (acrossZones !== null && step >= 0 && !isHome.has(station)) {
      if (clockGap(flights.zone[station], flights.zone[startStation], arrival[leg]) >= acrossZones.difference)
        rest = Math.max(rest, acrossZones.minimum);
    }
    if (rest <= Math.min(minimum, atBase)) rest = 0;
    // Rounding up loses a few tight rests, and saves many nodes.
    if (!exact) rest = 20 * Math.ceil(rest / 20);
    const known = rest === 0 ? plainEnd[slot] : (endNodes.get(rest * 2 * count + slot) ?? -1);
    if (known >= 0) return known;
    const { splitAt } = rules.duty;
    const readyToLeave = splitAt === null ? nextMidnight(zone, departure[leg]) : arrival[leg] + splitAt;
    if (rest === 0) plainEnd[slot] = draft.ends.length;
    else endNodes.set(rest * 2 * count + slot, draft.ends.length);
    return draft.ends.push({ step, station, time, ready: time + rest, readyToLeave }) - 1;
  }

  /** Stores the duties that end with this slot's step and that no other beats. */
  function close(slot: number, startStation: number): void {
    const step = last[head[slot]];
    const length = arrival[legOf(step)] + rules.duty.release - report;
    const floor = Math.max(dutyMinimum, dutyRig === null ? 0 : length / dutyRig);
    const pilotCost = (rules.cost.extraPilotRate * length) / 60;
    for (let one = head[slot]; one >= 0; one = sibling[one]) {
      if (pilots[one] > 0 && !longest[one]) beaten[one] = 1;
      cost[one] += pilots[one] * pilotCost;
      credit[one] = rate * Math.max(credit[one], floor);
    }
    for (let one = head[slot]; one >= 0; one = sibling[one]) {
      for (let other = head[slot]; other >= 0 && !beaten[one]; other = sibling[other]) {
        work++;
        if (
          other !== one &&
          !beaten[other] &&
          cost[other] + slack <= cost[one] &&
          cost[other] + credit[other] + slack <= cost[one] + credit[one] &&
          (!countsRides || legs[other] - sectors[other] <= legs[one] - sectors[one])
        )
          beaten[one] = 1;
      }
      if (beaten[one]) continue;
      for (let at = one; at >= 0; at = parent[at]) path[legs[at] - 1] = last[at];
      const own = fixed[one] + pilots[one] * pilotCost + (rules.cost.dutyRate * length) / 60;
      draft.add(
        draft.starts.length - 1,
        endNode(slot, step, startStation),
        own,
        credit[one],
        path,
        0,
        legs[one],
      );
      work += 12;
    }
  }

  const timeRate = rules.cost.dutyRate / 60 + (tripRig === null ? 0 : rate / tripRig / 2);
  const promise = (one: number): number =>
    cost[one] + (tripRig === null ? rate : rate / 2) * credit[one] + timeRate * arrival[legOf(last[one])];

  function buildFrom(step: Step): void {
    const leg = legOf(step);
    const station = flights.from[leg];
    report = reportFor(flights, step);
    limits = limitsOf(step);
    latest = report + (rules.duty.maxLength ?? 1440 * rules.pairing.maxDays) - rules.duty.release;
    if (arrival[leg] > latest) return;
    const lastDeparture = rules.duty.splitAt === null ? nextMidnight(zone, departure[leg]) : latest;
    size = 0;
    extend(-1, step, 0);
    for (let begin = 0, depth = 1; begin < size && depth < maxLegs; depth++) {
      const layer: number[] = [];
      for (; begin < size; begin++) if (!beaten[begin]) layer.push(begin);
      if (layer.length > width) {
        layer.sort((one, other) => promise(one) - promise(other));
        work += 10 * layer.length;
        for (const one of layer.splice(width)) if (!isHome.has(flights.to[legOf(last[one])])) beaten[one] = 1;
      }
      for (const one of layer) branch(one, lastDeparture);
    }
    draft.starts.push({ step, station, time: report, ready: 0, readyToLeave: 0 });
    for (const slot of reached) {
      close(slot, station);
      head[slot] = -1;
    }
    reached.length = 0;
    work += 4 * size + 60;
  }

  // No pairing reaches further from the legs that it operates than its own length.
  const reach = 1440 * rules.pairing.maxDays;
  const earliest = departure[operate.findIndex((value) => value < Infinity)] - reach;
  const final = departure[operate.findLastIndex((value) => value < Infinity)] + reach;
  const began = meter.steps;
  for (let leg = 0; leg < count; leg++) {
    if (!(departure[leg] >= earliest && departure[leg] <= final)) continue;
    for (const step of [leg, ~leg]) {
      if ((step < 0 ? ride : operate)[leg] === Infinity) continue;
      buildFrom(step);
      if (exact && size === MOST_PARTIALS) return null;
    }
    meter.steps += 8 * work;
    work = 0;
    if (leg % 16 === 0 && meter.halted()) return null;
    // Gives up early where the first legs already show that the whole would be too large.
    const share = Math.min(1, 0.02 + (1.5 * leg) / count);
    if (exact && (draft.count > share * MOST_DUTIES || meter.steps - began > share * MOST_STEPS)) return null;
  }
  return draft.finish(lane, flights.zone.length, exact);
}
