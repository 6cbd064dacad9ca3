// The search's own reading of the whole rule book, for one route. It shares no code with the checker,
// which audits the plans.
import type { RuleBook } from '../../../src-shared/rules/rule-book.ts';
import { DAY, dayOf, timeOfDay, toLocal } from '../../../src-shared/schedule/clock.ts';
import { changesAircraft, type Schedule } from '../../../src-shared/schedule/schedule.ts';
import { clockGap, freshBody, readClock, type Reading } from './body-clock.ts';
import { allows, crewLimits } from './duty-limits.ts';
import {
  connects,
  flightsOf,
  legOf,
  limitBySectors,
  reportFor,
  rideCost,
  shortfallCost,
  type Flights,
  type Step,
} from './flights.ts';
import { keepsHistory, type JudgedDuty } from './history.ts';

export interface Verdict {
  readonly cost: number;
  readonly duties: readonly JudgedDuty[];
}

/** `home` is the index of the base's station. Null for an illegal pairing. */
export type Judge = (home: number, steps: readonly Step[]) => Verdict | null;

export const judgeOf =
  (flights: Flights): Judge =>
  (home, steps) =>
    isRoundTrip(flights, home, steps) ? judgeDuties(flights, home, steps) : null;

export function createRouteJudge(
  schedule: Schedule,
  rules: RuleBook,
): (base: string, steps: readonly Step[]) => Verdict | null {
  const flights = flightsOf(schedule, rules);
  const judge = judgeOf(flights);
  return (base, steps) => judge(flights.stationIndex.get(base) ?? -1, steps);
}

function isRoundTrip({ from, to, families, rules }: Flights, home: number, steps: readonly Step[]): boolean {
  let station = home;
  let rides = 0;
  for (const step of steps) {
    if (from[legOf(step)] !== station) return false;
    station = to[legOf(step)];
    if (step < 0) rides++;
  }
  return (
    station === home &&
    rides < steps.length &&
    rides <= (rules.deadhead.maxPerPairing ?? Infinity) &&
    families.some((family) => steps.every((step) => step < 0 || family[step]))
  );
}

function judgeDuties(flights: Flights, home: number, steps: readonly Step[]): Verdict | null {
  const { rules, departure, arrival, block, schedule } = flights;
  const { cost: rates, pairing } = rules;
  const dayAt = (time: number): number => dayOf(toLocal(flights.zone[home], time));
  const isSameDuty = (leg: number, next: number): boolean =>
    rules.duty.splitAt === null
      ? dayAt(departure[leg]) === dayAt(departure[next])
      : departure[next] - arrival[leg] < rules.duty.splitAt;
  const body = freshBody(home);
  const duties: JudgedDuty[] = [];
  let cost = 0;
  let credit = 0;

  for (let first = 0, end = 0; first < steps.length; first = end) {
    let worked = 0;
    do {
      const step = steps[end];
      const leg = legOf(step);
      worked += step < 0 ? rates.deadheadShare * block[leg] : block[leg];
      if (step < 0) cost += rideCost(flights, leg);
      if (end > first) {
        const before = legOf(steps[end - 1]);
        if (!connects(flights, before, leg)) return null;
        cost += shortfallCost(rates.tightConnection, departure[leg] - arrival[before]);
        if (step >= 0 && steps[end - 1] >= 0 && changesAircraft(schedule.legs[before], schedule.legs[leg]))
          cost += rates.aircraftChange;
      }
    } while (++end < steps.length && isSameDuty(legOf(steps[end - 1]), legOf(steps[end])));

    const station = flights.from[legOf(steps[first])];
    const report = reportFor(flights, steps[first]);
    const previous = duties.at(-1);
    if (previous !== undefined) {
      const rest = report - previous.release;
      if (rest < previous.restAfter || rest > (rules.rest.maximum ?? Infinity)) return null;
      if (station === home ? !pairing.mayRestAtBase : flights.noLayover[station]) return null;
      cost += shortfallCost(rates.shortRest, rest);
      if (station !== home) cost += flights.hotel[station] * Math.ceil(rest / DAY);
    }
    const reading = readClock(
      flights,
      body,
      station,
      report,
      first === 0 ? null : arrival[legOf(steps[first - 1])],
    );
    const duty = judgeDuty(flights, home, steps.slice(first, end), reading);
    if (duty === null) return null;
    duties.push(duty);
    const length = duty.release - report;
    credit += Math.max(worked, rates.dutyMinimum, rates.dutyRig === null ? 0 : length / rates.dutyRig);
    cost += (length * (rates.dutyRate + duty.extraPilots * rates.extraPilotRate)) / 60;
  }

  const [start, finish] = [duties[0].report, duties[duties.length - 1].release];
  const away = finish - start;
  if (
    duties.length > (pairing.maxDuties ?? Infinity) ||
    dayAt(finish) - dayAt(start) >= pairing.maxDays ||
    away > (rules.roster.maxAway ?? Infinity) ||
    !keepsHistory(flights, home, steps, duties)
  )
    return null;
  credit = Math.max(
    credit,
    rates.tripRig === null ? 0 : away / rates.tripRig,
    rates.averageGuarantee * duties.length,
  );
  return { cost: cost + (credit * rates.creditRate + away * rates.perDiem) / 60, duties };
}

