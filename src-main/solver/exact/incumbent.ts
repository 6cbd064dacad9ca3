import type { ModelControl, Problem, Solution } from '../model-solver.ts';
import { typicalCost, type ScaledCosts } from './costs.ts';
import { Meter, type Goal } from './goal.ts';
import { solutionCost, type Program } from './program.ts';

/** Costs with no common unit count as equal when they differ by this share, which is rounding. */
const ROUNDING = 1e-12;

/** The best solution and the best bound so far. Each advance in either is passed on to the control. */
export class Incumbent implements Goal {
  readonly meter: Meter;
  columns: readonly number[] | null = null;
  /** Of the best solution. Until there is one, the cutoff, or more than any solution can cost. */
  cost: number;
  #bound = -Infinity;
  #phase = '';
  readonly #program: Program;
  readonly #scaled: ScaledCosts;
  readonly #control: ModelControl;
  readonly #typicalCost: number;

  constructor(program: Program, scaled: ScaledCosts, { cutoff, workLimit }: Problem, control: ModelControl) {
    this.meter = new Meter(() => control.shouldStop(), workLimit);
    this.#program = program;
    this.#scaled = scaled;
    this.#control = control;
    this.#typicalCost = typicalCost(program.costs);
    let most = 0;
    for (let column = 0; column < program.costs.length; column++) most += Math.max(0, program.costs[column]);
    const limit = ((cutoff ?? Infinity) * scaled.scale) / scaled.unit;
    this.cost = Math.min(2 * most + this.#typicalCost, this.#roundedUp(limit));
  }

  ceiling(): number {
    if (this.#scaled.whole) return this.cost - 1 + margin(this.cost);
    return this.cost - ROUNDING * Math.max(Math.abs(this.cost), this.#typicalCost);
  }

  offer(columns: readonly number[]): void {
    const cost = solutionCost(this.#program, columns);
    if (cost > this.ceiling()) return;
    this.cost = cost;
    this.columns = columns.toSorted((a, b) => a - b);
    this.#control.improved(this.columns);
  }

  enter(phase: string): void {
    this.#phase = phase;
    this.#control.progress(phase, this.#reportedBound());
  }

  /** `bound` must hold for every solution that is still wanted. */
  raiseBound(bound: number): void {
    const raised = this.#roundedUp(bound);
    if (!(raised > this.#bound)) return;
    this.#bound = raised;
    if (this.columns !== null || !this.isProved()) this.#control.progress(this.#phase, this.#reportedBound());
  }

  /** How much of the best cost is not yet accounted for by the bound, as a share of it. */
  gap(): number {
    return (this.cost - this.#bound) / Math.max(Math.abs(this.cost), this.#typicalCost);
  }

  isProved(): boolean {
    return this.#bound > this.ceiling();
  }

  solution(): Solution {
    if (this.isProved() && this.columns === null) return { status: 'infeasible', columns: null, bound: null };
    this.enter(this.#phase);
    return {
      status: this.isProved() ? 'optimal' : 'unfinished',
      columns: this.columns,
      bound: this.#reportedBound(),
    };
  }

  #roundedUp(value: number): number {
    // Adding 0 turns -0 into 0.
    return this.#scaled.whole ? Math.ceil(value - margin(value)) + 0 : value;
  }

  #reportedBound(): number | null {
    if (this.#bound === -Infinity) return null;
    return ((this.isProved() ? this.cost : this.#bound) * this.#scaled.unit) / this.#scaled.scale;
  }
}

/** Covers the rounding in one reduced cost, which is added to a bound when a column is ruled out. */
const margin = (cost: number): number => Math.min(0.5, 1e-6 + 1e-13 * Math.abs(cost));
