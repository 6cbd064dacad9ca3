// What splits have gained before, per unit of change: their pseudocosts. A pair of legs that has not been
// tried is judged by the other pairs of its two legs. Threads share the table without locks, and keys may
// collide in it, since a wrong entry only misleads a guess.
import type { Program } from './program.ts';
import { noise } from './select.ts';
import type { Candidate } from './splits.ts';

/** Each entry is a count and the mean gains of no and of yes. The first entry is over all splits. */
export type History = Float64Array;
const ENTRY = 3;

export function newHistory({ legCount, costs }: Program): History {
  const entries = 2 + Math.min(2 ** 16, legCount ** 2 + 2 * costs.length);
  return new Float64Array(new SharedArrayBuffer(8 * ENTRY * entries));
}

const entryOf = (history: History, key: number): number =>
  ENTRY * (1 + Math.floor(noise(key) * (history.length / ENTRY - 1)));

export const timesTried = (history: History, { key }: Candidate): number => history[entryOf(history, key)];

export function expectedGain(history: History, { split, key, share }: Candidate, answer: boolean): number {
  const [side, change] = answer ? [2, 1 - share] : [1, share];
  const own = entryOf(history, key);
  if (history[own] > 0) return change * history[own + side];
  const overall = history[side] || 1;
  if ('column' in split) return change * overall;
  const one = entryOf(history, ~split.leg);
  const other = entryOf(history, ~split.otherLeg);
  const sum = overall + history[one] * history[one + side] + history[other] * history[other + side];
  return (change * sum) / (1 + history[one] + history[other]);
}

export function record(history: History, { split, key, share }: Candidate, no: number, yes: number): void {
  const keys = 'column' in split ? [key] : [key, ~split.leg, ~split.otherLeg];
  for (const entry of [0, ...keys.map((each) => entryOf(history, each))]) {
    const times = ++history[entry];
    history[entry + 1] += (no / share - history[entry + 1]) / times;
    history[entry + 2] += (yes / (1 - share) - history[entry + 2]) / times;
  }
}
