// Unchanging copies of a project's data: the inputs of runs, and checkpoints to go back to.
import type { Checkpoint } from '../../src-shared/api/project.ts';
import type { CrewMember } from '../../src-shared/crew/crew.ts';
import { InputError } from '../../src-shared/failure.ts';
import type { ColumnDetail } from '../../src-shared/model/model.ts';
import type { ProjectData } from '../../src-shared/project.ts';
import type { Schedule } from '../../src-shared/schedule/schedule.ts';
import type { Database } from './database.ts';
import { fromPlainSideRow, toPlainSideRow, type PlainSideRow } from './side-rows.ts';

/** How many checkpoints a project keeps. A snapshot that a run solved is kept regardless. */
const CHECKPOINTS = 30;

export interface SnapshotKey {
  readonly projectId: number;
  readonly revision: number;
}

interface Columns {
  readonly columnIds: readonly string[] | null;
  readonly details: readonly [number, ColumnDetail][];
  readonly sideRows: readonly PlainSideRow[];
  readonly generated?: true;
}

const WHERE = 'WHERE project_id = :projectId AND revision = :revision';
const toBlob = (array: Float64Array | Int32Array): Buffer =>
  Buffer.from(array.buffer, array.byteOffset, array.byteLength);
const fromBlob = (blob: Buffer): ArrayBuffer => new Uint8Array(blob).buffer;

export function saveSnapshot(
  database: Database,
  key: SnapshotKey,
  { model, schedule, crew }: ProjectData,
): void {
  if (database.prepare(`SELECT 1 FROM snapshots ${WHERE}`).get(key) !== undefined) return;
  const { columnIds, generated, matrix } = model;
  const columns: Columns = {
    columnIds,
    details: [...model.details],
    sideRows: model.sideRows.map(toPlainSideRow),
    generated,
  };
  database
    .prepare(
      `INSERT INTO snapshots (project_id, revision, created_at, row_ids, schedule, crew, columns, costs, starts, rows)
       VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
    )
    .run(
      [key.projectId, key.revision, Date.now()],
      [model.rowIds, schedule, crew, columns].map((part) => JSON.stringify(part)),
      [matrix.costs, matrix.starts, matrix.rows].map(toBlob),
    );
}

function select<Row>(database: Database, key: SnapshotKey, fields: string): Row {
  const row = database.prepare<SnapshotKey, Row>(`SELECT ${fields} FROM snapshots ${WHERE}`).get(key);
  if (row === undefined) throw new InputError('That state of the project is no longer kept.');
  return row;
}

/** The flights and crew alone, which is all that showing or exporting a plan needs. */
export function readSnapshotFlights(
  database: Database,
  key: SnapshotKey,
): { flightIds: string[]; schedule: Schedule; crew: CrewMember[] } {
  const row = select<{ row_ids: string; schedule: string; crew: string }>(
    database,
    key,
    'row_ids, schedule, crew',
  );
  return {
    flightIds: JSON.parse(row.row_ids) as string[],
    schedule: JSON.parse(row.schedule) as Schedule,
    crew: JSON.parse(row.crew) as CrewMember[],
  };
}

export function readSnapshot(database: Database, key: SnapshotKey): ProjectData {
  const { flightIds: rowIds, schedule, crew } = readSnapshotFlights(database, key);
  type Row = { columns: string; costs: Buffer; starts: Buffer; rows: Buffer };
  const row = select<Row>(database, key, 'columns, costs, starts, rows');
  const { details, sideRows, ...names } = JSON.parse(row.columns) as Columns;
  const matrix = {
    rowCount: rowIds.length,
    costs: new Float64Array(fromBlob(row.costs)),
    starts: new Int32Array(fromBlob(row.starts)),
    rows: new Int32Array(fromBlob(row.rows)),
  };
  const model = {
    ...names,
    matrix,
    rowIds,
    details: new Map(details),
    sideRows: sideRows.map(fromPlainSideRow),
  };
  return { model, schedule, crew };
}

export function saveCheckpoint(
  database: Database,
  key: SnapshotKey,
  data: ProjectData,
  before: string,
): void {
  saveSnapshot(database, key, data);
  database
    .prepare(`UPDATE snapshots SET checkpoint = :before, created_at = :now ${WHERE}`)
    .run({ ...key, before, now: Date.now() });
  const expired = listCheckpoints(database, key.projectId)[CHECKPOINTS];
  if (expired === undefined) return;
  const oldKey = { projectId: key.projectId, revision: expired.revision };
  database.prepare(`UPDATE snapshots SET checkpoint = NULL ${WHERE}`).run(oldKey);
  database.prepare(`DELETE FROM snapshots ${WHERE} AND NOT EXISTS (SELECT 1 FROM runs ${WHERE})`).run(oldKey);
}

export function listCheckpoints(database: Database, projectId: number): Checkpoint[] {
  return database
    .prepare<[number], Checkpoint>(
      `SELECT revision, checkpoint AS "before", created_at AS createdAt FROM snapshots
       WHERE project_id = ? AND checkpoint IS NOT NULL ORDER BY revision DESC`,
    )
    .all(projectId);
}
