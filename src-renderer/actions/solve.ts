import type { Run, SolvedKind } from '../../src-shared/run.ts';
import { messages } from '../state/messages.svelte.ts';
import { navigation } from '../state/navigation.svelte.ts';
import { preferences } from '../state/preferences.svelte.ts';
import { project } from '../state/project.svelte.ts';
import { kindsFor, type StartKind } from '../state/run-kinds.ts';
import { runs } from '../state/runs.svelte.ts';
import { scenarios } from '../state/scenarios.svelte.ts';
import { runStatus } from '../status.ts';

/** The kind of run that Solve starts in the open project. */
export function chosenKind(): StartKind {
  const kinds = kindsFor(project.data);
  return kinds.find((kind) => kind === preferences.get(`kind.${project.id}`)) ?? kinds[0];
}

export function chooseKind(kind: StartKind): void {
  preferences.set(`kind.${project.id}`, kind);
}

export function solve(): Promise<void> {
  return startRun(chosenKind());
}

/** Starts a run of the chosen scenario and shows its progress, unless the user has gone elsewhere meanwhile. */
export async function startRun(kind: SolvedKind, basedOn?: number): Promise<void> {
  if (!scenarios.current) return;
  if (project.model.matrix.rowCount === 0) {
    return messages.toast({
      tone: 'warn',
      text: 'There is nothing to solve yet. Add or import legs first.',
    });
  }
  const from = navigation.screen;
  const run = await runs.start(scenarios.current.id, kind, basedOn);
  if (run && navigation.screen === from) navigation.screen = 'solve';
}

/** Says how a run ended, unless the user is watching it, stopped it or made its plan. */
export function announceEnd(run: Run): void {
  if (run.state !== 'finished' && run.state !== 'failed') return;
  if (run.kind === 'manual' || run.kind === 'imported') return;
  if (run.projectId === project.id && navigation.screen === 'solve') return;
  const { tone, label } = runStatus(run);
  const where = run.projectId === project.id ? '' : ' of another project';
  messages.toast({ tone, text: `Run ${run.number}${where}: ${label}. ${run.failure?.message ?? ''}` });
}
