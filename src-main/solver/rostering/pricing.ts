// Finds a base's most valuable pairings at given prices, in one sweep through the legs. It never lists
// duties, of which a hub with short legs has millions. Each station keeps the labels of crews who wait
// there, in a duty or at rest, less those that another dominates.
//
// It knows the rules on connections, duties, rest and length, and leaves the others to the judge of
// whole pairings. So with `isExact` it misses no legal pairing, though it may offer an illegal one.
import { changesAircraft } from '../../../src-shared/schedule/schedule.ts';
import { AWAY, DUTIES, DUTY, FLYING } from './budgets.ts';
import { countBefore, type Team } from './capacity.ts';
import { createDutyLimits } from './duty-limits.ts';
import type { Effort } from './effort.ts';
import { admit, blankLabel, copy, isDominated, stepsOf, type Label, type Scarce } from './labels.ts';
import type { Network } from './network.ts';
import { freeAfter, legOf } from './route.ts';
import { dayAt, midnightAt, type World } from './world.ts';

export interface Tariff {
  /** By leg: the gain from operating it, -Infinity where it is taken; and the gain from riding it, likewise. */
  readonly operate: Float64Array;
  readonly ride: Float64Array;
  /** By row of the capacity; those of the legs are not read. */
  readonly prices: Float64Array;
  /** The value of a unit of cost. */
  readonly costWeight: number;
  /** Charged for each duty while labels compete, and given back at the end: it favours short pairings. */
  readonly toll: number;
  /** Taken off a label each time it is extended, so that a hub's departures do not all follow one arrival. */
  readonly wear: number;
  /** Only pairings worth more are wanted, and of those that end with one leg only the best few. */
  readonly floor: number;
  readonly perLeg: number;
}

/** Later than any leg, and still a small integer to the JavaScript engine. */
const NEVER = 2 ** 30 - 1;

export type Pricer = (
  network: Network,
  tariff: Tariff,
  offer: (steps: number[], value: number, duties: number) => void,
) => void;

