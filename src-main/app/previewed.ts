// The last preview's reading of its files, so that importing the same need not read them again.
import { createHash } from 'node:crypto';
import type { RequestOf } from '../../src-shared/api.ts';
import type { Reading } from '../import/read-all.ts';

/** Milliseconds after which an abandoned preview gives back its memory. */
const LIFETIME = 600_000;

let held: { readonly key: string; readonly reading: Reading; readonly timer: NodeJS.Timeout } | null = null;

/** `revision` is that of the project which the files go into. */
export function previewKey(
  { projectId, files, choices = {} }: RequestOf<'import.preview'>,
  revision: number | null,
): string {
  const sizes = files.map(({ name, bytes }) => [name, bytes.length]);
  const hash = createHash('sha256').update(JSON.stringify([projectId, revision, choices, sizes]));
  for (const { bytes } of files) hash.update(bytes);
  return hash.digest('hex');
}

export function keepPreviewed(key: string, reading: Reading): void {
  forgetPreviewed();
  held = { key, reading, timer: setTimeout(forgetPreviewed, LIFETIME).unref() };
}

/** Forgets the reading even if it is another, since an import may change the saved columns behind it. */
export function takePreviewed(key: string): Reading | null {
  const reading = held?.key === key ? held.reading : null;
  forgetPreviewed();
  return reading;
}

export function forgetPreviewed(): void {
  clearTimeout(held?.timer);
  held = null;
}
