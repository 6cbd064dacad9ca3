/**
 * The all-integer tableau of K. Iwamura, "A Remark on Solving the Set-Partitioning Problem by Dual
 * All Integer Algorithm":
 *
 *     maximise w0 = −Σ c_j x_j − M Σ s_i   subject to   Σ a_ij x_j − s_i = 1,   x, s ≥ 0 and whole.
 *
 * Each row reads: basic variable = y_0 + Σ y_j (−nonbasic variable j). M is Σ c + 1 for
 * partitioning and 0 for covering, where a surplus is free.
 *
 * Variables are numbered in the order of the lexicographic test: the objective is −1, the m
 * surpluses are 0 to m − 1, x_j is m + j, and the slacks of any side limits follow. A nonbasic
 * variable's row is −1 in its own column and 0 elsewhere, and is not stored. A cut's slack never
 * has a row.
 *
 * Invariant: every entry is whole and every column but the values is lexicographically positive.
 * So −w0 is a lower bound on the cost at every step.
 */
import { fromBigInt, type Integer, multiply } from './integer.ts';
import { addMultiple, copyEntry, type Cut, isTyped, type Row, rowOf } from './row.ts';
import type { StandardForm } from './standard-form.ts';

export const OBJECTIVE = -1;
/** Stands for the slack of any cut, and comes after every other variable. */
export const CUT_SLACK = 2 ** 30 - 1;

const TYPED_ENTRY_BYTES = 8;
/** An estimate: a pointer and a bigint of two words. */
const WIDE_ENTRY_BYTES = 40;

export interface Tableau {
  readonly surplusCount: number;
  /** M, which no partition's cost reaches. Null when covering. */
  readonly penalty: Integer | null;
  /** In order of variable, so the objective is first. Entries past `nonbasic.length` mean nothing. */
  readonly rows: Row[];
  /** The variable of each column. Column 0 holds the values, and has none. */
  readonly nonbasic: number[];
}

export function startingBytes(rowCount: number, columnCount: number): number {
  return (rowCount + 1) * (columnCount + 1) * TYPED_ENTRY_BYTES;
}

export function tableauBytes({ rows }: Tableau): number {
  return rows.reduce(
    (sum, row) => sum + row.entries.length * (isTyped(row) ? TYPED_ENTRY_BYTES : WIDE_ENTRY_BYTES),
    0,
  );
}

/** The paper's tableau (1.3), with every surplus basic at −1. */
export function startingTableau({ cover, rowCount, columns, limits }: StandardForm): Tableau {
  const penalty = cover ? 0n : columns.reduce((sum, { cost }) => sum + cost, 1n);
  const objective = [fromBigInt(penalty * BigInt(rowCount))];
  const nonbasic = [OBJECTIVE];
  const surpluses = Array.from({ length: rowCount }, (_, variable) => ({
    variable,
    entries: new Float64Array(columns.length + 1).fill(-1, 0, 1),
    magnitude: 1,
  }));
  for (const [at, { cost, rows }] of columns.entries()) {
    objective.push(fromBigInt(cost + penalty * BigInt(rows.length)));
    nonbasic.push(rowCount + at);
    for (const row of rows) surpluses[row].entries[at + 1] = -1;
  }
  const slacks = limits.map(({ values, least }, at) => {
    const entries = [least, ...columns.map(({ original }) => values.get(original) ?? 0n)];
    return rowOf(
      rowCount + columns.length + at,
      entries.map((entry) => fromBigInt(-entry)),
    );
  });
  return {
    surplusCount: rowCount,
    penalty: cover ? null : fromBigInt(penalty),
    rows: [rowOf(OBJECTIVE, objective), ...surpluses, ...slacks],
    nonbasic,
  };
}

/** Whether column j − times × column k is lexicographically positive, for j ≠ k and times ≥ 1. */
export function exceeds({ rows, nonbasic }: Tableau, j: number, times: Integer, k: number): boolean {
  const firstUnitRow = Math.min(nonbasic[j], nonbasic[k]);
  for (const { variable, entries } of rows) {
    if (variable > firstUnitRow) break;
    const multiple = multiply(times, entries[k]);
    if (entries[j] !== multiple) return entries[j] > multiple;
  }
  return nonbasic[k] < nonbasic[j];
}

/**
 * Pivots on the cut's entry in `column`, which is −1: every other column gains its entry in the cut
 * times that column. `leaving` is the source row's variable if the cut is that row itself, and
 * otherwise CUT_SLACK.
 *
 * @returns how many entries were updated
 */
export function pivot({ rows, nonbasic }: Tableau, cut: Cut, column: number, leaving: number): number {
  if (leaving !== CUT_SLACK) {
    const source = rows.findIndex(({ variable }) => variable === leaving);
    rows.splice(source, 1);
  }
  const entering = nonbasic[column];
  if (entering !== CUT_SLACK) {
    const entries = new Float64Array(nonbasic.length);
    entries[column] = -1;
    const next = rows.findIndex(({ variable }) => variable > entering);
    rows.splice(next < 0 ? rows.length : next, 0, { variable: entering, entries, magnitude: 1 });
  }
  nonbasic[column] = leaving;

  let updated = 0;
  for (const row of rows) {
    const factor = row.entries[column];
    if (factor === 0) continue;
    addMultiple(row, factor, cut);
    updated += cut.columns.length;
  }
  return updated;
}

/** Fixes a nonbasic variable at 0 for good. The last column takes its place. */
export function dropColumn({ rows, nonbasic }: Tableau, column: number): void {
  const last = nonbasic.length - 1;
  for (const row of rows) copyEntry(row, column, last);
  nonbasic[column] = nonbasic[last];
  nonbasic.pop();
}

/** −w0 in the model's units. The form has no negative cost, so 0 serves while w0 is positive. */
export function tableauBound({ offset }: StandardForm, { rows }: Tableau): bigint {
  const objective = BigInt(rows[0].entries[0]);
  return objective < 0n ? offset - objective : offset;
}

/** The model's columns in an optimal tableau's solution, in order. One that is used again comes twice. */
export function chosenColumns({ rowCount, columns, taken }: StandardForm, { rows }: Tableau): number[] {
  const chosen = rows.flatMap(({ variable, entries: [value] }) => {
    const column = columns[variable - rowCount]?.original;
    if (column === undefined || value === 0) return [];
    return value === 1 ? [column] : [column, column];
  });
  return [...taken, ...chosen].toSorted((a, b) => a - b);
}
