import type { CrewMember } from '../../../src-shared/crew/crew.ts';
import type { ScenarioSettings } from '../../../src-shared/scenario.ts';
import type { Base, Schedule } from '../../../src-shared/schedule/schedule.ts';
import { createCrewCounter } from './budgets.ts';
import { createWorld, midnightAt, type Person } from './world.ts';

/** How far a base may go above its part of the crew's time, so that geography still has a say. */
const LEEWAY = 1.2;

/** The part of the period for which the person is at hand, by their part-time share. */
function timeAtHand({ home, member, from, to, blocked }: Person): number {
  const [opens, closes] = [midnightAt(home, home.firstDay), midnightAt(home, home.lastDay + 1)];
  const within = (start: number, end: number): number =>
    Math.max(0, Math.min(end, closes, to) - Math.max(start, opens, from));
  const free = blocked.reduce((left, [start, end]) => left - within(start, end), within(from, to));
  return (member.share * Math.max(0, free)) / (closes - opens);
}

/**
 * The bases, each with its most share of the flying set by its part of the whole crews at hand. They
 * are unchanged without crew, and where the user has set shares.
 */
export function basesForCrew(
  schedule: Schedule,
  crew: readonly CrewMember[],
  { bases, rules }: ScenarioSettings,
): readonly Base[] {
  if (crew.length === 0 || bases.some(({ minShare, maxShare }) => minShare > 0 || maxShare < 1)) return bases;
  const world = createWorld(schedule, crew, rules);
  const crews = bases.map(({ station }) => createCrewCounter(world, world.homes.get(station)!)(timeAtHand));
  const total = crews.reduce((sum, count) => sum + count, 0);
  if (!(total > 0 && total < Infinity)) return bases;
  return bases.map((base, at) => ({ ...base, maxShare: Math.min(1, (LEEWAY * crews[at]) / total) }));
}
