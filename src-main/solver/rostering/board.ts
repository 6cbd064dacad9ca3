// Who sits where. Lines are never changed in place, so a journal of the old ones undoes any trial.
import type { Effort } from './effort.ts';
import type { Route } from './route.ts';
import { barOf, createGauge, type Gauge } from './strain.ts';
import type { Person, World } from './world.ts';

export interface Seat {
  readonly route: Route;
  readonly rank: number;
  /** Who may take it, were they free; and the same by person index. */
  readonly takers: readonly Person[];
  readonly mayTake: Uint8Array;
  holder: Person | null;
  locked: boolean;
}

/** A pairing of the plan, with its seats. */
export interface Slot {
  readonly route: Route;
  readonly seats: readonly Seat[];
}

export const isCrewed = ({ seats }: Slot): boolean => seats.every(({ holder }) => holder !== null);

export function withSeat(line: readonly Seat[], seat: Seat): Seat[] {
  const at = line.findIndex(({ route }) => route.report > seat.route.report);
  return line.toSpliced(at < 0 ? line.length : at, 0, seat);
}

export class Board {
  readonly world: World;
  readonly effort: Effort;
  readonly gauge: Gauge;
  /** By person index: their seats in order of report, and the strain of these. */
  readonly lines: (readonly Seat[])[];
  readonly strains: Float64Array;
  readonly strained = new Set<Person>();
  private journal: [Person, readonly Seat[], number][] = [];
  private trials = 0;

  constructor(world: World, effort: Effort) {
    this.world = world;
    this.effort = effort;
    this.gauge = createGauge(world);
    this.lines = world.people.map(() => []);
    this.strains = new Float64Array(world.people.length);
  }

  slotFor(route: Route): Slot {
    const seats = route.seats.flatMap((count, rank) => {
      const takers =
        count === 0 ? [] : route.home.able[rank].filter((each) => barOf(this.world, each, route) === null);
      const mayTake = new Uint8Array(this.lines.length);
      for (const { index } of takers) mayTake[index] = 1;
      return Array.from({ length: count }, (): Seat => ({
        route,
        rank,
        takers,
        mayTake,
        holder: null,
        locked: false,
      }));
    });
    return { route, seats };
  }

  strainOf(person: Person, line: readonly Seat[], most?: number): number {
    this.effort.steps += 4 + 2 * line.length;
    return this.gauge.strain(person, line, most);
  }

  set(person: Person, line: readonly Seat[], strain = this.strainOf(person, line)): void {
    if (this.trials > 0) this.journal.push([person, this.lines[person.index], this.strains[person.index]]);
    this.write(person, line, strain);
  }

  /** May leave the holder strained: a duty between two nights, say, is what made them legal. */
  vacate(seat: Seat): void {
    if (seat.holder !== null)
      this.set(
        seat.holder,
        this.lines[seat.holder.index].filter((each) => each !== seat),
      );
  }

  /** Keeps what `change` does only if it returns true. Trials nest. */
  attempt(change: () => boolean): boolean {
    const mark = this.journal.length;
    this.trials++;
    const isKept = change();
    this.trials--;
    if (!isKept) while (this.journal.length > mark) this.write(...this.journal.pop()!);
    if (this.trials === 0) this.journal = [];
    return isKept;
  }

  private write(person: Person, line: readonly Seat[], strain: number): void {
    for (const seat of this.lines[person.index]) if (seat.holder === person) seat.holder = null;
    for (const seat of line) seat.holder = person;
    this.lines[person.index] = line;
    this.strains[person.index] = strain;
    if (strain > 0) this.strained.add(person);
    else this.strained.delete(person);
  }
}

/**
 * The line of `person` after giving up their seats that report from `from` up to `to`, and taking those
 * of `theirs`. Null if they may not take one, or if one is locked.
 */
export function spliced(
  person: Person,
  mine: readonly Seat[],
  theirs: readonly Seat[],
  from: number,
  to: number,
): Seat[] | null {
  const line: Seat[] = [];
  for (const seat of mine) if (seat.route.report < from) line.push(seat);
  for (const seat of theirs) {
    if (seat.route.report < from || seat.route.report >= to) continue;
    if (seat.locked || !seat.mayTake[person.index]) return null;
    if (line.length > 0 && line[line.length - 1].route.freeAt > seat.route.report) return null;
    line.push(seat);
  }
  for (const seat of mine) {
    if (seat.route.report < to) continue;
    if (line.length > 0 && line[line.length - 1].route.freeAt > seat.route.report) return null;
    line.push(seat);
  }
  return line;
}

export interface Exchange {
  readonly other: Person;
  readonly mine: readonly Seat[];
  readonly theirs: readonly Seat[];
}

/** Trades all seats in a stretch of time that starts with `line[at]`: one given away, two swapped, or a longer run. */
function trade(
  effort: Effort,
  person: Person,
  line: readonly Seat[],
  at: number,
  other: Person,
  others: readonly Seat[],
): Seat[][] | null {
  effort.steps += 6;
  const last = line[effort.random() < 0.6 ? at : at + Math.floor(effort.random() * (line.length - at))].route;
  // The stretch takes in whatever of the colleague's is in the way, and at times a neighbour too.
  let from = line[at].route.report;
  let to = last.freeAt;
  for (const { route } of others) if (route.report < from && route.freeAt > from) from = route.report;
  const shape = effort.random();
  if (shape < 0.15) from = -Infinity;
  else if (shape < 0.3) to = Infinity;
  else if (shape < 0.4) from -= effort.random() * 4 * (last.freeAt - last.report);
  else if (shape < 0.5) to += effort.random() * 4 * (last.freeAt - last.report);
  const mine = spliced(person, line, others, from, to);
  const theirs = mine && spliced(other, others, line, from, to);
  return mine && theirs && [mine, theirs];
}

/**
 * Draws a colleague and a trade with them, and often a second trade elsewhere in the period that can
 * make up for the hours of the first. Null where the trade is plainly impossible.
 */
export function drawExchange({ lines, effort }: Board, person: Person): Exchange | null {
  effort.steps++;
  const line = lines[person.index];
  if (line.length === 0) return null;
  const at = Math.floor(effort.random() * line.length);
  const other = effort.pick(line[at].takers);
  const first = other === person ? null : trade(effort, person, line, at, other, lines[other.index]);
  if (first === null) return null;
  const [mine, theirs] = first;
  for (let tries = theirs.length > 0 && effort.random() < 0.6 ? 3 : 0; tries > 0; tries--) {
    const second = trade(effort, other, theirs, Math.floor(effort.random() * theirs.length), person, mine);
    if (second !== null) return { other, mine: second[1], theirs: second[0] };
  }
  return { other, mine, theirs };
}
