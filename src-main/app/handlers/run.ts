import type { runRequests } from '../../../src-shared/api/run.ts';
import { getRun, listRuns, readHistory } from '../../store/runs.ts';
import type { Handlers } from '../context.ts';

export const runHandlers: Handlers<keyof typeof runRequests> = {
  async 'run.start'({ database, task, runs }, input) {
    const runId = await task('run.create', input);
    runs.add(runId);
    return getRun(database, runId);
  },
  async 'run.stop'({ database, runs }, { runId }) {
    await runs.stop(runId);
    return getRun(database, runId);
  },
  'run.list': ({ database }, { projectId }) => listRuns(database, projectId),
  'run.detail': ({ task }, input) => task('run.detail', input),
  'run.history': ({ database, runs }, { runId }) => runs.history(runId) ?? readHistory(database, runId),
};
