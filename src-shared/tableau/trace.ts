// The textbook all-integer method on a small model, tableau by tableau. Entries are whole numbers of
// any size, and so are kept as text.
import type { Model } from '../model/model.ts';
import type { Transformation } from './comparison.ts';

/** `entries` is for the first tableau, and `allEntries` for every tableau of a trace together. */
export const TRACE_LIMITS = { entries: 6000, allEntries: 1_000_000, defaultPivots: 500 } as const;

export interface TracePivot {
  /** Names of variables. The pivot is in the column of `entering` and the row of `leaving`. */
  readonly source: string;
  readonly entering: string;
  /** The source, or the slack of the cut. */
  readonly leaving: string;
  /** h̄, such as `1` or `2/3`. */
  readonly hBar: string;
  /** The entries of the cut's row, or null where the source row itself serves. */
  readonly cut: readonly string[] | null;
  /** Whether Procedure d drops the column that `leaving` would take. */
  readonly dropped: boolean;
}

export interface TraceRow {
  readonly name: string;
  /** The value, then the coefficient of minus each column's variable. */
  readonly entries: readonly string[];
}

export interface TraceStep {
  /** The nonbasic variables. */
  readonly columns: readonly string[];
  /** The objective, the basic surpluses, then the basic pairings: the order of the lexicographic test. */
  readonly rows: readonly TraceRow[];
  /** What leads to the next tableau. Null for the last. */
  readonly pivot: TracePivot | null;
  readonly sentence: string;
}

export interface Trace {
  readonly transformation: Transformation;
  readonly cover: boolean;
  readonly status: 'optimal' | 'infeasible' | 'unfinished';
  readonly cost: number | null;
  readonly bound: number | null;
  /** The ids of an optimal plan. */
  readonly pairings: readonly string[];
  /** How the model became the first tableau. */
  readonly preface: string;
  /** What each variable stands for, by name. */
  readonly meanings: Readonly<Record<string, string>>;
  readonly steps: readonly TraceStep[];
}

/** Why a model cannot be traced, or null if it can. */
export function traceRefusal({ matrix, sideRows }: Model): string | null {
  if (sideRows.length > 0)
    return `A trace follows the textbook form, which cannot keep side limits such as "${sideRows[0].name}".`;
  const [rows, columns] = [matrix.rowCount + 1, matrix.costs.length + 1];
  if (rows * columns <= TRACE_LIMITS.entries) return null;
  const count = (value: number): string => value.toLocaleString('en');
  return (
    `This model's tableau has ${count(rows)} × ${count(columns)} = ${count(rows * columns)} entries. ` +
    `A trace shows up to ${count(TRACE_LIMITS.entries)}.`
  );
}

/** A step's rows, with its cut at the bottom. */
export function rowsWithCut({ rows, pivot }: TraceStep): readonly TraceRow[] {
  return pivot?.cut ? [...rows, { name: pivot.leaving, entries: pivot.cut }] : rows;
}
