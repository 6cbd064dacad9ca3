import type { RunDetail } from '../../../src-shared/api/run.ts';
import { planKpis, type PlanKpis } from '../../../src-shared/plan/kpis.ts';
import {
  formatBound,
  formatChange,
  formatCost,
  formatCount,
  formatHours,
  formatMoney,
  formatShareChange,
  plural,
} from '../../format.ts';

/** `absent` is what stands for a figure that only the other plan has, such as the nights at a station. */
type Figure = readonly [label: string, value: number | null, format: (value: number) => string, absent?: 0];

export type FigureRow = Readonly<Record<'label' | 'before' | 'after' | 'change' | 'share', string>>;

const percent = (value: number): string => `${value.toFixed(1)}%`;

function kpiFigures(kpis: PlanKpis): Figure[][] {
  return [
    [
      ['Block time', kpis.block, formatHours],
      ['Credit', kpis.credit, formatHours],
      ['Soft credit', kpis.softCredit, formatHours],
      ['Soft credit, of block', kpis.softCreditShare * 100, percent],
      ['Duty days', kpis.dutyDays, formatCount],
      ['Credit per duty day', kpis.creditPerDay, formatHours],
      ['Legs per duty', kpis.legsPerDuty, (value) => value.toFixed(2)],
      ['Time away from base', kpis.away, formatHours],
      ['Hotel nights', kpis.hotelNights, formatCount],
      ['Deadheads', kpis.deadheads, formatCount],
      ['Aircraft changes', kpis.aircraftChanges, formatCount],
      ['Duties near a limit', kpis.closeToLimit, formatCount],
      ['Illegal pairings', kpis.illegalPairings, formatCount],
    ],
    kpis.costLines.map(({ label, amount }) => [`Cost › ${label}`, amount, formatMoney, 0]),
    kpis.tripLengths.map(({ days, pairings }) => [
      `Pairings of ${plural(days, 'day')}`,
      pairings,
      formatCount,
      0,
    ]),
    kpis.bases.map(({ base, block }) => [`Block time › ${base}`, block, formatHours, 0]),
    kpis.hotels.map(({ station, nights }) => [`Hotel nights › ${station}`, nights, formatCount, 0]),
  ];
}

/** In groups. A model's plan has only the first, since the rule book did not cost it. */
function figuresOf({ run, plan, flightIds, schedule }: RunDetail): Figure[][] {
  if (!plan) return [];
  const basics: Figure[] = [
    ['Cost', plan.cost, formatCost],
    [
      plan.amongGenerated ? 'Bound in the model' : 'Lower bound',
      plan.bound,
      (bound) => formatBound(bound, plan.cost),
    ],
    ['Pairings', plan.pairings.length, formatCount],
    ['Legs flown', flightIds.length - plan.uncovered.length, formatCount],
    ['Uncovered legs', plan.uncovered.length, formatCount],
  ];
  if (plan.roster) basics.push(['Open seats', plan.roster.open.length, formatCount]);
  return run.kind === 'model'
    ? [basics]
    : [basics, ...kpiFigures(planKpis(plan, schedule, run.settings.rules))];
}

function compareGroup(groups: readonly (readonly Figure[] | undefined)[]): FigureRow[] {
  const sides = groups.map((group) => new Map(group?.map((figure) => [figure[0], figure])));
  return [...new Map([...sides[0], ...sides[1]]).values()].map(([label, , format, absent]) => {
    const [before, after] = sides.map((side, at) => side.get(label)?.[1] ?? (groups[at] && absent) ?? null);
    const text = (value: number | null, side: number): string =>
      value === null ? '–' : (sides[side].get(label)?.[2] ?? format)(value);
    const row = { label, before: text(before, 0), after: text(after, 1), change: '', share: '' };
    if (before === null || after === null || row.before === row.after) return row;
    return {
      ...row,
      change: formatChange(after - before, format),
      share: format === percent ? '' : formatShareChange(before, after),
    };
  });
}

/** Every figure that either plan has, side by side. */
export function compareFigures(first: RunDetail, second: RunDetail): FigureRow[] {
  const [one, other] = [first, second].map(figuresOf);
  return (one.length > other.length ? one : other).flatMap((_, at) => compareGroup([one[at], other[at]]));
}
