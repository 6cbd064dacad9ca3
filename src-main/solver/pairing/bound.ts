// A lower bound from any prices y. A plan's cost is Σ y_i (its activity in row i) + Σ_p d_p, where d_p is
// a reduced cost, and exact pricing tells how negative d_p can be:
//
//   - No two pairings start by operating the same leg, so those that start so add at least the sum, over
//     the legs, of the least d_p that starts there.
//   - One that starts with a deadhead costs at least some c, so d_p ≥ −ε cost_p with ε = −(least d_p) / c.
//     That scales the bound by 1 / (1 + ε), after Farley. The same holds of the cost beyond block pay, of
//     which a deadhead's fare is far more. Or else there are at most as many such pairings as legs.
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
  /** The scale for the cost beyond block pay, and the block pay of the open legs, highest first. */
  readonly extraScale: number;
  readonly blockPay: Float64Array;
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
  const fare = rideCost(flights, shortest);
  const cheapest = fare + Math.max(minuteCost * flights.block[shortest], (dutyMinimum * creditRate) / 60);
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
    extraScale: ridden === 0 ? 1 : fare / (fare - ridden),
    blockPay: blockPayOf(problem, part),
    needsShares: prices.subarray(2 * flights.count).some((each) => each !== 0),
  };
}

/** The least that the rows are worth, at the certificate's prices, in a plan with at most so many legs unflown. */
export const rowValue = ({ legPrices, sideValue }: Certificate, unflown: number): number =>
  legPrices.reduce((sum, price, rank) => (rank < unflown && price > 0 ? sum : sum + price), sideValue);

const blockPayOf = ({ flights, minuteCost }: Problem, part: Part): Float64Array =>
  Float64Array.from(openLegs(part), (leg) => minuteCost * flights.block[leg])
    .sort()
    .reverse();

const sumFrom = (values: Float64Array, first: number): number =>
  values.subarray(first).reduce((sum, value) => sum + value, 0);

/** Takes a hair off for rounding in the sums. */
const SAFE = 1 - 1e-11;

export function boundFrom(certificate: Certificate, unflown: number): number {
  const { operatedDeficit, riddenDeficit, scale, extraScale, blockPay } = certificate;
  const value = rowValue(certificate, unflown) + operatedDeficit;
  const pay = sumFrom(blockPay, unflown);
  return SAFE * Math.max(0, value * scale, pay + (value - pay) * extraScale, value + riddenDeficit);
}

/** A bound that needs no search: every minute flown is paid for. */
export const blockBound = (problem: Problem, part: Part, unflown: number): number =>
  SAFE * sumFrom(blockPayOf(problem, part), unflown);
