// Small cases, solved outright. The columns are every legal roster of every person, one of each pairing
// for "flies with a whole crew", and one of each leg for "does not". Each person takes one roster and
// each leg one of the other two kinds; side rows tie the seats held to the pairings that fly. The goals
// are solved for in turn, each keeping the earlier ones at their best.
import type { Matrix, SideRow } from '../../../src-shared/model/model.ts';
import { solveExact } from '../exact/solve.ts';
import type { ModelControl } from '../model-solver.ts';
import type { Board, Seat, Slot } from './board.ts';
import type { Effort } from './effort.ts';
import type { Filling } from './fill.ts';
import { payOf, unfairnessOf } from './polish.ts';
import type { Person } from './world.ts';

const MOST_ROSTERS = 1500;
/** For each goal, about half a second. A proof that takes longer is given up for the search's answer. */
const MOST_WORK = 2.5e8;

interface Choice {
  readonly rows: readonly number[];
  /** A roster, in which the first seat of each rank stands for any; or a pairing; or an unflown leg. */
  readonly person?: Person;
  readonly line?: readonly Seat[];
  readonly slot?: Slot;
}

const firstOfRank = (slot: Slot): Seat[] =>
  slot.seats.filter(({ rank }, at) => slot.seats[at - 1]?.rank !== rank);

/** Every legal roster that keeps its person's locks; null if there are too many. */
function allRosters(board: Board, slots: readonly Slot[]): Choice[] | null {
  const inOrder = slots.toSorted((one, other) => one.route.report - other.route.report);
  const rosters: Choice[] = [];
  let visited = 0;
  for (const person of board.world.people) {
    const seats = inOrder.flatMap(firstOfRank).filter(({ mayTake }) => mayTake[person.index]);
    const locks = board.lines[person.index].filter(({ locked }) => locked);
    // No later pairing mends a roster that is illegal so far.
    const extend = (line: readonly Seat[], from: number): boolean => {
      if (locks.every((lock) => line.some(({ route, rank }) => route === lock.route && rank === lock.rank)))
        rosters.push({ rows: [person.index], person, line });
      if (++visited > MOST_ROSTERS) return false;
      return seats.every(
        (seat, at) =>
          at < from || board.strainOf(person, [...line, seat], 0) > 0 || extend([...line, seat], at + 1),
      );
    };
    if (!extend([], 0)) return null;
  }
  return rosters;
}

export function matrixOf(
  rowCount: number,
  columns: readonly (readonly number[])[],
  costs: readonly number[],
): Matrix {
  const starts = new Int32Array(columns.length + 1);
  for (const [at, rows] of columns.entries()) starts[at + 1] = starts[at] + rows.length;
  return { rowCount, costs: Float64Array.from(costs), starts, rows: Int32Array.from(columns.flat()) };
}

/** Lets the exact method run for `share` of the time that is left, and hears nothing from it. */
export function quietControl(effort: Effort, share: number): ModelControl {
  const deadline = Date.now() + 1000 * share * effort.secondsLeft();
  return {
    threads: 1,
    shouldStop: () => effort.isOverNow() || Date.now() >= deadline,
    secondsLeft: () => Math.max(0, (deadline - Date.now()) / 1000),
    progress() {},
    improved() {},
  };
}

export function sideRow<Item>(
  choices: readonly Item[],
  amount: (choice: Item) => number,
  lower: number,
  upper: number,
): SideRow {
  const amounts = choices.map(amount);
  const columns = Int32Array.from([...amounts.keys()].filter((column) => amounts[column] !== 0));
  return { name: '', lower, upper, columns, values: Float64Array.from(columns, (column) => amounts[column]) };
}

