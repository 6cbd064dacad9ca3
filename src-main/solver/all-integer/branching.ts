/**
 * Splits a part in two. Between them the halves hold every solution, and each has fewer free
 * columns than the part, whatever the suggested values are. That is why the search ends.
 */
import { columnRows, type Matrix } from '../../../src-shared/model/model.ts';
import type { Part, WholeModel } from './whole-model.ts';

export const isFractional = (value: number): boolean => Math.abs(value - Math.round(value)) > 1e-6;

/** The likelier half is last. `values` is by column, and the part has a free column. */
export function split(model: WholeModel, part: Part, values: Float64Array): [Part, Part] {
  return (model.cover ? null : splitOnRows(model.matrix, part, values)) ?? splitOnColumn(model, part, values);
}

/** Ryan and Foster's rule: two rows are held by the same column, or by different ones. */
function splitOnRows(matrix: Matrix, { free, fixed }: Part, values: Float64Array): [Part, Part] | null {
  const { rowCount, starts, rows } = matrix;
  const shares = new Map<number, number>();
  for (const column of free) {
    if (!isFractional(values[column])) continue;
    const held = columnRows(matrix, column);
    for (const first of held) {
      for (const second of held) {
        const pair = first * rowCount + second;
        if (first < second) shares.set(pair, (shares.get(pair) ?? 0) + values[column]);
      }
    }
  }
  let [chosen, doubt] = [-1, 1e-6];
  for (const [pair, share] of shares) {
    if (Math.min(share, 1 - share) > doubt) [chosen, doubt] = [pair, Math.min(share, 1 - share)];
  }
  if (chosen < 0) return null;

  const [first, second] = [Math.floor(chosen / rowCount), chosen % rowCount];
  const heldCounts = free.map((column) => {
    let count = 0;
    for (let at = starts[column]; at < starts[column + 1]; at++) {
      if (rows[at] === first || rows[at] === second) count++;
    }
    return count;
  });
  if (!heldCounts.includes(1)) return null;
  const without = (count: number): Part => ({
    free: free.filter((_, at) => heldCounts[at] !== count),
    fixed,
  });
  return [without(2), without(1)];
}

/** A column is out, or it is in. */
function splitOnColumn(
  { matrix, cover }: WholeModel,
  { free, fixed }: Part,
  values: Float64Array,
): [Part, Part] {
  const merit = (column: number): number => values[column] + (isFractional(values[column]) ? 2 : 0);
  const chosen = free.reduce((best, column) => (merit(column) > merit(best) ? column : best));
  const others = free.filter((column) => column !== chosen);
  const held = new Set(cover ? [] : columnRows(matrix, chosen));
  const compatible = cover
    ? others
    : others.filter((column) => !columnRows(matrix, column).some((row) => held.has(row)));
  const [out, within] = [
    { free: others, fixed },
    { free: compatible, fixed: [...fixed, chosen] },
  ];
  return values[chosen] > 1e-6 ? [out, within] : [within, out];
}
