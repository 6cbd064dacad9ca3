import { DEFAULT_SETTINGS, type Scenario, type ScenarioSettings } from '../../src-shared/scenario.ts';
import { attempt } from './api.svelte.ts';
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
