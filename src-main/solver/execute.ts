import { toFailure } from '../../src-shared/failure.ts';
import type { JobControl } from './job.ts';
import { performJob } from './jobs.ts';
import type { FromSolver, Order } from './protocol.ts';

/** The channel has no back-pressure, so progress within one phase is thinned to this many milliseconds. */
const PROGRESS_INTERVAL = 80;

/** Carries out an order on this thread, and ends with a `done` or a `failed` message. */
export async function execute(
  { job, deadline, threads }: Order,
  isStopped: () => boolean,
  post: (message: FromSolver) => void,
): Promise<void> {
  const end = deadline ?? Infinity;
  let last = { phase: '', bound: null as number | null, at: 0 };
  const control: JobControl<unknown> = {
    threads,
    shouldStop: () => isStopped() || Date.now() >= end,
    secondsLeft: () => Math.max(0, (end - Date.now()) / 1000),
    progress(phase, bound) {
      const at = Date.now();
      const isNews = phase !== last.phase || (bound === null) !== (last.bound === null);
      if (!isNews && at - last.at < PROGRESS_INTERVAL) return;
      last = { phase, bound, at };
      post({ type: 'progress', phase, bound });
    },
    improved: (result) => post({ type: 'improved', result }),
  };
  try {
    post({ type: 'done', result: await performJob(job, control) });
  } catch (error) {
    post({ type: 'failed', failure: toFailure(error) });
  }
}
