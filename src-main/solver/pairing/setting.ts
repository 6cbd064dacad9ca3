// From a job's schedule and settings to the search's problem, and from its routes back to pairings.
import { InputError } from '../../../src-shared/failure.ts';
import type { Pairing, PairingLeg } from '../../../src-shared/plan/plan.ts';
import { createChecker } from '../../../src-shared/rules/checker.ts';
import type { Base } from '../../../src-shared/schedule/schedule.ts';
import type { ScheduleJob } from '../job.ts';
import { legOf, type Step } from './flights.ts';
import { fits, settle, wholePart, type Part } from './part.ts';
import { createProblem, keyOf, routeOf, type Problem, type ProblemData, type Route } from './problem.ts';

export interface Setting {
  readonly job: ScheduleJob;
  readonly data: ProblemData;
  readonly problem: Problem;
  readonly locked: readonly Route[];
  /** What the locks leave. */
  readonly part: Part;
  /** The earlier plan's pairings that are still legal. */
  readonly earlier: readonly Route[];
  /** The ids that routes already go by, by key. */
  readonly ids: ReadonlyMap<number, string>;
}

const legsOf = ({ flights }: Problem, { steps }: Route): PairingLeg[] =>
  steps.map((step) => ({ id: flights.schedule.legs[legOf(step)].id, deadhead: step < 0 }));

/** @throws InputError for a lock that cannot be kept */
export function settingOf(job: ScheduleJob, bases: readonly Base[]): Setting {
  const { rules } = job.settings;
  const legs = job.schedule.legs.toSorted(
    (one, other) => one.departure - other.departure || one.arrival - other.arrival,
  );
  const indexOf = new Map(legs.map(({ id }, index) => [id, index]));
  const stepsOf = (pairing: Pairing): Step[] | null => {
    const steps = pairing.legs.flatMap(({ id, deadhead }) => {
      const index = indexOf.get(id);
      return index === undefined ? [] : deadhead ? ~index : index;
    });
    return steps.length > 0 && steps.length === pairing.legs.length ? steps : null;
  };
  const banned = job.settings.banned.map(stepsOf).filter((steps) => steps !== null);
  const data = { schedule: { legs, stations: job.schedule.stations }, rules, bases, banned };
  const problem = createProblem(data);
  const routeFor = (pairing: Pairing): Route | null => {
    const steps = stepsOf(pairing);
    const base = steps === null ? -1 : problem.homes.indexOf(problem.flights.from[legOf(steps[0])]);
    return steps === null || base < 0 ? null : routeOf(problem, base, steps);
  };

  const part = wholePart(problem);
  const ids = new Map<number, string>();
  const locked: Route[] = [];
  for (const pairing of job.settings.locked) {
    const refuse = (why: string): InputError =>
      new InputError(`The locked pairing ${pairing.id} cannot be kept. ${why}`);
    const key = keyOf(stepsOf(pairing) ?? []);
    if (ids.has(key)) continue;
    if (problem.banned.has(key)) throw refuse('It is also banned.');
    const route = routeFor(pairing);
    if (route === null) {
      // The checker only words the refusal.
      const [violation] = createChecker(job.schedule, rules, bases).check({
        base: null,
        legs: pairing.legs,
      }).violations;
      throw refuse(violation?.message ?? 'Its crew is larger than the cap on deadheads.');
    }
    const shared = route.steps.find((step) => step >= 0 && !part.open[step]);
    const rival = locked.find(({ steps }) => shared !== undefined && steps.includes(shared));
    if (rival !== undefined && shared !== undefined)
      throw refuse(`The locked pairing ${ids.get(rival.key)} also operates ${legs[shared].id}.`);
    if (!fits(problem, part, route))
      throw refuse('With the other locks, too many people would ride one of its deadheads.');
    settle(problem, part, route);
    locked.push(route);
    ids.set(key, pairing.id);
  }

  const earlier = (job.earlier?.pairings ?? []).flatMap((pairing) => {
    const route = routeFor(pairing);
    if (route !== null && !ids.has(route.key)) ids.set(route.key, pairing.id);
    return route ?? [];
  });
  return { job, data, problem, locked, part, earlier, ids };
}

/** In order of departure. A route keeps the id that it had, and a new one takes none that was in use. */
export function nameRoutes(
  { job, problem, ids }: Setting,
  routes: readonly Route[],
  more: readonly Route[] = [],
): Pairing[] {
  const reserved = new Set([...job.settings.locked, ...(job.earlier?.pairings ?? [])].map(({ id }) => id));
  const given = new Set<string>();
  const inOrder = (some: readonly Route[]): Route[] =>
    some.toSorted((one, other) => legOf(one.steps[0]) - legOf(other.steps[0]) || one.key - other.key);
  let number = 0;
  return [...inOrder(routes), ...inOrder(more)].map((route) => {
    let id = ids.get(route.key);
    while (id === undefined || given.has(id)) id = reserved.has(`P${++number}`) ? undefined : `P${number}`;
    given.add(id);
    const cost = Number(route.cost.toPrecision(13));
    return { id, cost, base: problem.bases[route.base].station, legs: legsOf(problem, route) };
  });
}
