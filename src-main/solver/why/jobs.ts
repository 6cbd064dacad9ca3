export const whyJobs = {};
