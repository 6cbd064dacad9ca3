// A plan's roster joined to its people and pairings, which is what the roster's tables and calendars read.
import {
  assessRoster,
  crewedTrips,
  type CrewedTrip,
  type CrewViolation,
} from '../../src-shared/crew/assess.ts';
import { createRosterChecker } from '../../src-shared/crew/checker.ts';
import type { CrewMember } from '../../src-shared/crew/crew.ts';
import { rosterKpis, type RosterKpis } from '../../src-shared/crew/kpis.ts';
import type { Roster } from '../../src-shared/crew/roster.ts';
import type { Trip } from '../../src-shared/crew/trip.ts';
import { InputError } from '../../src-shared/failure.ts';
import type { Rank } from '../../src-shared/schedule/schedule.ts';
import type { PlanView } from './plan-view.ts';

export interface PersonView {
  readonly person: CrewMember;
  /** The clock of their base. */
  readonly zone: string;
  /** In flying order. */
  readonly seats: readonly { readonly trip: Trip; readonly seat: Rank }[];
}

export interface RosterView extends PlanView {
  readonly roster: Roster;
  /** In the order of the crew list, as `kpis.people` is. */
  readonly people: readonly PersonView[];
  readonly trips: ReadonlyMap<string, CrewedTrip>;
  readonly kpis: RosterKpis;
  readonly violations: readonly CrewViolation[];
}

export function rosterViewOf(view: PlanView): RosterView {
  const { plan, schedule, rules, crew = [] } = view;
  const { pairings, roster } = plan;
  if (!roster) throw new InputError('This plan has no roster. Give its pairings to crew first.');
  const checker = createRosterChecker(schedule, rules);
  const trips = crewedTrips(pairings, roster.rosters, checker);
  const held = new Map(roster.rosters.map((each) => [each.crew, each.pairings]));
  const people = crew.map((person) => ({
    person,
    zone: checker.calendarAt(person.base).zone,
    seats: (held.get(person.id) ?? []).flatMap(({ id, seat }) => {
      const trip = trips.get(id)?.trip;
      return trip ? [{ trip, seat }] : [];
    }),
  }));
  const isIllegal = plan.status === 'illegal';
  return {
    ...view,
    roster,
    people,
    trips,
    kpis: rosterKpis(pairings, roster.rosters, crew, checker),
    violations: isIllegal ? assessRoster(pairings, roster.rosters, crew, checker).violations : [],
  };
}
