// A lower bound from any prices y. A plan's cost is Σ y_i (its activity in row i) + Σ_p d_p, where d_p is
// a reduced cost, and exact pricing tells how negative d_p can be:
//
//   - No two pairings start by operating the same leg, so those that start so add at least the sum, over
//     the legs, of the least d_p that starts there.
//   - One that starts with a deadhead costs at least some c, so d_p ≥ −ε cost_p with ε = −(least d_p) / c.
//     That scales the bound by 1 / (1 + ε), after Farley. Or else there are at most as many as legs.
//
// A plan that leaves u legs unflown saves at most the u highest prices.
import { rideCost, type Step } from './flights.ts';
import { openLegs, type Part } from './part.ts';
import type { Problem } from './problem.ts';

export interface Certificate {
  readonly prices: Float64Array;
  /** Those of the open legs, highest first. */
  readonly legPrices: Float64Array;
  /** The side rows' limits at their prices. */
  readonly sideValue: number;
  /** Σ d_p is at least the sum of these two; `least` is the least single d_p, or 0. */
  readonly operatedDeficit: number;
  readonly riddenDeficit: number;
  readonly least: number;
  readonly scale: number;
  /** Whether it holds only for plans that meet the base shares. */
  readonly needsShares: boolean;
}

export function certify(
  problem: Problem,
  part: Part,
  prices: Float64Array,
  deficits: readonly (readonly [Step, number])[],
): Certificate {
  const { flights, minuteCost } = problem;
  const legs = openLegs(part);
  const byLeg = new Float64Array(flights.count);
  let ridden = 0;
  for (const [step, deficit] of deficits) {
    if (step < 0) ridden = Math.min(ridden, deficit);
    else byLeg[step] = Math.min(byLeg[step], deficit);
  }
  let sideValue = 0;
  for (let row = flights.count; row < problem.rowCount; row++)
    if (prices[row] !== 0) sideValue += prices[row] * part.room[row];
  const shortest = flights.block.reduce(
    (least, minutes, leg) => (minutes < flights.block[least] ? leg : least),
    0,
  );
  const { dutyMinimum, creditRate } = flights.rules.cost;
  const cheapest =
    rideCost(flights, shortest) +
    Math.max(minuteCost * flights.block[shortest], (dutyMinimum * creditRate) / 60);
  return {
    prices: prices.slice(),
    legPrices: Float64Array.from(legs, (leg) => prices[leg])
      .sort()
      .reverse(),
    sideValue,
    operatedDeficit: byLeg.reduce((sum, deficit) => sum + deficit, 0),
    riddenDeficit: ridden * legs.length,
    least: byLeg.reduce((least, deficit) => Math.min(least, deficit), ridden),
    scale: ridden === 0 ? 1 : cheapest / (cheapest - ridden),
    needsShares: prices.subarray(2 * flights.count).some((each) => each !== 0),
  };
}

/** The least that the rows are worth, at the certificate's prices, in a plan with at most so many legs unflown. */
export const rowValue = ({ legPrices, sideValue }: Certificate, unflown: number): number =>
  legPrices.reduce((sum, price, rank) => (rank < unflown && price > 0 ? sum : sum + price), sideValue);

export function boundFrom(certificate: Certificate, unflown: number): number {
  const value = rowValue(certificate, unflown) + certificate.operatedDeficit;
  // A hair is taken off for rounding in the sums.
  return Math.max(0, value * certificate.scale, value + certificate.riddenDeficit) * (1 - 1e-11);
}

/** A bound that needs no search: every minute flown is paid for. */
export function blockBound({ flights, minuteCost }: Problem, part: Part, unflown: number): number {
  const blocks = Float64Array.from(openLegs(part), (leg) => flights.block[leg]).sort();
  return (
    minuteCost *
    blocks.subarray(0, blocks.length - unflown).reduce((sum, block) => sum + block, 0) *
    (1 - 1e-11)
  );
}
