import { sideEntries, type Problem, type Route } from './problem.ts';

const TOLERANCE = 1e-7;

/** What is left to plan, once some pairings are settled. */
export interface Part {
  /** By leg: 1 where it still needs a crew. */
  readonly open: Uint8Array;
  /** By row: what is left of a ride or share row's limit. Leg rows are unused. */
  readonly room: Float64Array;
  /** By leg: the leg that its crew must operate next, or have operated just before; else -1. */
  readonly after: Int32Array;
  readonly before: Int32Array;
  /** How far a share row's price may fall, which makes the shares soft. With 0 they are ignored. */
  sharePenalty: number;
}

export function wholePart(problem: Problem): Part {
  const { count } = problem.flights;
  return {
    open: new Uint8Array(count).fill(1),
    room: new Float64Array(problem.rowCount).fill(problem.rideCap / problem.leastCrew, count, 2 * count),
    after: new Int32Array(count).fill(-1),
    before: new Int32Array(count).fill(-1),
    sharePenalty: problem.hasShares ? 4 * problem.unit : 0,
  };
}

export const copyPart = (part: Part): Part => ({
  open: part.open.slice(),
  room: part.room.slice(),
  after: part.after.slice(),
  before: part.before.slice(),
  sharePenalty: part.sharePenalty,
});

/** Whether the route can join those already settled. Shares never forbid one. */
export function fits(
  problem: Problem,
  { open, room, after, before }: Part,
  { steps, people }: Route,
): boolean {
  const { count } = problem.flights;
  for (let at = 0; at < steps.length; at++) {
    const step = steps[at];
    if (step < 0) {
      if (room[count + ~step] < people / problem.leastCrew - TOLERANCE) return false;
    } else if (
      !open[step] ||
      (after[step] >= 0 && after[step] !== steps[at + 1]) ||
      (before[step] >= 0 && before[step] !== steps[at - 1])
    ) {
      return false;
    }
  }
  return true;
}

export function settle(problem: Problem, part: Part, route: Route): void {
  for (const step of route.steps) if (step >= 0) part.open[step] = 0;
  sideEntries(problem, route, (row, entry) => (part.room[row] -= entry));
}

/** Settles each route in turn that fits, and returns those. */
export function settleFitting(problem: Problem, part: Part, routes: readonly Route[]): Route[] {
  return routes.filter((route) => fits(problem, part, route) && (settle(problem, part, route), true));
}

export const mayRide = (problem: Problem, { room }: Part, leg: number): boolean =>
  room[problem.flights.count + leg] >= 1 - TOLERANCE;

export const forbidRiding = (problem: Problem, { room }: Part, leg: number): void =>
  void (room[problem.flights.count + leg] = 0);

export function openLegs({ open }: Part): number[] {
  const legs: number[] = [];
  for (let leg = 0; leg < open.length; leg++) if (open[leg]) legs.push(leg);
  return legs;
}

/** How good a set of routes is. The fields are in order of importance, and less is better. */
export interface Score {
  readonly unflown: number;
  /** By how much the shares are missed, in legs of the mean length. */
  readonly excess: number;
  readonly cost: number;
}

/** Null if the routes do not fit together. */
export function scoreOf(problem: Problem, part: Part, routes: readonly Route[]): Score | null {
  const rest = copyPart(part);
  if (settleFitting(problem, rest, routes).length < routes.length) return null;
  const { needsCrew } = problem.flights.rules.deadhead;
  if (needsCrew && routes.some(({ steps }) => steps.some((step) => step < 0 && rest.open[~step])))
    return null;
  const shares = part.sharePenalty > 0 ? rest.room.subarray(2 * problem.flights.count) : new Float64Array(0);
  return {
    unflown: rest.open.reduce((sum, open) => sum + open, 0),
    excess: shares.reduce((sum, room) => (room < -TOLERANCE ? sum - room : sum), 0),
    cost: routes.reduce((sum, { cost }) => sum + cost, 0),
  };
}

export function isBetter(one: Score, other: Score): boolean {
  if (one.unflown !== other.unflown) return one.unflown < other.unflown;
  if (Math.abs(one.excess - other.excess) > TOLERANCE) return one.excess < other.excess;
  return one.cost < other.cost - 1e-12 * Math.abs(other.cost);
}
