import { mkdirSync } from 'node:fs';
import path from 'node:path';
import Sqlite from 'better-sqlite3';
import { InputError } from '../../src-shared/failure.ts';
import { connect, type Database } from './database.ts';
import { migrate, readMigrations } from './migrate.ts';

export interface Store {
  readonly database: Database;
  close(): void;
}

/** Opens the database in a data folder for this process alone, and brings it up to date. */
export function openStore(folder: string, migrationsFolder: string): Store {
  const opened: Database[] = [];
  const close = (): void => opened.toReversed().forEach((database) => database.close());
  try {
    mkdirSync(folder, { recursive: true });
    // The system releases a file lock however the process ends, so none is ever left stale.
    opened.push(new Sqlite(path.join(folder, 'tripwright.lock'), { timeout: 0 }));
    opened[0].exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
    opened.push(connect(path.join(folder, 'tripwright.db')));
    migrate(opened[1], readMigrations(migrationsFolder));
    return { database: opened[1], close };
  } catch (error) {
    close();
    if (error instanceof InputError) throw error;
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'SQLITE_BUSY')
      throw new InputError(`Another Tripwright is already using ${folder}. Close it first.`);
    throw new InputError(`The projects in ${folder} cannot be opened: ${message}.`);
  }
}
