import { InputError, toFailure } from '../../../src-shared/failure.ts';
import { PRESETS } from '../../../src-shared/rules/presets.ts';
import type { RuleBook } from '../../../src-shared/rules/rule-book.ts';
import { ruleBookSchema } from '../../../src-shared/rules/rule-schema.ts';
import { messages } from '../../state/messages.svelte.ts';
import { scenarios } from '../../state/scenarios.svelte.ts';
import { SettingHistory } from '../../state/setting-history.svelte.ts';
import { readForm, valueAt, withValueAt, type VariantField } from './form.ts';
import { originOf, renamed, ruleDifferences } from './origin.ts';
import { sectionsFor } from './sections.ts';

/** Changes to the chosen scenario's rule book. Only a book that passes the schema is ever saved. */
export class RuleEditor {
  readonly history = new SettingHistory('rules');
  readonly rules = $derived(scenarios.settings.rules);
  readonly #origin = $derived(originOf(this.rules));
  readonly #preset = $derived(this.#origin && PRESETS[this.#origin]);
  readonly #presetForm = $derived(this.#preset && readForm(sectionsFor(this.#preset), this.#preset));

  presetText(path: string): string | undefined {
    return this.#presetForm?.get(path)?.[1];
  }

  /** Rejects with the reason if the book would not hold together. */
  set<Part>(path: string, change: (part: Part) => unknown): Promise<void> {
    return this.history.change((rules) => {
      const changed = withValueAt(rules, path, change(valueAt(rules, path) as Part));
      const message = ruleBookSchema.safeParse(changed).error?.issues[0].message;
      if (message) throw new InputError(`${message}.`);
      return renamed(changed);
    });
  }

  /** For a control with no place of its own to show a refusal. */
  attempt<Part>(path: string, change: (part: Part) => unknown): void {
    this.set(path, change).catch((error: unknown) => messages.fail(toFailure(error)));
  }

  /** A part starts from the values of the book's own preset, or of any other that has such a part. */
  chooseVariant(field: VariantField, at: number): void {
    const known = [this.#preset ?? PRESETS.default, ...Object.values(PRESETS)]
      .map((preset) => valueAt(preset, field.path))
      .find((part) => field.indexOf(part) === at);
    this.attempt(field.path, () => known ?? field.variants[at].initial);
  }

  /** A regulator has nothing to say about pay, so costs that the user has set are offered back. */
  async replace(rules: RuleBook, announcement: string): Promise<void> {
    const { cost } = this.rules;
    const scenarioId = scenarios.current?.id;
    const hadOwnCosts = !this.#preset || ruleDifferences(this.#preset, { ...this.#preset, cost }).length > 0;
    await this.history.change(() => renamed(rules));
    const run = (): void =>
      void scenarios.update((now) => ({ rules: renamed({ ...now.rules, cost }) }), scenarioId);
    messages.toast({
      tone: 'good',
      text: announcement,
      action: hadOwnCosts ? { label: 'Keep my costs', run } : undefined,
    });
  }
}

export const editor = new RuleEditor();
