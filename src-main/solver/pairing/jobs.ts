import type { JobControl, RunResult, ScheduleJob } from '../job.ts';

export const pairingJobs = {
  pairing:
    async () =>
    (_job: ScheduleJob, _control: JobControl<RunResult>): Promise<RunResult> =>
      Promise.reject(new Error('Not available.')),
  repair:
    async () =>
    (_job: ScheduleJob, _control: JobControl<RunResult>): Promise<RunResult> =>
      Promise.reject(new Error('Not available.')),
};
