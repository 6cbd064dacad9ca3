import { z } from 'zod';
import type { Plan } from '../plan/plan.ts';
import { RUN_KINDS, type Progress, type Run } from '../run.ts';
import type { Schedule } from '../schedule/schedule.ts';
import { key } from './schemas.ts';

/** A run with its plan, and the flights as they were when it was asked for. */
export interface RunDetail {
  readonly run: Run;
  readonly plan: Plan | null;
  readonly flightIds: readonly string[];
  readonly schedule: Schedule;
}

export const runRequests = {
  /** Queues a run. One solves at a time, since each uses every core. */
  'run.start': z.object({ scenarioId: key, kind: z.enum(RUN_KINDS) }),
  'run.stop': z.object({ runId: key }),
  'run.list': z.object({ projectId: key }),
  'run.detail': z.object({ runId: key }),
  'run.history': z.object({ runId: key }),
};

export interface RunReplies {
  'run.start': Run;
  /** Comes once the run has ended. */
  'run.stop': Run;
  /** Newest first. */
  'run.list': Run[];
  'run.detail': RunDetail;
  /** The progress so far, thinned to a few hundred points. */
  'run.history': Progress[];
}
