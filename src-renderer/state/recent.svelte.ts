import type { ProjectSummary } from '../../src-shared/api/project.ts';
import { attempt } from './api.svelte.ts';
import { messages } from './messages.svelte.ts';
import { project } from './project.svelte.ts';

class RecentProjects {
  /** Null until first fetched. */
  all = $state.raw<readonly ProjectSummary[] | null>(null);

  async refresh(): Promise<void> {
    this.all = (await attempt('project.list', {})) ?? this.all;
  }

  async delete({ id, name }: ProjectSummary): Promise<void> {
    if ((await attempt('bin.put', { kind: 'project', id })) === undefined) return;
    if (id === project.id) project.close();
    const run = (): void => void attempt('bin.restore', { kind: 'project', id }).then(() => this.refresh());
    messages.offerUndo(`Deleted ${name}.`, run);
    await this.refresh();
  }
}

export const recent = new RecentProjects();
