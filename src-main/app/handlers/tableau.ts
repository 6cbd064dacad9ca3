import type { tableauRequests } from '../../../src-shared/api/tableau.ts';
import { fromFailure } from '../../../src-shared/failure.ts';
import type { Job, JobResult } from '../../solver/jobs.ts';
import type { Handlers } from '../context.ts';
import type { Host } from '../host.ts';
import { superviseJob } from '../supervise.ts';

type Kind = 'tableau-trace' | 'tableau-compare';

/** For each app, the means to cancel its latest job of each kind. */
const latest = new WeakMap<Host, Partial<Record<Kind, AbortController>>>();

function cancel(host: Host, kind: Kind): null {
  latest.get(host)?.[kind]?.abort();
  return null;
}

async function runAside<Each extends Kind>(
  host: Host,
  kind: Each,
  prepared: Promise<Job<Each>>,
): Promise<JobResult<Each> | null> {
  cancel(host, kind);
  const controller = new AbortController();
  const { signal } = controller;
  latest.set(host, { ...latest.get(host), [kind]: controller });
  const job = await prepared;
  if (signal.aborted) return null;
  const { ended, stop } = superviseJob<Each>(host.launchSolver, job, { deadline: null, threads: 1 });
  signal.addEventListener('abort', stop);
  const end = await ended;
  signal.removeEventListener('abort', stop);
  if (signal.aborted || end.type === 'cut-short') return null;
  if (end.type === 'failed') throw fromFailure(end.failure);
  return end.result;
}

export const tableauHandlers: Handlers<keyof typeof tableauRequests> = {
  'tableau.trace': ({ host, task }, input) =>
    runAside(host, 'tableau-trace', task('tableau.traceJob', input)),
  'tableau.compare': ({ host, task }, input) =>
    runAside(host, 'tableau-compare', task('tableau.compareJob', input)),
  'tableau.cancel': ({ host }, { job }) => cancel(host, `tableau-${job}`),
};
