import { CLOSE_TO_LIMIT, kpisOfReports } from '../../src-shared/plan/kpis.ts';
import { gapOf } from '../../src-shared/plan/plan.ts';
import type { Cell } from './csv.ts';
import type { PlanView } from './plan-view.ts';
import type { ValueKind } from './table.ts';

export type Figure = readonly [label: string, value: Cell, kind?: ValueKind];

/** The plan's figures, for the workbook's first sheet and the head of the pairing book. */
export function summaryOf({ plan, reports, rules, hasSchedule, isCosted }: PlanView): Figure[] {
  const kpis = kpisOfReports(plan, reports);
  const ofAnyPlan: Figure[] = [
    ['Status', plan.status],
    ['Cost', plan.cost, 'money'],
    ['Lower bound', plan.bound, 'money'],
    ['Gap', gapOf(plan.cost, plan.bound), 'percent'],
    ['Pairings', kpis.pairings],
    ['Legs flown', kpis.legsFlown],
    ['Legs uncovered', kpis.uncovered],
    ['Deadheads', kpis.deadheads],
  ];
  if (!hasSchedule) return ofAnyPlan;
  return [
    ...ofAnyPlan,
    ['Rules', rules.name],
    ['Block', kpis.block, 'length'],
    ['Credit', kpis.credit, 'length'],
    ['Soft credit', kpis.softCreditShare, 'percent'],
    ['Duty days', kpis.dutyDays],
    ['Credit a duty day', kpis.creditPerDay, 'length'],
    ['Legs a duty', kpis.legsPerDuty, 'decimal'],
    ['Time away', kpis.away, 'length'],
    ['Hotel nights', kpis.hotelNights],
    ['Aircraft changes', kpis.aircraftChanges],
    [`Duties within ${CLOSE_TO_LIMIT} min of a limit`, kpis.closeToLimit],
    ...(isCosted ? kpis.costLines : []).map(({ label, amount }): Figure => [
      `Cost: ${label.toLowerCase()}`,
      amount,
      'money',
    ]),
    ...kpis.tripLengths.map(({ days, pairings }): Figure => [`${days}-day pairings`, pairings]),
    ...kpis.bases.flatMap(({ base, block, share }): Figure[] => [
      [`Block of ${base}`, block, 'length'],
      [`Share of ${base}`, share, 'percent'],
    ]),
  ];
}
