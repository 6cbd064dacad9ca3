import type { planRequests } from '../../../src-shared/api/plan.ts';
import type { Handlers } from '../context.ts';

export const planHandlers: Handlers<keyof typeof planRequests> = {
  'plan.edit': ({ task }, input) => task('plan.edit', input),
  'plan.judge': ({ task }, input) => task('plan.judge', input),
};
