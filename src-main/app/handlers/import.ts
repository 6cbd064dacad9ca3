import type { importRequests } from '../../../src-shared/api/import.ts';
import type { Handlers } from '../context.ts';
import { listExamples, readExample } from '../examples.ts';

export const importHandlers: Handlers<keyof typeof importRequests> = {
  async 'import.commit'({ task, emit }, { projectId, files }) {
    const reply = await task('import.commit', {
      projectId,
      files,
      title: files[0].name.replace(/(?<=.)\.[^.]*$/, ''),
    });
    if (projectId !== null) emit({ type: 'project-replaced', projectId });
    return reply;
  },
  'example.list': () => listExamples().map(({ id, title, description }) => ({ id, title, description })),
  async 'example.open'({ task }, { id }) {
    const { projectId } = await task('import.commit', { projectId: null, ...readExample(id) });
    return { projectId };
  },
};
