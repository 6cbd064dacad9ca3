// Takes queued runs one at a time, and stores each better plan the moment that it arrives.
import type { Failure } from '../../src-shared/failure.ts';
import type { Plan } from '../../src-shared/plan/plan.ts';
import type { Progress, RunState } from '../../src-shared/run.ts';
import { transact, type Database } from '../store/database.ts';
import { toStoreFailure } from '../store/faults.ts';
import { getRun, saveHistory, savePlan, setRunState } from '../store/runs.ts';
import type { AppEvent } from '../../src-shared/api.ts';
import { followRun } from './follow-run.ts';
import { recordProgress } from './history.ts';
import type { Host } from './host.ts';
import type { RunTask } from './task-client.ts';

export interface RunQueue {
  add(runId: number): void;
  /** Resolves once the run has ended. */
  stop(runId: number): Promise<void>;
  /** The progress of a run that has yet to end. */
  history(runId: number): Progress[] | undefined;
  isBusy(): boolean;
  close(): Promise<void>;
}

interface Services {
  readonly database: Database;
  readonly host: Host;
  readonly task: RunTask;
  readonly emit: (event: AppEvent) => void;
}

interface Entry {
  readonly history: Progress[];
  /** Settles when the run has ended; null while it waits its turn. */
  ended: Promise<void> | null;
  /** Set when the run is asked to end early. */
  endAs: RunState | null;
  stopSolver(): void;
}

export function createRunQueue({ database, host, task, emit }: Services): RunQueue {
  const entries = new Map<number, Entry>();
  const announce = (runId: number): void => emit({ type: 'run-changed', run: getRun(database, runId) });

  function storePlan(runId: number, { history }: Entry, plan: Plan): void {
    transact(database, () => {
      savePlan(database, runId, plan);
      saveHistory(database, runId, history);
    });
  }

  async function solve(runId: number, entry: Entry): Promise<Failure | null> {
    setRunState(database, runId, 'running');
    announce(runId);
    const { job, timeLimit, projectId } = await task('run.job', { runId });
    if (entry.endAs !== null) return null;
    let storeFailure: Failure | null = null;
    const deadline = timeLimit === null ? null : Date.now() + timeLimit * 1000;
    const followed = followRun(
      host.launchSolver,
      job,
      { deadline },
      {
        progress(progress) {
          recordProgress(entry.history, progress);
          emit({ type: 'run-progress', runId, progress });
        },
        improved(plan) {
          try {
            storePlan(runId, entry, plan);
            announce(runId);
          } catch (error) {
            storeFailure = toStoreFailure(error);
            entry.stopSolver();
          }
        },
      },
    );
    entry.stopSolver = followed.stop;
    const { plan, generated, failure } = await followed.ended;
    if (failure === null || plan.status !== 'stopped') storePlan(runId, entry, plan);
    if (generated && (await task('run.keepGenerated', { runId, generated })))
      emit({ type: 'project-replaced', projectId });
    return failure ?? storeFailure;
  }

  function settle(runId: number, entry: Entry, failure: Failure | null): void {
    entries.delete(runId);
    const state = failure === null ? (entry.endAs ?? 'finished') : 'failed';
    try {
      transact(database, () => {
        saveHistory(database, runId, entry.history);
        setRunState(database, runId, state, failure);
      });
      announce(runId);
    } catch (error) {
      // The end cannot be stored, as on a full disk; the user must still be told that the run is over.
      emit({
        type: 'run-changed',
        run: { ...getRun(database, runId), state: 'failed', failure: toStoreFailure(error) },
      });
    }
  }

  function startNext(): void {
    const [first] = entries;
    if (first === undefined || first[1].ended !== null) return;
    const [runId, entry] = first;
    entry.ended = solve(runId, entry)
      .catch(toStoreFailure)
      .then((failure) => {
        settle(runId, entry, failure);
        startNext();
      });
  }

  async function end(runId: number, state: RunState): Promise<void> {
    const entry = entries.get(runId);
    if (entry === undefined) return;
    entry.endAs ??= state;
    if (entry.ended === null) settle(runId, entry, null);
    else entry.stopSolver();
    await entry.ended;
  }

  return {
    add(runId) {
      entries.set(runId, { history: [], ended: null, endAs: null, stopSolver: () => {} });
      announce(runId);
      startNext();
    },
    stop: (runId) => end(runId, 'stopped'),
    history: (runId) => entries.get(runId)?.history,
    isBusy: () => entries.size > 0,
    close: async () =>
      void (await Promise.all([...entries.keys()].map((runId) => end(runId, 'interrupted')))),
  };
}
