import { z } from 'zod';
import { FORMS, TRANSFORMATIONS } from '../scenario.ts';
import type { Comparison } from '../tableau/comparison.ts';
import type { Trace } from '../tableau/trace.ts';
import { key } from './schemas.ts';

/** A project's model as it stands, without locks and bans. A null project is the paper's example. */
const subject = { projectId: key.nullable(), cover: z.boolean() };

/** One trace and one comparison may be under way. Asking for another cancels the earlier one. */
export const tableauRequests = {
  'tableau.trace': z.object({ ...subject, transformation: z.enum(TRANSFORMATIONS) }),
  /** `seconds` is for each transformation. */
  'tableau.compare': z.object({ ...subject, form: z.enum(FORMS), seconds: z.number().positive().max(3600) }),
  'tableau.cancel': z.object({ job: z.enum(['trace', 'compare']) }),
};

/** Null where the job was cancelled. */
export interface TableauReplies {
  'tableau.trace': Trace | null;
  'tableau.compare': Comparison | null;
  'tableau.cancel': null;
}
