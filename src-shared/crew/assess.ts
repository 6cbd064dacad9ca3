// Judges the rosters of a whole plan, whoever made them.
import type { Pairing } from '../plan/plan.ts';
import { RANKS, type Rank } from '../schedule/schedule.ts';
import type { Assignment, RosterChecker } from './checker.ts';
import type { CrewMember } from './crew.ts';
import type { OpenSeat, PersonalRoster, Roster } from './roster.ts';
import { RANK_NAMES } from './seats.ts';
import type { Trip } from './trip.ts';
import type { RosterViolation } from './violation.ts';

export interface CrewViolation extends RosterViolation {
  /** Null for a rule on the whole plan. */
  readonly crew: string | null;
}

export interface RosterAssessment {
  /** Without bounds. Assignments of people or to pairings that do not exist are left out. */
  readonly roster: Roster;
  readonly violations: readonly CrewViolation[];
}

/** A pairing with the ids of the people in each rank's seats. */
export interface CrewedTrip {
  readonly trip: Trip;
  readonly aboard: Readonly<Record<Rank, readonly string[]>>;
}

export const isFullyCrewed = ({ trip, aboard }: CrewedTrip): boolean =>
  RANKS.every((rank) => aboard[rank].length >= trip.seats[rank]);

export const headCount = ({ aboard }: CrewedTrip): number =>
  RANKS.reduce((sum, rank) => sum + aboard[rank].length, 0);

/** By the pairing's id. */
export function crewedTrips(
  pairings: readonly Pairing[],
  rosters: readonly PersonalRoster[],
  checker: RosterChecker,
): Map<string, CrewedTrip> {
  const trips = new Map<string, { trip: Trip; aboard: Record<Rank, string[]> }>();
  for (const pairing of pairings) {
    const trip = checker.tripOf(pairing);
    if (trip) trips.set(pairing.id, { trip, aboard: { captain: [], 'first-officer': [], cabin: [] } });
  }
  for (const { crew, pairings: held } of rosters)
    for (const { id, seat } of held) trips.get(id)?.aboard[seat].push(crew);
  return trips;
}

export function assessRoster(
  pairings: readonly Pairing[],
  rosters: readonly PersonalRoster[],
  crew: readonly CrewMember[],
  checker: RosterChecker,
): RosterAssessment {
  const tripById = new Map(pairings.map((pairing) => [pairing.id, checker.tripOf(pairing)]));
  const given = new Map(rosters.map((roster) => [roster.crew, roster.pairings]));
  const violations: CrewViolation[] = [];
  const tidy = crew.map((person): PersonalRoster => {
    const held = (given.get(person.id) ?? [])
      .flatMap(({ id, seat }) => {
        const trip = tripById.get(id);
        return trip ? [{ pairing: trip.pairing, seat, report: trip.report }] : [];
      })
      .sort((one, other) => one.report - other.report);
    violations.push(...checker.check(person, held).map((violation) => ({ ...violation, crew: person.id })));
    return {
      crew: person.id,
      pairings: held.map(({ pairing, seat }: Assignment) => ({ id: pairing.id, seat })),
    };
  });

  const trips = [...crewedTrips(pairings, tidy, checker).values()];
  const shared = [...trips.flatMap((each) => checkSeats(each, checker)), ...checkRides(trips, checker)];
  violations.push(...shared.map((violation) => ({ ...violation, crew: null })));
  const open = trips.flatMap(({ trip, aboard }) =>
    RANKS.flatMap((seat) =>
      Array.from({ length: trip.seats[seat] - aboard[seat].length }, (): OpenSeat => ({
        pairing: trip.pairing.id,
        seat,
        reason: 'Nobody has been given this seat.',
      })),
    ),
  );
  return { roster: { rosters: tidy, open, seatBound: null, legBound: null }, violations };
}

function checkSeats(crewed: CrewedTrip, { rules }: RosterChecker): RosterViolation[] {
  const { trip, aboard } = crewed;
  const { id } = trip.pairing;
  const found = RANKS.filter((rank) => aboard[rank].length > trip.seats[rank]).map(
    (rank): RosterViolation => {
      const message = `${id} has ${aboard[rank].length} as ${RANK_NAMES[rank]}, and seats for ${trip.seats[rank]}.`;
      return { rule: 'seats', pairings: [id], message };
    },
  );
  if (rules.crew.allOrNothing && headCount(crewed) > 0 && !isFullyCrewed(crewed))
    found.push({
      rule: 'all-or-nothing',
      pairings: [id],
      message: `${id} has people on it, but cannot fly with a seat open.`,
    });
  return found;
}

function checkRides(trips: readonly CrewedTrip[], { rules }: RosterChecker): RosterViolation[] {
  const flown = new Set<string>();
  const riders = new Map<string, CrewedTrip[]>();
  for (const crewed of trips) {
    for (const { id, deadhead } of crewed.trip.pairing.legs) {
      if (deadhead && headCount(crewed) > 0) riders.set(id, [...(riders.get(id) ?? []), crewed]);
      // Where seats are filled one by one, an open seat is still to be filled and its flight is to fly.
      if (!deadhead && (!rules.crew.allOrNothing || isFullyCrewed(crewed))) flown.add(id);
    }
  }
  const { maxPerLeg, needsCrew } = rules.deadhead;
  return [...riders].flatMap(([leg, riding]) => {
    const pairings = riding.map(({ trip }) => trip.pairing.id);
    const people = riding.reduce((sum, crewed) => sum + headCount(crewed), 0);
    const found: RosterViolation[] = [];
    if (people > (maxPerLeg ?? Infinity))
      found.push({
        rule: 'deadhead-seats',
        pairings,
        message: `${people} people deadhead on ${leg}; the limit is ${maxPerLeg}.`,
      });
    if (needsCrew && !flown.has(leg))
      found.push({
        rule: 'deadhead-needs-crew',
        pairings,
        message: `People deadhead on ${leg}, which has no crew to fly it.`,
      });
    return found;
  });
}
