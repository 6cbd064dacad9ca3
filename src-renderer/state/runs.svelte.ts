import { SvelteMap } from 'svelte/reactivity';
import { gapOf } from '../../src-shared/plan/plan.ts';
import type { Progress, Run, SolvedKind } from '../../src-shared/run.ts';
import { isActive } from '../status.ts';
import { attempt, onEvent } from './api.svelte.ts';
import { inTurn } from './saving.svelte.ts';

const MOST_POINTS = 1000;

/** The open project's runs, newest first, and their progress. */
class Runs {
  #projectId: number | null = null;
  #changes = 0;
  readonly #histories = new SvelteMap<number, readonly Progress[]>();
  /** Runs heard of as queued or going, in any project. */
  readonly #going = new SvelteMap<number, Run>();
  all = $state.raw<readonly Run[]>([]);
  /** The run that the user picked to look at; null follows the latest. */
  chosenId = $state<number | null>(null);
  readonly chosen = $derived(this.all.find(({ id }) => id === this.chosenId) ?? null);
  /** The run that is solving, or else next in the queue. */
  readonly active = $derived(this.all.findLast(isActive) ?? null);
  readonly isSolving = $derived(this.active !== null || this.#going.size > 0);

  /** The run that is solving in this project or another, which every queued run waits for. */
  readonly solving = $derived([...this.#going.values()].find(({ state }) => state === 'running') ?? null);

  reset(projectId: number | null, all: readonly Run[]): void {
    if (projectId !== this.#projectId) {
      this.chosenId = null;
      this.#histories.clear();
    }
    this.#projectId = projectId;
    this.all = all;
    for (const run of all.filter(isActive)) this.#going.set(run.id, run);
  }

  /** Fetches the list again, since any edit may have put runs out of date. */
  async refresh(): Promise<void> {
    const projectId = this.#projectId;
    if (projectId === null) return;
    const changes = this.#changes;
    const all = await attempt('run.list', { projectId });
    if (!all || projectId !== this.#projectId) return;
    // An event that came meanwhile may be newer than the reply.
    if (changes === this.#changes) this.all = all;
    else await this.refresh();
  }

  async start(scenarioId: number, kind: SolvedKind, basedOn?: number): Promise<Run | undefined> {
    const run = await inTurn(() => attempt('run.start', { scenarioId, kind, basedOn }));
    if (!run) return undefined;
    if (!this.all.some(({ id }) => id === run.id)) this.put(run);
    this.chosenId = null;
    return run;
  }

  async stop(runId = this.active?.id): Promise<void> {
    const run = runId === undefined ? undefined : await attempt('run.stop', { runId });
    if (run) this.put(run);
  }

  put(run: Run): void {
    if (isActive(run)) this.#going.set(run.id, run);
    else this.#going.delete(run.id);
    if (run.projectId !== this.#projectId) return;
    this.#changes++;
    this.all = [run, ...this.all.filter(({ id }) => id !== run.id)].sort((a, b) => b.id - a.id);
  }

  history(runId: number): readonly Progress[] {
    return this.#histories.get(runId) ?? [];
  }

  /** How a run stands now, or stood when it ended. */
  progress(run: Run): Progress {
    const last = this.history(run.id).at(-1);
    if (isActive(run) && last) return last;
    const { cost = null, bound = null } = run.plan ?? {};
    const phase = run.state === 'queued' ? 'Waiting for another run to end' : 'Starting';
    return {
      phase,
      elapsed: Math.max(run.elapsed, last?.elapsed ?? 0),
      cost,
      bound,
      gap: gapOf(cost, bound),
    };
  }

  async loadHistory(runId: number): Promise<void> {
    const stored = (await attempt('run.history', { runId })) ?? [];
    const until = stored.at(-1)?.elapsed ?? -1;
    this.#histories.set(runId, [...stored, ...this.history(runId).filter(({ elapsed }) => elapsed > until)]);
  }

  record(runId: number, progress: Progress): void {
    const points = this.history(runId);
    const kept = points.length < MOST_POINTS ? points : points.filter((_, index) => index % 2 === 0);
    this.#histories.set(runId, [...kept, progress]);
  }
}

export const runs = new Runs();

onEvent('run-changed', ({ run }) => runs.put(run));
onEvent('run-progress', ({ runId, progress }) => runs.record(runId, progress));
