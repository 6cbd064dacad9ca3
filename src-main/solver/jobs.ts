// Everything that the solver can be asked to do. Each job but the first is loaded only when it is asked for.
import { allIntegerJobs } from './all-integer/jobs.ts';
import type { JobControl } from './job.ts';
import { solveModel } from './model-job.ts';
import { pairingJobs } from './pairing/jobs.ts';
import { rosteringJobs } from './rostering/jobs.ts';
import { whyJobs } from './why/jobs.ts';

const jobs = {
  model: () => Promise.resolve(solveModel),
  ...allIntegerJobs,
  ...pairingJobs,
  ...rosteringJobs,
  ...whyJobs,
};

type Runner<Kind extends JobKind> = Awaited<ReturnType<(typeof jobs)[Kind]>>;
export type JobKind = keyof typeof jobs;
export type JobInput<Kind extends JobKind> = Parameters<Runner<Kind>>[0];
export type JobResult<Kind extends JobKind> = Awaited<ReturnType<Runner<Kind>>>;
export type Job<Kind extends JobKind = JobKind> = {
  [Each in Kind]: { readonly kind: Each; readonly input: JobInput<Each> };
}[Kind];

export async function performJob(job: Job, control: JobControl<unknown>): Promise<unknown> {
  const run = (await jobs[job.kind]()) as (
    input: Job['input'],
    control: JobControl<unknown>,
  ) => Promise<unknown>;
  return run(job.input, control);
}
