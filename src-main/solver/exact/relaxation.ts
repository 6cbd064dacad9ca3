// A node of the search and its linear relaxation. Each node gets a program of its own, with only the
// columns that are still in play, so that pivots grow cheaper as columns go.
import { EtaFile } from './eta-file.ts';
import type { Goal } from './goal.ts';
import { typicalCost } from './costs.ts';
import { price, type Pricing } from './lagrangian.ts';
import { gather, rowListsOf, type Program } from './program.ts';
import { Simplex, type Basis } from './simplex.ts';
import { choose, CHOSEN, columnsIn, FREE, OUT, propagate, type Indexed } from './states.ts';

/** Plain data, so that it can go to another thread. */
export interface Node {
  readonly states: Uint8Array;
  readonly basis: Basis | null;
  /** Holds for every wanted solution within the node. */
  readonly bound: number;
  /** What the relaxation is expected to cost. It only orders the search. */
  readonly estimate: number;
  readonly depth: number;
}

/** What all the nodes of one search share. */
export interface Space extends Indexed {
  readonly goal: Goal;
  readonly typicalCost: number;
  readonly file: EtaFile;
}

export interface Relaxed extends Node {
  readonly basis: Basis;
  /** The columns above 0 in the relaxation, and their values. */
  readonly support: readonly number[];
  readonly values: readonly number[];
  /** The columns that were in play, and their reduced costs. */
  readonly columns: Int32Array;
  readonly reducedCosts: Float64Array;
}

export const INTEGRAL = 1e-6;

export function spaceOf(program: Program, goal: Goal): Space {
  return {
    program,
    rowLists: rowListsOf(program),
    goal,
    typicalCost: typicalCost(program.costs),
    file: new EtaFile(),
  };
}

export function rootOf({ costs }: Program): Node {
  return {
    states: new Uint8Array(costs.length),
    basis: null,
    bound: -Infinity,
    estimate: -Infinity,
    depth: 0,
  };
}

/** A simplex on the columns that are not out, and on those that are but have yet to leave the basis. */
export function simplexOf(
  space: Pick<Space, 'program' | 'goal' | 'typicalCost' | 'file'>,
  states: Uint8Array,
  basis: Basis | null,
): { lp: Simplex; columns: Int32Array; localStates: Uint8Array } {
  const places = new Int32Array(states.length);
  for (const variable of basis?.variables ?? []) if (variable >= 0) places[variable] = 1;
  const all = new Int32Array(states.length);
  let count = 0;
  for (let column = 0; column < states.length; column++) {
    if (states[column] === OUT && places[column] === 0) continue;
    places[column] = count;
    all[count++] = column;
  }
  const columns = all.subarray(0, count);
  const localStates = new Uint8Array(count);
  for (let at = 0; at < count; at++) localStates[at] = states[columns[at]];
  const start = basis && renumbered(basis, places);
  const lp = new Simplex(gather(space.program, columns), localStates, start, space.file, space.goal.meter);
  lp.setCosts(columns, 2e-6 * space.typicalCost, 1e-9 * space.typicalCost);
  return { lp, columns, localStates };
}

export function renumbered({ variables, weights }: Basis, numbers: Int32Array): Basis {
  return { variables: variables.map((variable) => (variable < 0 ? variable : numbers[variable])), weights };
}

/** Null once the node is proved to hold nothing that is still wanted. Narrows `node.states` in place. */
export function relax(space: Space, node: Node): Relaxed | null {
  const { goal } = space;
  const { states } = node;
  if (node.bound > goal.ceiling() || !propagate(space, states)) return null;
  if (!states.includes(FREE)) {
    goal.offer(columnsIn(states, CHOSEN));
    return null;
  }
  const { lp, columns, localStates } = simplexOf(space, states, node.basis);
  for (let ceiling = goal.ceiling(), isPerturbed = true; ; ceiling = Infinity) {
    const outcome = lp.solve(ceiling);
    if (outcome === 'infeasible' && price(lp.program, localStates, lp.ray, 0).bound > 0) return null;
    const pricing = price(lp.program, localStates, lp.duals(), 1);
    if (pricing.bound > goal.ceiling()) return null;
    if (outcome === 'above') continue;

    const { support, values, cost } = supportOf(lp, columns);
    if (outcome === 'optimal' && values.every((value) => value > 1 - INTEGRAL)) goal.offer(support);
    if (pricing.bound > goal.ceiling()) return null;
    if (outcome === 'optimal' && isPerturbed && cost > goal.ceiling()) {
      // Only the perturbation keeps this node open.
      lp.setCosts(columns, 0, 1e-14 * space.typicalCost);
      isPerturbed = false;
      continue;
    }
    fixByReducedCost(space, states, columns, pricing);
    return {
      states,
      basis: renumbered(lp.basis(), columns),
      bound: Math.max(node.bound, pricing.bound),
      estimate: lp.objective,
      depth: node.depth,
      support,
      values,
      columns,
      reducedCosts: pricing.reducedCosts,
    };
  }
}

export function supportOf(
  lp: Simplex,
  columns: Int32Array,
): { support: number[]; values: number[]; cost: number } {
  const solution = lp.solution();
  const support: number[] = [];
  const values: number[] = [];
  let cost = 0;
  for (let at = 0; at < solution.length; at++) {
    if (solution[at] < INTEGRAL) continue;
    support.push(columns[at]);
    values.push(solution[at]);
    cost += solution[at] * lp.program.costs[at];
  }
  return { support, values, cost };
}

function fixByReducedCost(
  space: Space,
  states: Uint8Array,
  columns: Int32Array,
  { bound, reducedCosts }: Pricing,
): void {
  const gap = space.goal.ceiling() - bound;
  for (let at = 0; at < columns.length; at++) {
    if (Math.abs(reducedCosts[at]) <= gap || states[columns[at]] !== FREE) continue;
    if (reducedCosts[at] > 0) states[columns[at]] = OUT;
    else choose(space, states, columns[at]);
  }
}
