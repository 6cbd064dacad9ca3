import { z } from 'zod';
import { key } from './schemas.ts';

export interface OutputFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Electron asks where to save and writes the file. On loopback the page offers it as a download. */
export type SavedFile =
  | { readonly kind: 'saved'; readonly path: string }
  | { readonly kind: 'download'; readonly file: OutputFile }
  | { readonly kind: 'cancelled' };

export const PLAN_FORMATS = ['xlsx', 'pairings-csv', 'assignments-csv', 'book', 'json'] as const;
export type PlanFormat = (typeof PLAN_FORMATS)[number];

export const PLAN_FORMAT_LABELS: Readonly<Record<PlanFormat, string>> = {
  xlsx: 'Excel workbook',
  'pairings-csv': 'Pairings as CSV',
  'assignments-csv': 'Assignments as CSV',
  book: 'Pairing book, to print',
  json: 'JSON',
};

export const exportRequests = {
  'export.plan': z.object({ runId: key, format: z.enum(PLAN_FORMATS) }),
};

export interface ExportReplies {
  'export.plan': SavedFile;
}
