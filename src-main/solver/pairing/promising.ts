import { narrowed, type Network } from './network.ts';
import type { Harvest } from './pricing.ts';

export interface PricedBase {
  readonly network: Network;
  readonly base: number;
  /** By duty: the least reduced cost of this base's pairings through it. */
  readonly through: Float64Array;
}

const MOST_SAMPLED = 50_000;

/**
 * For each base, the duties that come closest to being the best for one of their legs: about `size` in
 * all, however many bases there are. It overwrites `through` with how far each falls short.
 */
export function promising(priced: readonly PricedBase[], harvest: Harvest, size: number): Network[] {
  const stride = Math.ceil(priced.reduce((sum, { network }) => sum + network.count, 1) / MOST_SAMPLED);
  const candidates = harvest.candidates();
  const sample: number[] = [];
  for (const { network, base, through } of priced) {
    const { steps, stepStarts } = network;
    for (let duty = 0; duty < network.count; duty++) {
      if (through[duty] === Infinity) continue;
      let best = -Infinity;
      for (let at = stepStarts[duty]; at < stepStarts[duty + 1]; at++)
        if (steps[at] >= 0) best = Math.max(best, harvest.best[steps[at]]);
      if (best > -Infinity) through[duty] -= best;
      if (duty % stride === 0) sample.push(through[duty]);
    }
    for (const candidate of candidates)
      if (candidate.network === network && candidate.base === base)
        for (const duty of candidate.duties) through[duty] = -Infinity;
  }
  const cutoff = Float64Array.from(sample).sort()[Math.ceil(size / stride)] ?? Number.MAX_VALUE;
  return priced.map(({ network, base, through }) =>
    narrowed(network, base, (duty) => through[duty] <= cutoff),
  );
}
