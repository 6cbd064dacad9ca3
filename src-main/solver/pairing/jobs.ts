export const pairingJobs = {
  pairing: async () => (await import('./pairing-job.ts')).buildPairings,
  repair: async () => (await import('./pairing-job.ts')).repairPairings,
};
