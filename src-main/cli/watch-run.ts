// Runs a job for the command line. The solver is a thread here, not a process: it starts sooner, and
// there is no app to outlive it.
import type { Progress } from '../../src-shared/run.ts';
import { followRun, type RunEnd, type RunJob } from '../app/follow-run.ts';
import type { JobLimits } from '../app/supervise.ts';
import { launchThread } from '../solver/launch-thread.ts';
import type { LaunchSolver, SolverListener } from '../solver/protocol.ts';
import { figure, percent } from './plan-text.ts';
import { tell } from './terminal.ts';

/** Starts the solver's thread now, so that it loads while the files are being read. */
export function launchEarly(): LaunchSolver {
  let listener: SolverListener | undefined;
  let earlyExit: string | undefined;
  const solver = launchThread({
    message: (message) => listener?.message(message),
    exit: (cause) => (listener ? listener.exit(cause) : (earlyExit = cause)),
  });
  return (given) => {
    listener = given;
    const cause = earlyExit;
    if (cause !== undefined) queueMicrotask(() => given.exit(cause));
    return solver;
  };
}

/** A time limit counts from the start of the command, reading included. */
export const deadlineAfter = (seconds: number | null): number | null =>
  seconds === null ? null : performance.timeOrigin + seconds * 1000;

/** Prints progress as it changes. Ctrl-C stops the run and keeps its best plan. */
export async function watchRun(launch: LaunchSolver, job: RunJob, limits: JobLimits): Promise<RunEnd> {
  let shown: Progress | undefined;
  const followed = followRun(launch, job, limits, {
    progress(progress) {
      const { phase, elapsed, cost, bound, gap } = progress;
      const isFirstPlan = cost !== null && shown?.cost === null;
      const hasMoved = phase !== shown?.phase || cost !== shown.cost || bound !== shown.bound;
      if (shown && !isFirstPlan && elapsed - shown.elapsed < (hasMoved ? 1 : 10)) return;
      shown = progress;
      const figures = `cost ${figure(cost)}  bound ${figure(bound)}  gap ${percent(gap)}`;
      tell(`${elapsed.toFixed(1).padStart(6)} s  ${figures}  ${phase}`);
    },
  });
  process.once('SIGINT', followed.stop).once('SIGTERM', followed.stop);
  return followed.ended;
}
