// Follows a job that yields plans, so that however it ends there is the best plan so far to show.
import type { Failure } from '../../src-shared/failure.ts';
import { gapOf, noPlan, type Plan } from '../../src-shared/plan/plan.ts';
import type { Progress, SolvedKind } from '../../src-shared/run.ts';
import type { RunResult } from '../solver/job.ts';
import type { Job } from '../solver/jobs.ts';
import type { LaunchSolver } from '../solver/protocol.ts';
import { superviseJob, type JobLimits, type Supervised } from './supervise.ts';

export type RunJob = Job<SolvedKind>;

export interface RunObserver {
  progress(progress: Progress): void;
  improved?(plan: Plan): void;
}

export interface RunEnd extends RunResult {
  readonly failure: Failure | null;
  readonly elapsed: number;
}

/** Milliseconds between reports while the solver is silent, so that the clock is seen to run. */
const HEARTBEAT = 500;

export function followRun(
  launch: LaunchSolver,
  job: RunJob,
  limits: JobLimits,
  observer: RunObserver,
): Supervised<RunEnd> {
  const began = process.uptime();
  const elapsed = (): number => Math.round((process.uptime() - began) * 1000) / 1000;
  let best = noPlan(null);
  let phase = 'Starting the solver';
  const report = (): void => {
    const { cost, bound } = best;
    observer.progress({ phase, elapsed: elapsed(), cost, bound, gap: gapOf(cost, bound) });
  };

  const supervised = superviseJob(launch, job, limits, {
    progress(name, bound) {
      phase = name;
      best = { ...best, bound: bound === null || best.cost === null ? bound : Math.min(bound, best.cost) };
      report();
    },
    improved({ plan }) {
      best = plan;
      observer.improved?.(plan);
      report();
    },
  });
  const heartbeat = setInterval(report, HEARTBEAT);
  report();

  const ended = supervised.ended.then((end): RunEnd => {
    clearInterval(heartbeat);
    const result = end.type === 'done' ? end.result : { plan: best };
    best = result.plan;
    phase = end.type === 'failed' ? 'Failed' : 'Finished';
    report();
    return { ...result, failure: end.type === 'failed' ? end.failure : null, elapsed: elapsed() };
  });
  return { ended, stop: supervised.stop };
}
