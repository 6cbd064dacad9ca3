import { MediaQuery, SvelteMap } from 'svelte/reactivity';
import { attempt } from './api.svelte.ts';

const systemIsDark = new MediaQuery('(prefers-color-scheme: dark)');

/** Kept by main: on loopback the page's own storage would be lost whenever the port changed. */
class Preferences {
  readonly #values = new SvelteMap<string, string>();

  async load(): Promise<void> {
    for (const [name, value] of (await attempt('preference.list', {})) ?? []) this.#values.set(name, value);
  }

  get(name: string): string | undefined {
    return this.#values.get(name);
  }

  set(name: string, value: string): void {
    this.#values.set(name, value);
    void attempt('preference.set', { name, value });
  }

  /** The system's theme until the user picks one. */
  get theme(): 'light' | 'dark' {
    const chosen = this.get('theme');
    if (chosen === 'light' || chosen === 'dark') return chosen;
    return systemIsDark.current ? 'dark' : 'light';
  }

  toggleTheme(): void {
    this.set('theme', this.theme === 'dark' ? 'light' : 'dark');
  }
}

export const preferences = new Preferences();
