import type { RequestOf } from '../../../src-shared/api.ts';
import type { OutputFile } from '../../../src-shared/api/export.ts';
import { PROJECT_FILE_ENDING } from '../../../src-shared/api/transfer.ts';
import { exportModel } from '../../export/export-model.ts';
import { safeFileName } from '../../export/file-name.ts';
import { readMigrations } from '../../store/migrate.ts';
import { packProject, unpackProject } from '../../store/project-file.ts';
import { getProject } from '../../store/projects.ts';
import { getScenario } from '../../store/scenarios.ts';
import { migrationsFolder } from '../paths.ts';
import type { TaskContext } from '../task-context.ts';

export const transferTasks = {
  'project.save-file'(
    { database, progress }: TaskContext,
    { projectId }: RequestOf<'project.save-file'>,
  ): OutputFile {
    progress('Saving the project to a file', null);
    const name = safeFileName(getProject(database, projectId).name) + PROJECT_FILE_ENDING;
    return { name, bytes: packProject(database, projectId, readMigrations(migrationsFolder)) };
  },

  'project.open-file'(
    { database, progress }: TaskContext,
    { file }: RequestOf<'project.open-file'>,
  ): { projectId: number } {
    progress('Opening the project file', null);
    return { projectId: unpackProject(database, file, readMigrations(migrationsFolder)) };
  },

  'export.model'(
    { database, data, progress }: TaskContext,
    { scenarioId, format }: RequestOf<'export.model'>,
  ): OutputFile {
    progress('Exporting the model', null);
    const { projectId, settings } = getScenario(database, scenarioId);
    const name = `${safeFileName(getProject(database, projectId).name)}.${format}`;
    return { name, bytes: exportModel(data.read(projectId).data.model, settings, format) };
  },
};
