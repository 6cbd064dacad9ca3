import { z } from 'zod';
import type { Plan } from '../plan/plan.ts';
import type { Run } from '../run.ts';
import { RANKS } from '../schedule/schedule.ts';
import { key, text } from './schemas.ts';

const placements = z.array(z.object({ crew: text, pairing: text, seat: z.enum(RANKS) })).readonly();

export const rosterRequests = {
  /** Takes the people in `before` out of their seats, seats those in `after`, and judges the plan afresh. */
  'roster.edit': z.object({ runId: key, change: z.object({ before: placements, after: placements }) }),
};

export interface RosterReplies {
  /** The run that holds the result: the same one if it is a manual plan that nothing rests on, else a new one. */
  'roster.edit': { readonly run: Run; readonly plan: Plan };
}
