export const whyJobs = {
  'why-uncovered': async () => (await import('./uncovered.ts')).explainUncovered,
  'why-pairing': async () => (await import('./pairing-cost.ts')).pricePin,
};
