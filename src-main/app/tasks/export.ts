import type { RequestOf } from '../../../src-shared/api.ts';
import type { OutputFile } from '../../../src-shared/api/export.ts';
import { InputError } from '../../../src-shared/failure.ts';
import { overAllPairings } from '../../../src-shared/plan/plan.ts';
import { exportPlan, PLAN_FILE_ENDINGS } from '../../export/export-plan.ts';
import { safeFileName } from '../../export/file-name.ts';
import { viewOf, type PlanToExport } from '../../export/plan-view.ts';
import { rosterViewOf } from '../../export/roster-view.ts';
import { getProject } from '../../store/projects.ts';
import { readRunDetail } from '../run-detail.ts';
import type { TaskContext } from '../task-context.ts';

function sourceOf({ database, progress }: TaskContext, runId: number): PlanToExport {
  progress('Exporting', null);
  const { run, plan, ...flights } = readRunDetail(database, runId);
  if (plan === null || plan.status === 'stopped') throw new InputError('This run has no plan to export.');
  return {
    title: getProject(database, run.projectId).name,
    plan: overAllPairings(plan),
    rules: run.settings.rules,
    ...flights,
  };
}

export const exportTasks = {
  async 'export.plan'(
    context: TaskContext,
    { runId, format }: RequestOf<'export.plan'>,
  ): Promise<OutputFile> {
    const source = sourceOf(context, runId);
    return {
      name: safeFileName(source.title) + PLAN_FILE_ENDINGS[format],
      bytes: await exportPlan(source, format),
    };
  },

  async 'export.calendar'(
    context: TaskContext,
    { runId, crew }: RequestOf<'export.calendar'>,
  ): Promise<OutputFile> {
    const view = rosterViewOf(viewOf(sourceOf(context, runId)));
    const own = view.people.find(({ person }) => person.id === crew);
    if (!own) throw new InputError(`${crew} is not in this plan's crew list.`);
    const { calendarOf, personTitle } = await import('../../export/calendar.ts');
    return { name: `${safeFileName(personTitle(own))}.ics`, bytes: calendarOf(view, own) };
  },
};
