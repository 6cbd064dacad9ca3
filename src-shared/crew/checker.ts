// Judges one person's roster, for the audit and for live legality. The search shares none of this.
import type { Pairing } from '../plan/plan.ts';
import type { RuleBook } from '../rules/rule-book.ts';
import { DAY, dateText, toUtc } from '../schedule/clock.ts';
import type { Rank, Schedule } from '../schedule/schedule.ts';
import { calendarOf, localDay, spellsOf, type Calendar } from './calendar.ts';
import type { CrewMember } from './crew.ts';
import { ownLimit, rollingLimits, timeAway } from './hour-rules.ts';
import {
  aroundGroundDuties,
  betweenPairings,
  daysInRow,
  daysOff,
  nightRuns,
  recoveryRest,
} from './rest-rules.ts';
import { RANK_NAMES } from './seats.ts';
import { createTripReader, type Trip } from './trip.ts';
import { blame, type RosterRule, type RosterViolation, type Workload } from './violation.ts';

export interface Assignment {
  readonly pairing: Pairing;
  readonly seat: Rank;
}

export interface RosterChecker {
  readonly rules: RuleBook;
  /** Kept for each pairing object, so that asking again is free. Null if it has no leg of the schedule. */
  tripOf(pairing: Pairing): Trip | null;
  calendarAt(base: string): Calendar;
  /** Empty for a legal roster. The assignments may be in any order; the pairings' own legality is not judged. */
  check(person: CrewMember, assignments: readonly Assignment[]): RosterViolation[];
}

const RULES_ON_TIME = [
  betweenPairings,
  aroundGroundDuties,
  daysInRow,
  daysOff,
  recoveryRest,
  nightRuns,
  rollingLimits,
  timeAway,
  ownLimit,
];

export function createRosterChecker(schedule: Schedule, rules: RuleBook): RosterChecker {
  const tripOf = createTripReader(schedule, rules);
  const calendars = new Map<string, Calendar>();
  const calendarAt = (base: string): Calendar => {
    const calendar = calendars.get(base) ?? calendarOf(schedule, base);
    calendars.set(base, calendar);
    return calendar;
  };
  const check: RosterChecker['check'] = (person, assignments) => {
    const seated = assignments
      .flatMap(({ pairing, seat }) => {
        const trip = tripOf(pairing);
        return trip ? [{ trip, seat }] : [];
      })
      .sort((one, other) => one.trip.report - other.trip.report);
    const trips = seated.map(({ trip }) => trip);
    const calendar = calendarAt(person.base);
    const load = { person, rules, calendar, trips, spells: spellsOf(person, trips, calendar) };
    return [
      ...seated.flatMap(({ trip, seat }) => checkSeat(load, trip, seat)),
      ...RULES_ON_TIME.flatMap((rule) => rule(load)),
    ];
  };
  return { rules, tripOf, calendarAt, check };
}

/** The rules that a person meets or breaks with one pairing, whatever else they fly. */
function checkSeat({ person, rules, calendar }: Workload, trip: Trip, seat: Rank): RosterViolation[] {
  const found: RosterViolation[] = [];
  const broken = (rule: RosterRule, message: string): number => found.push(...blame(rule, [trip], message));
  const { id, legs } = trip.pairing;
  if (trip.base !== person.base)
    broken('base', `${id} belongs to ${trip.base}, and they are based at ${person.base}.`);

  if (!person.ranks.includes(seat))
    broken('rank', `They are not qualified as ${RANK_NAMES[seat]}, the seat on ${id}.`);
  else if (seat !== person.ranks[0] && rules.crew.belowRank === null)
    broken('rank', `${id} has them as ${RANK_NAMES[seat]}, and the rules forbid flying below rank.`);

  for (const fleet of person.fleets.length > 0 ? trip.fleets : [])
    if (!person.fleets.includes(fleet))
      broken('fleet', `They are not qualified on the ${fleet}, which ${id} flies.`);

  if (person.firstDay !== null && localDay(calendar, trip.report) < person.firstDay)
    broken('availability', `${id} starts before their first day, ${dateText(person.firstDay * DAY)}.`);
  if (person.lastDay !== null && localDay(calendar, trip.release - 1) > person.lastDay)
    broken('availability', `${id} ends after their last day, ${dateText(person.lastDay * DAY)}.`);

  for (const { label, from, to } of person.activities)
    if (toUtc(calendar.zone, from) < trip.release && trip.report < toUtc(calendar.zone, to))
      broken('activity', `${id} overlaps ${label} from ${dateText(from)}.`);

  if (!person.mayDeadhead && legs.some(({ deadhead }) => deadhead))
    broken('deadhead-permission', `${id} has a deadhead, and they may not deadhead.`);
  return found;
}
