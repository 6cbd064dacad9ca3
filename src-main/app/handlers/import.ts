import type { importRequests } from '../../../src-shared/api/import.ts';
import type { Handlers } from '../context.ts';
import { listExamples, readExample } from '../examples.ts';

/** The folder that was dropped, or else the first file without its extension. */
const titleOf = (name: string): string =>
  /^[^/]+(?=\/)/.exec(name)?.[0] ?? name.replace(/(?<=.)\.[^.]*(\.gz)?$/i, '');

export const importHandlers: Handlers<keyof typeof importRequests> = {
  'import.preview': ({ task }, request) => task('import.preview', request),
  async 'import.commit'({ task, emit }, request) {
    const { projectId, files } = request;
    const reply = await task('import.commit', { ...request, title: titleOf(files[0].name) });
    if (projectId !== null) emit({ type: 'project-replaced', projectId });
    return reply;
  },
  'example.list': () => listExamples().map(({ id, title, description }) => ({ id, title, description })),
  async 'example.open'({ task }, { id }) {
    const { projectId } = await task('import.commit', { projectId: null, ...readExample(id) });
    return { projectId };
  },
};
