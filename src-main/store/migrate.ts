import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { InputError } from '../../src-shared/failure.ts';
import { transact, type Database } from './database.ts';

/** The SQL of each numbered file in the folder; version n is reached by running the first n. */
export function readMigrations(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => name.endsWith('.sql'))
    .sort()
    .map((name, index) => {
      if (Number.parseInt(name, 10) !== index + 1) throw new Error(`Migration ${name} is out of sequence.`);
      return readFileSync(path.join(folder, name), 'utf8');
    });
}

export function migrate(database: Database, migrations: readonly string[]): void {
  const version = database.pragma('user_version', { simple: true }) as number;
  if (version > migrations.length) {
    throw new InputError(`${database.name} was written by a newer Tripwright. Update Tripwright to open it.`);
  }
  for (let next = version + 1; next <= migrations.length; next++) {
    transact(database, () => {
      database.exec(migrations[next - 1]);
      database.pragma(`user_version = ${next}`);
    });
  }
}
