// The one way to read or change a project's data. It keeps the last project in memory.
import { applyEdit, type Edit } from '../../src-shared/edit.ts';
import { InputError } from '../../src-shared/failure.ts';
import type { ProjectData } from '../../src-shared/project.ts';
import { transact, type Database } from '../store/database.ts';
import { getProject } from '../store/projects.ts';
import { readData } from '../store/read-data.ts';
import { saveCheckpoint } from '../store/snapshots.ts';
import { writeData, writeEdit } from '../store/write-data.ts';

export interface Revision {
  readonly projectId: number;
  readonly revision: number;
  readonly data: ProjectData;
}

export interface OpenData {
  read(projectId: number): Revision;
  /** Returns the new revision. */
  edit(projectId: number, revision: number, edit: Edit): number;
  /** `checkpoint` names the change so that the user can go back on it; null where nothing of theirs is lost. */
  replace(projectId: number, data: ProjectData, checkpoint: string | null): void;
}

export function createOpenData(database: Database): OpenData {
  let held: Revision | null = null;

  function read(projectId: number): Revision {
    const { revision } = getProject(database, projectId);
    if (held?.projectId !== projectId || held.revision !== revision) {
      held = { projectId, revision, data: readData(database, projectId) };
    }
    return held;
  }

  function change(before: Revision, data: ProjectData, checkpoint: string | null, write: () => void): number {
    const { projectId, revision } = before;
    transact(database, () => {
      if (checkpoint !== null && revision > 0)
        saveCheckpoint(database, { projectId, revision }, before.data, checkpoint);
      write();
    });
    held = { projectId, revision: revision + 1, data };
    return held.revision;
  }

  return {
    read,
    edit(projectId, revision, edit) {
      const before = read(projectId);
      if (before.revision !== revision)
        throw new InputError('The project has changed meanwhile. Make the edit again.');
      const data = applyEdit(before.data, edit);
      return change(before, data, checkpointOf(edit), () =>
        writeEdit(database, projectId, edit, before.data, data),
      );
    },
    replace(projectId, data, checkpoint) {
      const before = read(projectId);
      change(before, data, checkpoint, () => writeData(database, projectId, before.data, data));
    },
  };
}

function checkpointOf(edit: Edit): string | null {
  if (!('ids' in edit)) return null;
  const noun = { 'delete-flights': 'flight', 'delete-pairings': 'pairing', 'delete-crew': 'crew member' }[
    edit.kind
  ];
  return edit.ids.length === 1 ? `Delete ${noun} ${edit.ids[0]}` : `Delete ${edit.ids.length} ${noun}s`;
}
