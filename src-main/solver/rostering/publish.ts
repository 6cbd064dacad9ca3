// Turns the search's state into a plan, has it audited, and hands it over.
import { auditRoster } from '../../../src-shared/crew/audit.ts';
import type { Roster } from '../../../src-shared/crew/roster.ts';
import { InputError } from '../../../src-shared/failure.ts';
import { refuseFaults } from '../../../src-shared/plan/audit-coverage.ts';
import { auditSchedulePlan, SHARES_NOT_MET } from '../../../src-shared/plan/audit-schedule.ts';
import { noPlan, totalCost, type Pairing, type Plan, type Uncovered } from '../../../src-shared/plan/plan.ts';
import { RANKS, type Base } from '../../../src-shared/schedule/schedule.ts';
import type { JobControl, RunResult, ScheduleJob } from '../job.ts';
import { isCrewed } from './board.ts';
import type { Effort } from './effort.ts';
import { worthFilled, type Filling } from './fill.ts';
import { strandedLock, type SeatLock } from './locks.ts';
import { payOf, unfairnessOf } from './polish.ts';
import { whyOpen } from './reasons.ts';
import { legsOfRoute, type Route } from './route.ts';
import { seatBound } from './seat-bound.ts';
import { sum } from '../../../src-shared/sum.ts';

/** What a job says of a plan beyond who flies what. */
export interface Framing {
  idsOf(routes: readonly Route[]): string[];
  explain(legs: readonly number[]): Uncovered[];
  /** A lower bound on the cost of any plan that flies this many legs. */
  costBound(legs: number): number | null;
  /** Whether it is proved that no plan flies more legs than this. */
  isMostLegs(legs: number): boolean;
  legBound(): number | null;
  readonly notes: readonly string[];
}

const ROSTERS_UNPROVED =
  'No pairings cost less, and every seat is filled. The sharing of the work is the best found, not proved best.';

function rosterOf(
  filling: Filling,
  ids: ReadonlyMap<Route, string>,
  framing: Framing,
  isProved: boolean,
): Roster {
  const { board, slots, whole } = filling;
  const flown = new Set(slots.filter(isCrewed).flatMap(({ route }) => route.operated));
  return {
    rosters: board.world.people.map(({ member, index }) => ({
      crew: member.id,
      pairings: board.lines[index].map(({ route, rank }) => ({ id: ids.get(route)!, seat: RANKS[rank] })),
    })),
    open: slots
      .flatMap((slot) => whyOpen(board, slot, (leg) => flown.has(leg)))
      .map(([{ route, rank }, reason]) => ({ pairing: ids.get(route)!, seat: RANKS[rank], reason })),
    seatBound:
      isProved && !whole && !board.lines.flat().some(({ locked }) => locked)
        ? worthFilled(filling)
        : seatBound(board.world, slots),
    legBound: framing.legBound(),
  };
}

function shareNotes(routes: readonly Route[], bases: readonly Base[]): string[] {
  const flying = (some: readonly Route[]): number => sum(some, (route) => route.flying);
  const missed = bases.filter(({ station, minShare, maxShare }) => {
    const share = flying(routes.filter(({ home }) => home.station === station)) / flying(routes);
    return share < minShare - 1e-9 || share > maxShare + 1e-9;
  });
  const stations = missed.map(({ station }) => station).join(', ');
  return missed.length > 0 ? [`${SHARES_NOT_MET} at ${stations}: crewing the flights came first.`] : [];
}

