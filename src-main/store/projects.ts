import type { ProjectSummary } from '../../src-shared/api/project.ts';
import { InputError } from '../../src-shared/failure.ts';
import { DEFAULT_SETTINGS, type ScenarioSettings } from '../../src-shared/scenario.ts';
import { transact, type Database } from './database.ts';
import { createScenario } from './scenarios.ts';

export interface ProjectHead {
  readonly id: number;
  readonly name: string;
  readonly revision: number;
}

export function listProjects(database: Database): ProjectSummary[] {
  return database
    .prepare<[], ProjectSummary>(
      `SELECT id, name, opened_at AS openedAt,
         (SELECT count(*) FROM legs WHERE project_id = projects.id) AS flights,
         (SELECT count(*) FROM pairings WHERE project_id = projects.id) AS pairings
       FROM projects WHERE deleted_at IS NULL ORDER BY opened_at DESC, id DESC`,
    )
    .all();
}

/** Makes an empty project with its first scenario. */
export function createProject(
  database: Database,
  name: string,
  settings: ScenarioSettings = DEFAULT_SETTINGS,
): number {
  return transact(database, () => {
    const insert = database.prepare('INSERT INTO projects (name, opened_at) VALUES (?, ?)');
    const id = Number(insert.run(name, Date.now()).lastInsertRowid);
    createScenario(database, id, 'Baseline', settings);
    return id;
  });
}

export function getProject(database: Database, id: number): ProjectHead {
  const project = database
    .prepare<[number], ProjectHead>(
      'SELECT id, name, revision FROM projects WHERE id = ? AND deleted_at IS NULL',
    )
    .get(id);
  if (project === undefined) throw new InputError('That project no longer exists.');
  return project;
}

export function renameProject(database: Database, id: number, name: string): void {
  database.prepare('UPDATE projects SET name = ? WHERE id = ?').run(name, getProject(database, id).id);
}

export function markOpened(database: Database, id: number): void {
  database.prepare('UPDATE projects SET opened_at = ? WHERE id = ?').run(Date.now(), id);
}
