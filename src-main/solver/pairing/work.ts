/**
 * Counts computing in steps that do not depend on the machine, so that a work limit ends a run at the
 * same point everywhere. A step is about one multiplication and addition in an inner loop.
 */
export interface Meter {
  steps: number;
  /** True once the search must end at once. */
  halted(): boolean;
  /** How much of its allowance the search has used, from 0 to 1. */
  spent(): number;
}

/** One unit of a scenario's work limit, which takes in the order of a second. */
export const STEPS_PER_UNIT = 5e8;

/** `seconds` paces the search; only `stopped` and `allowed` end it. */
export function createMeter(stopped: () => boolean, allowed = Infinity, seconds = Infinity): Meter {
  const began = Date.now();
  const meter: Meter = {
    steps: 0,
    halted: () => meter.steps >= allowed || stopped(),
    spent: () => Math.min(1, Math.max(meter.steps / allowed, (Date.now() - began) / (1000 * seconds + 1))),
  };
  return meter;
}

/** Uniform on [0, 1), by a Weyl sequence and an integer hash. */
export function createRandom(seed: number): () => number {
  let state = seed | 0;
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
  };
}