function modelOf(
  { board, slots, whole }: Filling,
  rosters: readonly Choice[],
): { choices: Choice[]; rowCount: number; sideRows: SideRow[] } {
  const { people, rules } = board.world;
  const legs = whole ? [...new Set(slots.flatMap(({ route }) => [...route.operated, ...route.ridden]))] : [];
  const rowOf = (leg: number): number => people.length + legs.indexOf(leg);
  const unflown = legs.map((leg): Choice => ({ rows: [rowOf(leg)] }));
  const choices = [
    ...rosters,
    ...(whole ? slots : []).map((slot) => ({ rows: slot.route.operated.map(rowOf), slot })),
    ...unflown,
  ];

  const sideRows = slots.flatMap((slot) =>
    firstOfRank(slot).map((seat) => {
      const count = slot.route.seats[seat.rank];
      const amount = (choice: Choice): number =>
        choice.slot === slot ? -count : +(choice.line?.includes(seat) ?? 0);
      return sideRow(choices, amount, 0, whole ? 0 : count);
    }),
  );
  for (const [at, leg] of legs.entries()) {
    const riding = slots.filter(({ route }) => route.ridden.includes(leg));
    if (riding.length === 0) continue;
    const { maxPerLeg, needsCrew } = rules.deadhead;
    const heads = ({ slot }: Choice): number => (slot && riding.includes(slot) ? slot.route.heads : 0);
    if (maxPerLeg !== null) sideRows.push(sideRow(choices, heads, 0, maxPerLeg));
    for (const slot of needsCrew ? riding : [])
      sideRows.push(sideRow(choices, (choice) => +(choice.slot === slot || choice === unflown[at]), 0, 1));
  }
  return { choices, rowCount: people.length + legs.length, sideRows };
}

/**
 * Seats the best rosters and returns true; or returns false, with the board as it was, if the case is
 * too large or has no solution. With `choosesPairings` the slots may share legs, and their cost is a goal.
 */
export async function solveOutright(filling: Filling, choosesPairings: boolean): Promise<boolean> {
  const { board, slots, whole } = filling;
  const { world, effort } = board;
  const rosters = effort.isOver() ? null : allRosters(board, slots);
  if (rosters === null) return false;
  const { choices, rowCount, sideRows } = modelOf(filling, rosters);
  const goals: ((choice: Choice) => number)[] = [
    ({ slot, line }) => -((whole ? slot?.route.operated.length : line?.length) ?? 0),
    ({ slot }) => (choosesPairings ? (slot?.route.cost ?? 0) : 0),
    ({ person, line = [] }) => (person ? payOf(world, person, line) : 0),
    ({ person, line = [] }) => (person ? unfairnessOf(person, line) : 0),
  ];

  const control = quietControl(effort, 0.5);
  let best: readonly number[] | null = null;
  for (const [at, goal] of goals.entries()) {
    const costs = choices.map(goal);
    if (at > 0 && costs.every((cost) => cost === 0)) continue;
    const matrix = matrixOf(
      rowCount,
      choices.map(({ rows }) => rows),
      costs,
    );
    const { status, columns } = await solveExact(
      { matrix, cover: false, sideRows: [...sideRows], warmStart: best, workLimit: MOST_WORK },
      control,
    );
    if (status !== 'optimal' || columns === null) return false;
    best = columns;
    const value = columns.reduce((sum, column) => sum + costs[column], 0);
    sideRows.push(sideRow(choices, goal, -Infinity, value + 1e-9 * Math.abs(value) + 1e-6));
  }

  const locks = board.lines.map((line) => line.filter(({ locked }) => locked));
  for (const person of world.people) board.set(person, locks[person.index]);
  const seats = slots.flatMap((slot) => slot.seats);
  for (const { person, line = [] } of (best ?? []).map((column) => choices[column])) {
    const seatLike = ({ route, rank }: Seat): Seat => {
      const alike = seats.filter((seat) => seat.route === route && seat.rank === rank);
      return alike.find(({ holder }) => holder === person) ?? alike.find(({ holder }) => holder === null)!;
    };
    if (person) board.set(person, line.map(seatLike));
  }
  return true;
}
