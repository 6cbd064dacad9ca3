// Changes of seats in the roster on show: saving one, and taking it back.
import { SvelteMap } from 'svelte/reactivity';
import type { SeatChange } from '../../../src-shared/crew/edit.ts';
import { attempt } from '../../state/api.svelte.ts';
import { messages } from '../../state/messages.svelte.ts';
import { shown } from '../../state/plan.svelte.ts';
import { inTurn } from '../../state/saving.svelte.ts';
import { isActive } from '../../status.ts';
import { changeOf, makesSense, movesLocked } from './offers.ts';
import { staffing, type Seat } from './staffing.svelte.ts';

type Way = 'undo' | 'redo';
/** What each way has to take, latest last. */
type History = Readonly<Record<Way, readonly SeatChange[]>>;

const reversed = ({ before, after }: SeatChange): SeatChange => ({ before: after, after: before });

class Reseating {
  /** By run. A history follows its roster into the new run that an edit may make. */
  readonly #histories = new SvelteMap<number | undefined, History>();
  readonly #history = $derived(this.#histories.get(shown.run?.id) ?? { undo: [], redo: [] });
  readonly isAllowed = $derived(shown.run !== null && !isActive(shown.run));

  /** `to` is null to open the seat. */
  give(seat: Seat, to: string | null): Promise<void> {
    return inTurn(async () => {
      if (!makesSense(seat, to)) return;
      const change = changeOf(seat, to);
      await this.#save(change, { undo: [...this.#history.undo, reversed(change)], redo: [] });
    });
  }

  can(way: Way): boolean {
    return this.#history[way].length > 0;
  }

  /** With no edit left to undo, Undo goes to whatever a notification offers to take back. */
  step(way: Way): Promise<void> {
    return inTurn(async () => {
      const history = this.#history;
      const change = history[way].at(-1);
      if (!change) return way === 'undo' ? messages.undoLatest() : undefined;
      const back = way === 'undo' ? 'redo' : 'undo';
      await this.#save(change, {
        ...history,
        [way]: history[way].slice(0, -1),
        [back]: [...history[back], reversed(change)],
      });
    });
  }

  async #save(change: SeatChange, history: History): Promise<void> {
    const edited = shown.detail;
    if (!edited?.plan) return;
    if (movesLocked(change))
      return messages.toast({ tone: 'warn', text: 'This seat is locked. Unlock it first.' });
    const saved = await attempt('roster.edit', { runId: edited.run.id, change });
    if (!saved) return;
    this.#histories.delete(edited.run.id);
    this.#histories.set(saved.run.id, history);
    // The pairings are unchanged, and keeping the objects keeps all that has been worked out for them.
    shown.accept(edited, saved.run, { ...saved.plan, pairings: edited.plan.pairings });
    staffing.selection = change.after.at(0) ?? { ...change.before[0], crew: null };
    if (saved.run.id === edited.run.id) return;
    const text = `Your edits are saved as run ${saved.run.number}. Run ${edited.run.number} is unchanged.`;
    messages.toast({ tone: 'neutral', text });
  }
}

export const reseating = new Reseating();
