// The `staff` job: the pairings are those of an earlier plan, and only the people are chosen.
import { InputError } from '../../../src-shared/failure.ts';
import type { Pairing, Uncovered } from '../../../src-shared/plan/plan.ts';
import type { JobControl, RunResult, ScheduleJob } from '../job.ts';
import { Effort } from './effort.ts';
import { fillAll } from './fill.ts';
import { readSeatLocks, seatLocked } from './locks.ts';
import { createPublisher, type Framing } from './publish.ts';
import { createRouteMaker, createStepReader, type Route } from './route.ts';
import { fillSeats, finish } from './staffing.ts';
import { createWorld, type World } from './world.ts';

/**
 * The pairings that can stand under today's schedule and rules, with their ids, and the others. A plan
 * made by hand may break a rule, and the schedule may have changed since any plan was made.
 */
export function readPlan(
  world: World,
  pairings: readonly Pairing[],
): { ids: Map<Route, string>; refused: Pairing[] } {
  const [stepsOf, makeRoute] = [createStepReader(world), createRouteMaker(world)];
  const { maxPerLeg, needsCrew } = world.rules.deadhead;
  const routes = new Map<Pairing, Route>();
  const flown = new Set<number>();
  const riders = new Float64Array(world.legs.length);
  for (const pairing of pairings) {
    const steps = stepsOf(pairing.legs);
    const home =
      steps && world.homes.get(pairing.base ?? world.legs[steps[0] < 0 ? ~steps[0] : steps[0]].from);
    const route = steps && home && makeRoute(home, steps);
    if (!route || route.operated.some((leg) => flown.has(leg))) continue;
    if (route.ridden.some((leg) => riders[leg] + route.heads > (maxPerLeg ?? Infinity))) continue;
    for (const leg of route.operated) flown.add(leg);
    for (const leg of route.ridden) riders[leg] += route.heads;
    routes.set(pairing, route);
  }
  for (let before = Infinity; needsCrew && routes.size < before;) {
    before = routes.size;
    for (const [pairing, { ridden, operated }] of routes) {
      if (ridden.every((leg) => flown.has(leg))) continue;
      for (const leg of operated) flown.delete(leg);
      routes.delete(pairing);
    }
  }
  return {
    ids: new Map([...routes].map(([{ id }, route]) => [route, id])),
    refused: pairings.filter((pairing) => !routes.has(pairing)),
  };
}

export async function staffPlan(job: ScheduleJob, control: JobControl<RunResult>): Promise<RunResult> {
  const { schedule, crew, settings, earlier } = job;
  if (earlier === null) throw new InputError('There is no plan to staff.');
  const world = createWorld(schedule, crew, settings.rules);
  const effort = new Effort(control, settings.seed, settings.workLimit);
  const { ids, refused } = readPlan(world, earlier.pairings);
  const known = new Map<string, Uncovered>(earlier.uncovered.map((each) => [each.id, each]));
  for (const pairing of refused) {
    const reason = `Its pairing ${pairing.id} no longer fits the schedule or the rules.`;
    for (const { id, deadhead } of pairing.legs)
      if (!deadhead) known.set(id, { id, cause: 'unassigned', reason });
  }
  const framing: Framing = {
    idsOf: (routes) => routes.map((route) => ids.get(route)!),
    explain: (legs) =>
      legs.map((leg) => {
        const { id } = world.legs[leg];
        return (
          known.get(id) ?? {
            id,
            cause: 'unassigned',
            reason: 'The plan that was staffed has no pairing for it.',
          }
        );
      }),
    // The earlier plan's bound was for its own schedule and rules, which may not be today's.
    costBound: () => null,
    isMostLegs: () => false,
    legBound: () => null,
    notes:
      refused.length === 0
        ? []
        : [
            `Left out, since they no longer fit the schedule or the rules: ${refused.map(({ id }) => id).join(', ')}.`,
          ],
  };
  // The pairings are given, so locks, bans and bases, which steer how they are built, have no say.
  const given = { ...job, settings: { ...settings, locked: [], banned: [], bases: [] } };
  const locks = readSeatLocks(world, settings);
  const { allOrNothing } = settings.rules.crew;
  const publisher = createPublisher(given, control, effort, framing, locks, !allOrNothing);
  const filling = seatLocked(world, effort, [...ids.keys()], locks, allOrNothing);

  control.progress('Filling seats', null);
  fillAll(filling, 20 * crew.length, effort.grant(0.2));
  publisher.offer(filling);
  fillSeats(filling, 0.6, 1);
  if (publisher.isDue()) publisher.offer(filling);
  control.progress('Sharing out the work', null);
  await finish(filling, publisher);
  return publisher.result();
}
