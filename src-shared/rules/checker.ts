// The definition of a pairing's legality and cost. No search uses this code, so it can audit them all.
import type { PairingLeg } from '../plan/plan.ts';
import { dayOf, toLocal } from '../schedule/clock.ts';
import type { Complement, Leg, Rank, Schedule, Station } from '../schedule/schedule.ts';
import { costOf, layoverBetween } from './cost.ts';
import { dutiesOf } from './duties.ts';
import { Findings } from './findings.ts';
import { RULES, type Trip } from './legality.ts';
import type { DutyLeg, PairingReport, RuleName } from './report.ts';
import type { RuleBook } from './rule-book.ts';

export type { DutyReport, Margin, PairingReport } from './report.ts';

export interface Route {
  /** With null, the station from which the first leg leaves. */
  readonly base: string | null;
  readonly legs: readonly PairingLeg[];
}

export interface Checker {
  /** Takes any route, however broken, and never throws. */
  readonly check: (route: Route) => PairingReport;
}

const RULE_NAMES = Object.keys(RULES) as RuleName[];

/** Extra pilots take first officers' seats. */
function seatsOf({ legs, duties, rules: { crew } }: Trip): Complement {
  const asked = legs
    .filter(({ deadhead }) => !deadhead)
    .map(
      (leg) =>
        leg.complement ?? crew.fleets.find(({ fleet }) => fleet === leg.fleet)?.complement ?? crew.complement,
    );
  const most = (rank: Rank): number => asked.reduce((seats, each) => Math.max(seats, each[rank]), 0);
  const extra = duties.reduce((pilots, { extraPilots }) => Math.max(pilots, extraPilots), 0);
  return { captain: most('captain'), 'first-officer': most('first-officer') + extra, cabin: most('cabin') };
}

// Spelled out, since spreading an object is several times slower.
function asDutyLeg(leg: Leg, deadhead: boolean): DutyLeg {
  const { id, flight, from, to, departure, arrival, fleet, tail, onward, complement } = leg;
  return { id, flight, from, to, departure, arrival, fleet, tail, onward, complement, deadhead };
}

/** With no `bases`, any station may be one. */
export function createChecker(
  schedule: Schedule,
  rules: RuleBook,
  bases: readonly { readonly station: string }[] = [],
): Checker {
  const legById = new Map(schedule.legs.map((leg) => [leg.id, leg]));
  const stations = new Map(schedule.stations.map((station) => [station.code, station]));
  const baseCodes = new Set(bases.length > 0 ? bases.map(({ station }) => station) : stations.keys());
  const stationAt = (code: string): Station =>
    stations.get(code) ?? { code, zone: 'UTC', name: null, latitude: null, longitude: null };

  function layOut(route: Route): Trip {
    const legs: DutyLeg[] = [];
    const unknown: string[] = [];
    for (const { id, deadhead } of route.legs) {
      const leg = legById.get(id);
      if (leg) legs.push(asDutyLeg(leg, deadhead));
      else unknown.push(id);
    }
    const base = stationAt(route.base ?? legs[0]?.from ?? '');
    const setting = { rules, base, stationAt };
    const duties = dutiesOf(legs, setting);
    const layovers = duties.slice(1).map((next, at) => layoverBetween(duties[at], next, setting));
    const connections = duties.flatMap((each, duty) =>
      each.legs.slice(1).map((next, at) => {
        const before = each.legs[at];
        return { duty, before, next, gap: next.departure - before.arrival };
      }),
    );
    const start = duties[0]?.report ?? 0;
    const end = Math.max(start, duties.at(-1)?.release ?? 0);
    const days = legs.length > 0 ? dayOf(toLocal(base.zone, end)) - dayOf(toLocal(base.zone, start)) + 1 : 0;
    const away = end - start;
    return {
      rules,
      base,
      stationAt,
      bases: baseCodes,
      unknown,
      legs,
      duties,
      connections,
      layovers,
      away,
      days,
    };
  }

  function check(route: Route): PairingReport {
    const trip = layOut(route);
    const findings = new Findings(trip.duties.length);
    for (const name of RULE_NAMES) {
      findings.rule = name;
      RULES[name](trip, findings);
    }
    return {
      base: trip.base.code,
      violations: findings.violations,
      duties: trip.duties.map((duty, at) => Object.assign(duty, { margins: findings.ofDuty[at] })),
      layovers: trip.layovers,
      margins: findings.ofPairing,
      seats: seatsOf(trip),
      block: trip.duties.reduce((sum, { flying }) => sum + flying, 0),
      away: trip.away,
      days: trip.days,
      ...costOf(trip),
    };
  }

  return { check };
}
