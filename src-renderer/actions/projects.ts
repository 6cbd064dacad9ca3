import type { Failure } from '../../src-shared/failure.ts';
import { attempt, request } from '../state/api.svelte.ts';
import { navigation } from '../state/navigation.svelte.ts';
import { project } from '../state/project.svelte.ts';
import { startsFromModel } from '../state/run-kinds.ts';
import { withTask } from '../state/tasks.svelte.ts';
import { solve } from './solve.ts';

export async function openProject(projectId: number, screen?: string): Promise<void> {
  if (!(await withTask('Opening the project', () => project.open(projectId)))) return;
  navigation.screen = screen ?? (startsFromModel(project.data) ? 'model' : 'schedule');
}

export async function createProject(name: string): Promise<Failure | null> {
  const outcome = await request('project.create', { name });
  if (!outcome.ok) return outcome.failure;
  await openProject(outcome.value.projectId);
  return null;
}

export async function solveExample(id: string): Promise<void> {
  await withTask('Opening the example', async () => {
    const made = await attempt('example.open', { id });
    if (made && (await project.open(made.projectId))) await solve();
  });
}
