// The master problem. With x_p = 1 for each chosen pairing p, minimise Σ cost_p x_p subject to
//
//   leg rows    Σ [p operates the leg] x_p = 1                         for each leg
//   ride rows   Σ [p rides the leg] people_p x_p ≤ the cap             for each leg, where there is a cap
//   share rows  Σ block_p ([p is of the base] − most share) x_p ≤ 0    for each base, and likewise the least
//
// in that order. A vector of prices has an entry for each row: of any sign on a leg row, and never
// positive on the others. A pairing's reduced cost is its cost less its entries times their prices.
import type { RuleBook } from '../../../src-shared/rules/rule-book.ts';
import type { Base, Schedule } from '../../../src-shared/schedule/schedule.ts';
import { connects, crewSize, flightsOf, legOf, type Flights, type Step } from './flights.ts';
import { judgeOf, type Judge } from './judge.ts';

/** A pairing within the search. `base` indexes the problem's bases. */
export interface Route {
  readonly base: number;
  readonly steps: readonly Step[];
  readonly cost: number;
  /** Operated minutes. */
  readonly block: number;
  readonly people: number;
  /** Tells routes apart by their steps. */
  readonly key: number;
}

/** All that defines a problem, as plain data for the worker. Legs are in order of departure. */
export interface ProblemData {
  readonly schedule: Schedule;
  readonly rules: RuleBook;
  readonly bases: readonly Base[];
  readonly banned: readonly (readonly Step[])[];
}

export interface Problem {
  readonly flights: Flights;
  readonly bases: readonly Base[];
  readonly homes: readonly number[];
  readonly judge: Judge;
  readonly banned: ReadonlySet<number>;
  /** The legs that may follow leg i in a duty, by departure, start at `nextStarts[i]`. */
  readonly nextStarts: Int32Array;
  readonly nextLegs: Int32Array;
  /** With so many connections, the search keeps to fewer of them. */
  readonly isDense: boolean;
  readonly rowCount: number;
  /** False also where a pairing that rests at its base can always be cut there at no loss. */
  readonly restsAtBase: boolean;
  readonly rideCap: number;
  readonly hasShares: boolean;
  readonly meanBlock: number;
  /** The fewest people in any crew, and at least one. Ride rows are counted in such crews. */
  readonly leastCrew: number;
  /** The least that a minute of flying costs. */
  readonly minuteCost: number;
  /** A rough cost of one leg, by which steps and tolerances are scaled. */
  readonly unit: number;
  /** What the relaxation pays to leave a leg unflown: more than any usual pairing costs. */
  readonly penalty: number;
}

const DENSE_FROM = 250_000;

export function createProblem({ schedule, rules, bases, banned }: ProblemData): Problem {
  const flights = flightsOf(schedule, rules);
  const { count, block } = flights;
  const { cost, pairing } = rules;
  const meanBlock = block.reduce((sum, minutes) => sum + minutes, 1) / Math.max(1, count);
  const minuteCost = (cost.creditRate + cost.dutyRate + cost.perDiem) / 60;
  const ride = cost.deadheadFare + (cost.deadheadRate * meanBlock) / 60;
  const unit = 1.3 * minuteCost * meanBlock || (ride + cost.hotel) / 4 || 1;
  const day = 600 * minuteCost + 24 * cost.perDiem + cost.hotel + 2 * ride + unit;
  const connections = connectionsOf(flights);
  let leastCrew = Infinity;
  for (let leg = 0; leg < count; leg++) leastCrew = Math.min(leastCrew, crewSize(flights, [leg]));
  return {
    flights,
    bases,
    homes: bases.map(({ station }) => flights.stationIndex.get(station) ?? -1),
    judge: judgeOf(flights),
    banned: new Set(banned.map(keyOf)),
    ...connections,
    isDense: connections.nextLegs.length > DENSE_FROM,
    rowCount: 2 * count + 2 * bases.length,
    restsAtBase:
      pairing.mayRestAtBase &&
      (cost.tripRig !== null ||
        cost.averageGuarantee > 0 ||
        banned.length > 0 ||
        rules.acclimatisation.kind !== 'fixed'),
    rideCap: rules.deadhead.maxPerPairing === 0 ? 0 : (rules.deadhead.maxPerLeg ?? Infinity),
    hasShares: bases.some(({ minShare, maxShare }) => minShare > 0 || maxShare < 1),
    meanBlock,
    leastCrew: Math.max(1, leastCrew),
    minuteCost,
    unit,
    penalty: 2 * Math.min(pairing.maxDays, 6) * day,
  };
}

