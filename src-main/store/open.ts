import { accessSync, constants, existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import path from 'node:path';
import Sqlite from 'better-sqlite3';
import { InputError } from '../../src-shared/failure.ts';
import { connect, type Database } from './database.ts';
import { storageCause } from './faults.ts';
import { checkedVersion, migrate, readMigrations } from './migrate.ts';

export interface Store {
  readonly database: Database;
  close(): void;
}

/** Opens the database in a data folder for this process alone, and brings it up to date. */
export function openStore(folder: string, migrationsFolder: string): Store {
  const migrations = readMigrations(migrationsFolder);
  const file = path.join(folder, 'tripwright.db');
  const opened: Database[] = [];
  const close = (): void => opened.toReversed().forEach((database) => database.close());
  try {
    mkdirSync(folder, { recursive: true });
    // SQLite would open these for reading without a word, and the first edit would be the one to fail.
    for (const part of [folder, file].filter(existsSync)) accessSync(part, constants.W_OK);
    // The system releases a file lock however the process ends, so none is ever left stale.
    opened.push(new Sqlite(path.join(folder, 'tripwright.lock'), { timeout: 0 }));
    opened[0].exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
    if (existsSync(file)) vet(file, migrations.length);
    opened.push(connect(file));
    migrate(opened[1], migrations);
    return { database: opened[1], close };
  } catch (error) {
    close();
    if (error instanceof InputError) throw error;
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'SQLITE_BUSY')
      throw new InputError(`Another Tripwright is already using ${folder}. Close it first.`);
    throw new InputError(`${file} cannot be opened: ${storageCause(error) ?? message}.`);
  }
}

/** Refuses a database before anything writes to it, and backs up one that is about to be migrated. */
function vet(file: string, newest: number): void {
  const database = new Sqlite(file, { readonly: true });
  try {
    const version = checkedVersion(database, file, newest);
    if (version === 0 || version === newest) return;
    const backup = file.replace(/\.db$/, `.format-${version}.backup.db`);
    const partial = `${backup}.partial`;
    try {
      rmSync(partial, { force: true });
      database.prepare('VACUUM INTO ?').run(partial);
      renameSync(partial, backup);
    } finally {
      rmSync(partial, { force: true });
    }
  } finally {
    database.close();
  }
}
