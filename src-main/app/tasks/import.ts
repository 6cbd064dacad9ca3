import type { ReplyOf, RequestOf } from '../../../src-shared/api.ts';
import { InputError } from '../../../src-shared/failure.ts';
import type { Preview } from '../../../src-shared/import/preview.ts';
import { LIMITS } from '../../../src-shared/limits.ts';
import { EMPTY_PROJECT } from '../../../src-shared/project.ts';
import { examineFiles, importedOf } from '../../import/import-files.ts';
import { describeLosses, mergeImport } from '../../import/merge.ts';
import type { Reading } from '../../import/read-all.ts';
import { describeRevision } from '../../import/revision.ts';
import { samplesOf } from '../../import/samples.ts';
import { transact } from '../../store/database.ts';
import { createProject } from '../../store/projects.ts';
import { listScenarios, updateScenario } from '../../store/scenarios.ts';
import { latestPlan, planRefusal, storePlan } from '../imported-plan.ts';
import { keepPreviewed, takePreviewed } from '../previewed.ts';
import { recallMappings, saveMappings } from '../saved-mappings.ts';
import type { TaskContext } from '../task-context.ts';

const SAMPLE_ROWS = 30;

function examine(
  { database, data, progress }: TaskContext,
  { projectId, files, choices = {} }: RequestOf<'import.preview'>,
): Promise<Reading> {
  const { schedule, model } = projectId === null ? EMPTY_PROJECT : data.read(projectId).data;
  const hasPairings = model.matrix.costs.length > 0;
  return examineFiles(files, choices, progress, { schedule, hasPairings, recall: recallMappings(database) });
}

export const importTasks = {
  async 'import.preview'(context: TaskContext, request: RequestOf<'import.preview'>): Promise<Preview> {
    const reading = await keepPreviewed(context.data, request, () => examine(context, request));
    const { imported, partial, errorCount: _, headers: __, ...preview } = reading;
    const { projectId } = request;
    const before = projectId === null ? EMPTY_PROJECT : context.data.read(projectId).data;
    const schedule = imported?.schedule ?? null;
    const isRevised = projectId !== null && schedule !== null && before.schedule.legs.length > 0;
    const refusal = imported?.plan ? planRefusal(imported.plan, mergeImport(before, imported)) : null;
    if (isRevised) context.progress('Comparing with the schedule', null);
    return {
      ...preview,
      errors: refusal ? [{ file: null, line: null, message: refusal }] : preview.errors,
      samples: partial === null ? [] : samplesOf(partial, SAMPLE_ROWS),
      revision: isRevised
        ? describeRevision(before.schedule, schedule, latestPlan(context.database, projectId, schedule))
        : null,
      replaces: imported === null ? [] : describeLosses(before, imported),
    };
  },

  async 'import.commit'(
    context: TaskContext,
    request: RequestOf<'import.commit'> & { title: string },
  ): Promise<ReplyOf<'import.commit'>> {
    const { database, data, progress } = context;
    const reading = takePreviewed(data, request) ?? (await examine(context, request));
    const imported = importedOf(reading);
    const { cover, bases, plan, warnings } = imported;
    progress('Saving', null);
    return transact(database, () => {
      const projectId = request.projectId ?? createProject(database, request.title.slice(0, LIMITS.idLength));
      const before = data.read(projectId).data;
      const after = mergeImport(before, imported);
      const refusal = plan && planRefusal(plan, after);
      if (refusal) throw new InputError(refusal);
      const isChanged =
        after.model !== before.model || after.schedule !== before.schedule || after.crew !== before.crew;
      if (isChanged) data.replace(projectId, after, `Import ${request.files[0].name}`);
      for (const scenario of cover || bases ? listScenarios(database, projectId) : []) {
        updateScenario(database, {
          ...scenario,
          settings: { ...scenario.settings, ...(cover && { cover }), ...(bases && { bases }) },
        });
      }
      saveMappings(database, request.remember ?? [], reading, request.choices ?? {});
      return { projectId, warnings, runId: plan && storePlan(context, projectId, request.scenarioId, plan) };
    });
  },
};
