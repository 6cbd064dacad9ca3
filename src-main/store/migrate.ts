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

const APPLICATION_ID = 0x54726970;

export class NewerFormatError extends InputError {}

/**
 * The format version of a database that is whole, ours and no newer than we know. Reads only.
 * `name` is what to call it in a message.
 */
export function checkedVersion(database: Database, name: string, newest: number): number {
  const version = database.pragma('user_version', { simple: true }) as number;
  const isEmpty = version === 0 && database.prepare('SELECT 1 FROM sqlite_schema').get() === undefined;
  if (!isEmpty && database.pragma('application_id', { simple: true }) !== APPLICATION_ID)
    throw InputError.at(name, null, 'This was not written by Tripwright.');
  if (version > newest) {
    throw new NewerFormatError(
      `${name} was written by a newer Tripwright (format ${version}; this one reads up to ${newest}). ` +
        'Update Tripwright to open it.',
    );
  }
  const verdict = database.pragma('quick_check(1)', { simple: true });
  if (verdict !== 'ok') throw Object.assign(new Error(String(verdict)), { code: 'SQLITE_CORRUPT' });
  return version;
}

/** Each step is whole or not at all, its version number included. */
export function migrate(database: Database, migrations: readonly string[]): void {
  const version = database.pragma('user_version', { simple: true }) as number;
  for (let next = version + 1; next <= migrations.length; next++) {
    transact(database, () => {
      database.exec(migrations[next - 1]);
      database.pragma(`user_version = ${next}`);
    });
  }
}
