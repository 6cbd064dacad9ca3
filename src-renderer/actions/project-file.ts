import { PROJECT_FILE_ENDING } from '../../src-shared/api/transfer.ts';
import { attempt } from '../state/api.svelte.ts';
import { messages } from '../state/messages.svelte.ts';
import { project } from '../state/project.svelte.ts';
import { inTurn } from '../state/saving.svelte.ts';
import { chooseFile } from './choose-file.ts';
import { deliver, importFiles } from './files.ts';

export function openProjectFile(): void {
  chooseFile(PROJECT_FILE_ENDING, (file) => importFiles([file]));
}

/** The file holds every edit made before it was asked for. */
export async function saveProjectFile(projectId = project.id): Promise<void> {
  if (projectId === null) return messages.toast({ tone: 'warn', text: 'Open a project first.' });
  await inTurn(() => Promise.resolve());
  deliver(await attempt('project.save-file', { projectId }));
}
