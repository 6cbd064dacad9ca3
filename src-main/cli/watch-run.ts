// Runs a job for the command line, and shows its progress.
import type { Progress } from '../../src-shared/run.ts';
import { followRun, type RunEnd, type RunJob } from '../app/follow-run.ts';
import type { JobLimits } from '../app/supervise.ts';
import { launchSolver } from './launch-solver.ts';
import { figure, percent } from './plan-text.ts';
import { tell } from './terminal.ts';

/** A time limit counts from the start of the command, reading included. */
export const deadlineAfter = (seconds: number | null): number | null =>
  seconds === null ? null : Date.now() + (seconds - process.uptime()) * 1000;

/** Prints progress as it changes. Ctrl-C stops the run and keeps its best plan. */
export async function watchRun(job: RunJob, limits: JobLimits): Promise<RunEnd> {
  let shown: Progress | undefined;
  const followed = followRun(launchSolver, job, limits, {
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
