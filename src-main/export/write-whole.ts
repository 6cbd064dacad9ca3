import { stat, writeFile } from 'node:fs/promises';
import writeFileAtomic from 'write-file-atomic';
import { InputError } from '../../src-shared/failure.ts';

const CAUSES = new Map([
  ['ENOENT', 'its folder does not exist'],
  ['ENOTDIR', 'its folder does not exist'],
  ['EISDIR', 'it is a folder'],
  ['EACCES', 'permission was denied'],
  ['EPERM', 'permission was denied, or another program has it open'],
  ['EBUSY', 'another program has it open'],
  ['EROFS', 'the disk is read-only'],
  ['ENOSPC', 'the disk is full'],
]);

/** Replaces a file whole or not at all. */
export async function writeWhole(file: string, bytes: Uint8Array): Promise<void> {
  try {
    const existing = await stat(file).catch(() => null);
    // Renaming over a device or a pipe, such as /dev/stdout, would destroy it.
    if (existing !== null && !existing.isFile()) await writeFile(file, bytes);
    else await writeFileAtomic(file, Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength));
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw InputError.at(file, null, `cannot be written: ${CAUSES.get(code) ?? message}.`);
  }
}
