// The best whole solution among a small generation's columns, by the exact method under a work limit.
import type { SideRow } from '../../../src-shared/model/model.ts';
import { solveExact } from '../exact/solve.ts';
import { BUDGETS } from './budgets.ts';
import type { Column } from './capacity.ts';
import { matrixOf, quietControl, sideRow } from './exact.ts';
import type { Generation } from './generation.ts';

/** Whole costs let the exact method prune by their unit. */
const UNITS_PER_LEG = 10_000;
/** The exact method's steps of work to one of the search's. */
const WORK_PER_STEP = 10;

const MOST_WORK = 5e7;
/** Columns of less value are left out. */
const NEGLIGIBLE = 1e-4;

/** A column, or a leg that goes unflown. */
type Choice = Column | number;

function sideRowsOf(
  { shop, left, rideSeats }: Generation,
  columns: readonly Column[],
  choices: readonly Choice[],
): SideRow[] {
  const rows: SideRow[] = [];
  const limit = (amount: (column: Column) => number, upper: number): void => {
    if (columns.reduce((sum, column) => sum + amount(column), 0) > upper)
      rows.push(
        sideRow(choices, (choice) => (typeof choice === 'number' ? 0 : amount(choice)), -Infinity, upper),
      );
  };
  for (const team of shop.capacity.teams) {
    for (let row = team.firstMoment; row < team.firstBudget; row++)
      limit(({ from, to }) => +(from <= row && row < to), Math.max(0, left[row]));
    for (const at of BUDGETS.keys())
      limit((column) => (column.team === team ? column.uses[at] : 0), left[team.firstBudget + at]);
  }
  const { needsCrew } = shop.world.rules.deadhead;
  for (const leg of new Set(columns.flatMap(({ route }) => route.ridden))) {
    const heads = ({ route }: Column): number => (route.ridden.includes(leg) ? route.heads : 0);
    if (!needsCrew || left[leg] < 1) limit(heads, rideSeats[leg]);
    else {
      // The leg's going unflown takes all its seats.
      const seats = Math.min(
        rideSeats[leg],
        columns.reduce((sum, column) => sum + heads(column), 0),
      );
      rows.push(
        sideRow(
          choices,
          (choice) => (typeof choice === 'number' ? +(choice === leg) * seats : heads(choice)),
          -Infinity,
          seats,
        ),
      );
    }
  }
  return rows;
}

/** Starts from `old`, which comes back if nothing is better. `charge` is in legs. */
export async function bestOfPool(
  generation: Generation,
  old: readonly Column[],
  charge: (column: Column) => number,
): Promise<Column[]> {
  const { effort } = generation.shop;
  const known = new Set(old.map(({ key }) => key));
  const columns = [
    ...old,
    ...generation.columns.filter(({ key }, at) => generation.values[at] > NEGLIGIBLE && !known.has(key)),
  ];
  const legs = [...new Set(columns.flatMap(({ route }) => [...route.operated, ...route.ridden]))].filter(
    (leg) => generation.left[leg] >= 1,
  );
  const rowOf = new Map(legs.map((leg, row) => [leg, row]));
  const choices: Choice[] = [...columns, ...legs];
  const costs = choices.map((choice) =>
    Math.round(UNITS_PER_LEG * (typeof choice === 'number' ? generation.worths[choice] : charge(choice))),
  );
  const held = choices.map((choice) =>
    (typeof choice === 'number' ? [choice] : choice.route.operated).map((leg) => rowOf.get(leg)!),
  );
  const flown = new Set(old.flatMap(({ route }) => route.operated));
  const warmStart = [
    ...old.keys(),
    ...legs.flatMap((leg, at) => (flown.has(leg) ? [] : [columns.length + at])),
  ];
  const sideRows = sideRowsOf(generation, columns, choices);
  const problem = {
    matrix: matrixOf(legs.length, held, costs),
    cover: false,
    sideRows,
    warmStart,
    workLimit: MOST_WORK,
  };
  const solution = await solveExact(problem, quietControl(effort, 1));
  effort.steps += (solution.work ?? 0) / WORK_PER_STEP;
  return solution.columns?.filter((at) => at < columns.length).map((at) => columns[at]) ?? [...old];
}
