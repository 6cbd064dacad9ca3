/** The dual all-integer algorithm, one pivot at a time, so that a caller can stop it or watch it. */
import { cutScale, deriveCut, type Fraction, pivotColumn } from './cut.ts';
import { negate } from './integer.ts';
import type { Cut, Row } from './row.ts';
import { CUT_SLACK, dropColumn, OBJECTIVE, pivot, type Tableau } from './tableau.ts';

/**
 * Picks a row with a negative value, other than the objective, if there is one. The search is
 * finite only if the topmost is picked again and again.
 */
export type SourceRule = (tableau: Tableau) => Row | undefined;

const topmostRow: SourceRule = ({ rows }) =>
  rows.find(({ variable, entries }) => variable !== OBJECTIVE && entries[0] < 0);

/** The row with the most negative value, and the topmost every tenth time. */
export function mostlyDeepestRow(): SourceRule {
  let picks = 0;
  return (tableau) => {
    let deepest = topmostRow(tableau);
    if (deepest === undefined || ++picks % 10 === 0) return deepest;
    for (const row of tableau.rows) {
      if (row.variable !== OBJECTIVE && row.entries[0] < deepest.entries[0]) deepest = row;
    }
    return deepest;
  };
}

export interface Rules {
  readonly sourceRow: SourceRule;
  /** Drop a surplus once it is nonbasic. It has no effect when covering, where a surplus may stay. */
  readonly procedureD: boolean;
}

export const PAPER_RULES: Rules = { sourceRow: topmostRow, procedureD: true };

export interface Pivot {
  readonly kind: 'pivot';
  /** The source row's variable. It leaves the basis unless a cut was added. */
  readonly source: number;
  readonly entering: number;
  /** The pivot column. */
  readonly column: number;
  /** h̄ */
  readonly scale: Fraction;
  /** By column of the tableau before the pivot. Null where h̄ = 1 and the source row served. */
  readonly cut: Cut | null;
  /** Whether Procedure d dropped the column of the variable that left. */
  readonly dropped: boolean;
  readonly entriesUpdated: number;
}

export type Step =
  | Pivot
  | { readonly kind: 'optimal' }
  /** Either w0 has fallen to −M, or a source row has no negative entry. */
  | { readonly kind: 'infeasible'; readonly proof: 'objective' | 'row' };

/** Makes the next pivot in place, or says why there is none. */
export function step(tableau: Tableau, rules: Rules): Step {
  const { penalty, rows, nonbasic, surplusCount } = tableau;
  if (penalty !== null && rows[0].entries[0] <= negate(penalty)) {
    return { kind: 'infeasible', proof: 'objective' };
  }
  const source = rules.sourceRow(tableau);
  // A surplus costs M, so with w0 above −M there is none.
  if (source === undefined) return { kind: 'optimal' };
  const column = pivotColumn(tableau, source);
  if (column === null) return { kind: 'infeasible', proof: 'row' };

  const scale = cutScale(tableau, source, column);
  const cut = deriveCut(tableau, source, column, scale);
  const needsCut = scale.numerator !== scale.denominator;
  const entering = nonbasic[column];
  const leaving = needsCut ? CUT_SLACK : source.variable;
  const entriesUpdated = pivot(tableau, cut, column, leaving);
  const dropped = rules.procedureD && penalty !== null && leaving < surplusCount;
  if (dropped) dropColumn(tableau, column);
  return {
    kind: 'pivot',
    source: source.variable,
    entering,
    column,
    scale,
    cut: needsCut ? cut : null,
    dropped,
    entriesUpdated,
  };
}
