import { z } from 'zod';
import type { Plan } from '../plan/plan.ts';
import type { Run } from '../run.ts';
import { key, routeSchema, text } from './schemas.ts';

const routes = z
  .array(z.object({ id: text, base: text.nullable(), legs: routeSchema.min(1).readonly() }))
  .readonly();

export const planRequests = {
  /** Changes a run's plan, whose pairings must still be as in `before`, and judges it afresh. */
  'plan.edit': z.object({ runId: key, change: z.object({ before: routes, after: routes }) }),
  /** Costs and judges a run's pairings under the schedule and the scenario as they are now. */
  'plan.judge': z.object({ runId: key }),
};

export interface PlanReplies {
  /** The run that holds the result: the same one if it is a manual plan that nothing rests on, else a new one. */
  'plan.edit': { readonly run: Run; readonly plan: Plan };
  /** The new run that holds the result. */
  'plan.judge': Run;
}
