// From the fractional solution to whole pairings: take those of most value, price what is left, and repeat.
import type { Column } from './capacity.ts';
import type { Generation } from './generation.ts';

export interface Rounds {
  /** The temperatures at which to generate columns, one round each. */
  readonly heats: readonly number[];
  /** The most sweeps of the master in a round. */
  readonly sweeps: number;
  /** How many rounds may be added while pricing still finds large gains. */
  readonly spare?: number;
  /** The part of the legs that may be ridden in a round, since riding doubles the labels. */
  readonly rideShare: number;
}

/** From `from` down to `to` in equal ratios. */
export const cooling = (from: number, to: number, rounds: number): number[] =>
  Array.from({ length: rounds }, (_, round) => from * (to / from) ** (round / Math.max(1, rounds - 1)));

/** The most that a duty may gain, in units of the temperature. */
const GAIN_IN_HEATS = 10;
/** The part of each round's change in prices that is repeated before the next. */
const DRIFT = 0.4;

export function generate(
  generation: Generation,
  { heats, sweeps, rideShare, spare = 0 }: Rounds,
  used: () => number,
): void {
  const { prices } = generation;
  const before = prices.slice();
  for (let round = 0, added = 0; round < heats.length; round++) {
    // Short of time, it skips ahead to where it should be by now.
    if (used() * heats.length > round + 1 && round < heats.length - 1) continue;
    if (generation.shop.effort.isOver()) return;
    // While pricing still finds large gains, cooling would only make the prices lurch. It waits.
    const heat = Math.max(heats[round], generation.toll / GAIN_IN_HEATS);
    const isEarly = round < 3;
    if (heat > 1.5 * heats[round] && round > 0 && added++ < spare) round--;
    generation.price(heat, heat, rideShare);
    // Prices drift one way for many rounds, as worth moves between legs and crews. This hastens it.
    for (let row = 0; row < prices.length; row++) {
      const drift = isEarly ? 0 : prices[row] - before[row];
      before[row] = prices[row];
      prices[row] = Math.max(0, prices[row] + DRIFT * drift);
    }
    generation.solve(heat, sweeps);
  }
}

/** A column of at least this value is taken at once. */
const SURE = 0.8;

/**
 * Takes a column, and where a leg without crew carries nobody, the best that fly the legs it rides, and
 * so on. Returns them all, or takes none if one of these legs has no column left.
 */
function takeWithCarriers(generation: Generation, first: Column, ranked: readonly Column[]): Column[] {
  const taken: Column[] = [];
  const take = (column: Column): boolean => {
    generation.take(column);
    taken.push(column);
    if (!generation.shop.world.rules.deadhead.needsCrew) return true;
    return column.route.ridden.every((leg) => {
      if (generation.left[leg] < 1) return true;
      const carrier = ranked.find((each) => each.route.operated.includes(leg) && generation.fits(each));
      return carrier !== undefined && take(carrier);
    });
  };
  if (generation.fits(first) && take(first)) return taken;
  for (const column of taken) generation.take(column, -1);
  return [];
}

/** Takes about one part in `steps` of the solution at a time, and more if `used` runs ahead of it. */
export function dive(
  generation: Generation,
  { heats, sweeps, rideShare }: Rounds,
  steps: number,
  used: () => number,
): Column[] {
  const { effort } = generation.shop;
  const heat = heats[heats.length - 1];
  const taken: Column[] = [];
  const whole = generation.coverage();
  for (let legs = 0; generation.columns.length > 0 && !effort.isOver();) {
    const { columns, values } = generation;
    const left = generation.coverage();
    const behind = used() * whole - legs;
    const goal = legs + Math.max(1, behind, Math.min(whole / steps, Math.max(left / 4, whole / steps / 4)));
    const before = taken.length;
    const order = Int32Array.from(columns.keys()).sort((one, other) => values[other] - values[one]);
    const ranked = Array.from(order, (at) => columns[at]);
    for (const at of order) {
      if (legs >= goal && values[at] < SURE) break;
      for (const column of takeWithCarriers(generation, columns[at], ranked)) {
        taken.push(column);
        legs += column.route.operated.length;
      }
    }
    if (taken.length === before || used() > 1.4) break;
    generation.solve(heat, sweeps / 2);
    generation.price(heat, heat, rideShare);
    generation.solve(heat, sweeps);
  }
  return taken;
}
