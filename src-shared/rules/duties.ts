// Cuts a route into duties, and works out the limits that each one falls under.
import { DAY, dayOf, timeOfDay, toLocal } from '../schedule/clock.ts';
import type { Station } from '../schedule/schedule.ts';
import { clockDifference, trackClock, type BodyClock } from './acclimatisation.ts';
import type { Duty, DutyLeg } from './report.ts';
import type { NightRules, RuleBook, StartTable } from './rule-book.ts';

export interface Setting {
  readonly rules: RuleBook;
  readonly base: Station;
  readonly stationAt: (code: string) => Station;
}

interface Limits {
  readonly extraPilots: number;
  readonly maxFlightDuty: number | null;
  readonly maxFlying: number | null;
}

const blockOf = (legs: readonly DutyLeg[]): number =>
  legs.reduce((sum, { departure, arrival }) => sum + arrival - departure, 0);

const forSectors = (limits: readonly number[], sectors: number): number =>
  limits[Math.min(Math.max(sectors, 1), limits.length) - 1];

function lookUp(table: StartTable, start: number, sectors: number): number | null {
  const row = table.findLast(({ from }) => from <= start);
  return row ? forSectors(row.limits, sectors) : null;
}

function split(legs: readonly DutyLeg[], { rules, base }: Setting): DutyLeg[][] {
  const { splitAt } = rules.duty;
  const day = (leg: DutyLeg): number => dayOf(toLocal(base.zone, leg.departure));
  const duties: DutyLeg[][] = [];
  legs.forEach((leg, at) => {
    const before = legs[at - 1];
    if (at === 0 || (splitAt === null ? day(leg) !== day(before) : leg.departure - before.arrival >= splitAt))
      duties.push([leg]);
    else duties[duties.length - 1].push(leg);
  });
  return duties;
}

/** The limits of the smallest crew that can fly the duty, or else of the largest that it may have. */
function limitsOf(operated: readonly DutyLeg[], report: number, clock: BodyClock, rules: RuleBook): Limits {
  const { acclimatisation, augmentation, duty } = rules;
  const [start, sectors] = [timeOfDay(toLocal(clock.zone, report)), operated.length];
  const reduction = !clock.acclimatised && acclimatisation.kind === 'theater' ? acclimatisation.reduction : 0;
  const flightDuty = (table: StartTable): number | null => {
    const limit = lookUp(table, start, sectors);
    return limit === null ? null : limit - reduction;
  };
  const basic: Limits = {
    extraPilots: 0,
    maxFlightDuty:
      !clock.acclimatised && acclimatisation.kind === 'zones'
        ? forSectors(acclimatisation.unknownLimits, sectors)
        : flightDuty(duty.maxFlightDuty),
    maxFlying: lookUp(duty.maxFlying, start, sectors),
  };
  const mayAugment =
    augmentation !== null &&
    sectors <= augmentation.maxSectors &&
    operated.some(({ departure, arrival }) => arrival - departure >= augmentation.minLongestLeg);
  if (!mayAugment) return basic;
  const crews = [
    basic,
    ...augmentation.crews.map((crew) => ({ ...crew, maxFlightDuty: flightDuty(crew.maxFlightDuty) })),
  ];
  const suffices = ({ maxFlightDuty, maxFlying }: Limits): boolean =>
    operated[sectors - 1].arrival - report <= (maxFlightDuty ?? Infinity) &&
    blockOf(operated) <= (maxFlying ?? Infinity);
  return crews.find(suffices) ?? crews[crews.length - 1];
}

function touchesNight(night: NightRules, zone: string, from: number, to: number): boolean {
  const [start, end] = [toLocal(zone, from), toLocal(zone, to)];
  const sinceDusk = timeOfDay(start - night.from);
  return sinceDusk < timeOfDay(night.to - night.from) || end - start >= DAY - sinceDusk;
}

function restAfter(duty: Omit<Duty, 'restAfter'>, { rules, base, stationAt }: Setting): number {
  const { rest } = rules;
  const isHome = duty.to === base.code;
  const needs = [isHome ? rest.atBase : rest.minimum];
  const untilArrival = duty.release - rules.duty.release - duty.report;
  const isLongDeadhead = duty.sectors < duty.legs.length && untilArrival > (duty.maxFlightDuty ?? Infinity);
  if (rest.matchesDuty || (rest.matchesLongDeadhead && isLongDeadhead))
    needs.push(duty.release - duty.report);
  const last = duty.legs.findLast(({ deadhead }) => !deadhead);
  if (rest.acrossZones && last && !isHome) {
    const difference = clockDifference(stationAt(duty.from), stationAt(last.to), last.arrival);
    if (difference >= rest.acrossZones.difference) needs.push(rest.acrossZones.minimum);
  }
  return Math.max(...needs);
}

export function dutiesOf(route: readonly DutyLeg[], setting: Setting): Duty[] {
  const { rules, base, stationAt } = setting;
  const clockAt = trackClock(rules.acclimatisation, base);
  return split(route, setting).map((legs, at, all) => {
    const [first, last] = [legs[0], legs[legs.length - 1]];
    const report = first.departure - (first.deadhead ? rules.duty.reportDeadhead : rules.duty.report);
    const arrived = all[at - 1]?.at(-1)?.arrival ?? report;
    const released = at === 0 ? report : arrived + rules.duty.release;
    const clock = clockAt({ station: stationAt(first.from), report, arrived, released });
    const operated = legs.filter(({ deadhead }) => !deadhead);
    const flightDutyEnd = operated.at(-1)?.arrival ?? null;
    const { extraPilots, maxFlightDuty, maxFlying } = limitsOf(operated, report, clock, rules);
    const duty = {
      legs,
      from: first.from,
      to: last.to,
      report,
      release: last.arrival + rules.duty.release,
      flightDutyEnd,
      sectors: operated.length,
      flying: blockOf(operated),
      riding: blockOf(legs) - blockOf(operated),
      clock: clock.zone,
      acclimatised: clock.acclimatised,
      night:
        rules.night !== null &&
        flightDutyEnd !== null &&
        touchesNight(rules.night, clock.zone, report, flightDutyEnd),
      extraPilots,
      maxFlightDuty,
      maxFlying,
    };
    return Object.assign(duty, { restAfter: restAfter(duty, setting) });
  });
}
