import type { PairingLeg } from '../../../src-shared/plan/plan.ts';
import { dateText, toLocal } from '../../../src-shared/schedule/clock.ts';
import { createRouteJudge } from '../pairing/judge.ts';
import { dayAt, midnightAt, type Home, type Shift, type World } from './world.ts';

/** A legal pairing, with all that the search asks of it worked out once. */
export interface Route {
  readonly home: Home;
  /** Legs in flying order; `~leg` where it is ridden. */
  readonly steps: readonly number[];
  readonly operated: readonly number[];
  readonly ridden: readonly number[];
  readonly cost: number;
  readonly shifts: readonly Shift[];
  readonly report: number;
  readonly release: number;
  /** The earliest report of the same person's next pairing, and of their next duty on the ground. */
  readonly freeAt: number;
  readonly restedAt: number;
  /** The home's days of report and release, and of the first and last departure. */
  readonly firstDay: number;
  readonly lastDay: number;
  readonly firstFlightDay: number;
  readonly lastFlightDay: number;
  readonly flying: number;
  readonly duty: number;
  /** By rank, and in all. */
  readonly seats: readonly number[];
  readonly heads: number;
  readonly fleets: readonly string[];
}

/** Null for an illegal pairing. */
export type RouteMaker = (home: Home, steps: readonly number[]) => Route | null;

const FIRST_OFFICER = 1;

export const legOf = (step: number): number => (step < 0 ? ~step : step);

/** When rest and days off let a person report again after a release. */
export function freeAfter({ rules }: World, home: Home, release: number): number {
  const { restBetween, daysOffBetween } = rules.roster;
  const rested = release + Math.max(restBetween, rules.rest.atBase);
  if (daysOffBetween === 0) return rested;
  return Math.max(rested, midnightAt(home, dayAt(home, release - 1) + daysOffBetween + 1));
}

export function createRouteMaker(world: World): RouteMaker {
  const { legs, rules, zones, needs } = world;
  const judge = createRouteJudge(world.schedule, rules);
  return (home, steps) => {
    const judged = judge(home.station, steps);
    if (judged === null) return null;
    const operated = steps.filter((step) => step >= 0);
    const seats = [0, 0, 0];
    const fleets: string[] = [];
    let [flying, duty, extraPilots, next] = [0, 0, 0, 0];
    const shifts = judged.duties.map((each): Shift => {
      const flights: number[] = [];
      for (; next < operated.length && legs[operated[next]].departure < each.release; next++) {
        const { departure, arrival, fleet } = legs[operated[next]];
        flights.push(departure, arrival);
        flying += arrival - departure;
        for (let rank = 0; rank < seats.length; rank++)
          seats[rank] = Math.max(seats[rank], needs[operated[next]][rank]);
        if (fleet !== null && !fleets.includes(fleet)) fleets.push(fleet);
      }
      const { report, release, flightDutyEnd, night, station } = each;
      duty += release - report;
      extraPilots = Math.max(extraPilots, each.extraPilots);
      const zone = zones.get(station) ?? 'UTC';
      return {
        report,
        release,
        flightDutyEnd,
        flights,
        night,
        onGround: false,
        day: dayAt(home, report),
        zone,
      };
    });
    seats[FIRST_OFFICER] += extraPilots;
    const { release, restAfter } = judged.duties[judged.duties.length - 1];
    return {
      home,
      steps,
      operated,
      ridden: steps.filter((step) => step < 0).map(legOf),
      cost: judged.cost,
      shifts,
      report: shifts[0].report,
      release,
      freeAt: Math.max(freeAfter(world, home, release), release + restAfter),
      restedAt: release + Math.max(rules.rest.atBase, restAfter),
      firstDay: shifts[0].day,
      lastDay: dayAt(home, release - 1),
      firstFlightDay: dayAt(home, legs[legOf(steps[0])].departure),
      lastFlightDay: dayAt(home, legs[legOf(steps[steps.length - 1])].departure),
      flying,
      duty,
      seats,
      heads: seats[0] + seats[1] + seats[2],
      fleets,
    };
  };
}

export const legsOfRoute = ({ legs }: World, { steps }: Route): PairingLeg[] =>
  steps.map((step) => ({ id: legs[legOf(step)].id, deadhead: step < 0 }));

/** Turns a pairing's legs into steps; null if one of them is not in the schedule. */
export function createStepReader({ legs }: World): (route: readonly PairingLeg[]) => number[] | null {
  const indices = new Map(legs.map(({ id }, index) => [id, index]));
  return (route) =>
    route.length > 0 && route.every(({ id }) => indices.has(id))
      ? route.map(({ id, deadhead }) => (deadhead ? ~indices.get(id)! : indices.get(id)!))
      : null;
}

export const monthAt = ({ zone }: Home, utc: number): string => dateText(toLocal(zone, utc)).slice(0, 7);
