// The figures by which rosters are compared. Times are in minutes.
import type { Pairing } from '../plan/plan.ts';
import { crewedTrips, headCount, isFullyCrewed } from './assess.ts';
import { daysTouched } from './calendar.ts';
import type { RosterChecker } from './checker.ts';
import type { CrewMember } from './crew.ts';
import type { PersonalRoster } from './roster.ts';
import { seatList } from './seats.ts';
import { sum } from '../sum.ts';

export interface PersonKpis {
  readonly crew: string;
  readonly pairings: number;
  readonly flying: number;
  /** Their part, by part-time share, of the flying of all who have their base and rank. */
  readonly fairFlying: number;
  readonly duty: number;
  readonly away: number;
  readonly deadheads: number;
  readonly belowRank: number;
  readonly pay: number;
  /** Days off asked for within the period, and those among them that no pairing touches. */
  readonly requests: number;
  readonly requestsGranted: number;
}

export interface RosterKpis {
  readonly people: readonly PersonKpis[];
  readonly seats: number;
  readonly seatsFilled: number;
  readonly legsCrewed: number;
  /** By the crew's own rates; null where the list has none. Someone without a rate is paid the list's mean. */
  readonly pay: number | null;
  /** One for each person on each leg ridden. */
  readonly deadheads: number;
  readonly belowRank: number;
  /** How far flying is from `fairFlying`: the root mean square over the crew, and the most for anyone. */
  readonly spread: number;
  readonly worstSpread: number;
  readonly requests: number;
  readonly requestsGranted: number;
}

export function rosterKpis(
  pairings: readonly Pairing[],
  rosters: readonly PersonalRoster[],
  crew: readonly CrewMember[],
  checker: RosterChecker,
): RosterKpis {
  const crewed = crewedTrips(pairings, rosters, checker);
  const given = new Map(rosters.map((roster) => [roster.crew, roster.pairings]));
  const [meanPay, meanAway] = (['payRate', 'awayRate'] as const).map((key) => {
    const rates = crew.flatMap((person) => person[key] ?? []);
    return rates.length === 0 ? null : sum(rates, (rate) => rate) / rates.length;
  });

  const groupOf = ({ base, ranks }: CrewMember): string => `${ranks[0]} ${base}`;
  const groups = new Map(crew.map((person) => [groupOf(person), { flying: 0, share: 0 }]));
  const worked = crew.map((person) => {
    const held = (given.get(person.id) ?? []).filter(({ id }) => crewed.has(id));
    const trips = held.map(({ id }) => crewed.get(id)!.trip);
    const duties = trips.flatMap((trip) => trip.duties);
    const flying = sum(duties, (each) => each.flying);
    const [duty, away] = [duties, trips].map((spans) =>
      sum<{ report: number; release: number }>(spans, ({ report, release }) => release - report),
    );
    const calendar = checker.calendarAt(person.base);
    const busy = new Set(trips.flatMap(({ report, release }) => daysTouched(calendar, report, release)));
    const asked = [...new Set(person.requestedOff)].filter(
      (day) => day >= calendar.firstDay && day <= calendar.lastDay,
    );
    const group = groups.get(groupOf(person))!;
    group.flying += flying;
    group.share += person.share;
    return {
      crew: person.id,
      pairings: trips.length,
      flying,
      duty,
      away,
      deadheads: sum(trips, ({ legs, operated }) => legs.length - operated),
      belowRank: held.filter(({ seat }) => seat !== person.ranks[0]).length,
      pay: (duty * (person.payRate ?? meanPay ?? 0) + away * (person.awayRate ?? meanAway ?? 0)) / 60,
      requests: asked.length,
      requestsGranted: asked.filter((day) => !busy.has(day)).length,
    };
  });
  const people = worked.map((each, at): PersonKpis => {
    const { flying, share } = groups.get(groupOf(crew[at]))!;
    return { ...each, fairFlying: (flying * crew[at].share) / share };
  });

  const trips = [...crewed.values()];
  const misses = people.map(({ flying, fairFlying }) => Math.abs(flying - fairFlying));
  return {
    people,
    seats: sum(trips, ({ trip }) => seatList(trip.seats).length),
    seatsFilled: sum(trips, headCount),
    legsCrewed: sum(trips.filter(isFullyCrewed), ({ trip }) => trip.operated),
    pay: meanPay === null && meanAway === null ? null : sum(people, ({ pay }) => pay),
    deadheads: sum(people, ({ deadheads }) => deadheads),
    belowRank: sum(people, ({ belowRank }) => belowRank),
    spread: Math.sqrt(sum(misses, (miss) => miss ** 2) / Math.max(1, misses.length)),
    worstSpread: misses.reduce((most, miss) => Math.max(most, miss), 0),
    requests: sum(people, ({ requests }) => requests),
    requestsGranted: sum(people, ({ requestsGranted }) => requestsGranted),
  };
}
