// Live legality: what giving a seat to someone, or opening it, would break.
import { assessRoster } from '../../../src-shared/crew/assess.ts';
import { daysTouched } from '../../../src-shared/crew/calendar.ts';
import type { CrewMember } from '../../../src-shared/crew/crew.ts';
import { applySeatChange, obstacles, type SeatChange } from '../../../src-shared/crew/edit.ts';
import { lengthText } from '../../../src-shared/schedule/clock.ts';
import type { Status } from '../../status.ts';
import { nameOf } from '../crew/people.ts';
import { review } from '../plan/review.svelte.ts';
import { staffing, type Seat } from './staffing.svelte.ts';

export interface Offer {
  readonly person: CrewMember;
  readonly faults: readonly string[];
  /** Minutes of flying that they now have over their fair part. */
  readonly excess: number;
  readonly isBelowRank: boolean;
  /** Whether the pairing touches a day that they asked to have off. */
  readonly costsRequest: boolean;
}

/** `to` is null to open the seat. Someone who has another seat on the pairing gives that one up. */
export function changeOf({ crew, pairing, seat }: Seat, to: string | null): SeatChange {
  const other = to === null ? undefined : staffing.heldBy(to).find((held) => held.pairing.id === pairing);
  return {
    before: [
      ...(crew === null ? [] : [{ crew, pairing, seat }]),
      ...(other && to !== null ? [{ crew: to, pairing, seat: other.seat }] : []),
    ],
    after: to === null ? [] : [{ crew: to, pairing, seat }],
  };
}

const isIn = ({ pairing, seat }: Seat, crew: string): boolean =>
  staffing.trips.get(pairing)?.aboard[seat].includes(crew) ?? false;

/** Whether it would change anything. A key pressed twice asks again for what has been done. */
export const makesSense = (seat: Seat, to: string | null): boolean =>
  (seat.crew === null ? to !== null : isIn(seat, seat.crew)) && (to === null || !isIn(seat, to));

export const movesLocked = ({ before }: SeatChange): boolean =>
  before.some((seat) => staffing.isLocked(seat));

/** The rules on a whole plan, such as seats for deadheads. Handing a seat over leaves them as they were. */
function sharedFaults(change: SeatChange): string[] {
  if (change.before.length === change.after.length) return [];
  const rosters = applySeatChange(staffing.rosters, change);
  const already = new Set(staffing.breaches.get(null)?.map(({ message }) => message));
  return assessRoster(review.pairings, rosters, staffing.crew, { ...staffing.checker, check: () => [] })
    .violations.map(({ message }) => message)
    .filter((message) => !already.has(message));
}

function offerTo(person: CrewMember, { pairing: id, seat }: Seat): Offer {
  const pairing = review.byId.get(id);
  const all = staffing.heldBy(person.id);
  const held = all.filter((each) => each.pairing !== pairing);
  const faults = pairing ? obstacles(person, held, { pairing, seat }, staffing.checker) : [];
  const { flying = 0, fairFlying = 0 } = staffing.hours.get(person.id) ?? {};
  const trip = staffing.trips.get(id)?.trip;
  const days = trip ? daysTouched(staffing.checker.calendarAt(person.base), trip.report, trip.release) : [];
  return {
    person,
    costsRequest: days.some((day) => person.requestedOff.includes(day)),
    faults: faults.map(({ message }) => message),
    excess: flying - fairFlying,
    isBelowRank: seat !== person.ranks[0],
  };
}

/** Everyone at the pairing's base who holds the rank: the best choice first. */
export function offersFor(seat: Seat): Offer[] {
  const crewed = staffing.trips.get(seat.pairing);
  const aboard = new Set(Object.values(crewed?.aboard ?? {}).flat());
  return staffing.crew
    .filter(
      ({ id, base, ranks }) => base === crewed?.trip.base && ranks.includes(seat.seat) && !aboard.has(id),
    )
    .map((person) => offerTo(person, seat))
    .sort(
      (one, other) =>
        one.faults.length - other.faults.length ||
        Number(one.isBelowRank) - Number(other.isBelowRank) ||
        Number(one.costsRequest) - Number(other.costsRequest) ||
        one.excess - other.excess,
    );
}

/** What filling an open seat would break, whoever takes it. */
export function faultsOfFilling(seat: Seat, offers: readonly Offer[]): string[] {
  return offers.length === 0 ? [] : sharedFaults(changeOf(seat, offers[0].person.id));
}

/** A line or two on what dropping a seat on someone would do; null if nothing. */
export function preview(seat: Seat, to: string | null): Status | null {
  if (!makesSense(seat, to)) return null;
  const change = changeOf(seat, to);
  if (movesLocked(change)) return { tone: 'warn', label: 'This seat is locked' };
  const person = to === null ? undefined : staffing.people.get(to);
  const offer = person && offerTo(person, seat);
  const faults = [...(offer?.faults ?? []), ...sharedFaults(change)];
  if (faults.length > 0) return { tone: 'bad', label: ['Not legal', ...faults.slice(0, 3)].join('\n') };
  if (!offer) return { tone: 'warn', label: 'Leaves the seat open' };
  return { tone: 'good', label: `Legal for ${nameOf(offer.person)}\n${remarksOn(offer)}` };
}

/** What speaks for or against a legal offer. */
export function remarksOn({ excess, isBelowRank, costsRequest }: Offer): string {
  const load = `${lengthText(Math.abs(excess))} ${excess > 0 ? 'over' : 'under'} their fair flying.`;
  return `${isBelowRank ? 'Below rank. ' : ''}${costsRequest ? 'Asked for a day off then. ' : ''}${load}`;
}
