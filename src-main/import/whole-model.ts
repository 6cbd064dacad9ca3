// The formats in which one file is a whole model. Nothing here may load the code for tables.
import { onlyModel, type Imported, type InputFile } from './input-file.ts';
import { looksLikeOrLibrary, readOrLibrary } from './or-library.ts';

/** After any comments come ROWS and a first row, perhaps with the name and the objective's sense before them. */
function looksLikeMps(bytes: Uint8Array): boolean {
  const lines = new TextDecoder().decode(bytes.subarray(0, 2 ** 16)).split(/[\r\n]+/);
  const opening = lines.filter((line) => /\S/.test(line) && !line.startsWith('*')).slice(0, 8);
  const heading = opening.findIndex((line) => /^ROWS\s*$/i.test(line));
  return (
    heading >= 0 &&
    /^(NAME|OBJSENSE|OBJNAME|ROWS)(\s|$)/i.test(opening[0]) &&
    /^\s*[NELG]\s+\S/i.test(opening[heading + 1] ?? '')
  );
}

export const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

export const isWholeModel = (bytes: Uint8Array): boolean => looksLikeOrLibrary(bytes) || looksLikeMps(bytes);

/** Null for any other kind of file, gzipped or not. */
export async function readWholeModel(given: InputFile): Promise<Imported | null> {
  const file = isGzip(given.bytes) ? (await import('./mps.ts')).unpacked(given) : given;
  if (looksLikeOrLibrary(file.bytes)) return onlyModel(readOrLibrary(file));
  return looksLikeMps(file.bytes) ? (await import('./mps.ts')).readMps(file) : null;
}
