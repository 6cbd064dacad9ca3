import { transact, type Database } from './database.ts';

type Row = Record<string, unknown>;

/** The columns that hold another row's id, with the table that gave the id out. */
const REFERENCES: Readonly<Record<string, string>> = {
  project_id: 'projects',
  scenario_id: 'scenarios',
  run_id: 'runs',
  based_on: 'runs',
};

const PARTS = ['stations', 'legs', 'pairings', 'side_rows', 'crew', 'scenarios', 'snapshots', 'runs'];

/** Every table that holds part of a project, parents first, with the condition that finds its rows. */
export const PROJECT_TABLES: readonly (readonly [table: string, where: string])[] = [
  ['projects', 'id = ?'],
  ...PARTS.map((table) => [table, 'project_id = ?'] as const),
  ['plans', 'run_id IN (SELECT id FROM runs WHERE project_id = ?)'],
];

/** Copies a project whole between databases of one format, under new ids. Returns the project's. */
export function copyProject(from: Database, projectId: number, to: Database): number {
  const newIds = new Map(Object.values(REFERENCES).map((table) => [table, new Map<unknown, number>()]));
  return transact(to, () => {
    for (const [table, where] of PROJECT_TABLES) {
      const ownIds = newIds.get(table);
      // The names come from our own schema, never from the source's.
      const columns = (to.pragma(`table_info(${table})`) as { name: string }[])
        .map(({ name }) => name)
        .filter((name) => !(ownIds && name === 'id'));
      const insert = to.prepare(
        `INSERT INTO ${table} (${columns.join()}) VALUES (${columns.map(() => '?').join()})`,
      );
      const select = from.prepare<[number], Row>(
        `SELECT * FROM ${table} WHERE ${where}${ownIds ? ' ORDER BY id' : ''}`,
      );
      for (const row of select.iterate(projectId)) {
        const values = columns.map((name) =>
          name in REFERENCES ? (newIds.get(REFERENCES[name])?.get(row[name]) ?? null) : row[name],
        );
        const { lastInsertRowid } = insert.run(values);
        ownIds?.set(row.id, Number(lastInsertRowid));
      }
    }
    const copy = newIds.get('projects')?.get(projectId);
    if (copy === undefined) throw new Error('There is no such project to copy.');
    return copy;
  });
}
