import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { InputError } from '../../src-shared/failure.ts';
import { LIMITS } from '../../src-shared/limits.ts';
import { importFiles } from '../import/import-files.ts';
import type { Imported, InputFile } from '../import/input-file.ts';
import { importChoices, type ImportOptions } from './import-options.ts';
import { tellNotices } from './terminal.ts';

/** Imports the files named on the command line, and tells what was decided and what is worth a look. */
export async function readInputs(names: readonly string[], options: ImportOptions): Promise<Imported> {
  const files = readFiles(names);
  const choices = importChoices(options);
  for (const { source } of choices.sources ?? []) {
    if (
      source === null ||
      files.some(({ name }) =>
        [name, path.basename(name)].some((own) => source === own || source.startsWith(`${own} [`)),
      )
    )
      continue;
    throw new InputError(`A flag names the file ${source}, which is not among those to read.`);
  }
  const imported = await importFiles(files, choices);
  tellNotices('note: ', imported.decisions);
  tellNotices('warning: ', imported.warnings);
  return imported;
}

/** Reads the files named on the command line. A folder stands for the files in it. */
export function readFiles(names: readonly string[]): InputFile[] {
  return names.flatMap((name) => {
    try {
      if (!statSync(name).isDirectory()) return [readOne(name)];
      const entries = readdirSync(name, { withFileTypes: true }).filter(
        (entry) => !entry.isDirectory() && !entry.name.startsWith('.'),
      );
      if (entries.length === 0) throw InputError.at(name, null, 'the folder holds no files.');
      const files = entries.map((entry) => path.join(name, entry.name));
      return files
        .sort(new Intl.Collator('en', { numeric: true }).compare)
        .map((file) => ({ ...readOne(file), isIncidental: true }));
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

function readOne(name: string): InputFile {
  if (statSync(name).size > LIMITS.fileBytes) {
    throw InputError.at(name, null, `the file is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MB.`);
  }
  return { name, bytes: readFileSync(name) };
}
