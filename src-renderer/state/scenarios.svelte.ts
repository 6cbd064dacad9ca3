import { InputError, toFailure, type Failure } from '../../src-shared/failure.ts';
import { LIMITS } from '../../src-shared/limits.ts';
import { DEFAULT_SETTINGS, type Scenario, type ScenarioSettings } from '../../src-shared/scenario.ts';
import { attempt, request } from './api.svelte.ts';
import { preferences } from './preferences.svelte.ts';
import { runs } from './runs.svelte.ts';
import { inTurn } from './saving.svelte.ts';

/** The open project's scenarios, and the chosen one. */
class Scenarios {
  #projectId = $state<number | null>(null);
  all = $state.raw<readonly Scenario[]>([]);
  readonly current = $derived.by((): Scenario | null => {
    const chosen = Number(preferences.get(`scenario.${this.#projectId}`));
    return this.all.find(({ id }) => id === chosen) ?? this.all.at(0) ?? null;
  });
  readonly settings = $derived(this.current?.settings ?? DEFAULT_SETTINGS);

  reset(projectId: number | null, all: readonly Scenario[]): void {
    this.#projectId = projectId;
    this.all = all;
  }

  choose(id: number): void {
    preferences.set(`scenario.${this.#projectId}`, String(id));
    runs.chosenId = null;
  }

  /** `wanted`, numbered if a scenario has that name already. */
  freeName(wanted: string): string {
    const stem = wanted.slice(0, LIMITS.idLength - 5);
    let name = stem;
    for (let copy = 2; this.#clash(name); copy++) name = `${stem} ${copy}`;
    return name;
  }

  /** The new scenario becomes the chosen one. */
  create(name: string, settings: ScenarioSettings): Promise<Failure | null> {
    return inTurn(async () => {
      const clash = this.#clash(name);
      if (clash || this.#projectId === null) return clash;
      const outcome = await request('scenario.create', { projectId: this.#projectId, name, settings });
      if (!outcome.ok) return outcome.failure;
      this.all = [...this.all, outcome.value];
      this.choose(outcome.value.id);
      return null;
    });
  }

  rename(scenarioId: number, name: string): Promise<Failure | null> {
    return inTurn(async () => {
      const scenario = this.all.find(({ id }) => id === scenarioId);
      if (!scenario || scenario.name === name) return null;
      const clash = this.#clash(name);
      if (clash) return clash;
      const outcome = await request('scenario.update', { scenarioId, name, settings: scenario.settings });
      if (!outcome.ok) return outcome.failure;
      this.all = this.all.map((other) => (other.id === scenarioId ? outcome.value : other));
      return null;
    });
  }

  #clash(name: string): Failure | null {
    const isTaken = this.all.some((other) => other.name === name);
    return isTaken ? toFailure(new InputError(`There is already a scenario called ${name}.`)) : null;
  }

  /** Changes some of a scenario's settings and saves them. */
  update(
    change: (settings: ScenarioSettings) => Partial<ScenarioSettings>,
    scenarioId = this.current?.id,
  ): Promise<void> {
    return inTurn(async () => {
      const scenario = this.all.find(({ id }) => id === scenarioId);
      if (!scenario) return;
      const settings = { ...scenario.settings, ...change(scenario.settings) };
      const saved = await attempt('scenario.update', {
        scenarioId: scenario.id,
        name: scenario.name,
        settings,
      });
      if (!saved) return;
      this.all = this.all.map((other) => (other.id === saved.id ? saved : other));
      void runs.refresh();
    });
  }
}

export const scenarios = new Scenarios();
