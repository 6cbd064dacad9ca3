// What SQLite's and the system's faults mean to the person whose projects are at stake.
import { InputError, toFailure, type Failure } from '../../src-shared/failure.ts';

const CAUSES: readonly (readonly [code: RegExp, cause: string])[] = [
  [/^(SQLITE_FULL|ENOSPC|EDQUOT)$/, 'the disk is full. Free some space and try again'],
  [/^SQLITE_IOERR/, 'the disk refused to read or write, and may be full. Check it and try again'],
  [
    /^(SQLITE_(READONLY|CANTOPEN|PERM)|EROFS$|EACCES$|EPERM$)/,
    'the folder is read-only, or not yours to write to. Mend that, or name another in TRIPWRIGHT_HOME',
  ],
  [
    /^SQLITE_(CORRUPT|NOTADB)/,
    'the database is damaged. Put a backup in its place, or move it aside to start afresh',
  ],
];

/** Completes "… cannot be opened: ", or is undefined for a fault that is not the storage's. */
export function storageCause(error: unknown): string | undefined {
  const code = (error as NodeJS.ErrnoException | null)?.code ?? '';
  return CAUSES.find(([pattern]) => pattern.test(code))?.[1];
}

/** As `toFailure`, for work on the database. A transaction that fails has changed nothing. */
export function toStoreFailure(error: unknown): Failure {
  const cause = storageCause(error);
  return toFailure(cause === undefined ? error : new InputError(`Nothing was changed, because ${cause}.`));
}