function judgeDuty(
  flights: Flights,
  home: number,
  steps: readonly Step[],
  reading: Reading,
): JudgedDuty | null {
  const { rules, arrival, block, zone } = flights;
  const final = legOf(steps[steps.length - 1]);
  const report = reportFor(flights, steps[0]);
  const release = arrival[final] + rules.duty.release;
  if (
    steps.length > (rules.duty.maxLegs ?? Infinity) ||
    release - report > (rules.duty.maxLength ?? Infinity)
  )
    return null;

  const operated = steps.filter((step) => step >= 0);
  const sectors = operated.length;
  const flying = operated.reduce((sum, leg) => sum + block[leg], 0);
  const flightDutyEnd = sectors === 0 ? null : arrival[operated[sectors - 1]];
  const mayAugment = operated.some((leg) => block[leg] >= (rules.augmentation?.minLongestLeg ?? Infinity));
  const crew = crewLimits(flights, reading, report).find(
    (each, at) =>
      flightDutyEnd === null ||
      ((at === 0 || mayAugment) && allows(each, flightDutyEnd - report, flying, sectors)),
  );
  if (crew === undefined) return null;

  const { matchesDuty, matchesLongDeadhead, acrossZones, atBase, minimum } = rules.rest;
  const station = flights.to[final];
  let restAfter = station === home ? atBase : minimum;
  const outlasts =
    sectors < steps.length && arrival[final] - report > limitBySectors(crew.flightDuty, sectors);
  if (matchesDuty || (matchesLongDeadhead && outlasts)) restAfter = Math.max(restAfter, release - report);
  if (acrossZones !== null && flightDutyEnd !== null && station !== home) {
    const [left, reached] = [flights.from[legOf(steps[0])], flights.to[operated[sectors - 1]]];
    if (clockGap(zone[left], zone[reached], flightDutyEnd) >= acrossZones.difference)
      restAfter = Math.max(restAfter, acrossZones.minimum);
  }

  let night = false;
  if (rules.night !== null && flightDutyEnd !== null) {
    const start = toLocal(reading.zone, report);
    const untilNight = timeOfDay(rules.night.from - start) || DAY;
    night =
      DAY - untilNight < timeOfDay(rules.night.to - rules.night.from) ||
      start + untilNight <= toLocal(reading.zone, flightDutyEnd);
  }
  const { code } = flights.schedule.stations[station];
  return {
    report,
    release,
    flightDutyEnd,
    flying,
    sectors,
    night,
    extraPilots: crew.extraPilots,
    restAfter,
    station: code,
  };
}
