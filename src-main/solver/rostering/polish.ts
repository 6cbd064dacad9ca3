// The later goals, with the same seats filled: least pay, and then fair shares and requests.
//
// With the flying to share fixed, Σ flying² / share is least where flying is in proportion to share,
// so each person's line has an unfairness of its own and no average need be kept.
import { drawExchange, type Board, type Seat } from './board.ts';
import type { Route } from './route.ts';
import type { Person, World } from './world.ts';

/** In hours squared: a request is worth putting two people an hour off their shares. */
const REQUEST_WEIGHT = 2;
const DUST = 1e-6;

type Held = readonly { readonly route: Route; readonly rank: number }[];

export function payOf({ rules }: World, person: Person, line: Held): number {
  let pay = 0;
  for (const { route, rank } of line) {
    pay += route.duty * person.payRate + (route.release - route.report) * person.awayRate;
    if (rank !== person.ownRank) pay += rules.crew.belowRank ?? 0;
  }
  return pay;
}

export function unfairnessOf(person: Person, line: Held): number {
  let [flying, refused] = [0, 0];
  for (const { route } of line) flying += route.flying;
  for (const day of person.requestedOff)
    if (line.some(({ route }) => route.firstDay <= day && day <= route.lastDay)) refused++;
  return (flying / 60) ** 2 / person.member.share + REQUEST_WEIGHT * refused;
}

/**
 * Exchanges that never raise pay. While `heat` lasts they may be less fair, as in annealing, which lets
 * full rosters shift far enough to find savings. Returns whether a goal improved by anything to speak of.
 */
function exchangeRound(board: Board, draws: number, heat: number): boolean {
  const { world, effort, lines } = board;
  const dust = DUST * world.people.length;
  let [paid, unfairness] = [0, 0];
  for (let draw = 0; draw < draws && !effort.isOver(); draw++) {
    const person = effort.pick(world.people);
    const exchange = drawExchange(board, person);
    if (exchange === null) continue;
    const { other, mine, theirs } = exchange;
    const change = (measure: (who: Person, line: readonly Seat[]) => number): number =>
      measure(person, mine) +
      measure(other, theirs) -
      measure(person, lines[person.index]) -
      measure(other, lines[other.index]);
    const pay = change((who, line) => payOf(world, who, line));
    if (pay > DUST) continue;
    const unfair = change(unfairnessOf);
    if (pay > -DUST && unfair > DUST - heat * Math.log(1 - effort.random())) continue;
    if (board.strainOf(person, mine, 0) > 0 || board.strainOf(other, theirs, 0) > 0) continue;
    board.set(person, mine, 0);
    board.set(other, theirs, 0);
    paid += pay;
    unfairness += unfair;
  }
  return paid < -dust || unfairness < -0.002 * world.people.length;
}

const HEATS = [100, 30, 10, 3, 1, 0.3];
const MOST_ROUNDS = 12;

export function polish(board: Board, used: () => number): void {
  const { world, lines } = board;
  const draws = 2000 + 60 * lines.reduce((sum, line) => sum + line.length, 0);
  const totals = (): number[] =>
    [
      (who: Person) => payOf(world, who, lines[who.index]),
      (who: Person) => unfairnessOf(who, lines[who.index]),
    ].map((measure) => world.people.reduce((sum, person) => sum + measure(person), 0));
  const descend = (rounds: number): void => {
    for (let round = 0; round < rounds && exchangeRound(board, draws, 0) && used() < 1;) round++;
  };
  descend(2);
  const [pay, unfairness] = totals();
  const kept = [...lines];
  for (const heat of HEATS) if (used() < 0.7) exchangeRound(board, draws, heat);
  descend(MOST_ROUNDS);
  const [newPay, newUnfairness] = totals();
  if (newPay < pay - DUST || newUnfairness <= unfairness) return;
  for (const person of world.people) board.set(person, kept[person.index], 0);
  descend(MOST_ROUNDS);
}
