// The project as a file, and its model as one. Each holds every edit made before it was asked for.
import { PROJECT_FILE_ENDING, type MODEL_FORMATS } from '../../src-shared/api/transfer.ts';
import { attempt } from '../state/api.svelte.ts';
import { messages } from '../state/messages.svelte.ts';
import { project } from '../state/project.svelte.ts';
import { inTurn } from '../state/saving.svelte.ts';
import { scenarios } from '../state/scenarios.svelte.ts';
import { chooseFile } from './choose-file.ts';
import { deliver, importFiles } from './files.ts';

export function openProjectFile(): void {
  chooseFile(PROJECT_FILE_ENDING, (file) => importFiles([file]));
}

export async function saveProjectFile(projectId = project.id): Promise<void> {
  if (projectId === null) return messages.toast({ tone: 'warn', text: 'Open a project first.' });
  await inTurn(() => Promise.resolve());
  deliver(await attempt('project.save-file', { projectId }));
}

export async function exportModel(format: (typeof MODEL_FORMATS)[number]): Promise<void> {
  const scenarioId = await inTurn(() => Promise.resolve(scenarios.current?.id));
  if (scenarioId !== undefined) deliver(await attempt('export.model', { scenarioId, format }));
}
