/**
 * Gomory's all-integer cut. For a source row r with a negative value and any 0 < h ≤ 1,
 *
 *     s = ⌊h y_r0⌋ + Σ ⌊h y_rj⌋ (−x_j)
 *
 * is whole and not negative in every solution. The pivot column k is the lexicographically least
 * with y_rk < 0. Let μ_j (the paper's −M̄_j) be the most times that column k can be taken from
 * column j leaving it lexicographically positive, with μ_k = 1. Then h̄ = min μ_j / −y_rj over
 * y_rj < 0 is the largest h that makes the pivot −1 and keeps the tableau dual feasible.
 */
import { add, floorDivide, type Integer, multiply, negate } from './integer.ts';
import { type Cut, magnitudeOf, type Row } from './row.ts';
import { exceeds, type Tableau } from './tableau.ts';

/** Positive, and not always in lowest terms. */
export interface Fraction {
  readonly numerator: Integer;
  readonly denominator: Integer;
}

/** Null if the row has no negative entry, so that its variable can never reach 0. */
export function pivotColumn(tableau: Tableau, { entries }: Row): number | null {
  let least: number | null = null;
  for (let column = 1; column < tableau.nonbasic.length; column++) {
    if (entries[column] < 0 && (least === null || exceeds(tableau, least, 1, column))) least = column;
  }
  return least;
}

/** h̄ for pivot column k. */
export function cutScale(tableau: Tableau, { entries }: Row, k: number): Fraction {
  const leading = tableau.rows.findIndex((row) => row.entries[k] !== 0);
  const earlierRows = tableau.rows.slice(0, leading);
  const leadingEntries = tableau.rows[leading].entries;
  let numerator: Integer = 1;
  let denominator = negate(entries[k]);
  for (let j = 1; j < tableau.nonbasic.length; j++) {
    if (entries[j] >= 0) continue;
    const depth = negate(entries[j]);
    // Column j lowers h only if μ_j × denominator is under this, and μ_j is at least 1.
    const threshold = multiply(numerator, depth);
    if (denominator >= threshold) continue;
    // A column that starts earlier than column k stays positive whatever is taken from it.
    if (earlierRows.some((row) => row.entries[j] !== 0)) continue;
    let times = floorDivide(leadingEntries[j], leadingEntries[k]);
    if (!exceeds(tableau, j, times, k)) times = add(times, -1);
    if (multiply(times, denominator) < threshold) {
      numerator = times;
      denominator = depth;
    }
  }
  return { numerator, denominator };
}

export function deriveCut(tableau: Tableau, source: Row, k: number, scale: Fraction): Cut {
  const columns: number[] = [];
  const entries: Integer[] = [];
  for (let column = 0; column < tableau.nonbasic.length; column++) {
    const entry = source.entries[column];
    if (entry === 0 || column === k) continue;
    const rounded = floorDivide(multiply(entry, scale.numerator), scale.denominator);
    if (rounded === 0) continue;
    columns.push(column);
    entries.push(rounded);
  }
  return { columns, entries, magnitude: magnitudeOf(entries) };
}
