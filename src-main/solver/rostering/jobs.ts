import type { JobControl, RunResult, ScheduleJob } from '../job.ts';

export const rosteringJobs = {
  roster:
    async () =>
    (_job: ScheduleJob, _control: JobControl<RunResult>): Promise<RunResult> =>
      Promise.reject(new Error('Not available.')),
  staff:
    async () =>
    (_job: ScheduleJob, _control: JobControl<RunResult>): Promise<RunResult> =>
      Promise.reject(new Error('Not available.')),
};
