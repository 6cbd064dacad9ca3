// The one owner of a solver process: starts it, relays what it says, and makes sure that it ends.
import { availableParallelism } from 'node:os';
import type { Failure } from '../../src-shared/failure.ts';
import type { Job, JobKind, JobResult } from '../solver/jobs.ts';
import type { FromSolver, LaunchSolver } from '../solver/protocol.ts';

/** Milliseconds that the solver has to wind up after Stop or its time limit, before it is killed. */
const GRACE = 600;

export interface JobLimits {
  /** Milliseconds since 1970, or null for none. */
  readonly deadline: number | null;
  /** Every core unless given. */
  readonly threads?: number;
}

export interface JobObserver<Result> {
  progress?(phase: string, bound: number | null): void;
  improved?(result: Result): void;
}

/** `cut-short`: killed after Stop or the time limit. Only a message counts as success, never an exit code. */
export type JobEnd<Result> =
  | { readonly type: 'done'; readonly result: Result }
  | { readonly type: 'cut-short' }
  | { readonly type: 'failed'; readonly failure: Failure };

export interface Supervised<End> {
  readonly ended: Promise<End>;
  stop(): void;
}

export function superviseJob<Kind extends JobKind>(
  launch: LaunchSolver,
  job: Job<Kind>,
  { deadline, threads = availableParallelism() }: JobLimits,
  observer: JobObserver<JobResult<Kind>> = {},
): Supervised<JobEnd<JobResult<Kind>>> {
  type End = JobEnd<JobResult<Kind>>;
  const timers: NodeJS.Timeout[] = [];
  let resolve: (end: End) => void;
  const ended = new Promise<End>((settle) => (resolve = settle));
  let isOver = false;

  const solver = launch({
    message(raw) {
      if (isOver) return;
      const message = raw as FromSolver<JobResult<Kind>>;
      if (message.type === 'progress') observer.progress?.(message.phase, message.bound);
      else if (message.type === 'improved') observer.improved?.(message.result);
      else finish(message);
    },
    exit(cause) {
      const message = `The solver process ${cause}.`;
      finish({ type: 'failed', failure: { kind: 'internal', message, notices: [] } });
    },
  });

  function finish(end: End): void {
    if (isOver) return;
    isOver = true;
    timers.forEach(clearTimeout);
    solver.kill();
    resolve(end);
  }

  function killIn(milliseconds: number): void {
    timers.push(setTimeout(() => finish({ type: 'cut-short' }), Math.min(milliseconds + GRACE, 2 ** 31 - 1)));
  }

  solver.send({ type: 'start', order: { job: job as Job, deadline, threads } });
  if (deadline !== null) killIn(Math.max(0, deadline - Date.now()));
  return {
    ended,
    stop() {
      if (isOver) return;
      solver.send({ type: 'stop' });
      killIn(0);
    },
  };
}
