import type { rosterRequests } from '../../../src-shared/api/roster.ts';
import type { Handlers } from '../context.ts';

export const rosterHandlers: Handlers<keyof typeof rosterRequests> = {
  'roster.edit': ({ task }, input) => task('roster.edit', input),
};
