// A reload, or the recovery of a crashed page, returns to the same project and screen. A new window starts afresh.
import { navigation } from '../state/navigation.svelte.ts';
import { project } from '../state/project.svelte.ts';
import { openProject } from './projects.ts';

const PROJECT = 'project';
const SCREEN = 'screen';

export async function returnToPlace(): Promise<void> {
  const projectId = Number(sessionStorage.getItem(PROJECT));
  if (projectId > 0) await openProject(projectId, sessionStorage.getItem(SCREEN) ?? undefined);
}

/** The shell calls it once. */
export function rememberPlace(): void {
  $effect(() => {
    sessionStorage.setItem(PROJECT, String(project.id ?? ''));
    sessionStorage.setItem(SCREEN, navigation.screen);
  });
}
