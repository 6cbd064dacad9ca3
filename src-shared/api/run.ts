import { z } from 'zod';
import type { CrewMember } from '../crew/crew.ts';
import type { Plan } from '../plan/plan.ts';
import { SOLVED_KINDS, type Progress, type Run } from '../run.ts';
import type { Schedule } from '../schedule/schedule.ts';
import { key } from './schemas.ts';

/** A run with its plan, and the flights and crew as they were when it was asked for. */
export interface RunDetail {
  readonly run: Run;
  readonly plan: Plan | null;
  readonly flightIds: readonly string[];
  readonly schedule: Schedule;
  readonly crew: readonly CrewMember[];
}

export const runRequests = {
  /** Queues a run. One solves at a time, since each uses every core. `repair` and `staff` need `basedOn`. */
  'run.start': z.object({ scenarioId: key, kind: z.enum(SOLVED_KINDS), basedOn: key.optional() }),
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
