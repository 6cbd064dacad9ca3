import { InputError } from '../../src-shared/failure.ts';
import { DEFAULT_SETTINGS, type Scenario, type ScenarioSettings } from '../../src-shared/scenario.ts';
import type { Database } from './database.ts';

interface ScenarioRow {
  id: number;
  project_id: number;
  name: string;
  settings: string;
}

/** A setting added since these were stored takes its default. */
export function parseSettings(json: string): ScenarioSettings {
  return { ...DEFAULT_SETTINGS, ...(JSON.parse(json) as Partial<ScenarioSettings>) };
}

const toScenario = ({ id, name, settings }: ScenarioRow): Scenario => ({
  id,
  name,
  settings: parseSettings(settings),
});

export function listScenarios(database: Database, projectId: number): Scenario[] {
  return database
    .prepare<[number], ScenarioRow>(
      'SELECT * FROM scenarios WHERE project_id = ? AND deleted_at IS NULL ORDER BY id',
    )
    .all(projectId)
    .map(toScenario);
}

export function getScenario(database: Database, id: number): Scenario & { projectId: number } {
  const row = database
    .prepare<[number], ScenarioRow>('SELECT * FROM scenarios WHERE id = ? AND deleted_at IS NULL')
    .get(id);
  if (row === undefined) throw new InputError('That scenario no longer exists.');
  return { ...toScenario(row), projectId: row.project_id };
}

export function createScenario(
  database: Database,
  projectId: number,
  name: string,
  settings: ScenarioSettings,
): Scenario {
  const insert = database.prepare('INSERT INTO scenarios (project_id, name, settings) VALUES (?, ?, ?)');
  return {
    id: Number(insert.run(projectId, name, JSON.stringify(settings)).lastInsertRowid),
    name,
    settings,
  };
}

export function updateScenario(database: Database, { id, name, settings }: Scenario): void {
  database
    .prepare('UPDATE scenarios SET name = ?, settings = ? WHERE id = ?')
    .run(name, JSON.stringify(settings), getScenario(database, id).id);
}
