export const allIntegerJobs = {
  'tableau-trace': async () => (await import('./trace.ts')).traceModel,
  'tableau-compare': async () => (await import('./compare.ts')).compareTransformations,
};
