// What the checker says about a pairing. Times are UTC minutes and lengths are minutes.
import type { Complement, Leg } from '../schedule/schedule.ts';

export type RuleName =
  | 'known-legs'
  | 'base'
  | 'continuity'
  | 'operates'
  | 'fleet'
  | 'min-connection'
  | 'max-connection'
  | 'duty-legs'
  | 'duty-length'
  | 'flight-duty'
  | 'flying'
  | 'min-rest'
  | 'max-rest'
  | 'rest-at-base'
  | 'layover-station'
  | 'recovery-rest'
  | 'rolling-limit'
  | 'nights-in-row'
  | 'night-sectors'
  | 'pairing-duties'
  | 'pairing-days'
  | 'deadheads'
  | 'days-in-row'
  | 'time-away';

export interface Violation {
  readonly rule: RuleName;
  /** The index of the duty at fault; null where it is the pairing as a whole. */
  readonly duty: number | null;
  readonly message: string;
}

export interface Margin {
  readonly rule: RuleName;
  readonly label: string;
  readonly value: number;
  readonly limit: number;
  readonly kind: 'max' | 'min';
  readonly unit: 'minutes' | 'count';
  /** How far the value is inside its limit; negative where the rule is broken. */
  readonly spare: number;
}

export interface DutyLeg extends Leg {
  readonly deadhead: boolean;
}

export interface Duty {
  /** Never empty. */
  readonly legs: readonly DutyLeg[];
  /** The stations at which it starts and ends. */
  readonly from: string;
  readonly to: string;
  readonly report: number;
  readonly release: number;
  /** The arrival of the last operated leg; null in a duty of deadheads alone. */
  readonly flightDutyEnd: number | null;
  readonly sectors: number;
  /** Block time operated, and ridden. */
  readonly flying: number;
  readonly riding: number;
  /** The zone on whose clock the tables and the night were read. */
  readonly clock: string;
  readonly acclimatised: boolean;
  readonly night: boolean;
  readonly extraPilots: number;
  /** The limits for this start, these sectors and this crew. */
  readonly maxFlightDuty: number | null;
  readonly maxFlying: number | null;
  /** The least rest after it, at the station where it ends. */
  readonly restAfter: number;
}

export interface DutyReport extends Duty {
  readonly margins: readonly Margin[];
}

/** The rest between two duties of a pairing, from release to report. */
export interface Layover {
  readonly station: string;
  readonly from: number;
  readonly to: number;
  /** None at the crew's own base. */
  readonly hotelNights: number;
  readonly hotelCost: number;
}

export const COST_LABELS = {
  credit: 'Credit',
  duty: 'Duty pay',
  'extra-pilots': 'Extra pilots',
  'per-diem': 'Per diem',
  hotels: 'Hotels',
  deadheads: 'Deadheads',
  'tight-connections': 'Tight connections',
  'short-rests': 'Short rests',
  'aircraft-changes': 'Aircraft changes',
} as const;
export type CostKind = keyof typeof COST_LABELS;

export interface CostLine {
  readonly kind: CostKind;
  readonly label: string;
  readonly amount: number;
  /** What the amount is paid for. */
  readonly detail: string;
}

export interface PairingReport {
  readonly base: string;
  readonly violations: readonly Violation[];
  /** Legs that the schedule lacks are left out. */
  readonly duties: readonly DutyReport[];
  /** `layovers[n]` follows `duties[n]`. */
  readonly layovers: readonly Layover[];
  /** To the limits on the pairing as a whole. */
  readonly margins: readonly Margin[];
  readonly seats: Complement;
  readonly block: number;
  readonly credit: number;
  readonly away: number;
  /** Calendar days touched, on the base's clock. */
  readonly days: number;
  readonly aircraftChanges: number;
  /** At most one of each kind, and none of zero. */
  readonly costLines: readonly CostLine[];
  /** Not rounded. */
  readonly cost: number;
}
