import type { PlanFormat, SavedFile } from '../../src-shared/api/export.ts';
import { PROJECT_FILE_ENDING } from '../../src-shared/api/transfer.ts';
import { InputError, toFailure, type Failure } from '../../src-shared/failure.ts';
import { LIMITS } from '../../src-shared/limits.ts';
import { plural } from '../format.ts';
import { Intake, waiting, type ReadFile } from '../screens/import/intake.svelte.ts';
import { attempt, request } from '../state/api.svelte.ts';
import { messages } from '../state/messages.svelte.ts';
import { navigation } from '../state/navigation.svelte.ts';
import { shown } from '../state/plan.svelte.ts';
import { project } from '../state/project.svelte.ts';
import { runs } from '../state/runs.svelte.ts';
import { scenarios } from '../state/scenarios.svelte.ts';
import { withTask } from '../state/tasks.svelte.ts';
import { openProject } from './projects.ts';

/** Files brought to the list of projects make a new one. Anywhere else they go into the open one. */
export function importTarget(): number | null {
  return navigation.screen === 'projects' ? null : project.id;
}

export function subjectOf(files: readonly { name: string }[]): string {
  return files.length === 1 ? files[0].name : plural(files.length, 'file');
}

/** Opens the preview. Files that come while it is open join those in it. */
export async function importFiles(chosen: readonly File[]): Promise<void> {
  if (chosen.length === 0) return;
  const saved = chosen.find(({ name }) => name.toLowerCase().endsWith(PROJECT_FILE_ENDING));
  if (saved && chosen.length === 1 && waiting.intake === null) return openSavedProject(saved);
  const open = waiting.intake;
  const kept = open?.files.filter(({ name }) => !chosen.some((file) => file.name === name)) ?? [];
  try {
    let total = kept.reduce((sum, { bytes }) => sum + bytes.length, 0);
    const large = chosen.find(({ size }) => (total += size) > LIMITS.fileBytes);
    if (large)
      throw InputError.at(
        large.name,
        null,
        `One import can be no larger than ${LIMITS.fileBytes / 2 ** 20} MB.`,
      );
    const files = await withTask(`Opening ${subjectOf(chosen)}`, () => Promise.all(chosen.map(readFile)));
    waiting.intake = new Intake([...kept, ...files], open ? open.projectId : importTarget());
  } catch (error) {
    reportRefusal(toFailure(error));
  }
}

/** Gives the reason if it is refused. `onstored` is called before the project opens. */
export async function commitImport(intake: Intake, onstored: () => void): Promise<Failure | null> {
  const { files, projectId, choices, preview } = intake;
  const overwrites = projectId !== null && project.model.rowIds.length + project.data.crew.length > 0;
  const outcome = await request('import.commit', {
    projectId,
    files: [...files],
    choices,
    remember: intake.remembers ? choices.sources?.flatMap(({ source }) => source ?? []) : [],
    scenarioId: projectId === null ? undefined : scenarios.current?.id,
  });
  if (!outcome.ok) return outcome.failure;
  onstored();
  await openProject(outcome.value.projectId);
  const { runId } = outcome.value;
  const kinds = preview?.sources.map(({ kind }) => kind) ?? [];
  const changesData = kinds.some((kind) => kind !== 'plan' && kind !== 'bases' && kind !== 'skip');
  if (overwrites && changesData) project.offerUndo(`Imported ${subjectOf(files)} into ${project.name}.`);
  else messages.toast({ tone: 'good', text: `Imported ${subjectOf(files)}.` });
  if (runId !== null) {
    runs.chosenId = runId;
    navigation.screen = 'result';
  } else if (kinds.includes('schedule')) navigation.screen = 'schedule';
  else if (kinds.includes('crew')) navigation.screen = 'crew';
  return null;
}

async function openSavedProject(file: File): Promise<void> {
  const outcome = await withTask(`Opening ${file.name}`, async () =>
    request('project.open-file', { file: await readFile(file) }),
  ).catch((error: unknown) => ({ ok: false as const, failure: toFailure(error) }));
  if (outcome.ok) await openProject(outcome.value.projectId);
  else reportRefusal(outcome.failure);
}

async function readFile(file: File): Promise<ReadFile> {
  try {
    return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
  } catch {
    throw InputError.at(file.name, null, 'It could not be read. If it is a folder, choose the files in it.');
  }
}

function reportRefusal({ message, notices }: Failure): void {
  messages.report = {
    title: 'Nothing was imported',
    tone: 'bad',
    summary: 'Your projects are unchanged. Put this right and import again.',
    notices: notices.length > 0 ? notices : [{ file: null, line: null, message }],
  };
}

export async function exportPlan(format: PlanFormat): Promise<void> {
  if (!shown.run)
    return messages.toast({ tone: 'warn', text: 'There is no plan to export yet. Solve first.' });
  deliver(await attempt('export.plan', { runId: shown.run.id, format }));
}

/** Finishes any export: says where the file went, or offers it as a download. */
export function deliver(saved: SavedFile | undefined): void {
  if (saved?.kind === 'saved') messages.toast({ tone: 'good', text: `Saved ${saved.path}` });
  if (saved?.kind !== 'download') return;
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([saved.file.bytes.slice()], { type: 'application/octet-stream' }));
  link.download = saved.file.name;
  link.click();
  // The browser reads the blob some time after the click.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  messages.toast({ tone: 'good', text: `Exported ${saved.file.name}.` });
}
