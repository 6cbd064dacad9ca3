// A project file is a gzipped database that holds one project. So it has the database's format version
// and migrations, and gzip's checksum shows any damage on the way.
import { gunzipSync, gzipSync } from 'node:zlib';
import Sqlite from 'better-sqlite3';
import { InputError } from '../../src-shared/failure.ts';
import { LIMITS } from '../../src-shared/limits.ts';
import { copyProject } from './copy-project.ts';
import { transact, type Database } from './database.ts';
import { checkedVersion, migrate } from './migrate.ts';
import { getProject, markOpened } from './projects.ts';
import { readData } from './read-data.ts';
import { listRuns, markInterrupted } from './runs.ts';
import { listScenarios } from './scenarios.ts';

const megabytes = (bytes: number): string => `${Math.round(bytes / 2 ** 20)} MB`;

function withMemory<Result>(bytes: Buffer | ':memory:', work: (database: Database) => Result): Result {
  const database = new Sqlite(bytes);
  try {
    return work(database);
  } finally {
    database.close();
  }
}

export function packProject(
  database: Database,
  projectId: number,
  migrations: readonly string[],
): Uint8Array {
  return withMemory(':memory:', (packed) => {
    migrate(packed, migrations);
    // One read transaction, so that a plan stored meanwhile is wholly in or wholly out.
    database.transaction(() => copyProject(database, getProject(database, projectId).id, packed))();
    markInterrupted(packed);
    const image = packed.serialize();
    const bytes = gzipSync(image);
    if (image.length > LIMITS.unpackedBytes || bytes.length > LIMITS.fileBytes) {
      throw new InputError(
        `This project takes ${megabytes(image.length)}, more than a project file may hold. ` +
          'To move it, copy the whole data folder.',
      );
    }
    return bytes;
  });
}

/** Adds the file's project as a new one, and returns its id. A file that is refused changes nothing. */
export function unpackProject(
  database: Database,
  { name, bytes }: { readonly name: string; readonly bytes: Uint8Array },
  migrations: readonly string[],
): number {
  const packed = openPacked(name, bytes, migrations);
  try {
    return transact(database, () => {
      const projectId = copyProject(packed.database, packed.projectId, database);
      markOpened(database, projectId);
      return projectId;
    });
  } finally {
    packed.database.close();
  }
}

const schemaOf = (database: Database): string =>
  JSON.stringify(database.prepare('SELECT type, name FROM sqlite_schema ORDER BY type, name').all());

function openPacked(
  name: string,
  bytes: Uint8Array,
  migrations: readonly string[],
): { database: Database; projectId: number } {
  let database: Database | undefined;
  try {
    database = new Sqlite(gunzipSync(bytes, { maxOutputLength: LIMITS.unpackedBytes }));
    database.pragma('trusted_schema = OFF');
    const version = checkedVersion(database, name, migrations.length);
    // A trigger or a view of someone else's making would run as we read.
    const expected = withMemory(
      ':memory:',
      (fresh) => (migrate(fresh, migrations.slice(0, version)), schemaOf(fresh)),
    );
    if (schemaOf(database) !== expected) throw new Error('Its tables are not ours.');
    migrate(database, migrations);
    const projectId = database.prepare<[], number>('SELECT id FROM projects').pluck().get() ?? 0;
    readData(database, projectId);
    listRuns(database, projectId);
    if (listScenarios(database, projectId).length === 0) throw new Error('It has no scenario.');
    return { database, projectId };
  } catch (error) {
    database?.close();
    if (error instanceof InputError) throw error;
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE')
      throw InputError.at(
        name,
        null,
        `It unpacks to more than the limit of ${megabytes(LIMITS.unpackedBytes)}.`,
      );
    throw InputError.at(name, null, 'This is not a Tripwright project file, or it was damaged on the way.');
  }
}
