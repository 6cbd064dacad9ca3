import { z } from 'zod';
import { key, text } from './schemas.ts';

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
/** These need a plan with a roster. */
export const ROSTER_FORMATS = ['by-person-csv', 'by-flight-csv', 'calendars'] as const;
export const ALL_FORMATS = [...PLAN_FORMATS, ...ROSTER_FORMATS] as const;
export type PlanFormat = (typeof ALL_FORMATS)[number];

export const PLAN_FORMAT_LABELS: Readonly<Record<PlanFormat, string>> = {
  xlsx: 'Excel workbook',
  'pairings-csv': 'Pairings as CSV',
  'assignments-csv': 'Assignments as CSV',
  book: 'Pairing book, to print',
  json: 'JSON',
  'by-person-csv': 'By person as CSV',
  'by-flight-csv': 'By flight as CSV',
  calendars: 'Everyone’s calendars as .zip',
};

export const exportRequests = {
  'export.plan': z.object({ runId: key, format: z.enum(ALL_FORMATS) }),
  'export.calendar': z.object({ runId: key, crew: text }),
};

export interface ExportReplies {
  'export.plan': SavedFile;
  'export.calendar': SavedFile;
}
