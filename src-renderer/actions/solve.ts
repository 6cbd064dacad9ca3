import type { Run } from '../../src-shared/run.ts';
import { messages } from '../state/messages.svelte.ts';
import { navigation } from '../state/navigation.svelte.ts';
import { project } from '../state/project.svelte.ts';
import { runs } from '../state/runs.svelte.ts';
import { scenarios } from '../state/scenarios.svelte.ts';
import { runStatus } from '../status.ts';

/** Starts a run of the chosen scenario and shows its progress. */
export async function solve(): Promise<void> {
  if (!scenarios.current) return;
  if (project.model.matrix.rowCount === 0) {
    return messages.toast({
      tone: 'warn',
      text: 'There is nothing to solve yet. Add or import flights first.',
    });
  }
  if (await runs.start(scenarios.current.id, 'model')) navigation.screen = 'solve';
}

/** Says how a run ended, unless the user is watching it or stopped it. */
export function announceEnd(run: Run): void {
  if (run.state !== 'finished' && run.state !== 'failed') return;
  if (run.projectId === project.id && navigation.screen === 'solve') return;
  const { tone, label } = runStatus(run);
  messages.toast({ tone, text: `Run ${run.id}: ${label}. ${run.failure?.message ?? ''}` });
}
