import { SvelteMap } from 'svelte/reactivity';
import type { ScenarioSettings } from '../../src-shared/scenario.ts';
import { scenarios } from './scenarios.svelte.ts';

interface Steps<Value> {
  readonly undo: readonly Value[];
  readonly redo: readonly Value[];
}

const MOST_STEPS = 200;

/** Changes to one setting, which each scenario can undo and redo for as long as the app is open. */
export class SettingHistory<Key extends keyof ScenarioSettings> {
  readonly #key: Key;
  readonly #steps = new SvelteMap<number | undefined, Steps<ScenarioSettings[Key]>>();

  constructor(key: Key) {
    this.#key = key;
  }

  can(way: 'undo' | 'redo'): boolean {
    return this.#stepsOf(scenarios.current?.id)[way].length > 0;
  }

  /** Rejects, and changes nothing, if `change` throws. */
  change(change: (value: ScenarioSettings[Key]) => ScenarioSettings[Key]): Promise<void> {
    const id = scenarios.current?.id;
    return scenarios.update(({ [this.#key]: before }) => {
      const after = change(before);
      this.#steps.set(id, { undo: [...this.#stepsOf(id).undo, before].slice(-MOST_STEPS), redo: [] });
      return { [this.#key]: after };
    });
  }

  step(way: 'undo' | 'redo'): Promise<void> {
    const id = scenarios.current?.id;
    const back = way === 'undo' ? 'redo' : 'undo';
    return scenarios.update(({ [this.#key]: now }) => {
      const steps = this.#stepsOf(id);
      const value = steps[way].at(-1);
      if (value === undefined) return {};
      this.#steps.set(id, { ...steps, [way]: steps[way].slice(0, -1), [back]: [...steps[back], now] });
      return { [this.#key]: value };
    });
  }

  #stepsOf(id: number | undefined): Steps<ScenarioSettings[Key]> {
    return this.#steps.get(id) ?? { undo: [], redo: [] };
  }
}