function planOf(filling: Filling, { settings }: ScheduleJob, framing: Framing, isProved: boolean): Plan {
  const { world } = filling.board;
  const slots = filling.slots.toSorted((one, other) => one.route.report - other.route.report);
  const routes = slots.map(({ route }) => route);
  const ids = new Map(framing.idsOf(routes).map((id, at) => [routes[at], id]));
  const pairings = routes.map((route): Pairing => {
    return {
      id: ids.get(route)!,
      cost: route.cost,
      base: route.home.station,
      legs: legsOfRoute(world, route),
    };
  });
  const flown = new Set(routes.flatMap(({ operated }) => operated));
  const roster = rosterOf({ ...filling, slots }, ids, framing, isProved);
  const cost = totalCost(pairings);
  const missedShares = shareNotes(routes, settings.bases);
  // A bound is for plans that meet the shares.
  const found = missedShares.length > 0 ? null : framing.costBound(flown.size);
  const bound = found !== null && Math.abs(found - cost) <= 1e-9 * Math.abs(cost) ? cost : found;
  const isCheapest = roster.open.length === 0 && bound === cost && framing.isMostLegs(flown.size);
  return {
    status: isCheapest && isProved ? 'optimal' : 'feasible',
    cost,
    bound,
    pairings,
    uncovered: framing.explain([...world.legs.keys()].filter((leg) => !flown.has(leg))),
    notes: [...framing.notes, ...missedShares, ...(isCheapest && !isProved ? [ROSTERS_UNPROVED] : [])],
    roster,
  };
}

/** The goals in order, each to be made small. */
function goalsOf(filling: Filling, bases: readonly Base[], countsSeats: boolean): number[] {
  const { world, lines } = filling.board;
  return [
    countsSeats ? 0 : -sum(filling.slots.filter(isCrewed), ({ route }) => route.operated.length),
    -sum(filling.slots, ({ route }) => route.operated.length),
    countsSeats ? -sum(lines, (line) => line.length) : 0,
    shareNotes(
      filling.slots.map(({ route }) => route),
      bases,
    ).length,
    sum(filling.slots, ({ route }) => route.cost),
    sum(world.people, (person) => payOf(world, person, lines[person.index])),
    sum(world.people, (person) => unfairnessOf(person, lines[person.index])),
  ];
}

export interface Publisher {
  /** Whether enough time has passed that an audit is a small part of it. */
  isDue(): boolean;
  /** Hands over the plan unless an earlier one was better. `isProved`: no roster of these pairings is. */
  offer(filling: Filling, isProved?: boolean): void;
  /** The best plan handed over. */
  result(): RunResult;
}

/** An audit that takes longer is not begun once the user has stopped the run. */
const QUICK_AUDIT = 0.3;

export function createPublisher(
  job: ScheduleJob,
  control: JobControl<RunResult>,
  effort: Effort,
  framing: Framing,
  locks: readonly SeatLock[],
  countsSeats: boolean,
): Publisher {
  let best: { goals: number[]; plan: Plan } | null = null;
  let stranded: SeatLock | undefined;
  let [lastAt, took] = [0, 0];
  return {
    isDue: () => Date.now() - lastAt > Math.max(500, 15_000 * took),
    offer(filling, isProved = false) {
      if ((stranded = strandedLock(filling, locks)) || (took > QUICK_AUDIT && control.shouldStop())) return;
      if (filling.slots.length === 0 && effort.isOverNow()) return;
      const goals = goalsOf(filling, job.settings.bases, countsSeats);
      const differs = goals.findIndex(
        (goal, at) => best !== null && Math.abs(goal - best.goals[at]) > 1e-9 * Math.abs(goal) + 1e-5,
      );
      if (best !== null && differs >= 0 && goals[differs] > best.goals[differs]) return;
      const began = Date.now();
      const plan = planOf(filling, job, framing, isProved);
      refuseFaults([
        ...auditSchedulePlan(plan, job.schedule, job.settings),
        ...auditRoster(plan, job.schedule, job.crew, job.settings),
      ]);
      best = { goals, plan };
      control.improved({ plan });
      lastAt = Date.now();
      took = (lastAt - began) / 1000;
      effort.reserve = 0.15 + 2 * took;
    },
    result() {
      if (best !== null) return { plan: best.plan };
      if (stranded && !effort.isOverNow())
        throw new InputError(
          `${stranded.name} cannot hold: no whole crew was found for the pairing, or for a flight that it rides.`,
        );
      return { plan: noPlan(null) };
    },
  };
}
