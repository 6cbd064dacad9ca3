import { onDestroy } from 'svelte';
import type { Outcome } from '../../../src-shared/api.ts';
import { request } from '../../state/api.svelte.ts';

/** A question to the solver, which is cancelled with the component that made it. */
export class Question<Answer> {
  answer = $state.raw<Answer | null>(null);
  failure = $state<string | null>(null);
  isOpen = $state(false);
  #turn = 0;

  constructor() {
    onDestroy(() => this.cancel());
  }

  async ask(put: () => Promise<Outcome<Answer | null>>): Promise<void> {
    const turn = ++this.#turn;
    [this.answer, this.failure, this.isOpen] = [null, null, true];
    const outcome = await put();
    if (turn !== this.#turn) return;
    this.isOpen = false;
    if (outcome.ok) this.answer = outcome.value;
    else this.failure = outcome.failure.message;
  }

  cancel(): void {
    if (this.isOpen) void request('why.cancel', {});
    this.#turn++;
    this.isOpen = false;
  }
}
