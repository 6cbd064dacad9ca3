// Scenarios and runs go to the bin, from which they, and deleted projects, can be restored.
import type { Deleted } from '../../src-shared/api/project.ts';
import { attempt } from '../state/api.svelte.ts';
import { messages } from '../state/messages.svelte.ts';
import { project } from '../state/project.svelte.ts';
import { recent } from '../state/recent.svelte.ts';
import { runs } from '../state/runs.svelte.ts';
import { inTurn } from '../state/saving.svelte.ts';
import { scenarios } from '../state/scenarios.svelte.ts';

export async function putInBin(kind: 'scenario' | 'run', id: number, name: string): Promise<void> {
  if ((await inTurn(() => attempt('bin.put', { kind, id }))) === undefined) return;
  if (kind === 'scenario') scenarios.all = scenarios.all.filter((other) => other.id !== id);
  await runs.refresh();
  messages.offerUndo(`Deleted ${name}.`, () => restore({ kind, id }));
}

export async function restore({ kind, id }: Pick<Deleted, 'kind' | 'id'>): Promise<void> {
  if ((await attempt('bin.restore', { kind, id })) === undefined) return;
  if (kind === 'project') await recent.refresh();
  else if (kind === 'run') await runs.refresh();
  else if (project.id !== null) await project.open(project.id);
}
