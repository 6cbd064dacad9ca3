import type { RequestOf } from '../../../src-shared/api.ts';
import type { OutputFile } from '../../../src-shared/api/export.ts';
import { InputError } from '../../../src-shared/failure.ts';
import { exportPlan, PLAN_FILE_ENDINGS } from '../../export/export-plan.ts';
import { safeFileName } from '../../export/file-name.ts';
import { getProject } from '../../store/projects.ts';
import { readRunDetail } from '../run-detail.ts';
import type { TaskContext } from '../task-context.ts';

export const exportTasks = {
  async 'export.plan'(
    { database, progress }: TaskContext,
    { runId, format }: RequestOf<'export.plan'>,
  ): Promise<OutputFile> {
    progress('Exporting', null);
    const { run, plan, ...flights } = readRunDetail(database, runId);
    if (plan === null || plan.status === 'stopped') throw new InputError('This run has no plan to export.');
    const title = getProject(database, run.projectId).name;
    const bytes = await exportPlan({ title, plan, rules: run.settings.rules, ...flights }, format);
    return { name: safeFileName(title) + PLAN_FILE_ENDINGS[format], bytes };
  },
};
