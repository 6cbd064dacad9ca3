/** The `all-integer` method: Gomory's dual all-integer algorithm, in the form that the settings name. */
import { InputError } from '../../../src-shared/failure.ts';
import { type AllIntegerSettings, DEFAULT_SETTINGS } from '../../../src-shared/scenario.ts';
import type { Work } from '../../../src-shared/tableau/comparison.ts';
import type { ModelControl, ModelSolver, Problem, Solution } from '../model-solver.ts';
import { type Unit, unscale } from './costs.ts';
import { firstCoreSize, solveRobust } from './robust.ts';
import { startingBytes } from './tableau.ts';
import { solveTextbook } from './textbook.ts';
import { wholeModel } from './whole-model.ts';
import { type Effort, type Ending, noWork } from './work.ts';

const MEBIBYTE = 2 ** 20;
const MEMORY_LIMIT = 2048 * MEBIBYTE;

export const solveAllInteger: ModelSolver = async (
  problem,
  control,
  settings = DEFAULT_SETTINGS.allInteger,
) => solveCountingWork(problem, control, settings).solution;

/** @param memoryLimit the most bytes that the tableau may take */
export function solveCountingWork(
  problem: Problem,
  control: ModelControl,
  { form, transformation }: AllIntegerSettings,
  memoryLimit = MEMORY_LIMIT,
): { solution: Solution; work: Work } {
  if (form === 'textbook') refuseSideRows(problem);
  refuseTooLarge(problem, form, memoryLimit);
  const model = wholeModel(problem.matrix, problem.cover, problem.sideRows);
  const work = noWork();
  const effort: Effort = {
    procedureD: transformation === 'iwamura',
    memoryLimit,
    work,
    shouldStop: () => control.shouldStop(),
    progress: (phase, bound) => control.progress(phase, unscale(bound, model.unit)),
    improved: (columns) => control.improved(columns),
  };
  const ending =
    form === 'robust' ? solveRobust(model, problem.warmStart, effort) : solveTextbook(model, effort);
  const { cause, columns } = ending;
  if (cause === 'proved' && columns === null)
    return { solution: { status: 'infeasible', columns, bound: null }, work };

  const notes = [...endingNotes(ending, form, effort), ...unitNotes(model.unit)];
  const solution: Solution = {
    status: cause === 'proved' ? 'optimal' : 'unfinished',
    columns,
    bound: unscale(ending.bound, model.unit),
    ...(notes.length > 0 && { note: notes.join(' ') }),
  };
  return { solution, work };
}

function endingNotes(
  { cause }: Ending,
  form: AllIntegerSettings['form'],
  { work, memoryLimit }: Effort,
): string[] {
  if (cause === 'proved') return [];
  const event = cause === 'memory' ? `ran out of its ${mebibytes(memoryLimit)} of memory` : 'was stopped';
  return [
    `The all-integer method ${event} at pivot ${count(work.pivots)}, before it had a proof. Its bound is valid.`,
    ...(form === 'textbook'
      ? ['The textbook form has no plan until its last pivot: try the robust form.']
      : []),
  ];
}

function unitNotes({ denominator }: Unit): string[] {
  if (denominator === null) return [];
  const multiples = denominator === 1 ? 'whole numbers' : `whole multiples of 1/${denominator}`;
  return [
    `The costs are ${multiples} but for rounding in the 14th digit. The proof is for those exact values.`,
  ];
}

function refuseSideRows({ sideRows }: Pick<Problem, 'sideRows'>): void {
  if (sideRows.length === 0) return;
  throw new InputError(
    `The textbook form cannot keep side limits such as "${sideRows[0].name}". Only the robust form can.`,
  );
}

function refuseTooLarge(
  { matrix, sideRows }: Problem,
  form: AllIntegerSettings['form'],
  memoryLimit: number,
): void {
  const [legs, pairings] = [matrix.rowCount, matrix.costs.length];
  const rows = legs + sideRows.length;
  // The robust form holds the tableau of a core, and beside it the square inverse of its simplex.
  const needed = startingBytes(
    rows,
    form === 'robust' ? Math.min(pairings, firstCoreSize(legs)) + rows : pairings,
  );
  if (needed <= memoryLimit) return;
  throw new InputError(
    `The all-integer tableau for ${count(legs)} legs and ${count(pairings)} pairings ` +
      `needs at least ${mebibytes(needed)} of memory, and the limit is ${mebibytes(memoryLimit)}. ` +
      'Use the auto method.',
  );
}

function count(value: number): string {
  return value.toLocaleString('en-GB');
}

function mebibytes(bytes: number): string {
  return `${count(Math.ceil(bytes / MEBIBYTE))} MiB`;
}
