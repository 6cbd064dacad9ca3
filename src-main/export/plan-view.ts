// A plan joined to its schedule, which is what the tables and the pairing book read.
import type { CrewMember } from '../../src-shared/crew/crew.ts';
import type { Pairing, PairingLeg, Plan } from '../../src-shared/plan/plan.ts';
import { createChecker, type PairingReport } from '../../src-shared/rules/checker.ts';
import type { RuleBook } from '../../src-shared/rules/rule-book.ts';
import { toLocal } from '../../src-shared/schedule/clock.ts';
import type { Leg, Schedule } from '../../src-shared/schedule/schedule.ts';

export interface PlanToExport {
  readonly title: string;
  readonly plan: Plan;
  /** The model's rows, where the plan is of a model. */
  readonly flightIds: readonly string[];
  readonly schedule: Schedule;
  readonly rules: RuleBook;
  /** The people whom the plan's roster names, where it has one. */
  readonly crew?: readonly CrewMember[];
}

export interface PlanView extends PlanToExport {
  readonly hasSchedule: boolean;
  readonly legById: ReadonlyMap<string, Leg>;
  /** `reports[n]` is that of `plan.pairings[n]`. Without a schedule it has no duties. */
  readonly reports: readonly PairingReport[];
  /** Whether the plan's costs are the rule book's. Supplied pairings bring their own, which have no lines. */
  readonly isCosted: boolean;
  readonly local: (station: string, utc: number) => number;
}

export interface PlacedLeg extends PairingLeg {
  readonly pairing: Pairing;
  /** Both count from 1 within the pairing. */
  readonly sequence: number;
  readonly duty: number | null;
}

export function viewOf(source: PlanToExport): PlanView {
  const { plan, schedule, rules } = source;
  const zones = new Map(schedule.stations.map(({ code, zone }) => [code, zone]));
  const reports = plan.pairings.map(createChecker(schedule, rules).check);
  const hasSchedule = schedule.legs.length > 0;
  return {
    ...source,
    hasSchedule,
    legById: new Map(schedule.legs.map((leg) => [leg.id, leg])),
    reports,
    isCosted: hasSchedule && reports.every(({ cost }, at) => Math.abs(cost - plan.pairings[at].cost) <= 0.01),
    local: (station, utc) => toLocal(zones.get(station) ?? 'UTC', utc),
  };
}

export function placedLegs({ plan, reports }: PlanView): PlacedLeg[] {
  return plan.pairings.flatMap((pairing, at) =>
    pairing.legs.map((leg, place) => ({
      ...leg,
      pairing,
      sequence: place + 1,
      duty: reports[at].duties.findIndex(({ legs }) => legs.some(({ id }) => id === leg.id)) + 1 || null,
    })),
  );
}

/** `DEN-SFO-DEN / DEN-PHX`, with a stroke for each rest. */
export const routeText = ({ duties }: PairingReport): string =>
  duties.map(({ from, legs }) => [from, ...legs.map(({ to }) => to)].join('-')).join(' / ');
