import type { RequestOf } from '../../../src-shared/api.ts';
import { readSnapshot } from '../../store/snapshots.ts';
import type { Revision } from '../open-data.ts';
import type { TaskContext } from '../task-context.ts';

export const projectTasks = {
  'project.read'({ data, progress }: TaskContext, { projectId }: { projectId: number }): Revision {
    progress('Opening the project', null);
    return data.read(projectId);
  },
  'project.edit'(
    { data }: TaskContext,
    { projectId, revision, edit }: RequestOf<'project.edit'>,
  ): { revision: number } {
    return { revision: data.edit(projectId, revision, edit) };
  },
  'project.revert'({ database, data, progress }: TaskContext, key: RequestOf<'project.revert'>): void {
    progress('Going back', null);
    data.replace(key.projectId, readSnapshot(database, key), 'Go back to an earlier state');
  },
};
