// Gives a fixed set of pairings to the crew, goal by goal.
import { isCrewed } from './board.ts';
import { solveOutright } from './exact.ts';
import { fillAll, fillByOusting, fillFree, type Filling } from './fill.ts';
import { polish } from './polish.ts';
import type { Publisher } from './publish.ts';
import { seatBound } from './seat-bound.ts';

/** Fills seats for up to `share` of the effort that is left. */
export function fillSeats(filling: Filling, share: number, persistence: number): void {
  const { board, slots, whole } = filling;
  const used = board.effort.grant(share);
  fillAll(filling, persistence * 500 * board.world.people.length, used);
  if (slots.every(isCrewed)) return;
  const bound = whole ? Infinity : seatBound(board.world, slots);
  fillByOusting(filling, bound, persistence * Math.min(1500, 100 + 10 * slots.length), used);
}

/** The later goals, by proof where the case is small, and the last word to the publisher. */
export async function finish(filling: Filling, publisher: Publisher): Promise<void> {
  if (await solveOutright(filling, false)) return publisher.offer(filling, true);
  polish(filling.board, filling.board.effort.grant(0.9));
  fillFree(filling);
  publisher.offer(filling);
}
