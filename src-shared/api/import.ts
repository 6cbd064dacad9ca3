import { z } from 'zod';
import type { Notice } from '../failure.ts';
import { bytes, key, text } from './schemas.ts';

export interface Example {
  readonly id: string;
  readonly title: string;
  readonly description: string;
}

const file = z.object({ name: z.string().min(1).max(1000), bytes });

export const importRequests = {
  /** With a null `projectId`, makes a project named after the files. */
  'import.commit': z.object({ projectId: key.nullable(), files: z.array(file).min(1).max(2000) }),
  'example.list': z.object({}),
  /** Makes a project from an example. */
  'example.open': z.object({ id: text }),
};

export interface ImportReplies {
  'import.commit': { projectId: number; warnings: readonly Notice[] };
  'example.list': Example[];
  'example.open': { projectId: number };
}
