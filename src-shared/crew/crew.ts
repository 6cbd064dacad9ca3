import type { Rank } from '../schedule/schedule.ts';

/** Times are local minutes, and days local days, on the clock of the person's base: see clock.ts. */
export interface CrewMember {
  readonly id: string;
  readonly name: string | null;
  readonly base: string;
  /** Never empty. The first is the person's own; sitting in any other is flying below rank. */
  readonly ranks: readonly Rank[];
  /** Empty where the person may fly every fleet. */
  readonly fleets: readonly string[];
  /** 1 for full time. */
  readonly share: number;
  /** For an hour of duty, and an hour away from base. Null where the list does not say. */
  readonly payRate: number | null;
  readonly awayRate: number | null;
  readonly mayDeadhead: boolean;
  /** The first and last day on which the person can work, where the list says. */
  readonly firstDay: number | null;
  readonly lastDay: number | null;
  /** The person's own limit on flying in a calendar month, in minutes. */
  readonly maxFlying: number | null;
  readonly activities: readonly Activity[];
  readonly requestedOff: readonly number[];
  /** Minutes already worked: flying and duty in the 28 days before the period, and flying in the year. */
  readonly worked: { readonly flying: number; readonly duty: number; readonly flyingInYear: number };
}

/** Time that no pairing may touch. `duty`, such as training, counts as work; `leave` as time off. */
export interface Activity {
  readonly kind: 'leave' | 'duty';
  readonly label: string;
  readonly from: number;
  /** The first minute after it. */
  readonly to: number;
}

/** A full-time captain with no id yet, and nothing else stated. */
export const newPerson = (base: string): CrewMember => ({
  id: '',
  name: null,
  base,
  ranks: ['captain'],
  fleets: [],
  share: 1,
  payRate: null,
  awayRate: null,
  mayDeadhead: true,
  firstDay: null,
  lastDay: null,
  maxFlying: null,
  activities: [],
  requestedOff: [],
  worked: { flying: 0, duty: 0, flyingInYear: 0 },
});