export function createPricer(world: World, team: Team, isExact: boolean, effort: Effort): Pricer {
  const { legs, rules } = world;
  const { duty, rest, cost } = rules;
  const { home, moments } = team;
  const limitsAt = createDutyLimits(world, home, isExact);
  const [maxLength, maxLegs, maxDuties, maxRun, maxAway, maxRest] = [
    duty.maxLength,
    duty.maxLegs,
    rules.pairing.maxDuties,
    rules.roster.maxDaysInRow,
    rules.roster.maxAway,
    rest.maximum,
  ].map((limit) => limit ?? Infinity);
  const maxRides = home.people.some(({ member }) => member.mayDeadhead)
    ? (rules.deadhead.maxPerPairing ?? Infinity)
    : 0;
  const maxSit = Math.min(rules.connection.maximum ?? Infinity, (duty.splitAt ?? Infinity) - 1);
  const [shortReport, longReport] = [Math.min, Math.max].map((pick) =>
    pick(duty.report, duty.reportDeadhead),
  );
  const scarce: Scarce = {
    duties: maxDuties < Infinity,
    rides: maxRides < Infinity,
    run: maxRun < Math.min(maxDuties, rules.pairing.maxDays),
    legs: maxLegs < Infinity,
    length: maxLength,
    isExact,
  };
  const nextDays = legs.map(({ departure }) => midnightAt(home, dayAt(home, departure) + 1));
  const hotels = new Map(cost.hotels.map(({ station, price }) => [station, price]));
  const next = blankLabel();

  const sweep = (operable: Uint8Array, ...[network, tariff, offer]: Parameters<Pricer>): void => {
    const { prices, costWeight } = tariff;
    const perMinute = costWeight / 60;
    const awayPrice = prices[team.firstBudget + AWAY] + perMinute * cost.perDiem;
    const dutyPrice = prices[team.firstBudget + DUTY] + perMinute * cost.dutyRate;
    const sums = [0];
    for (const at of moments.keys()) sums.push(sums[at] + prices[team.firstMoment + at]);
    const [sitting, resting] = [0, 1].map(() =>
      Array.from({ length: network.stationCount }, (): Label[] => []),
    );
    const waking: (Label[] | undefined)[] = Array.from({ length: network.order.length });
    let landed: Label[] = [];

    /** Completes `next`, whose duty and pairing are filled in, with a leg; and keeps it if it is any good. */
    const fly = (place: number, step: number, gain: number): void => {
      const leg = legOf(step);
      const { departure, arrival } = legs[leg];
      const { flightDuty, flying } = next.limits!;
      const latest = Math.min(next.until, next.report + maxLength) - duty.release;
      if (arrival > latest) return;
      if (step >= 0) {
        next.flying += arrival - departure;
        if (
          next.flying > flying ||
          arrival - next.report > flightDuty[Math.min(next.sectors++, flightDuty.length - 1)]
        )
          return;
      } else if (++next.rides > maxRides) return;
      next.credit += (arrival - departure) * (step >= 0 ? 1 : cost.deadheadShare);
      next.value += gain;
      next.step = step;
      next.legs++;
      next.ready = arrival + network.changes[place];
      next.expires = Math.min(
        arrival + maxSit,
        next.report + maxLength,
        duty.splitAt === null ? nextDays[leg] - 1 : NEVER,
      );
      effort.steps += 1 + landed.length;
      if (!isDominated(landed, next, scarce, arrival))
        admit(landed, copy(next, blankLabel()), scarce, arrival);
    };
    const startDuty = (
      place: number,
      step: number,
      gain: number,
      report: number,
      day: number,
      before: Label | null,
    ): void => {
      if (before === null) {
        next.value = awayPrice * report + sums[countBefore(moments, report)];
        next.until = isExact
          ? NEVER
          : Math.min(midnightAt(home, day + rules.pairing.maxDays), report + maxAway);
        next.run = next.duties = 1;
        next.rides = 0;
      } else {
        next.run = day - before.day > 1 ? 1 : before.run + day - before.day;
        if (report < before.report || next.run > maxRun) return;
        next.value = before.value;
        next.until = before.until;
        next.duties = before.duties + 1;
        next.rides = before.rides;
      }
      next.value += dutyPrice * report - prices[team.firstBudget + DUTIES] - tariff.toll;
      next.parent = before;
      next.day = day;
      next.report = report;
      next.limits = limitsAt(legOf(step), report);
      next.legs = next.sectors = next.flying = next.credit = 0;
      fly(place, step, gain);
    };
    const wake = (place: number, label: Label): void => void (waking[place] ??= []).push(label);

    /** Lets the labels that have just landed wait for another leg, rest, or end the pairing. */
    const land = (place: number): void => {
      const leg = network.order[place];
      const { to, arrival } = legs[leg];
      const release = arrival + duty.release;
      const isHome = to === home.station;
      const onward = network.nextFrom(place, arrival + network.connections[place]);
      const mayRest = isHome ? rules.pairing.mayRestAtBase : !rest.noLayoverAt.includes(to);
      const hotel = isHome ? 0 : costWeight * (hotels.get(to) ?? cost.hotel);
      const nextDuty = duty.splitAt === null ? nextDays[leg] : arrival + duty.splitAt;
      const closing = isHome
        ? awayPrice * release + sums[countBefore(moments, freeAfter(world, home, release))]
        : Infinity;
      const ends: [value: number, label: Label][] = [];
      const rested: Label[] = [];
      for (const label of landed) {
        if (onward >= 0 && label.legs < maxLegs && legs[network.order[onward]].departure <= label.expires)
          wake(onward, label);
        const length = release - label.report;
        const credit = Math.max(label.credit, length / (cost.dutyRig ?? Infinity), cost.dutyMinimum);
        const value = label.value - dutyPrice * release - perMinute * cost.creditRate * credit;
        if (value - closing + tariff.toll * label.duties > tariff.floor) ends.push([value - closing, label]);
        if (!mayRest || label.duties >= maxDuties) continue;
        copy(label, next);
        next.value = value - hotel;
        next.limits = null;
        next.report = release + Math.max(isHome ? rest.atBase : rest.minimum, rest.matchesDuty ? length : 0);
        next.ready = Math.max(nextDuty, next.report + longReport);
        next.expires = Math.min(release + maxRest + longReport, NEVER);
        if (next.report < label.until && !isDominated(rested, next, scarce, release))
          admit(rested, copy(next, blankLabel()), scarce, release);
      }
      for (const label of rested) {
        const at = network.nextFrom(place, Math.max(nextDuty, label.report + shortReport));
        if (at >= 0) wake(at, label);
      }
      ends.sort((one, other) => other[0] - one[0]);
      for (const [value, label] of ends.slice(0, tariff.perLeg))
        offer(stepsOf(label), value + tariff.toll * label.duties, label.duties);
    };

    for (const [place, leg] of network.order.entries()) {
      if (effort.isOver()) return;
      const { from, departure, arrival } = legs[leg];
      const [inDuty, atRest] = [sitting[network.origins[place]], resting[network.origins[place]]];
      for (const front of [inDuty, atRest]) {
        let kept = 0;
        for (const label of front)
          if (label.expires >= departure && label.until > departure) front[kept++] = label;
        if (kept < front.length) front.length = kept;
      }
      for (const label of waking[place] ?? []) {
        const front = label.limits === null ? atRest : inDuty;
        effort.steps += 1 + front.length;
        if (label.expires >= departure && !isDominated(front, label, scarce, departure))
          admit(front, label, scarce, departure);
      }
      waking[place] = undefined;

      landed = [];
      const block = arrival - departure;
      for (const step of [leg, ~leg]) {
        const gain =
          step < 0
            ? tariff.ride[leg] - costWeight * cost.deadheadFare - perMinute * cost.deadheadRate * block
            : tariff.operate[leg] - prices[team.firstBudget + FLYING] * block;
        if (gain === -Infinity || (step >= 0 && !operable[leg])) continue;
        for (const label of inDuty) {
          const last = legs[legOf(label.step)];
          if (departure < label.ready && changesAircraft(last, legs[leg])) continue;
          copy(label, next);
          next.parent = label;
          const tight = Math.max(0, cost.tightConnection.under - (departure - last.arrival));
          fly(place, step, gain - perMinute * cost.tightConnection.rate * tight);
        }
        const report = departure - (step < 0 ? duty.reportDeadhead : duty.report);
        const day = dayAt(home, report);
        for (const label of atRest) startDuty(place, step, gain, report, day, label);
        if (from === home.station) startDuty(place, step, gain, report, day, null);
      }
      for (const { parent } of landed) if (parent !== null) parent.value -= tariff.wear;
      if (landed.length > 0) land(place);
    }
  };
  return (...request) => team.fleets.forEach((operable) => sweep(operable, ...request));
}
