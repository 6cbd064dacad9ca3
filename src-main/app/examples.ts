import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Example } from '../../src-shared/api/import.ts';
import { InputError } from '../../src-shared/failure.ts';
import { examplesFolder } from './paths.ts';

interface Listed extends Example {
  readonly files: readonly string[];
}

const read = (name: string): Buffer => readFileSync(path.join(examplesFolder, name));

export function listExamples(): Listed[] {
  return JSON.parse(read('examples.json').toString()) as Listed[];
}

export function readExample(id: string): { title: string; files: { name: string; bytes: Uint8Array }[] } {
  const example = listExamples().find((listed) => listed.id === id);
  if (example === undefined) throw new InputError(`There is no example ${id}.`);
  return { title: example.title, files: example.files.map((name) => ({ name, bytes: read(name) })) };
}
