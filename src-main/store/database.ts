import Sqlite from 'better-sqlite3';

export type Database = Sqlite.Database;

/** Opens a connection. Main and its task thread have one each; a write waits for the other's to end. */
export function connect(file: string): Database {
  const database = new Sqlite(file, { timeout: 60_000 });
  try {
    database.pragma('journal_mode = WAL');
    database.pragma('synchronous = FULL');
    database.pragma('foreign_keys = ON');
  } catch (error) {
    database.close();
    throw error;
  }
  return database;
}

/** Runs `work` whole or not at all. It takes the write lock first, so it cannot fail half way for want of it. */
export function transact<Result>(database: Database, work: () => Result): Result {
  return database.transaction(work).immediate();
}
