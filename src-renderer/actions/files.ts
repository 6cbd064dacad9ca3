import type { PlanFormat, SavedFile } from '../../src-shared/api/export.ts';
import { InputError, toFailure, type Failure } from '../../src-shared/failure.ts';
import { LIMITS } from '../../src-shared/limits.ts';
import { plural } from '../format.ts';
import { attempt, request } from '../state/api.svelte.ts';
import { messages } from '../state/messages.svelte.ts';
import { navigation } from '../state/navigation.svelte.ts';
import { shown } from '../state/plan.svelte.ts';
import { project } from '../state/project.svelte.ts';
import { withTask } from '../state/tasks.svelte.ts';
import { openProject } from './projects.ts';

/** Files brought to the list of projects make a new one. Anywhere else they go into the open one. */
export function importTarget(): number | null {
  return navigation.screen === 'projects' ? null : project.id;
}

export async function importFiles(chosen: readonly File[]): Promise<void> {
  if (chosen.length === 0) return;
  const projectId = importTarget();
  const overwrites = projectId !== null && project.model.rowIds.length > 0;
  const subject = chosen.length === 1 ? chosen[0].name : plural(chosen.length, 'file');
  const outcome = await withTask(`Importing ${subject}`, async () =>
    request('import.commit', { projectId, files: await Promise.all(chosen.map(readFile)) }),
  ).catch((error: unknown) => ({ ok: false as const, failure: toFailure(error) }));
  if (!outcome.ok) return reportRefusal(outcome.failure);

  await openProject(outcome.value.projectId);
  const notices = outcome.value.warnings;
  if (overwrites) project.offerUndo(`Imported ${subject} into ${project.name}.`);
  else messages.toast({ tone: 'good', text: `Imported ${subject}.` });
  if (notices.length === 0) return;
  const title = `Imported with ${plural(notices.length, 'warning')}`;
  messages.report = { title, tone: 'warn', summary: 'Check these before you solve.', notices };
}

async function readFile(file: File): Promise<{ name: string; bytes: Uint8Array }> {
  if (file.size > LIMITS.fileBytes) {
    throw InputError.at(file.name, null, `The file is larger than ${LIMITS.fileBytes / 2 ** 20} MB.`);
  }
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
