export const rosteringJobs = {
  roster: async () => (await import('./roster-job.ts')).buildRosters,
  staff: async () => (await import('./staff-job.ts')).staffPlan,
};
