export const allIntegerJobs = {};
