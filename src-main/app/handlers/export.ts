import type { exportRequests } from '../../../src-shared/api/export.ts';
import type { Handlers } from '../context.ts';

export const exportHandlers: Handlers<keyof typeof exportRequests> = {
  'export.plan': async ({ task, host }, input) => host.saveFile(await task('export.plan', input)),
  'export.calendar': async ({ task, host }, input) => host.saveFile(await task('export.calendar', input)),
};
