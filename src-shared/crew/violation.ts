import type { RuleBook } from '../rules/rule-book.ts';
import type { Calendar, Spell } from './calendar.ts';
import type { CrewMember } from './crew.ts';
import type { Trip } from './trip.ts';

export type RosterRule =
  | 'base'
  | 'rank'
  | 'fleet'
  | 'availability'
  | 'activity'
  | 'deadhead-permission'
  | 'overlap'
  | 'rest-between'
  | 'days-off-between'
  | 'one-duty-a-day'
  | 'days-in-row'
  | 'days-off'
  | 'recovery-rest'
  | 'night-run'
  | 'rolling-limit'
  | 'time-away'
  | 'own-limit'
  // These concern a whole plan, and no single roster shows them.
  | 'seats'
  | 'all-or-nothing'
  | 'deadhead-seats'
  | 'deadhead-needs-crew';

export interface RosterViolation {
  readonly rule: RosterRule;
  /** The ids of the pairings that have a part in it. */
  readonly pairings: readonly string[];
  /** A sentence for the scheduler. It does not name the person. */
  readonly message: string;
}

/** What each rule on a person's time looks at. `trips` and `spells` are in order of report. */
export interface Workload {
  readonly person: CrewMember;
  readonly rules: RuleBook;
  readonly calendar: Calendar;
  readonly trips: readonly Trip[];
  readonly spells: readonly Spell[];
}

/** Nothing where no pairing has a part: a person's fixed activities alone break no rule of a roster. */
export function blame(rule: RosterRule, trips: readonly (Trip | null)[], message: string): RosterViolation[] {
  const pairings = [...new Set(trips.flatMap((trip) => (trip ? [trip.pairing.id] : [])))];
  return pairings.length === 0 ? [] : [{ rule, pairings, message }];
}
