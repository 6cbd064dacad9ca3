// The first goal: to fill as many of a plan's seats as can be, or to crew as many of its legs in full.
import { isCrewed, type Board, type Seat, type Slot } from './board.ts';
import type { Route } from './route.ts';
import { force, insert, relieve, shed, squeeze } from './seating.ts';

/** A pairing with a locked seat counts for more than all the others together. */
const LOCKED_WORTH = 1e6;

export interface Filling {
  readonly board: Board;
  readonly slots: readonly Slot[];
  /** Whether only whole crews count, so that nobody is left on a pairing with an open seat. */
  readonly whole: boolean;
}

const hasLock = ({ seats }: Slot): boolean => seats.some(({ locked }) => locked);
const worthOfSlot = (slot: Slot): number => slot.route.operated.length + (hasLock(slot) ? LOCKED_WORTH : 0);
const openSeats = ({ seats }: Slot): Seat[] => seats.filter(({ holder }) => holder === null);

export function worthFilled({ board, slots, whole }: Filling): number {
  board.effort.steps += slots.length;
  let worth = 0;
  for (const slot of slots) {
    if (!whole) worth += slot.seats.length - openSeats(slot).length;
    else if (isCrewed(slot)) worth += worthOfSlot(slot);
  }
  return worth;
}

function createWorth({ slots, whole }: Filling): (seat: Seat) => number {
  if (!whole) return () => 1;
  const byRoute = new Map<Route, Slot>(slots.map((slot) => [slot.route, slot]));
  return ({ route }) => {
    const slot = byRoute.get(route)!;
    return isCrewed(slot) ? worthOfSlot(slot) : 0.01;
  };
}

/** Takes people off whatever cannot stand: strained lines, part crews, and rides on legs that nobody flies. */
export function settle(filling: Filling, worth = createWorth(filling)): boolean {
  const { board, slots, whole } = filling;
  for (let isSettled = false; !isSettled;) {
    if (shed(board, worth) === null) return false;
    if (!whole) break;
    isSettled = true;
    board.effort.steps += slots.length;
    const flown = new Uint8Array(board.world.legs.length).fill(board.world.rules.deadhead.needsCrew ? 0 : 1);
    for (const slot of slots) if (isCrewed(slot)) for (const leg of slot.route.operated) flown[leg] = 1;
    for (const slot of slots) {
      if (isCrewed(slot) && slot.route.ridden.every((leg) => flown[leg])) continue;
      for (const seat of slot.seats) {
        if (seat.holder === null || seat.locked) continue;
        board.vacate(seat);
        isSettled = false;
      }
    }
  }
  return true;
}

/** Squeezes in every open seat in order of time, works off what strain it can, and sheds the rest. */
export function fillAll(filling: Filling, patience: number, used: () => number): void {
  const { board, slots, whole } = filling;
  const before = worthFilled(filling);
  const inOrder = slots.toSorted(
    (one, other) => +hasLock(other) - +hasLock(one) || one.route.report - other.route.report,
  );
  board.attempt(() => {
    for (const slot of inOrder) {
      if (board.effort.isOver()) break;
      if (whole) board.attempt(() => openSeats(slot).every((seat) => squeeze(board, seat)));
      else for (const seat of openSeats(slot)) squeeze(board, seat);
    }
    relieve(board, patience, () => used() > 0.7);
    return settle(filling) && worthFilled(filling) >= before;
  });
  fillFree(filling);
}

/** Fills what can be filled without moving anyone, so that no seat is left open for want of asking. */
export function fillFree(filling: Filling): void {
  const { board, slots, whole } = filling;
  const seatAll = (slot: Slot): boolean => openSeats(slot).every((seat) => insert(board, seat, false));
  board.attempt(() => {
    for (const slot of slots
      .filter((each) => !isCrewed(each))
      .sort((one, other) => worthOfSlot(other) - worthOfSlot(one))) {
      if (board.effort.isOver()) break;
      if (whole) board.attempt(() => seatAll(slot));
      else for (const seat of openSeats(slot)) insert(board, seat, false);
    }
    return settle(filling);
  });
}

/**
 * Forces open seats in and finds room for those they oust, keeping each change that loses nothing. It
 * ends at `bound`, after `patience` tries in a row that gain nothing, or once `used` reaches 1.
 */
export function fillByOusting(filling: Filling, bound: number, patience: number, used: () => number): void {
  const { board, slots, whole } = filling;
  const { effort } = board;
  const worth = createWorth(filling);
  const isHopeful = (slot: Slot): boolean => {
    const open = openSeats(slot);
    const takeable = open.filter(({ takers }) => takers.length > 0).length;
    return takeable > 0 && (!whole || takeable === open.length);
  };
  let best = worthFilled(filling);
  let wanting = slots.filter(isHopeful);
  for (let idle = 0; idle < patience && wanting.length > 0 && best < bound && used() < 1; idle++) {
    const slot =
      wanting.find(hasLock) && effort.random() < 0.5
        ? effort.pick(wanting.filter(hasLock))
        : effort.pick(wanting);
    const isKept = board.attempt(() => {
      const ousted: Seat[] = [];
      for (const seat of whole ? openSeats(slot) : [effort.pick(openSeats(slot))]) {
        const inWay = effort.random() < 0.7 && squeeze(board, seat) ? [] : force(board, seat);
        if (inWay === null) return false;
        ousted.push(...inWay);
      }
      for (const seat of ousted) squeeze(board, seat);
      relieve(board, 150);
      if (!settle(filling, worth)) return false;
      const other = effort.pick(wanting);
      board.attempt(
        () => openSeats(other).every((seat) => insert(board, seat, false)) && settle(filling, worth),
      );
      const now = worthFilled(filling);
      if (now < best) return false;
      if (now > best) idle = 0;
      best = now;
      return true;
    });
    if (isKept) wanting = slots.filter(isHopeful);
  }
  fillFree(filling);
}
