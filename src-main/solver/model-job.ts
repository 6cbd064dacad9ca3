// Solves a given model by either method, and turns what the method finds into audited plans.
import { columnsOfPairing } from '../../src-shared/model/marks.ts';
import type { Model } from '../../src-shared/model/model.ts';
import { planOfColumns } from '../../src-shared/model/plan-of.ts';
import { refuseFaults } from '../../src-shared/plan/audit-coverage.ts';
import { auditModelPlan } from '../../src-shared/plan/audit-model.ts';
import { noPlan, totalCost, type Pairing, type Plan } from '../../src-shared/plan/plan.ts';
import type { AllIntegerSettings, Method } from '../../src-shared/scenario.ts';
import { solveExact } from './exact/solve.ts';
import type { JobControl, RunResult } from './job.ts';
import type { ModelSolver, Solution } from './model-solver.ts';
import { allowingGaps } from './partial.ts';
import { restrict, type Restricted, type Restrictions } from './restrict.ts';

export interface ModelJob extends Restrictions {
  readonly model: Model;
  readonly method: Method;
  readonly allInteger?: AllIntegerSettings;
  /** The pairings of an earlier plan, as a starting point. */
  readonly warmStart: readonly Pairing[] | null;
}

const AMONG_GENERATED =
  'This plan was chosen among generated pairings, which proves nothing about the other legal ones.';

const solvers: Record<Method, () => Promise<ModelSolver>> = {
  auto: () => Promise.resolve(solveExact),
  'all-integer': async () => (await import('./all-integer/solve.ts')).solveAllInteger,
};

export async function solveModel(job: ModelJob, control: JobControl<RunResult>): Promise<RunResult> {
  control.progress('Preparing the model', null);
  const method = await solvers[job.method]();
  const solve: ModelSolver = (given, watch) => method(given, watch, job.allInteger);
  const restricted = restrict(job.model, job);
  const { problem, lockedColumns, modelColumns, strandedRows } = restricted;
  const lockedCost = totalCost(lockedColumns.map((column) => ({ cost: job.model.matrix.costs[column] })));
  const withLocks = (bound: number | null): number | null => (bound === null ? null : bound + lockedCost);

  const resultOf = ({ status, columns, bound, note }: Solution, isShort: boolean): RunResult => {
    const notes = note === undefined ? [] : [note];
    if (job.model.generated) notes.push(AMONG_GENERATED);
    if (columns === null) return { plan: noPlan(bound, notes) };
    const real = columns
      .filter((column) => column < modelColumns.length)
      .map((column) => modelColumns[column]);
    const flown = planOfColumns(job.model, [...lockedColumns, ...real.sort((one, other) => one - other)]);
    const isProved = status === 'optimal';
    if (isShort && !isProved) notes.push('A plan that flies more flights, or costs less, may exist.');
    return audited(job, {
      status: isShort ? 'infeasible' : isProved ? 'optimal' : 'feasible',
      bound: isProved ? flown.cost : trimmed(bound, flown.cost),
      ...flown,
      notes,
    });
  };

  // Flights that no pairing holds already prove that there is no partition; the rest may still have one.
  const isShort = strandedRows > 0;
  let bound: number | null = null;
  const whole = await solve(
    { ...problem, warmStart: warmColumns(job, restricted) },
    {
      ...control,
      progress(phase, proved) {
        bound = withLocks(proved) ?? bound;
        control.progress(phase, bound);
      },
      improved: (columns) => control.improved(resultOf({ status: 'unfinished', columns, bound }, isShort)),
    },
  );
  if (whole.status !== 'infeasible' && (whole.columns !== null || !isShort)) {
    return resultOf({ ...whole, bound: withLocks(whole.bound) }, isShort);
  }

  const phase = 'No exact partition exists: flying as many flights as possible';
  control.progress(phase, null);
  control.improved(nothingFlown(job, 'The run ended before any partial plan was found.'));
  const partial = await solve(allowingGaps(problem), {
    ...control,
    progress: () => control.progress(phase, null),
    improved: (columns) => control.improved(resultOf({ status: 'unfinished', columns, bound: null }, true)),
  });
  if (partial.columns !== null) return resultOf({ ...partial, bound: null }, true);
  if (partial.status === 'infeasible')
    return nothingFlown(job, 'No choice of pairings keeps within the side rows.');
  return nothingFlown(job, partial.note ?? 'The run ended before any partial plan was found.');
}

/** Rounding may leave a bound a hair above the cost that it proves. Anything more is left for the audit. */
function trimmed(bound: number | null, cost: number): number | null {
  return bound !== null && bound > cost && bound - cost <= 1e-9 * Math.max(1, Math.abs(cost)) ? cost : bound;
}

function nothingFlown(job: ModelJob, note: string): RunResult {
  return audited(job, { status: 'infeasible', bound: null, ...planOfColumns(job.model, []), notes: [note] });
}

function audited(job: ModelJob, plan: Plan): RunResult {
  refuseFaults(auditModelPlan(plan, job.model, job));
  return { plan: job.model.generated ? { ...plan, amongGenerated: true } : plan };
}

function warmColumns({ model, warmStart }: ModelJob, { modelColumns }: Restricted): number[] | null {
  if (warmStart === null) return null;
  const earlier = new Set(warmStart.flatMap((pairing) => columnsOfPairing(model, pairing).slice(0, 1)));
  const columns: number[] = [];
  modelColumns.forEach((old, column) => earlier.has(old) && columns.push(column));
  return columns;
}
