import type { SolveControl } from '../model-solver.ts';
import { createRandom } from '../pairing/work.ts';

/** Steps to one unit of the work limit, which takes in the order of a second. A step is about one label, matrix entry or duty looked at. */
const STEPS_IN_UNIT = 5e7;
const STEPS_BETWEEN_LOOKS = 20_000;

/** The search's one source of chance and one measure of work, which together make it reproducible. */
export class Effort {
  steps = 0;
  readonly random: () => number;
  /** Seconds kept back from the time limit for auditing and handing over the result. */
  reserve = 0.15;
  private readonly control: SolveControl;
  private readonly limit: number;
  private nextLook = 0;
  private over = false;

  constructor(control: SolveControl, seed: number, workLimit: number | null) {
    this.control = control;
    this.limit = (workLimit ?? Infinity) * STEPS_IN_UNIT;
    this.random = createRandom(seed);
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[Math.floor(this.random() * items.length)];
  }

  shuffled<Item>(items: readonly Item[]): Item[] {
    const order = [...items];
    for (let at = order.length - 1; at > 0; at--) {
      const other = Math.floor(this.random() * (at + 1));
      [order[at], order[other]] = [order[other], order[at]];
    }
    return order;
  }

  /** In units of the work limit; Infinity without one. */
  workLeft(): number {
    return (this.limit - this.steps) / STEPS_IN_UNIT;
  }

  spendWork(units: number): void {
    this.steps += units * STEPS_IN_UNIT;
  }

  secondsLeft(): number {
    return this.control.secondsLeft() - this.reserve;
  }

  /** True for good once the run is stopped or out of time or work. Cheap enough for inner loops. */
  isOver(): boolean {
    return this.steps < this.nextLook ? this.over : this.isOverNow();
  }

  isOverNow(): boolean {
    this.nextLook = this.steps + STEPS_BETWEEN_LOOKS;
    return (this.over ||= this.steps >= this.limit || this.control.shouldStop() || this.secondsLeft() <= 0);
  }

  /** Grants a phase `share` of the time and work that are left. The result says how much of it is used. */
  grant(share: number): () => number {
    const [seconds, steps] = [this.secondsLeft(), this.steps];
    return () => {
      if (this.isOver()) return Infinity;
      const ofTime = Number.isFinite(seconds) ? 1 - this.secondsLeft() / seconds : 0;
      return Math.max(ofTime, (this.steps - steps) / (this.limit - steps)) / share;
    };
  }
}
