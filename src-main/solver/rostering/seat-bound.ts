// An upper bound on the seats that any roster fills. For a set of ranks at one base, treat all who may
// sit in them as alike and always at hand: then the most seats that they can hold is an interval
// scheduling problem, solved by taking seats in order of their end. Nor can they hold more seats than
// fit, smallest first, in their hours. Any split of the ranks into sets gives a bound; the least is kept.
import type { Seat, Slot } from './board.ts';
import { BUDGETS } from './budgets.ts';
import type { Home, Person, World } from './world.ts';

const SPLITS = [[[0], [1], [2]], [[0, 1], [2]], [[0, 1, 2]]];

function mostAtOnce(seats: readonly Seat[], people: number): number {
  const freeAt = Array.from({ length: people }, () => -Infinity);
  let held = 0;
  for (const { route } of seats.toSorted((one, other) => one.route.freeAt - other.route.freeAt)) {
    // The list stays in rising order, and the person who came free last is the one to use.
    const at = freeAt.findLastIndex((time) => time <= route.report);
    if (at < 0) continue;
    freeAt.splice(at, 1);
    freeAt.push(route.freeAt);
    held++;
  }
  return held;
}

function mostHeld(world: World, seats: readonly Seat[]): number {
  const people = new Set<Person>();
  for (const { takers } of seats) for (const person of takers) people.add(person);
  const inHours = BUDGETS.filter(({ isValid }) => isValid(world)).map(({ use, allowance }) => {
    let left = [...people].reduce((sum, person) => sum + allowance(world, person), 1e-6);
    return Float64Array.from(seats, ({ route }) => use(route))
      .sort()
      .filter((amount) => (left -= amount) >= 0).length;
  });
  return Math.min(mostAtOnce(seats, people.size), ...inHours);
}

export function seatBound(world: World, slots: readonly Slot[]): number {
  const takeable = slots.flatMap(({ seats }) => seats).filter(({ takers }) => takers.length > 0);
  const atHome = (home: Home): number => {
    const seats = takeable.filter(({ route }) => route.home === home);
    const of = (ranks: number[]): number =>
      mostHeld(
        world,
        seats.filter(({ rank }) => ranks.includes(rank)),
      );
    return Math.min(...SPLITS.map((split) => split.reduce((sum, ranks) => sum + of(ranks), 0)));
  };
  return [...new Set(takeable.map(({ route }) => route.home))].reduce((sum, home) => sum + atHome(home), 0);
}
