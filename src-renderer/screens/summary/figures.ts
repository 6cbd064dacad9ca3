// The summary's key figures and charts, as text.
import { CLOSE_TO_LIMIT, type PlanKpis } from '../../../src-shared/plan/kpis.ts';
import type { Plan } from '../../../src-shared/plan/plan.ts';
import type { Base } from '../../../src-shared/schedule/schedule.ts';
import { formatCount, formatHours, plural } from '../../format.ts';

export interface Figure {
  readonly label: string;
  readonly value: string;
  readonly hint?: string;
}

export interface BarRow {
  readonly label: string;
  readonly value: number;
  readonly text: string;
  readonly note?: string;
  readonly open?: () => void;
}

export interface Chart {
  readonly title: string;
  readonly rows: readonly BarRow[];
  readonly caption?: string;
}

export const MOST_BARS = 8;

const percent = (part: number, whole = 1): string =>
  `${(whole === 0 ? 0 : (100 * part) / whole).toFixed(1)}%`;

export function timedFigures(kpis: PlanKpis): Figure[] {
  const { credit, softCredit, softCreditShare, deadheadTime } = kpis;
  return [
    { label: 'Block time', value: formatHours(kpis.block), hint: 'Operated, from gate to gate' },
    { label: 'Credit', value: formatHours(credit), hint: 'The time that is paid for' },
    {
      label: 'Soft credit',
      value: percent(softCreditShare),
      hint: `${formatHours(softCredit)} paid and not flown, against block time`,
    },
    { label: 'Duty days', value: formatCount(kpis.dutyDays) },
    { label: 'Credit per day', value: formatHours(kpis.creditPerDay) },
    { label: 'Legs per duty', value: kpis.legsPerDuty.toFixed(2), hint: 'Operated legs' },
    { label: 'Time away', value: formatHours(kpis.away), hint: 'From first report to last release' },
    { label: 'Hotel nights', value: formatCount(kpis.hotelNights) },
    { label: 'Aircraft changes', value: formatCount(kpis.aircraftChanges) },
    { label: 'Deadhead time', value: formatHours(deadheadTime) },
    {
      label: 'Duties near a limit',
      value: formatCount(kpis.closeToLimit),
      hint: `Within ${CLOSE_TO_LIMIT} minutes of a limit on duty, flying or rest`,
    },
    { label: 'Illegal pairings', value: formatCount(kpis.illegalPairings), hint: 'Under this run’s rules' },
  ];
}

/** `isRecosted`: the plan has costs of its own, and the rules' differ. */
export function timedCharts(kpis: PlanKpis, bases: readonly Base[], isRecosted: boolean): Chart[] {
  const total = kpis.costLines.reduce((sum, { amount }) => sum + amount, 0);
  const limits = bases
    .filter(({ minShare, maxShare }) => minShare > 0 || maxShare < 1)
    .map(({ station, minShare, maxShare }) => `${station} ${percent(minShare)} to ${percent(maxShare)}`);
  const otherHotels = kpis.hotels.slice(MOST_BARS);
  return [
    {
      title: 'Cost make-up',
      rows: kpis.costLines
        .toSorted((a, b) => b.amount - a.amount)
        .map(({ label, amount }) => ({
          label,
          value: amount,
          text: formatCount(amount),
          note: percent(amount, total),
        })),
      caption: isRecosted
        ? 'By the scenario’s rules, and not the costs that came with the pairings.'
        : undefined,
    },
    {
      title: 'Trip lengths',
      rows: kpis.tripLengths.map(({ days, pairings }) => tally(plural(days, 'day'), pairings, kpis.pairings)),
    },
    {
      title: 'Base shares',
      rows: kpis.bases.map(({ base, block, share }) => ({
        label: base,
        value: block,
        text: formatHours(block),
        note: percent(share),
      })),
      caption: `Block time.${limits.length > 0 ? ` Allowed: ${limits.join(', ')}.` : ''}`,
    },
    {
      title: 'Hotel nights by station',
      rows: kpis.hotels
        .slice(0, MOST_BARS)
        .map(({ station, nights }) => tally(station, nights, kpis.hotelNights)),
      caption: otherHotels.length > 0 ? `And ${plural(otherHotels.length, 'other station')}.` : undefined,
    },
  ];
}

/** What can be said of pairings whose flights have no times. */
export function untimedCharts({ pairings }: Plan): Chart[] {
  const tallies = <Key extends string | number>(keys: readonly Key[]): [Key, number][] => {
    const counts = new Map<Key, number>();
    for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
    return [...counts].sort(([one], [other]) => (one < other ? -1 : 1));
  };
  return [
    {
      title: 'Pairings by length',
      rows: tallies(pairings.map(({ legs }) => legs.length)).map(([legs, count]) =>
        tally(plural(legs, 'flight'), count, pairings.length),
      ),
    },
    {
      title: 'Pairings by base',
      rows: tallies(pairings.flatMap(({ base }) => base ?? [])).map(([base, count]) =>
        tally(base, count, pairings.length),
      ),
    },
  ];
}

const tally = (label: string, count: number, of: number): BarRow => ({
  label,
  value: count,
  text: formatCount(count),
  note: percent(count, of),
});
