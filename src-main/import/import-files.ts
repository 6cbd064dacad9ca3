import { InputError, type Notice } from '../../src-shared/failure.ts';
import type { Model } from '../../src-shared/model/model.ts';
import type { InputFile } from './input-file.ts';
import { looksLikeOrLibrary, readOrLibrary } from './or-library.ts';

export interface Imported {
  /** Null where the files hold no pairings. */
  readonly model: Model | null;
  /** The flights of the flight lists among the files. */
  readonly flightIds: string[];
  /** Whether the model is one of set covering. */
  readonly cover: boolean;
  readonly warnings: Notice[];
}

/** Recognises each file from its content. Throws one InputError that lists the problems of them all. */
export async function importFiles(files: readonly InputFile[]): Promise<Imported> {
  if (files.length === 0) throw new InputError('There are no files to import.');
  if (files.length === 1 && looksLikeOrLibrary(files[0].bytes)) {
    return { ...readOrLibrary(files[0]), flightIds: [], warnings: [] };
  }
  // Loaded on demand: a small OR-Library model is solved in about the time that this code takes to load.
  const { importText } = await import('./import-text.ts');
  return importText(files);
}
