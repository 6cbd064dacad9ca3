// The setting of a `roster` job, and what the job has proved so far.
import { InputError } from '../../../src-shared/failure.ts';
import type { Uncovered } from '../../../src-shared/plan/plan.ts';
import type { JobControl, RunResult, ScheduleJob } from '../job.ts';
import { explainUncovered } from '../pairing/reasons.ts';
import { isCrewed } from './board.ts';
import { createCapacity } from './capacity.ts';
import { Effort } from './effort.ts';
import type { Filling } from './fill.ts';
import { createWorkshop, type Workshop } from './generation.ts';
import { isRoute, readSeatLocks, seatLocked, type SeatLock } from './locks.ts';
import { createPublisher, type Framing, type Publisher } from './publish.ts';
import { createRouteMaker, createStepReader, legOf, type Route } from './route.ts';
import { barOf } from './strain.ts';
import { createWorld, type World } from './world.ts';

export interface Proofs {
  /** By leg: false where no pairing that the bases have people for can fly it. */
  flyable: readonly boolean[] | null;
  legBound: number | null;
  /** The legs that the pairing optimiser flew, regardless of people. */
  pairable: number | null;
  /** A bound on the cost of plans that fly `legs` legs, and whether none flies more. */
  cost: { readonly legs: number; readonly bound: number | null; readonly isMost: boolean } | null;
}

export interface Campaign {
  readonly job: ScheduleJob;
  readonly control: JobControl<RunResult>;
  readonly shop: Workshop;
  /** The locked pairings, with their ids, and those that have a locked seat. */
  readonly kept: ReadonlyMap<Route, string | null>;
  readonly locks: readonly SeatLock[];
  readonly proofs: Proofs;
  readonly publisher: Publisher;
}

function keptRoutes(
  world: World,
  { settings }: ScheduleJob,
  locks: readonly SeatLock[],
): Map<Route, string | null> {
  const [stepsOf, makeRoute] = [createStepReader(world), createRouteMaker(world)];
  const banned = settings.banned.flatMap(({ legs }) => [stepsOf(legs) ?? []]);
  const wanted = [
    ...settings.locked.map(({ id, base, legs }) => ({
      id,
      base,
      steps: stepsOf(legs),
      name: `The locked pairing ${id}`,
    })),
    ...locks.map(({ person, steps, name }) => ({ id: null, base: person.home.station, steps, name })),
  ];
  const kept = new Map<Route, string | null>();
  const flown = new Set<number>();
  for (const { id, base, steps, name } of wanted) {
    if (steps === null) throw new InputError(`${name} has a leg that is not in the schedule.`);
    if ([...kept.keys()].some((route) => isRoute(route, steps))) continue;
    const station = base ?? world.legs[legOf(steps[0])].from;
    if (!settings.bases.some((each) => each.station === station))
      throw new InputError(`${name} belongs to ${station}, which is not a base.`);
    const route = makeRoute(world.homes.get(station)!, steps);
    if (route === null) throw new InputError(`${name} is not legal under these rules.`);
    if (banned.some((each) => isRoute(route, each))) throw new InputError(`${name} is also banned.`);
    const shared = route.operated.find((leg) => flown.has(leg));
    if (shared !== undefined)
      throw new InputError(`${name} flies ${world.legs[shared].id}, as another locked pairing does.`);
    for (const leg of route.operated) flown.add(leg);
    kept.set(route, id);
    const riders = (leg: number): number =>
      [...kept.keys()].reduce((sum, each) => sum + (each.ridden.includes(leg) ? each.heads : 0), 0);
    const full = route.ridden.find((leg) => riders(leg) > (world.rules.deadhead.maxPerLeg ?? Infinity));
    if (full !== undefined)
      throw new InputError(`${name} puts too many people on ${world.legs[full].id} as deadheads.`);
  }
  return kept;
}

function framingOf(
  world: World,
  { schedule, settings }: ScheduleJob,
  kept: Campaign['kept'],
  proofs: Proofs,
): Framing {
  const bases = settings.bases.map(({ station }) => station);
  const explainOne = (found: Uncovered, leg: number): Uncovered => {
    if (found.cause !== 'conflict') return found;
    return proofs.flyable?.[leg] === false
      ? {
          id: found.id,
          cause: 'no-pairing',
          reason: 'No base has both a legal pairing for it and qualified crew to fly one.',
        }
      : {
          id: found.id,
          cause: 'unassigned',
          reason: 'No legal pairing for it was found that has a whole crew free.',
        };
  };
  return {
    idsOf(routes) {
      const used = new Set(kept.values());
      let number = 0;
      const fresh = (): string => (used.has(`P${++number}`) ? fresh() : `P${number}`);
      return routes.map((route) => kept.get(route) ?? fresh());
    },
    explain: (legs) =>
      explainUncovered(schedule, world.rules, bases, legs).map((found, at) => explainOne(found, legs[at])),
    costBound: (legs) => (proofs.cost?.legs === legs ? proofs.cost.bound : null),
    isMostLegs: (legs) => proofs.cost?.legs === legs && proofs.cost.isMost,
    legBound: () => proofs.legBound,
    notes: [],
  };
}

export function openCampaign(job: ScheduleJob, control: JobControl<RunResult>): Campaign {
  const { schedule, crew, settings } = job;
  const world = createWorld(schedule, crew, settings.rules);
  const effort = new Effort(control, settings.seed, settings.workLimit);
  const locks = readSeatLocks(world, settings);
  const kept = keptRoutes(world, job, locks);
  const [stepsOf, makeRoute] = [createStepReader(world), createRouteMaker(world)];
  const banned = new Set(settings.banned.map(({ legs }) => stepsOf(legs)?.join()));
  const hasTakers = (route: Route): boolean =>
    route.seats.every((count, rank) => {
      let missing = count;
      return (
        missing === 0 ||
        route.home.able[rank].some((person) => barOf(world, person, route) === null && --missing === 0)
      );
    });
  const capacity = createCapacity(
    world,
    settings.bases.map(({ station }) => station),
  );
  const shop = createWorkshop(world, capacity, effort, (home, steps) => {
    const route = banned.size > 0 && banned.has(steps.join()) ? null : makeRoute(home, steps);
    return route && hasTakers(route) ? route : null;
  });
  const proofs: Proofs = { flyable: null, legBound: null, pairable: null, cost: null };
  const publisher = createPublisher(job, control, effort, framingOf(world, job, kept, proofs), locks, false);
  return { job, control, shop, kept, locks, proofs, publisher };
}

/** A fresh board for whole crews, on the kept pairings and these. */
export function boardFor(
  { shop, kept, locks }: Campaign,
  routes: readonly Route[],
  effort = shop.effort,
): Filling {
  const keptOnes = [...kept.keys()];
  const others = routes.filter((route) => !keptOnes.some(({ steps }) => isRoute(route, steps)));
  return seatLocked(shop.world, effort, [...keptOnes, ...others], locks, true);
}

/** Without the pairings that found no crew, but for those that must stay. */
export const crewedOnly = ({ kept }: Campaign, filling: Filling): Filling => ({
  ...filling,
  slots: filling.slots.filter((slot) => isCrewed(slot) || kept.has(slot.route)),
});
