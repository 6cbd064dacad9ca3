/** Runs the tableau on a few columns, for as long as its bound keeps moving. */
import { mostlyDeepestRow } from './search.ts';
import { hasEmptyRow, standardForm } from './standard-form.ts';
import { chosenColumns, startingBytes, tableauBound, tableauBytes } from './tableau.ts';
import type { Part, WholeModel } from './whole-model.ts';
import { countedStep, countedTableau, type Effort } from './work.ts';

/** The bound has stalled when so many cuts have closed less than a third of what was left. */
const CUTS_IN_A_ROUND = 60;
const MOST_ROUNDS = 8;

export interface CoreResult {
  /** A plan under the cutoff. */
  readonly columns: readonly number[] | null;
  /** No solution of the core is cheaper. Null if nothing was proved. */
  readonly bound: bigint | null;
  /** Whether the core holds nothing cheaper than the plan, or than the cutoff if there is no plan. */
  readonly isSettled: boolean;
}

export function solveCore(model: WholeModel, core: Part, cutoff: bigint, effort: Effort): CoreResult {
  const form = standardForm(model, core);
  const result = (bound: bigint, isSettled: boolean, columns: number[] | null = null): CoreResult =>
    form.isFaithful ? { columns, bound, isSettled } : { columns, bound: null, isSettled: false };
  if (hasEmptyRow(form)) return result(cutoff, true);
  if (startingBytes(form.rowCount + form.limits.length, form.columns.length) > effort.memoryLimit)
    return result(form.offset, false);

  const { work } = effort;
  const tableau = countedTableau(form, work);
  const rules = { sourceRow: mostlyDeepestRow(), procedureD: effort.procedureD };
  // How far w0 may still fall. Unlike the bound, it moves while the penalties are worked off.
  const gap = (): bigint => cutoff - form.offset + BigInt(tableau.rows[0].entries[0]);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const gapBefore = gap();
    const lastCut = work.cuts + CUTS_IN_A_ROUND;
    const lastPivot = work.pivots + 4 * (CUTS_IN_A_ROUND + form.rowCount);
    while (work.cuts < lastCut && work.pivots < lastPivot) {
      const bound = tableauBound(form, tableau);
      if (bound >= cutoff) return result(cutoff, true);
      if (effort.shouldStop() || tableauBytes(tableau) > effort.memoryLimit) return result(bound, false);
      const { kind } = countedStep(tableau, rules, work);
      if (kind === 'infeasible') return result(cutoff, true);
      if (kind === 'pivot') continue;
      const columns = chosenColumns(form, tableau);
      // A side limit can make it pay to cover with one column twice, which only branching forbids.
      return new Set(columns).size < columns.length ? result(bound, false) : result(bound, true, columns);
    }
    if (3n * gap() > 2n * gapBefore) break;
  }
  return result(tableauBound(form, tableau), false);
}
