import { InputError } from '../../src-shared/failure.ts';
import { LIMITS } from '../../src-shared/limits.ts';
import type { Imported, InputFile } from './input-file.ts';
import { looksLikeOrLibrary, readOrLibrary } from './or-library.ts';

/** Recognises each file from its content. Throws one InputError that lists the problems of them all. */
export async function importFiles(files: readonly InputFile[]): Promise<Imported> {
  if (files.length === 0) throw new InputError('There are no files to import.');
  const large = files.find(({ bytes }) => bytes.length > LIMITS.fileBytes);
  if (large) {
    throw InputError.at(
      large.name,
      null,
      `The file is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MB.`,
    );
  }
  if (files.length === 1 && looksLikeOrLibrary(files[0].bytes)) {
    return { ...readOrLibrary(files[0]), flightIds: [], warnings: [] };
  }
  // Loaded on demand: a small OR-Library model is solved in about the time that this code takes to load.
  const { importText } = await import('./import-text.ts');
  return importText(files);
}
