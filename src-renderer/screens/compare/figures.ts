import type { RunDetail } from '../../../src-shared/api/run.ts';
import { formatBound, formatChange, formatCost, formatCount, formatShareChange } from '../../format.ts';

interface Figure {
  readonly label: string;
  readonly value: number | null;
  readonly format: (value: number) => string;
}

export type FigureRow = Readonly<Record<'label' | 'before' | 'after' | 'change' | 'share', string>>;

function figuresOf({ plan, flightIds }: RunDetail): Figure[] {
  if (!plan) return [];
  return [
    { label: 'Cost', value: plan.cost, format: formatCost },
    { label: 'Lower bound', value: plan.bound, format: (bound) => formatBound(bound, plan.cost) },
    { label: 'Pairings', value: plan.pairings.length, format: formatCount },
    { label: 'Legs flown', value: flightIds.length - plan.uncovered.length, format: formatCount },
    { label: 'Uncovered legs', value: plan.uncovered.length, format: formatCount },
  ];
}

/** Every figure that either plan has, side by side. */
export function compareFigures(first: RunDetail, second: RunDetail): FigureRow[] {
  const sides = [first, second].map(
    (detail) => new Map(figuresOf(detail).map((figure) => [figure.label, figure])),
  );
  return [...new Map([...sides[0], ...sides[1]]).values()].map(({ label, format }) => {
    const [before, after] = sides.map((side) => side.get(label)?.value ?? null);
    const text = (value: number | null, side: number): string =>
      value === null ? '–' : (sides[side].get(label)?.format(value) ?? '');
    const differs = before !== null && after !== null && Math.abs(after - before) >= 0.005;
    return {
      label,
      before: text(before, 0),
      after: text(after, 1),
      change: differs ? formatChange(after - before, format) : '',
      share: differs ? formatShareChange(before, after) : '',
    };
  });
}
