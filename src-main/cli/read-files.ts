import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { InputError } from '../../src-shared/failure.ts';
import { LIMITS } from '../../src-shared/limits.ts';

export interface ReadFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Reads the files named on the command line. A folder stands for the files in it. */
export function readFiles(names: readonly string[]): ReadFile[] {
  return names.flatMap((name) => {
    try {
      if (!statSync(name).isDirectory()) return [readOne(name)];
      const entries = readdirSync(name, { withFileTypes: true }).filter(
        (entry) => !entry.isDirectory() && !entry.name.startsWith('.'),
      );
      if (entries.length === 0) throw InputError.at(name, null, 'the folder holds no files.');
      const files = entries.map((entry) => path.join(name, entry.name));
      return files.sort(new Intl.Collator('en', { numeric: true }).compare).map(readOne);
    } catch (error) {
      if (error instanceof InputError) throw error;
      const { code, message } = error as NodeJS.ErrnoException;
      throw InputError.at(
        name,
        null,
        code === 'ENOENT' ? 'there is no such file.' : `cannot be read: ${message}.`,
      );
    }
  });
}

function readOne(name: string): ReadFile {
  if (statSync(name).size > LIMITS.fileBytes) {
    throw InputError.at(name, null, `the file is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MB.`);
  }
  return { name, bytes: readFileSync(name) };
}
