import { z } from 'zod';
import type { Notice } from '../failure.ts';
import {
  CLOCKS,
  DATE_ORDERS,
  DECIMAL_MARKS,
  DURATION_UNITS,
  FILE_KINDS,
  type ImportChoices,
} from '../import/choices.ts';
import type { Preview } from '../import/preview.ts';
import { bytes, key, text } from './schemas.ts';

export interface Example {
  readonly id: string;
  readonly title: string;
  readonly description: string;
}

const name = z.string().min(1).max(1200);
const columns = z.record(text, z.union([text, z.int().positive(), z.null()]));

const choices: z.ZodType<ImportChoices> = z
  .object({
    times: z.enum(CLOCKS),
    dateOrder: z.enum(DATE_ORDERS),
    decimal: z.enum(DECIMAL_MARKS),
    durations: z.enum(DURATION_UNITS),
    encoding: text,
    from: text,
    to: text,
    zones: z.array(z.tuple([text, text])),
    sheets: z.array(text),
    plan: z.boolean(),
    skipBadRows: z.boolean(),
    sources: z.array(
      z.object({ source: name.nullable(), kind: z.enum(FILE_KINDS).optional(), columns: columns.optional() }),
    ),
  })
  .partial();

/** With a null `projectId`, the files are for a new project, named after them. */
const intake = z.object({
  projectId: key.nullable(),
  files: z.array(z.object({ name, bytes })).min(1).max(2000),
  choices: choices.optional(),
});

export const importRequests = {
  /** Stores nothing. */
  'import.preview': intake,
  'import.commit': intake.extend({
    /** The sources whose kind and columns are to be used again for tables with the same headers. */
    remember: z.array(name).optional(),
    /** Whose rules judge an existing plan; by default the project's first scenario. */
    scenarioId: key.optional(),
  }),
  'example.list': z.object({}),
  /** Makes a project from an example. */
  'example.open': z.object({ id: text }),
};

export interface ImportReplies {
  'import.preview': Preview;
  /** `runId` is the run that holds an imported plan. */
  'import.commit': { projectId: number; warnings: readonly Notice[]; runId: number | null };
  'example.list': Example[];
  'example.open': { projectId: number };
}
