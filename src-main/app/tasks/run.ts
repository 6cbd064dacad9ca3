import type { RequestOf } from '../../../src-shared/api.ts';
import type { RunDetail } from '../../../src-shared/api/run.ts';
import { InputError } from '../../../src-shared/failure.ts';
import type { Model } from '../../../src-shared/model/model.ts';
import { sortedJson } from '../../../src-shared/run.ts';
import { transact } from '../../store/database.ts';
import { createRun, getRun, listRuns, readPlan, snapshotOfRun } from '../../store/runs.ts';
import { getScenario } from '../../store/scenarios.ts';
import { readSnapshot, readSnapshotFlights, saveSnapshot } from '../../store/snapshots.ts';
import type { RunJob } from '../follow-run.ts';
import { readRunDetail } from '../run-detail.ts';
import { jobOfRun } from '../run-job.ts';
import { refuseStaleColumns } from '../stale-columns.ts';
import type { TaskContext } from '../task-context.ts';

export const runTasks = {
  /** Records the run with its inputs as they are now, so that later edits cannot change it. */
  'run.create'(
    { database, data }: TaskContext,
    { scenarioId, kind, basedOn }: RequestOf<'run.start'>,
  ): number {
    const scenario = getScenario(database, scenarioId);
    const { data: inputs, ...snapshot } = data.read(scenario.projectId);
    if (basedOn !== undefined && getRun(database, basedOn).projectId !== scenario.projectId)
      throw new InputError('That plan belongs to another project.');
    // Refuses a project that cannot be solved before anything is stored.
    jobOfRun(kind, inputs, scenario.settings, basedOn === undefined ? null : readPlan(database, basedOn));
    if (kind === 'model') refuseStaleColumns(inputs, scenario.settings);
    return transact(database, () => {
      saveSnapshot(database, snapshot, inputs);
      return createRun(database, snapshot, scenario, kind, basedOn ?? null);
    });
  },

  'run.job'(
    { database }: TaskContext,
    { runId }: { runId: number },
  ): { job: RunJob; timeLimit: number | null; projectId: number } {
    const { kind, settings, projectId, scenarioId, basedOn } = getRun(database, runId);
    if (kind === 'manual' || kind === 'imported') throw new Error('This run is not one for the solver.');
    const inputs = readSnapshot(database, snapshotOfRun(database, runId));
    const earlier =
      basedOn ??
      listRuns(database, projectId).find((run) => run.scenarioId === scenarioId && run.plan?.pairings)?.id;
    const job = jobOfRun(kind, inputs, settings, earlier === undefined ? null : readPlan(database, earlier));
    return { job, timeLimit: settings.timeLimit, projectId };
  },

  /** Makes a run's pairings the model's columns, unless the user's own are there or the legs have changed. */
  'run.keepGenerated'(
    { database, data }: TaskContext,
    { runId, generated }: { runId: number; generated: Model },
  ): boolean {
    const snapshot = snapshotOfRun(database, runId);
    const current = data.read(snapshot.projectId).data;
    const { rowIds, matrix } = current.model;
    if (matrix.costs.length > 0 && !current.model.generated) return false;
    const solved = readSnapshotFlights(database, snapshot).schedule;
    if (sortedJson([solved, generated.rowIds]) !== sortedJson([current.schedule, rowIds])) return false;
    data.replace(snapshot.projectId, { ...current, model: { ...generated, rowIds, generated: true } }, null);
    return true;
  },

  'run.detail': ({ database }: TaskContext, { runId }: RequestOf<'run.detail'>): RunDetail =>
    readRunDetail(database, runId),
};
