// The formats in which one file is a whole model. Nothing here may load the code for tables.
import { onlyModel, type Imported, type InputFile } from './input-file.ts';
import { looksLikeOrLibrary, readOrLibrary } from './or-library.ts';

export const isWholeModel = (bytes: Uint8Array): boolean => looksLikeOrLibrary(bytes);

export async function readWholeModel(file: InputFile): Promise<Imported | null> {
  return looksLikeOrLibrary(file.bytes) ? onlyModel(readOrLibrary(file)) : null;
}
