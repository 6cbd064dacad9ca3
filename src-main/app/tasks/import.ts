import type { ReplyOf, RequestOf } from '../../../src-shared/api.ts';
import { LIMITS } from '../../../src-shared/limits.ts';
import { importFiles } from '../../import/import-files.ts';
import { mergeImport } from '../../import/merge.ts';
import { transact } from '../../store/database.ts';
import { createProject } from '../../store/projects.ts';
import { listScenarios, updateScenario } from '../../store/scenarios.ts';
import type { TaskContext } from '../task-context.ts';

export const importTasks = {
  async 'import.commit'(
    { database, data, progress }: TaskContext,
    { projectId: given, files, title }: RequestOf<'import.commit'> & { title: string },
  ): Promise<ReplyOf<'import.commit'>> {
    const imported = await importFiles(files, {}, progress);
    const { cover, bases, warnings } = imported;
    progress('Saving', null);
    return transact(database, () => {
      const projectId = given ?? createProject(database, title.slice(0, LIMITS.idLength));
      data.replace(projectId, mergeImport(data.read(projectId).data, imported), `Import ${files[0].name}`);
      for (const scenario of cover || bases ? listScenarios(database, projectId) : []) {
        updateScenario(database, {
          ...scenario,
          settings: { ...scenario.settings, ...(cover && { cover }), ...(bases && { bases }) },
        });
      }
      return { projectId, warnings };
    });
  },
};
