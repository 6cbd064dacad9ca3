// The user's locks, in the search's terms. One that cannot hold is refused, never dropped.
import { RANK_NAMES } from '../../../src-shared/crew/seats.ts';
import { InputError } from '../../../src-shared/failure.ts';
import type { ScenarioSettings } from '../../../src-shared/scenario.ts';
import { RANKS } from '../../../src-shared/schedule/schedule.ts';
import { Board, isCrewed, withSeat } from './board.ts';
import type { Effort } from './effort.ts';
import type { Filling } from './fill.ts';
import { createStepReader, type Route } from './route.ts';
import type { Person, World } from './world.ts';

export interface SeatLock {
  readonly person: Person;
  readonly rank: number;
  readonly steps: readonly number[];
  /** The start of a sentence about it. */
  readonly name: string;
}

export function readSeatLocks(world: World, { crewLocks }: ScenarioSettings): SeatLock[] {
  const stepsOf = createStepReader(world);
  return crewLocks.map(({ crew, seat, legs }) => {
    const name = `The lock of ${crew} as ${RANK_NAMES[seat]} on the pairing that starts with ${legs[0]?.id}`;
    const person = world.people.find(({ member }) => member.id === crew);
    const steps = stepsOf(legs);
    if (person === undefined) throw new InputError(`${name} names someone who is not in the crew list.`);
    if (steps === null) throw new InputError(`${name} has a leg that is not in the schedule.`);
    return { person, rank: RANKS.indexOf(seat), steps, name };
  });
}

export const isRoute = (route: Route, steps: readonly number[]): boolean =>
  route.steps.length === steps.length && route.steps.every((step, at) => step === steps[at]);

/** An empty board for these pairings, but for the locked seats. */
export function seatLocked(
  world: World,
  effort: Effort,
  routes: readonly Route[],
  locks: readonly SeatLock[],
  whole: boolean,
): Filling {
  const board = new Board(world, effort);
  const slots = routes.map((route) => board.slotFor(route));
  for (const { person, rank, steps, name } of locks) {
    const seats = slots
      .find(({ route }) => isRoute(route, steps))
      ?.seats.filter((seat) => seat.rank === rank);
    if (seats === undefined) throw new InputError(`${name} is on a pairing that this plan does not have.`);
    if (seats.some(({ holder }) => holder === person)) continue;
    const seat = seats.find(({ holder }) => holder === null);
    if (seat === undefined) throw new InputError(`${name} has no seat left to take.`);
    if (!seat.mayTake[person.index]) throw new InputError(`${name} cannot hold: they may not fly it.`);
    seat.locked = true;
    board.set(person, withSeat(board.lines[person.index], seat));
  }
  const broken = locks.findLast(({ person }) => board.strained.has(person));
  if (broken)
    throw new InputError(`${broken.name} cannot hold: their locked pairings break the roster rules.`);
  return { board, slots, whole };
}

/** A lock whose pairing cannot fly, for want of a whole crew or of a flight to ride. */
export function strandedLock({ board, slots }: Filling, locks: readonly SeatLock[]): SeatLock | undefined {
  const { crew, deadhead } = board.world.rules;
  if (locks.length === 0) return undefined;
  const flown = new Set(
    slots.filter((slot) => !crew.allOrNothing || isCrewed(slot)).flatMap(({ route }) => route.operated),
  );
  return locks.find(({ steps }) =>
    steps.some((step) => (step >= 0 ? !flown.has(step) : deadhead.needsCrew && !flown.has(~step))),
  );
}
