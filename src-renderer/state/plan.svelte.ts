import type { RunDetail } from '../../src-shared/api/run.ts';
import { hasPlan } from '../status.ts';
import { attempt } from './api.svelte.ts';
import { runs } from './runs.svelte.ts';
import { scenarios } from './scenarios.svelte.ts';

/** The plan on show: that of the run which the user picked, or else the chosen scenario's latest. */
class ShownPlan {
  #loaded = $state.raw<RunDetail | null>(null);
  readonly run = $derived.by(() => {
    if (runs.chosen && hasPlan(runs.chosen)) return runs.chosen;
    return runs.all.find((run) => run.scenarioId === scenarios.current?.id && hasPlan(run)) ?? null;
  });
  /** Null while it loads. Read the run's state from `run`, which is kept current. */
  readonly detail = $derived(this.#loaded?.run.id === this.run?.id ? this.#loaded : null);
  readonly plan = $derived(this.detail?.plan ?? null);
  /** Changes only when there is something new to fetch. */
  readonly #version = $derived(JSON.stringify([this.run?.id, this.run?.state, this.run?.plan]));
  readonly #runId = $derived(this.run?.id);

  /** Keeps `detail` in step with `run`. The shell calls it once. */
  follow(): void {
    $effect(() => {
      const version = this.#version;
      if (this.#runId === undefined) return;
      void attempt('run.detail', { runId: this.#runId }).then((detail) => {
        if (detail && version === this.#version) this.#loaded = detail;
      });
    });
  }
}

export const shown = new ShownPlan();
