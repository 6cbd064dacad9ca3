// Changes to a roster by hand: what one consists of, who could take a seat, and the plan that results.
import { InputError } from '../failure.ts';
import type { Pairing, Plan } from '../plan/plan.ts';
import type { Rank } from '../schedule/schedule.ts';
import { assessRoster } from './assess.ts';
import type { Assignment, RosterChecker } from './checker.ts';
import type { CrewMember } from './crew.ts';
import type { OpenSeat, PersonalRoster, Roster } from './roster.ts';
import type { RosterViolation } from './violation.ts';

/** A person in a seat of a pairing, each by id. */
export interface Placement {
  readonly crew: string;
  readonly pairing: string;
  readonly seat: Rank;
}

/** Swapping its two lists undoes it. */
export interface SeatChange {
  readonly before: readonly Placement[];
  readonly after: readonly Placement[];
}

/** @throws InputError unless everyone in `before` is seated so, and nobody would be on a pairing twice */
export function applySeatChange(rosters: readonly PersonalRoster[], change: SeatChange): PersonalRoster[] {
  const held = new Map(rosters.map(({ crew, pairings }) => [crew, pairings]));
  for (const { crew, pairing, seat } of change.before) {
    const own = held.get(crew) ?? [];
    const at = own.findIndex((each) => each.id === pairing && each.seat === seat);
    if (at < 0) throw new InputError('The roster has changed since this edit was made.');
    held.set(crew, own.toSpliced(at, 1));
  }
  for (const { crew, pairing, seat } of change.after) {
    const own = held.get(crew);
    if (own === undefined) throw new InputError(`${crew} is not in this plan's crew list.`);
    if (own.some(({ id }) => id === pairing)) throw new InputError(`${crew} is on ${pairing} already.`);
    held.set(crew, [...own, { id: pairing, seat }]);
  }
  return [...held].map(([crew, pairings]) => ({ crew, pairings }));
}

/** The rules that a person would break with one more pairing, and does not break without it. */
export function obstacles(
  person: CrewMember,
  held: readonly Assignment[],
  offer: Assignment,
  checker: RosterChecker,
): RosterViolation[] {
  const found = checker.check(person, [...held, offer]);
  if (found.length === 0) return found;
  const already = new Set(checker.check(person, held).map(({ message }) => message));
  return found.filter(
    ({ message, pairings }) => pairings.includes(offer.pairing.id) || !already.has(message),
  );
}

const MOST_NOTES = 20;
const BY_HAND = 'Left open by an edit by hand.';
const EARLIER = 'Before the edits by hand: ';

/** A solver's reason described the roster as it then was, so it is kept but marked as such. */
function explained(open: readonly OpenSeat[], earlier: readonly OpenSeat[]): OpenSeat[] {
  const reasons = new Map(earlier.map(({ pairing, seat, reason }) => [`${seat} ${pairing}`, reason]));
  return open.map((each) => {
    const reason = reasons.get(`${each.seat} ${each.pairing}`) ?? BY_HAND;
    return { ...each, reason: reason === BY_HAND || reason.startsWith(EARLIER) ? reason : EARLIER + reason };
  });
}

/**
 * A plan from `assessPlan` with a roster that no solver made, judged afresh. People lose their seats on
 * pairings that the plan does not have. `open` gives the earlier reasons; the bounds must hold for this plan.
 */
export function withRoster(
  plan: Plan,
  { rosters, open, seatBound, legBound }: Roster,
  crew: readonly CrewMember[],
  checker: RosterChecker,
): Plan {
  const { roster, violations } = assessRoster(plan.pairings, rosters, crew, checker);
  const notes = violations
    .slice(0, MOST_NOTES)
    .map(({ crew: id, message }) => (id === null ? message : `${id}: ${message}`));
  if (violations.length > MOST_NOTES) notes.push(`And ${violations.length - MOST_NOTES} more in the roster.`);
  return {
    ...plan,
    status: violations.length > 0 ? 'illegal' : plan.status,
    notes: [...notes, ...plan.notes],
    roster: { ...roster, open: explained(roster.open, open), seatBound, legBound },
  };
}

export function assignmentsOf(
  held: PersonalRoster['pairings'],
  pairings: ReadonlyMap<string, Pairing>,
): Assignment[] {
  return held.flatMap(({ id, seat }) => {
    const pairing = pairings.get(id);
    return pairing ? [{ pairing, seat }] : [];
  });
}
