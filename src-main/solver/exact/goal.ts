/** Counts work, in about the time of one multiplication and addition each, and knows when to stop. */
export class Meter {
  work = 0;
  #nextCheck = 0;
  #isStopped = false;
  readonly #shouldStop: () => boolean;
  readonly #limit: number;

  constructor(shouldStop: () => boolean, limit = Infinity) {
    this.#shouldStop = shouldStop;
    this.#limit = limit;
  }

  isStopped(): boolean {
    if (this.#isStopped || this.work < this.#nextCheck) return this.#isStopped;
    this.#nextCheck = this.work + 5000;
    return (this.#isStopped = this.work >= this.#limit || this.#shouldStop());
  }
}

/** What a search of one program is looking for, in that program's columns and costs. */
export interface Goal {
  readonly meter: Meter;
  /** Only solutions that cost no more than this are still wanted. It never rises. */
  ceiling(): number;
  /** Takes distinct columns, and checks for itself that they are a solution and a better one. */
  offer(columns: readonly number[]): void;
}

/** A program made of part of another: its columns' numbers there, and the columns already chosen there. */
export interface Part {
  readonly origins: Int32Array;
  readonly chosen: readonly number[];
  readonly chosenCost: number;
}

export function goalWithin(goal: Goal, { origins, chosen, chosenCost }: Part): Goal {
  return {
    meter: goal.meter,
    ceiling: () => goal.ceiling() - chosenCost,
    offer: (columns) => goal.offer([...chosen, ...columns.map((column) => origins[column])]),
  };
}
