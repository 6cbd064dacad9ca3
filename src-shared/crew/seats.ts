import { RANKS, type Complement, type Rank } from '../schedule/schedule.ts';

export const RANK_NAMES: Readonly<Record<Rank, string>> = {
  captain: 'captain',
  'first-officer': 'first officer',
  cabin: 'cabin crew',
};

/** One entry for each seat, in order of rank. */
export const seatList = (seats: Complement): Rank[] =>
  RANKS.flatMap((rank) => Array.from({ length: seats[rank] }, () => rank));
