/**
 * Turns suggested multipliers into a proof in integers. For any π that is not negative on the
 * inequalities, and d_j = c_j − Σ π_i a_ij, every solution of a part costs at least
 *
 *     L = Σ π_i b_i + Σ_fixed d_j + Σ_free min(0, d_j),
 *
 * and one that uses free column j costs at least L + max(0, d_j). The multipliers are scaled by a
 * power of two and cut to whole numbers, small enough that no sum leaves the safe integers. Poor
 * multipliers give a weak bound, and never a wrong one.
 */
import { divideUp } from './costs.ts';
import { add, type Integer } from './integer.ts';
import { type Relaxation, weigh } from './relaxation.ts';
import type { Part } from './whole-model.ts';

const WORKING_BITS = 50;

export interface Certificate {
  readonly part: Part;
  /** L and d, in units of 2^−power of the model's. */
  readonly total: bigint;
  /** In the order of the part's free columns. */
  readonly reduced: Float64Array;
  readonly power: number;
}

export function certify(relaxation: Relaxation, part: Part, suggested: Float64Array): Certificate {
  const { free, fixed } = part;
  const { equalityCount, demands, grains, costs, costShift, largestCost } = relaxation;
  const usable = suggested.map((value, row) =>
    Math.abs(value) < 1e100 && (row < equalityCount || value > 0) ? value : 0,
  );
  const reach = usable.reduce(
    (sum, value, row) => sum + Math.abs(value) * Math.max(1, Math.abs(demands[row])),
    largestCost,
  );
  const bits = WORKING_BITS - Math.ceil(Math.log2(reach));
  const scale = bits < 0 ? 1 / Number(1n << BigInt(-bits)) : Number(1n << BigInt(bits));
  const multipliers = usable.map((value, row) => Math.trunc((value * scale) / grains[row]) * grains[row]);
  const reducedCost = (column: number): number =>
    Math.floor(costs[column] * scale) - weigh(relaxation, multipliers, column);

  let total: Integer = multipliers.reduce((sum, multiplier, row) => sum + multiplier * demands[row], 0);
  for (const column of fixed) total = add(total, reducedCost(column));
  const reduced = new Float64Array(free.length);
  for (let at = 0; at < free.length; at++) {
    reduced[at] = reducedCost(free[at]);
    if (reduced[at] < 0) total = add(total, reduced[at]);
  }
  return { part, total: BigInt(total), reduced, power: bits - costShift };
}

/** The least cost of a solution, or of one that uses a column with this reduced cost. */
export function certifiedBound({ total, power }: Certificate, reducedCost = 0): bigint {
  const sum = total + BigInt(Math.max(0, reducedCost));
  return power < 0 ? sum << BigInt(-power) : divideUp(sum, 1n << BigInt(power));
}

/** No solution under `cost` uses a column whose reduced cost is above this. Rounded only far beyond any. */
export function roomUnder({ total, power }: Certificate, cost: bigint): number {
  return Number(((cost - 1n) << BigInt(power)) - total);
}

/** The columns that may be in a plan under the cutoff. */
export function inPlay(certificate: Certificate, cutoff: bigint): Part {
  const { part, reduced } = certificate;
  const room = roomUnder(certificate, cutoff);
  return { free: part.free.filter((_, at) => reduced[at] <= room), fixed: part.fixed };
}

/**
 * At most `size` of the columns in play, in order of reduced cost. `beyond` is the least cost of a
 * solution that uses any other, or the cutoff if that is less.
 */
export function cheapest(
  certificate: Certificate,
  cutoff: bigint,
  size: number,
): { core: Part; beyond: bigint } {
  const { part, reduced } = certificate;
  const firstLeftOut = size < reduced.length ? reduced.toSorted()[size] : Infinity;
  const dearest = Math.min(firstLeftOut, roomUnder(certificate, cutoff));
  const places: number[] = [];
  for (let at = 0; at < reduced.length; at++) if (reduced[at] <= dearest) places.push(at);
  places.sort((a, b) => reduced[a] - reduced[b]);
  return {
    core: { free: Int32Array.from(places.slice(0, size), (at) => part.free[at]), fixed: part.fixed },
    beyond: places.length > size ? certifiedBound(certificate, firstLeftOut) : cutoff,
  };
}
