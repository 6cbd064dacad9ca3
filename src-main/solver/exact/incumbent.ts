import type { ModelControl, Solution } from '../model-solver.ts';
import { solutionCost, tighten, type Program } from './program.ts';

/** The best solution and the best bound so far. Each advance in either is passed on to the control. */
export class Incumbent {
  columns: readonly number[] | null = null;
  cost = Infinity;
  #bound = -Infinity;
  #phase = '';
  readonly #program: Program;
  readonly #control: ModelControl;

  constructor(program: Program, control: ModelControl) {
    this.#program = program;
    this.#control = control;
  }

  /** Keeps distinct columns if they are a solution and a cheaper one. */
  offer(columns: readonly number[]): void {
    const cost = solutionCost(this.#program, columns);
    if (cost >= this.cost) return;
    this.cost = cost;
    this.columns = columns.toSorted((a, b) => a - b);
    this.#control.improved(this.columns);
  }

  enter(phase: string): void {
    this.#phase = phase;
    this.#control.progress(phase, this.#reportedBound());
  }

  /** `bound` must hold for every solution that is cheaper than the best so far. */
  raiseBound(bound: number): void {
    const tightened = Math.min(tighten(this.#program, bound), this.cost);
    if (tightened <= this.#bound) return;
    this.#bound = tightened;
    this.#control.progress(this.#phase, this.#reportedBound());
  }

  /** Whether a solution that costs at least `bound` could still be an improvement. */
  mayImprove(bound: number): boolean {
    return tighten(this.#program, bound) < this.cost;
  }

  get proved(): boolean {
    return this.#bound >= this.cost;
  }

  solution(): Solution {
    const status = !this.proved ? 'unfinished' : this.columns === null ? 'infeasible' : 'optimal';
    return { status, columns: this.columns, bound: this.#reportedBound() };
  }

  #reportedBound(): number | null {
    return Number.isFinite(this.#bound) ? Math.min(this.#bound, this.cost) / this.#program.scale : null;
  }
}
