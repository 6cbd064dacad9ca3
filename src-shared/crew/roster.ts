import type { PairingLeg } from '../plan/plan.ts';
import type { Rank } from '../schedule/schedule.ts';

export interface PersonalRoster {
  readonly crew: string;
  /** In flying order. */
  readonly pairings: readonly { readonly id: string; readonly seat: Rank }[];
}

export interface OpenSeat {
  readonly pairing: string;
  readonly seat: Rank;
  readonly reason: string;
}

/** A plan's pairings given to named crew. Each seat of each pairing is filled once or listed as open. */
export interface Roster {
  /** One for each crew member, with or without work. */
  readonly rosters: readonly PersonalRoster[];
  readonly open: readonly OpenSeat[];
  /** A proven upper bound on the seats of these pairings that any roster fills, or null. */
  readonly seatBound: number | null;
  /** A proven upper bound on the legs that these people can fully crew with any pairings, or null. */
  readonly legBound: number | null;
}

/** A seat that a person must keep. The pairing is known by its route, since each run names pairings afresh. */
export interface CrewLock {
  readonly crew: string;
  readonly seat: Rank;
  readonly legs: readonly PairingLeg[];
}
