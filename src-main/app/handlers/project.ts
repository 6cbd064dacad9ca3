import type { projectRequests } from '../../../src-shared/api/project.ts';
import { listBin, putInBin, restoreFromBin } from '../../store/bin.ts';
import { listPreferences, setPreference } from '../../store/preferences.ts';
import { createProject, getProject, listProjects, markOpened, renameProject } from '../../store/projects.ts';
import { listRuns } from '../../store/runs.ts';
import { createScenario, listScenarios, updateScenario } from '../../store/scenarios.ts';
import { listCheckpoints } from '../../store/snapshots.ts';
import type { Handlers } from '../context.ts';

export const projectHandlers: Handlers<keyof typeof projectRequests> = {
  'project.list': ({ database }) => listProjects(database),
  'project.create': ({ database }, { name }) => ({ projectId: createProject(database, name) }),
  async 'project.open'({ database, task }, { projectId }) {
    const { revision, data } = await task('project.read', { projectId });
    markOpened(database, projectId);
    const scenarios = listScenarios(database, projectId);
    return {
      ...getProject(database, projectId),
      revision,
      data,
      scenarios,
      runs: listRuns(database, projectId),
    };
  },
  'project.rename'({ database }, { projectId, name }) {
    renameProject(database, projectId, name);
    return null;
  },
  'project.edit': ({ task }, input) => task('project.edit', input),
  'project.checkpoints': ({ database }, { projectId }) => listCheckpoints(database, projectId),
  async 'project.revert'({ task, emit }, input) {
    await task('project.revert', input);
    emit({ type: 'project-replaced', projectId: input.projectId });
    return null;
  },
  'scenario.create': ({ database }, { projectId, name, settings }) =>
    createScenario(database, getProject(database, projectId).id, name, settings),
  'scenario.update'({ database }, { scenarioId, name, settings }) {
    const scenario = { id: scenarioId, name, settings };
    updateScenario(database, scenario);
    return scenario;
  },
  async 'bin.put'({ database, runs }, { kind, id }) {
    if (kind === 'run') await runs.stop(id);
    if (kind === 'project') await Promise.all(listRuns(database, id).map((run) => runs.stop(run.id)));
    putInBin(database, kind, id);
    return null;
  },
  'bin.restore'({ database }, { kind, id }) {
    restoreFromBin(database, kind, id);
    return null;
  },
  'bin.list': ({ database }, { projectId }) => listBin(database, projectId),
  'preference.list': ({ database }) => listPreferences(database),
  'preference.set'({ database }, { name, value }) {
    setPreference(database, name, value);
    return null;
  },
};
