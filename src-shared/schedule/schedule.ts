/** One flight on one date. Times are minutes since 1970-01-01 00:00 UTC. */
export interface Leg {
  readonly id: string;
  readonly flight: string;
  readonly from: string;
  readonly to: string;
  readonly departure: number;
  readonly arrival: number;
  /** Aircraft type; null where the schedule has a single fleet. */
  readonly fleet: string | null;
  /** The aircraft that flies it, where known. */
  readonly tail: string | null;
  /** The id of the aircraft's next leg, for schedules that give rotations but no tails. */
  readonly onward: string | null;
  /** The seats to fill, where the schedule states them. */
  readonly complement: Complement | null;
}

export const RANKS = ['captain', 'first-officer', 'cabin'] as const;
export type Rank = (typeof RANKS)[number];
export type Complement = Readonly<Record<Rank, number>>;

export interface Station {
  readonly code: string;
  /** An IANA zone or a fixed offset such as `+05:30`. `UTC` throughout for a schedule on one clock. */
  readonly zone: string;
  readonly name: string | null;
  readonly latitude: number | null;
  readonly longitude: number | null;
}

/** Leg ids are unique, and `stations` holds every station that a leg touches. */
export interface Schedule {
  readonly legs: readonly Leg[];
  readonly stations: readonly Station[];
}

export const EMPTY_SCHEDULE: Schedule = { legs: [], stations: [] };

export interface Base {
  readonly station: string;
  /** The least and most of the plan's operated block time that this base flies, from 0 to 1. */
  readonly minShare: number;
  readonly maxShare: number;
}

/** Whether the schedule says that two legs are flown by different aircraft. Where it is silent, they are not. */
export function changesAircraft(first: Leg, next: Leg): boolean {
  if (first.tail !== null && next.tail !== null) return first.tail !== next.tail;
  if (first.onward !== null) return first.onward !== next.id;
  return first.fleet !== null && next.fleet !== null && first.fleet !== next.fleet;
}
