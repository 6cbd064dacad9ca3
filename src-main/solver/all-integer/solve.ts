/** The `all-integer` method: Iwamura's dual all-integer algorithm with Procedure d. */
import { InputError } from '../../../src-shared/failure.ts';
import type { ModelControl, ModelSolver, Problem, Solution } from '../model-solver.ts';
import { unscale } from './costs.ts';
import { PAPER_RULES, step } from './search.ts';
import { hasEmptyRow, type StandardForm, standardForm } from './standard-form.ts';
import { chosenColumns, startingBytes, startingTableau, type Tableau, tableauBytes } from './tableau.ts';

const MEBIBYTE = 2 ** 20;
const MEMORY_LIMIT = 2048 * MEBIBYTE;
const PHASE = 'Pivoting';
const INFEASIBLE: Solution = { status: 'infeasible', columns: null, bound: null };

export const solveAllInteger: ModelSolver = async (problem, control) =>
  solveWithinMemory(problem, control, MEMORY_LIMIT);

/** @param memoryLimit the most bytes that the tableau may take */
export function solveWithinMemory(problem: Problem, control: ModelControl, memoryLimit: number): Solution {
  refuseUnsuitable(problem, memoryLimit);
  const form = standardForm(problem.matrix, problem.cover);
  if (hasEmptyRow(form)) return INFEASIBLE;
  const tableau = startingTableau(form);

  for (let pivots = 0; ; pivots++) {
    const bound = boundOf(form, tableau);
    control.progress(PHASE, bound);
    const isFull = tableauBytes(tableau) > memoryLimit;
    if (isFull || control.shouldStop()) {
      const cause = isFull ? `ran out of its ${mebibytes(memoryLimit)} of memory` : 'was stopped';
      const note =
        `The all-integer method ${cause} at pivot ${count(pivots)}. ` +
        'It has a bound but no plan until its last pivot.';
      return { status: 'unfinished', columns: null, bound, note };
    }
    const { kind } = step(tableau, PAPER_RULES);
    if (kind === 'infeasible') return INFEASIBLE;
    if (kind === 'optimal') {
      const chosen = chosenColumns(tableau).map((column) => form.columns[column].original);
      const columns = [...form.taken, ...chosen].toSorted((a, b) => a - b);
      control.improved(columns);
      return { status: 'optimal', columns, bound };
    }
  }
}

function refuseUnsuitable({ matrix, sideRows }: Problem, memoryLimit: number): void {
  if (sideRows.length > 0) {
    throw new InputError(
      `The all-integer method cannot keep side limits such as "${sideRows[0].name}". Use the auto method.`,
    );
  }
  const needed = startingBytes(matrix.rowCount, matrix.costs.length);
  if (needed > memoryLimit) {
    throw new InputError(
      `The all-integer tableau for ${count(matrix.rowCount)} legs and ${count(matrix.costs.length)} pairings ` +
        `needs at least ${mebibytes(needed)} of memory, and the limit is ${mebibytes(memoryLimit)}. ` +
        'Use the auto method.',
    );
  }
}

/** −w0 in the problem's costs. The form has no negative cost, so 0 serves while w0 is positive. */
function boundOf({ offset, unit }: StandardForm, { rows }: Tableau): number {
  const objective = BigInt(rows[0].entries[0]);
  return unscale(objective < 0n ? offset - objective : offset, unit);
}

function count(value: number): string {
  return value.toLocaleString('en-GB');
}

function mebibytes(bytes: number): string {
  return `${count(Math.ceil(bytes / MEBIBYTE))} MiB`;
}
