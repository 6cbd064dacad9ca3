import type { transferRequests } from '../../../src-shared/api/transfer.ts';
import type { Handlers } from '../context.ts';

export const transferHandlers: Handlers<keyof typeof transferRequests> = {
  'project.save-file': async ({ task, host }, input) => host.saveFile(await task('project.save-file', input)),
  'project.open-file': ({ task }, input) => task('project.open-file', input),
  'export.model': async ({ task, host }, input) => host.saveFile(await task('export.model', input)),
};
