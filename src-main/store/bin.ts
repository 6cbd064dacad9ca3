// Deleted projects, scenarios and runs, which stay in the database so that they can be restored.
import type { Deleted } from '../../src-shared/api/project.ts';
import { InputError } from '../../src-shared/failure.ts';
import { transact, type Database } from './database.ts';
import { getScenario, listScenarios } from './scenarios.ts';

const TABLES = { project: 'projects', scenario: 'scenarios', run: 'runs' } as const;

function setDeletedAt(database: Database, kind: Deleted['kind'], id: number, time: number | null): void {
  const { changes } = database
    .prepare(`UPDATE ${TABLES[kind]} SET deleted_at = ? WHERE id = ?`)
    .run(time, id);
  if (changes === 0) throw new InputError(`That ${kind} no longer exists.`);
}

export function putInBin(database: Database, kind: Deleted['kind'], id: number): void {
  transact(database, () => {
    if (kind === 'scenario' && listScenarios(database, getScenario(database, id).projectId).length === 1) {
      throw new InputError('A project needs at least one scenario.');
    }
    setDeletedAt(database, kind, id, Date.now());
  });
}

export function restoreFromBin(database: Database, kind: Deleted['kind'], id: number): void {
  setDeletedAt(database, kind, id, null);
}

export function listBin(database: Database, projectId: number | null): Deleted[] {
  return database
    .prepare<{ projectId: number | null }, Deleted>(
      `SELECT 'project' AS kind, id, name, deleted_at AS deletedAt FROM projects WHERE deleted_at IS NOT NULL
       UNION ALL
       SELECT 'scenario', id, name, deleted_at FROM scenarios WHERE deleted_at IS NOT NULL AND project_id = :projectId
       UNION ALL
       SELECT 'run', id, 'Run ' || number || ' of ' || scenario_name, deleted_at FROM runs
         WHERE deleted_at IS NOT NULL AND project_id = :projectId
       ORDER BY deletedAt DESC`,
    )
    .all({ projectId });
}
