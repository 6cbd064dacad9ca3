import type { ReplyOf, RequestOf } from '../../../src-shared/api.ts';
import { LIMITS } from '../../../src-shared/limits.ts';
import { EMPTY_MODEL, type Model } from '../../../src-shared/model/model.ts';
import { importFiles } from '../../import/import-files.ts';
import { transact } from '../../store/database.ts';
import { createProject } from '../../store/projects.ts';
import { listScenarios, updateScenario } from '../../store/scenarios.ts';
import type { TaskContext } from '../task-context.ts';

export const importTasks = {
  /** Pairings replace the model's; a flight list alone adds its flights. */
  async 'import.commit'(
    { database, data, progress }: TaskContext,
    { projectId: given, files, title }: RequestOf<'import.commit'> & { title: string },
  ): Promise<ReplyOf<'import.commit'>> {
    progress('Reading', null);
    const { model, flightIds, cover, warnings } = await importFiles(files);
    progress('Saving', null);
    return transact(database, () => {
      const projectId = given ?? createProject(database, title.slice(0, LIMITS.idLength));
      const before = data.read(projectId).data;
      const kept = before.model.matrix.costs.length === 0 ? before.model : EMPTY_MODEL;
      const merged = model === null ? withRows(before.model, flightIds) : withRows(model, kept.rowIds);
      data.replace(projectId, { ...before, model: merged }, `Import ${files[0].name}`);
      for (const scenario of cover ? listScenarios(database, projectId) : []) {
        updateScenario(database, { ...scenario, settings: { ...scenario.settings, cover } });
      }
      return { projectId, warnings };
    });
  },
};

function withRows(model: Model, ids: readonly string[]): Model {
  const rowIds = [...new Set([...model.rowIds, ...ids])];
  return { ...model, rowIds, matrix: { ...model.matrix, rowCount: rowIds.length } };
}