function connectionsOf(flights: Flights): Pick<Problem, 'nextStarts' | 'nextLegs'> {
  const { count, from, to, departure, arrival, rules } = flights;
  const leaving = flights.zone.map((): number[] => []);
  for (let leg = 0; leg < count; leg++) leaving[from[leg]].push(leg);
  const longest = Math.min((rules.duty.splitAt ?? 1500) - 1, rules.connection.maximum ?? Infinity);
  const nextStarts = new Int32Array(count + 1);
  const nextLegs: number[] = [];
  for (let leg = 0; leg < count; leg++) {
    const onward = leaving[to[leg]];
    let at = firstWhere(0, onward.length, (index) => departure[onward[index]] >= arrival[leg]);
    for (; at < onward.length && departure[onward[at]] - arrival[leg] <= longest; at++)
      if (onward[at] > leg && connects(flights, leg, onward[at])) nextLegs.push(onward[at]);
    nextStarts[leg + 1] = nextLegs.length;
  }
  return { nextStarts, nextLegs: Int32Array.from(nextLegs) };
}

/** The first index in [low, high) from which `holds` is true, or `high`. */
export function firstWhere(low: number, high: number, holds: (index: number) => boolean): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** A hash of 53 bits. */
export function keyOf(steps: readonly Step[]): number {
  let low = 0x811c9dc5;
  let high = 0x2545f491;
  for (const step of steps) {
    low = Math.imul(low ^ step, 0x9e3779b1);
    low ^= low >>> 15;
    high = Math.imul(high + step, 0x85ebca6b);
    high ^= high >>> 13;
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}

/** Null if the steps are not a legal pairing from this base, or are banned. */
export function routeOf(problem: Problem, base: number, steps: readonly Step[]): Route | null {
  const key = keyOf(steps);
  const verdict = problem.banned.has(key) ? null : problem.judge(problem.homes[base], steps);
  if (verdict === null) return null;
  const people =
    crewSize(problem.flights, steps) + Math.max(...verdict.duties.map(({ extraPilots }) => extraPilots));
  if (people > problem.rideCap && steps.some((step) => step < 0)) return null;
  const block = verdict.duties.reduce((sum, { flying }) => sum + flying, 0);
  return { base, steps, cost: verdict.cost, block, people, key };
}

/** The entry in a share row (two to a base: the most, then the least) for a minute flown from `base`. */
export function shareEntry({ bases, meanBlock }: Problem, shareRow: number, base: number): number {
  const { minShare, maxShare } = bases[shareRow >> 1];
  const own = Number(shareRow >> 1 === base);
  if (shareRow & 1) return minShare > 0 ? (minShare - own) / meanBlock : 0;
  return maxShare < 1 ? (own - maxShare) / meanBlock : 0;
}

/** Visits a route's entries in the ride and share rows. */
export function sideEntries(
  problem: Problem,
  route: Route,
  visit: (row: number, entry: number) => void,
): void {
  const { count } = problem.flights;
  if (problem.rideCap < Infinity)
    for (const step of route.steps)
      if (step < 0) visit(count + legOf(step), route.people / problem.leastCrew);
  if (!problem.hasShares) return;
  for (let row = 2 * count; row < problem.rowCount; row++) {
    const entry = shareEntry(problem, row - 2 * count, route.base);
    if (entry !== 0) visit(row, entry * route.block);
  }
}

export function reducedCost(problem: Problem, route: Route, prices: Float64Array): number {
  let value = route.cost;
  for (const step of route.steps) if (step >= 0) value -= prices[step];
  if (problem.hasShares || problem.rideCap < Infinity)
    sideEntries(problem, route, (row, entry) => (value -= entry * prices[row]));
  return value;
}

export const costOf = (routes: readonly Route[]): number => routes.reduce((sum, { cost }) => sum + cost, 0);
