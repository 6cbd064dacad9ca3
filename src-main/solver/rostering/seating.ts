// Finding a person for a seat. The seat is first squeezed in, even if that leaves someone over a limit,
// and exchanges between colleagues then work the strain off (after Nagata and Bräysy's route minimisation).
import { drawExchange, spliced, withSeat, type Board, type Seat } from './board.ts';
import type { Person } from './world.ts';

function isFree(line: readonly Seat[], { route }: Seat): boolean {
  for (const held of line)
    if (held.route.report < route.freeAt && route.report < held.route.freeAt) return false;
  return true;
}

/** Gives the seat to the free person whom it strains least, and of those to the least busy of its own rank. */
export function insert(board: Board, seat: Seat, mayStrain: boolean): boolean {
  let best: { person: Person; line: Seat[]; strain: number } | null = null;
  let [leastAdded, leastLoad] = [mayStrain ? Number.MAX_VALUE : 0, Infinity];
  board.effort.steps += 2 * seat.takers.length;
  for (const person of seat.takers) {
    const held = board.lines[person.index];
    if (!isFree(held, seat)) continue;
    let load = person.ownRank === seat.rank ? 0 : 1e9;
    for (const { route } of held) load += (route.release - route.report) / person.member.share;
    if (leastAdded <= 0 && load >= leastLoad) continue;
    const [line, before] = [withSeat(held, seat), board.strains[person.index]];
    const strain = board.strainOf(person, line, before + leastAdded);
    const added = Math.max(0, strain - before);
    if (added > leastAdded || (added === leastAdded && load >= leastLoad)) continue;
    [best, leastAdded, leastLoad] = [{ person, line, strain }, added, load];
  }
  if (best !== null) board.set(best.person, best.line, best.strain);
  return best !== null;
}

/**
 * Where nobody is free throughout, someone who is free at the start hands what follows to a colleague,
 * whose own later pairings leave room. It takes several such hand-overs if the gaps are short.
 */
function insertAcross(board: Board, seat: Seat): boolean {
  const { report, freeAt } = seat.route;
  const nextReport = (person: Person): number =>
    board.lines[person.index].find(({ route }) => route.freeAt > report)?.route.report ?? Infinity;
  const takers = board.effort.shuffled(seat.takers);
  board.effort.steps += 4 * takers.length;
  for (const person of takers.filter((each) => nextReport(each) > report).slice(0, 4)) {
    const handOver = (other: Person): boolean => {
      const [cut, held, others] = [nextReport(person), board.lines[person.index], board.lines[other.index]];
      board.effort.steps += 4;
      if (other === person || others.some(({ route }) => route.report <= cut && route.freeAt > cut))
        return false;
      const [mine, theirs] = [
        spliced(person, held, others, cut, Infinity),
        spliced(other, others, held, cut, Infinity),
      ];
      if (mine === null || theirs === null) return false;
      const strains = [board.strainOf(person, mine), board.strainOf(other, theirs)];
      if (strains[0] + strains[1] === Infinity) return false;
      board.set(person, mine, strains[0]);
      board.set(other, theirs, strains[1]);
      return true;
    };
    const isSeated = board.attempt(() => {
      while (nextReport(person) < freeAt) if (!takers.some(handOver)) return false;
      return insert(board, seat, true);
    });
    if (isSeated) return true;
  }
  return false;
}

/** Someone of two ranks gives up a seat of the other rank, for which a colleague is free. */
function insertByRank(board: Board, seat: Seat): boolean {
  let tries = 8;
  board.effort.steps += seat.takers.length;
  for (const person of seat.takers) {
    const held = board.lines[person.index];
    const inWay = person.member.ranks.length > 1 ? held.filter((each) => !isFree([each], seat)) : [];
    if (inWay.length !== 1 || inWay[0].rank === seat.rank || inWay[0].locked) continue;
    const line = withSeat(
      held.filter((each) => each !== inWay[0]),
      seat,
    );
    const isSeated = board.attempt(() => {
      board.set(person, line);
      return board.strains[person.index] < Infinity && insert(board, inWay[0], true);
    });
    if (isSeated || --tries === 0) return isSeated;
  }
  return false;
}

export const squeeze = (board: Board, seat: Seat): boolean =>
  insert(board, seat, true) || insertByRank(board, seat) || insertAcross(board, seat);

/** Makes exchanges that add no strain, until none is left or `patience` draws in a row have eased none. */
export function relieve(board: Board, patience: number, isLate = (): boolean => false): boolean {
  const { effort, strains, strained } = board;
  const sorted = (): Person[] => [...strained].sort((one, other) => one.index - other.index);
  let people = sorted();
  for (let idle = 0; people.length > 0 && idle < patience && !effort.isOver(); idle++) {
    if (idle % 256 === 255 && isLate()) break;
    const person = effort.pick(people);
    const exchange = drawExchange(board, person);
    if (exchange === null) continue;
    const { other, mine, theirs } = exchange;
    const before = strains[person.index] + strains[other.index];
    const myStrain = board.strainOf(person, mine, before);
    if (myStrain > before) continue;
    const theirStrain = board.strainOf(other, theirs, before - myStrain);
    if (myStrain + theirStrain > before) continue;
    if (myStrain + theirStrain < before - 1e-6) idle = 0;
    const isSameSet = myStrain > 0 && theirStrain > 0 === strained.has(other);
    board.set(person, mine, myStrain);
    board.set(other, theirs, theirStrain);
    if (!isSameSet) people = sorted();
  }
  return strained.size === 0;
}

/**
 * Takes seats from the strained until all are legal, each time the one that eases most for its `worth`.
 * Returns them, or null if only locked seats are left to take.
 */
export function shed(board: Board, worth: (seat: Seat) => number): Seat[] | null {
  const taken: Seat[] = [];
  for (const person of [...board.strained].sort((one, other) => one.index - other.index)) {
    while (board.strains[person.index] > 0) {
      const [line, strain] = [board.lines[person.index], board.strains[person.index]];
      let [best, mostEased] = [null as Seat | null, -Infinity];
      for (const seat of line.filter(({ locked }) => !locked)) {
        const eased =
          (strain -
            board.strainOf(
              person,
              line.filter((each) => each !== seat),
            ) +
            1) /
          worth(seat);
        if (eased > mostEased) [best, mostEased] = [seat, eased];
      }
      if (best === null) return null;
      board.vacate(best);
      taken.push(best);
    }
  }
  return taken;
}

/** Gives the seat to someone at random, and returns the seats that were in its way; null if one is locked. */
export function force(board: Board, seat: Seat): Seat[] | null {
  if (seat.takers.length === 0) return null;
  const person = board.effort.pick(seat.takers);
  const held = board.lines[person.index];
  const ousted = held.filter(
    (each) => !isFree([each], seat) || (!each.locked && board.effort.random() < 0.5 / held.length),
  );
  const line = withSeat(
    held.filter((each) => !ousted.includes(each)),
    seat,
  );
  const strain = board.strainOf(person, line);
  if (strain === Infinity || ousted.some(({ locked }) => locked)) return null;
  board.set(person, line, strain);
  return ousted;
}
