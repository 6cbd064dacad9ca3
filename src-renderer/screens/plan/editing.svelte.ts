// Edits to the plan on show: what one would do, saving it, and taking it back.
import { SvelteMap } from 'svelte/reactivity';
import { InputError } from '../../../src-shared/failure.ts';
import {
  changeOf,
  reversed,
  type PlanChange,
  type PlanEdit,
  type Route,
} from '../../../src-shared/plan/edit.ts';
import { formatChange } from '../../format.ts';
import { attempt } from '../../state/api.svelte.ts';
import { messages } from '../../state/messages.svelte.ts';
import { shown } from '../../state/plan.svelte.ts';
import { inTurn } from '../../state/saving.svelte.ts';
import { isActive, type Status } from '../../status.ts';
import { review } from './review.svelte.ts';

export interface Verdict {
  readonly change: PlanChange;
  readonly costChange: number;
  /** The rules that each pairing would then break, as sentences; the first pairing is the one that gains. */
  readonly faults: readonly (readonly string[])[];
}

/** @throws InputError if the edit makes no sense */
export function judge(edit: PlanEdit): Verdict {
  const change = changeOf(review.edited, edit);
  const cost = (routes: readonly Route[]): number =>
    routes.reduce((sum, route) => sum + (review.report(route)?.cost ?? 0), 0);
  const faults = change.after.map((route) =>
    (review.report(route)?.violations ?? []).map(({ message }) => `${route.id}: ${message}`),
  );
  return { change, costChange: cost(change.after) - cost(change.before), faults };
}

/** A line or two on what an edit would do; null if it makes no sense. */
export function preview(edit: PlanEdit): Status | null {
  try {
    const { costChange, faults } = judge(edit);
    const broken = faults.flatMap((each) => each.slice(0, 1));
    const label = [
      `${broken.length > 0 ? 'Not legal' : 'Legal'}; change in cost ${formatChange(costChange)}`,
      ...broken,
    ];
    return { tone: broken.length > 0 ? 'bad' : 'good', label: label.join('\n') };
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

interface History {
  readonly done: readonly PlanChange[];
  readonly undone: readonly PlanChange[];
}
const NO_HISTORY: History = { done: [], undone: [] };

class Editing {
  /** By run. A history follows its plan into the new run that an edit may make. */
  readonly #histories = new SvelteMap<number | undefined, History>();
  readonly #history = $derived(this.#histories.get(shown.run?.id) ?? NO_HISTORY);
  readonly isAllowed = $derived(review.hasTimes && shown.run !== null && !isActive(shown.run));

  apply(edit: PlanEdit): Promise<void> {
    return inTurn(async () => {
      let change: PlanChange;
      try {
        change = changeOf(review.edited, edit);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        return messages.toast({ tone: 'warn', text: error.message });
      }
      await this.#save(change, { done: [...this.#history.done, change], undone: [] });
    });
  }

  can(way: 'undo' | 'redo'): boolean {
    return this.#history[way === 'undo' ? 'done' : 'undone'].length > 0;
  }

  /** With no edit left to undo, Undo goes to whatever a notification offers to take back. */
  step(way: 'undo' | 'redo'): Promise<void> {
    return inTurn(async () => {
      const { done, undone } = this.#history;
      const last = (way === 'undo' ? done : undone).at(-1);
      if (way === 'redo') {
        if (last) await this.#save(last, { done: [...done, last], undone: undone.slice(0, -1) });
      } else if (last)
        await this.#save(reversed(last), { done: done.slice(0, -1), undone: [...undone, last] });
      else messages.undoLatest();
    });
  }

  async #save(change: PlanChange, history: History): Promise<void> {
    const edited = shown.detail;
    if (!edited) return;
    const saved = await attempt('plan.edit', {
      runId: edited.run.id,
      change: change,
    });
    if (!saved) return;
    this.#histories.delete(edited.run.id);
    this.#histories.set(saved.run.id, history);
    shown.accept(edited, saved.run, saved.plan);

    const leg = review.selection?.leg ?? null;
    const holder = change.after.find(({ legs }) => legs.some(({ id }) => id === leg)) ?? change.after.at(0);
    review.selection = { pairing: holder?.id ?? null, leg };
    if (saved.run.id === edited.run.id) return;
    const costed = edited.run.kind === 'model' ? ', costed and judged by the scenario’s rules' : '';
    messages.toast({
      tone: 'neutral',
      text: `Your edits are saved as run ${saved.run.number}${costed}. Run ${edited.run.number} is unchanged.`,
    });
  }
}

export const editing = new Editing();
