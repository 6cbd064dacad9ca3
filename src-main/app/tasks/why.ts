import { InputError } from '../../../src-shared/failure.ts';
import type { Subject } from '../../solver/why/subject.ts';
import { getRun, readPlan, snapshotOfRun } from '../../store/runs.ts';
import { readSnapshot } from '../../store/snapshots.ts';
import { settingsInUse } from '../run-job.ts';
import type { TaskContext } from '../task-context.ts';

export const whyTasks = {
  /** A run's plan with the inputs that it was made from. */
  'why.subject'({ database }: TaskContext, { runId }: { runId: number }): Subject {
    const { kind, settings } = getRun(database, runId);
    const plan = readPlan(database, runId);
    if (plan === null || plan.status === 'stopped')
      throw new InputError('This run has no plan to ask about.');
    const data = readSnapshot(database, snapshotOfRun(database, runId));
    const { schedule, crew, model } = data;
    if (kind === 'model') return { plan, schedule, crew, settings, model, isSolvedAfresh: true };
    const isSolvedAfresh = kind === 'pairing';
    return { plan, schedule, crew, settings: settingsInUse(data, settings), model: null, isSolvedAfresh };
  },
};
