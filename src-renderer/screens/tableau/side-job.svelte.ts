import type { Outcome } from '../../../src-shared/api.ts';
import type { Failure } from '../../../src-shared/failure.ts';
import { request } from '../../state/api.svelte.ts';

/** What is traced or compared. A null project is the paper's example. */
export interface Subject {
  readonly projectId: number | null;
  readonly cover: boolean;
  readonly revision: number;
}

/** A job in a solver process. Only the answer to the latest question is ever shown. */
export class SideJob<Result> {
  result = $state.raw<Result | null>(null);
  failure = $state.raw<Failure | null>(null);
  isRunning = $state(false);
  readonly #job: 'trace' | 'compare';
  #awaited: Promise<unknown> | null = null;

  constructor(job: 'trace' | 'compare') {
    this.#job = job;
  }

  async follow(reply: Promise<Outcome<Result | null>>): Promise<void> {
    this.#awaited = reply;
    this.result = this.failure = null;
    this.isRunning = true;
    const outcome = await reply;
    if (this.#awaited !== reply) return;
    this.#awaited = null;
    this.isRunning = false;
    if (outcome.ok) this.result = outcome.value;
    else this.failure = outcome.failure;
  }

  /** Ends the job if it is running, and forgets its answer. */
  cancel(): void {
    if (this.#awaited !== null) void request('tableau.cancel', { job: this.#job });
    this.#awaited = this.result = this.failure = null;
    this.isRunning = false;
  }
}
