// Why a seat is open, found by offering it to each person who could sit in it.
import { RANK_NAMES } from '../../../src-shared/crew/seats.ts';
import { RANKS } from '../../../src-shared/schedule/schedule.ts';
import { withSeat, type Board, type Seat, type Slot } from './board.ts';
import { barOf, type Bar, type Limit } from './strain.ts';
import type { Person } from './world.ts';

/** After a count of one, and after any other. */
const PHRASES: Readonly<Record<Bar | Limit, string | readonly [string, string]>> = {
  fleet: ['is not qualified on the fleet', 'are not qualified on the fleet'],
  unavailable: ['is not available on these dates', 'are not available on these dates'],
  activity: ['has leave or another fixed activity', 'have leave or another fixed activity'],
  deadhead: 'may not deadhead',
  busy: ['is on another pairing or must rest', 'are on other pairings or must rest'],
  away: 'would be away from base too long',
  'days-in-row': 'would work too many days in a row',
  'days-off': 'would have too few days off',
  rolling: 'would exceed a rolling limit on hours',
  own: 'would exceed their own limit on flying',
  recovery: 'would miss a recovery rest',
  nights: 'would exceed the limits on nights in a row',
};

function obstacle(board: Board, person: Person, seat: Seat): Bar | Limit | null {
  if (!seat.mayTake[person.index]) return barOf(board.world, person, seat.route);
  const line = board.lines[person.index];
  if (line.some(({ route }) => route.report < seat.route.freeAt && seat.route.report < route.freeAt))
    return 'busy';
  return board.gauge.limitBroken(person, withSeat(line, seat));
}

/** Null if someone is free to take it. */
function whyNobody(board: Board, seat: Seat): string | null {
  const { home } = seat.route;
  const [able, rank] = [home.able[seat.rank], RANK_NAMES[RANKS[seat.rank]]];
  if (able.length === 0) {
    return home.people.some(({ member }) => member.ranks.includes(RANKS[seat.rank]))
      ? `At ${home.station} only people of another rank could fly as ${rank}, and the rules forbid flying below rank.`
      : `Nobody based at ${home.station} can fly as ${rank}.`;
  }
  const counts = new Map<Bar | Limit, number>();
  for (const person of able) {
    const found = obstacle(board, person, seat);
    if (found === null) return null;
    counts.set(found, (counts.get(found) ?? 0) + 1);
  }
  const parts = [...counts]
    .sort((one, other) => other[1] - one[1])
    .map(([found, count]) => {
      const phrase = PHRASES[found];
      return `${count} ${typeof phrase === 'string' ? phrase : phrase[count === 1 ? 0 : 1]}`;
    });
  return `Of the ${able.length} at ${home.station} who can fly as ${rank}, ${parts.join('; ')}.`;
}

/** A reason for each open seat of the pairing, in order. `isFlown` tells of the legs that it rides. */
export function whyOpen(board: Board, slot: Slot, isFlown: (leg: number) => boolean): [Seat, string][] {
  const { rules, legs } = board.world;
  const open = slot.seats.filter(({ holder }) => holder === null);
  const reasons: (string | null)[] = [];
  for (const [at, seat] of open.entries())
    reasons.push(open[at - 1]?.rank === seat.rank ? reasons[at - 1] : whyNobody(board, seat));
  const blocker = open.find((_, at) => reasons[at] !== null);
  const grounded = rules.deadhead.needsCrew ? slot.route.ridden.find((leg) => !isFlown(leg)) : undefined;
  let despiteFree = 'Someone is free for this seat, but the run ended before it was filled.';
  if (rules.crew.allOrNothing) {
    if (blocker)
      despiteFree = `The pairing flies only with a whole crew, and it has no ${RANK_NAMES[RANKS[blocker.rank]]}.`;
    else if (grounded !== undefined)
      despiteFree = `The pairing deadheads on ${legs[grounded].id}, which has no crew.`;
    else despiteFree = 'The pairing flies only with a whole crew, and no whole crew was found free for it.';
  }
  return open.map((seat, at) => [seat, reasons[at] ?? despiteFree]);
}
