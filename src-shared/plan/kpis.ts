// The figures by which planners compare plans. Lengths of time are minutes, and shares run from 0 to 1.
import { createChecker, type DutyReport, type PairingReport } from '../rules/checker.ts';
import { COST_LABELS, type CostKind, type RuleName } from '../rules/report.ts';
import type { RuleBook } from '../rules/rule-book.ts';
import type { Schedule } from '../schedule/schedule.ts';
import { totalCost, type Plan } from './plan.ts';

export interface BaseKpis {
  readonly base: string;
  readonly pairings: number;
  readonly block: number;
  readonly credit: number;
  readonly cost: number;
  /** Of the plan's block time. */
  readonly share: number;
}

export interface PlanKpis {
  readonly cost: number;
  /** The cost under the rule book, by kind; kinds that cost nothing are left out. */
  readonly costLines: readonly { readonly kind: CostKind; readonly label: string; readonly amount: number }[];
  readonly pairings: number;
  readonly illegalPairings: number;
  readonly legsFlown: number;
  readonly uncovered: number;
  readonly block: number;
  readonly credit: number;
  /** Credit less block, and that as a share of block. */
  readonly softCredit: number;
  readonly softCreditShare: number;
  readonly dutyDays: number;
  readonly dutyTime: number;
  readonly creditPerDay: number;
  /** Operated legs. */
  readonly legsPerDuty: number;
  readonly away: number;
  /** Every length in calendar days from 1 to the longest. */
  readonly tripLengths: readonly { readonly days: number; readonly pairings: number }[];
  readonly hotelNights: number;
  /** Most nights first. */
  readonly hotels: readonly { readonly station: string; readonly nights: number; readonly cost: number }[];
  readonly deadheads: number;
  readonly deadheadTime: number;
  readonly aircraftChanges: number;
  readonly bases: readonly BaseKpis[];
  /** Duties that `isCloseToLimit`. */
  readonly closeToLimit: number;
}

/** A delay of this many minutes is an everyday event. */
export const CLOSE_TO_LIMIT = 30;
const FATIGUE_RULES = new Set<RuleName>(['duty-length', 'flight-duty', 'flying', 'min-rest']);

/** Whether an everyday delay would break the duty's limit on length, flying or the rest after it. */
const isCloseToLimit = ({ margins }: DutyReport): boolean =>
  margins.some(({ rule, spare }) => FATIGUE_RULES.has(rule) && spare < CLOSE_TO_LIMIT);

const total = <Key extends string>(items: readonly Readonly<Record<Key, number>>[], key: Key): number =>
  items.reduce((sum, item) => sum + item[key], 0);

const ratio = (part: number, whole: number): number => (whole === 0 ? 0 : part / whole);

function grouped<Item>(items: readonly Item[], keyOf: (item: Item) => string): [string, Item[]][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return [...groups].sort(([one], [other]) => (one < other ? -1 : 1));
}

export function planKpis(plan: Plan, schedule: Schedule, rules: RuleBook): PlanKpis {
  return kpisOfReports(plan, plan.pairings.map(createChecker(schedule, rules).check));
}

/** For a caller that has already checked the pairings: `reports[n]` is that of `plan.pairings[n]`. */
export function kpisOfReports(plan: Plan, reports: readonly PairingReport[]): PlanKpis {
  const duties = reports.flatMap((report) => report.duties);
  const legs = plan.pairings.flatMap((pairing) => pairing.legs);
  const lines = reports.flatMap((report) => report.costLines);
  const stays = reports.flatMap((report) => report.layovers).filter(({ hotelNights }) => hotelNights > 0);
  const [block, credit] = [total(reports, 'block'), total(reports, 'credit')];
  const deadheads = legs.filter(({ deadhead }) => deadhead).length;
  const longest = reports.reduce((most, { days }) => Math.max(most, days), 0);
  const stated = reports.map((report, at) => ({ ...report, cost: plan.pairings[at].cost }));
  return {
    cost: totalCost(plan.pairings),
    costLines: (Object.keys(COST_LABELS) as CostKind[])
      .map((kind) => ({
        kind,
        label: COST_LABELS[kind],
        amount: total(
          lines.filter((line) => line.kind === kind),
          'amount',
        ),
      }))
      .filter(({ amount }) => amount !== 0),
    pairings: reports.length,
    illegalPairings: reports.filter(({ violations }) => violations.length > 0).length,
    legsFlown: legs.length - deadheads,
    uncovered: plan.uncovered.length,
    block,
    credit,
    softCredit: credit - block,
    softCreditShare: ratio(credit - block, block),
    dutyDays: duties.length,
    dutyTime: total(duties, 'release') - total(duties, 'report'),
    creditPerDay: ratio(credit, duties.length),
    legsPerDuty: ratio(total(duties, 'sectors'), duties.length),
    away: total(reports, 'away'),
    tripLengths: Array.from({ length: longest }, (_, at) => ({
      days: at + 1,
      pairings: reports.filter(({ days }) => days === at + 1).length,
    })),
    hotelNights: total(stays, 'hotelNights'),
    hotels: grouped(stays, ({ station }) => station)
      .map(([station, own]) => ({
        station,
        nights: total(own, 'hotelNights'),
        cost: total(own, 'hotelCost'),
      }))
      .sort((one, other) => other.nights - one.nights),
    deadheads,
    deadheadTime: total(duties, 'riding'),
    aircraftChanges: total(reports, 'aircraftChanges'),
    bases: grouped(stated, ({ base }) => base).map(([base, own]) => ({
      base,
      pairings: own.length,
      block: total(own, 'block'),
      credit: total(own, 'credit'),
      cost: totalCost(own),
      share: ratio(total(own, 'block'), block),
    })),
    closeToLimit: duties.filter(isCloseToLimit).length,
  };
}
