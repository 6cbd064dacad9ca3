import type { Plan } from '../../src-shared/plan/plan.ts';
import type { Run } from '../../src-shared/run.ts';
import { transact, type Database } from '../store/database.ts';
import { createRun, getRun, listRuns, savePlan, setRunState, snapshotOfRun } from '../store/runs.ts';

/** Stores an edit of a run's plan. A solver's plan, and one that another run started from, stay as they were. */
export function saveByHand(database: Database, run: Run, plan: Plan): { run: Run; plan: Plan } {
  const isOwn =
    run.kind === 'manual' && !listRuns(database, run.projectId).some(({ basedOn }) => basedOn === run.id);
  return transact(database, () => {
    const scenario = { id: run.scenarioId, name: run.scenarioName, settings: run.settings };
    const id = isOwn
      ? run.id
      : createRun(database, snapshotOfRun(database, run.id), scenario, 'manual', run.id);
    savePlan(database, id, plan);
    setRunState(database, id, 'finished');
    return { run: getRun(database, id), plan };
  });
}
