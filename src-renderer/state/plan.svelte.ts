import { untrack } from 'svelte';
import type { RunDetail } from '../../src-shared/api/run.ts';
import type { Plan } from '../../src-shared/plan/plan.ts';
import type { Run } from '../../src-shared/run.ts';
import { hasPlan } from '../status.ts';
import { attempt, request } from './api.svelte.ts';
import { runs } from './runs.svelte.ts';
import { scenarios } from './scenarios.svelte.ts';

/** Changes only when there is something new to fetch. */
const versionOf = (run: Run | null | undefined): string => JSON.stringify([run?.id, run?.state, run?.plan]);

/** The plan on show: that of the run which the user picked, or else the chosen scenario's latest. */
class ShownPlan {
  #loaded = $state.raw<RunDetail | null>(null);
  #origin = $state.raw<Pick<RunDetail, 'run' | 'plan'> | null>(null);
  readonly run = $derived.by(() => {
    if (runs.chosen && hasPlan(runs.chosen)) return runs.chosen;
    return runs.all.find((run) => run.scenarioId === scenarios.current?.id && hasPlan(run)) ?? null;
  });
  /** Null while it loads. Read the run's state from `run`, which is kept current. */
  readonly detail = $derived(this.#loaded?.run.id === this.run?.id ? this.#loaded : null);
  readonly plan = $derived(this.detail?.plan ?? null);
  readonly #originId = $derived(
    this.run?.kind === 'repair' || this.run?.kind === 'manual' ? this.run.basedOn : null,
  );
  /** The run whose plan this one repairs or edits, once it has loaded. */
  readonly origin = $derived(this.#origin?.run.id === this.#originId ? this.#origin : null);
  readonly #version = $derived(versionOf(this.run));
  readonly #runId = $derived(this.run?.id);

  /** Keeps `detail` and `origin` in step with `run`. The shell calls it once. */
  follow(): void {
    $effect(() => {
      const version = this.#version;
      if (this.#runId === undefined || version === untrack(() => versionOf(this.#loaded?.run))) return;
      void attempt('run.detail', { runId: this.#runId }).then((detail) => {
        if (detail && version === this.#version) this.#loaded = detail;
      });
    });
    $effect(() => {
      const runId = this.#originId;
      if (runId === null || untrack(() => this.origin)) return;
      void request('run.detail', { runId }).then((outcome) => {
        if (outcome.ok && runId === this.#originId) this.#origin = outcome.value;
      });
    });
  }

  /** Shows the result of an edit to `edited`, whose flights and settings it shares, without fetching them again. */
  accept(edited: RunDetail, run: Run, plan: Plan): void {
    runs.put(run);
    if (this.#loaded !== edited) return;
    if (run.id !== edited.run.id) this.#origin = edited;
    this.#loaded = { ...edited, run: { ...run, settings: edited.run.settings }, plan };
    if (this.run?.id !== run.id) runs.chosenId = run.id;
  }
}

export const shown = new ShownPlan();
