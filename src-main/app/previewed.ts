// The last preview's reading of its files, so that importing the same need not read them again.
import { createHash } from 'node:crypto';
import type { RequestOf } from '../../src-shared/api.ts';
import type { Reading } from '../import/read-all.ts';
import type { OpenData } from './open-data.ts';

type Request = RequestOf<'import.preview'>;

/** Milliseconds after which an abandoned preview gives back its memory. */
const LIFETIME = 600_000;

let held: { readonly key: string; readonly reading: Reading; readonly timer: NodeJS.Timeout } | null = null;

function keyOf(data: OpenData, { projectId, files, choices = {} }: Request): string {
  const revision = projectId === null ? null : data.read(projectId).revision;
  const sizes = files.map(({ name, bytes }) => [name, bytes.length]);
  const hash = createHash('sha256').update(JSON.stringify([projectId, revision, choices, sizes]));
  for (const { bytes } of files) hash.update(bytes);
  return hash.digest('hex');
}

function forget(): void {
  clearTimeout(held?.timer);
  held = null;
}

/** The last reading goes before the next is made, so that memory never holds two. */
export async function keepPreviewed(
  data: OpenData,
  request: Request,
  read: () => Promise<Reading>,
): Promise<Reading> {
  forget();
  const reading = await read();
  held = { key: keyOf(data, request), reading, timer: setTimeout(forget, LIFETIME).unref() };
  return reading;
}

/** Forgets the reading even if it is another, since an import may change the saved columns behind it. */
export function takePreviewed(data: OpenData, request: Request): Reading | null {
  const reading = held !== null && held.key === keyOf(data, request) ? held.reading : null;
  forget();
  return reading;
}
