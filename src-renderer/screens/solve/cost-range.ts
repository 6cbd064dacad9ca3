import type { Progress } from '../../../src-shared/run.ts';

/** The share of the charted time whose values may fall outside the chart. */
const OPENING = 0.1;

/** The cost axis. A run's first bounds and plans are often far out, and would flatten all that follows. */
export function costRange(points: readonly Progress[]): [number, number] {
  const valuesOf = ({ cost, bound }: Progress): number[] =>
    [cost, bound].filter((value): value is number => Number.isFinite(value));
  const charted = points.filter((point) => valuesOf(point).length > 0);
  if (charted.length === 0) return [0, 1];
  const first = charted[0].elapsed;
  const settled = first + (charted[charted.length - 1].elapsed - first) * OPENING;
  const values = charted.slice(charted.findLastIndex(({ elapsed }) => elapsed <= settled)).flatMap(valuesOf);
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const margin = (most - least) * 0.12 || Math.max(1, Math.abs(most) * 0.02);
  return [least - margin, most + margin];
}
