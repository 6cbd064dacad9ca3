import type { OpenProject } from '../../src-shared/api/project.ts';
import { applyEdit, type Edit } from '../../src-shared/edit.ts';
import { toFailure, type Failure } from '../../src-shared/failure.ts';
import { EMPTY_PROJECT, type ProjectData } from '../../src-shared/project.ts';
import { attempt, onEvent, request } from './api.svelte.ts';
import { messages } from './messages.svelte.ts';
import { runs } from './runs.svelte.ts';
import { inTurn } from './saving.svelte.ts';
import { scenarios } from './scenarios.svelte.ts';

/** The open project. `data` is only ever what main has stored. */
class Project {
  id = $state<number | null>(null);
  name = $state('');
  revision = $state(0);
  data = $state.raw<ProjectData>(EMPTY_PROJECT);
  readonly model = $derived(this.data.model);
  readonly schedule = $derived(this.data.schedule);
  readonly hasSchedule = $derived(this.schedule.legs.length > 0);
  /** What a row is called: a leg has a date, which the flights of a bare model lack. */
  readonly rowNoun = $derived(this.hasSchedule ? 'leg' : 'flight');
  readonly rowTitle = $derived(this.hasSchedule ? 'Leg' : 'Flight');
  readonly rowsTitle = $derived(`${this.rowTitle}s`);

  open(projectId: number): Promise<boolean> {
    return inTurn(() => this.#load(projectId));
  }

  close(): void {
    this.#show(null);
  }

  async rename(name: string): Promise<Failure | null> {
    if (this.id === null) return null;
    const outcome = await request('project.rename', { projectId: this.id, name });
    if (!outcome.ok) return outcome.failure;
    this.name = name;
    return null;
  }

  /**
   * Applies and saves an edit, or gives the reason why not. An edit that is worked out from the data
   * should come as a function, so that it sees the edits queued before it.
   */
  edit(change: Edit | ((data: ProjectData) => Edit)): Promise<Failure | null> {
    return inTurn(async () => {
      const projectId = this.id;
      if (projectId === null) return null;
      try {
        const edit = typeof change === 'function' ? change(this.data) : change;
        const data = applyEdit(this.data, edit);
        const outcome = await request('project.edit', { projectId, revision: this.revision, edit });
        if (!outcome.ok) {
          await this.#load(projectId);
          return outcome.failure;
        }
        this.data = data;
        this.revision = outcome.value.revision;
        void runs.refresh();
        return null;
      } catch (error) {
        return toFailure(error);
      }
    });
  }

  /**
   * Announces the deletion or import just made, and offers to undo it for as long as nothing else has
   * changed. `restore` puts back whatever went with it from outside the project's data.
   */
  offerUndo(announcement: string, restore?: () => Promise<void>): void {
    const { id: projectId, revision } = this;
    const run = async (): Promise<void> => {
      if (projectId === null || this.id !== projectId || this.revision !== revision) {
        return messages.toast({ tone: 'warn', text: 'Not undone, because later changes would be lost.' });
      }
      if ((await attempt('project.revert', { projectId, revision: revision - 1 })) === null)
        await restore?.();
    };
    messages.offerUndo(announcement, run);
  }

  /** Announces the edit just made, and offers the edit that takes it back. */
  offerInverse(announcement: string, inverse: Edit): void {
    const projectId = this.id;
    messages.offerUndo(announcement, async () => {
      if (this.id !== projectId)
        return messages.toast({ tone: 'warn', text: 'Not undone: that project is closed.' });
      const failure = await this.edit(inverse);
      if (failure) messages.fail(failure);
    });
  }

  async #load(projectId: number): Promise<boolean> {
    const opened = await attempt('project.open', { projectId });
    if (opened) this.#show(opened);
    return opened !== undefined;
  }

  #show(opened: OpenProject | null): void {
    this.id = opened?.id ?? null;
    this.name = opened?.name ?? '';
    this.revision = opened?.revision ?? 0;
    this.data = opened?.data ?? EMPTY_PROJECT;
    scenarios.reset(this.id, opened?.scenarios ?? []);
    runs.reset(this.id, opened?.runs ?? []);
  }
}

export const project = new Project();

onEvent('project-replaced', ({ projectId }) => {
  if (projectId === project.id) void project.open(projectId);
});
