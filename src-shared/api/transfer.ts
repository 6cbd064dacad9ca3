import { z } from 'zod';
import type { SavedFile } from './export.ts';
import { bytes, key } from './schemas.ts';

export const PROJECT_FILE_ENDING = '.tripwright';
export const MODEL_FORMATS = ['mps', 'lp'] as const;

export const transferRequests = {
  /** The whole project as one file: data, scenarios, runs and plans. */
  'project.save-file': z.object({ projectId: key }),
  /** Adds the file's project beside those that are here. */
  'project.open-file': z.object({ file: z.object({ name: z.string().min(1).max(1000), bytes }) }),
  /** The model under a scenario's covering, locks and bans, for another solver. */
  'export.model': z.object({ scenarioId: key, format: z.enum(MODEL_FORMATS) }),
};

export interface TransferReplies {
  'project.save-file': SavedFile;
  'project.open-file': { projectId: number };
  'export.model': SavedFile;
}
