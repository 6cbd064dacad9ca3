export const EXIT = { ok: 0, internalFault: 1, badInput: 2, noPlan: 3 } as const;
