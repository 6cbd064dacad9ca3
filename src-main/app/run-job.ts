import { InputError } from '../../src-shared/failure.ts';
import type { Plan } from '../../src-shared/plan/plan.ts';
import type { ProjectData } from '../../src-shared/project.ts';
import type { RunKind } from '../../src-shared/run.ts';
import type { ScenarioSettings } from '../../src-shared/scenario.ts';
import type { RunJob } from './follow-run.ts';

/** What the solver is given for a run, in the app and on the command line alike. */
export function jobOfRun(
  kind: RunKind,
  data: ProjectData,
  settings: ScenarioSettings,
  earlier: Plan | null,
): RunJob {
  const { method, cover, locked, banned } = settings;
  if (data.model.rowIds.length === 0)
    throw new InputError('There is nothing to solve: add or import flights first.');
  return {
    kind,
    input: { model: data.model, method, cover, locked, banned, warmStart: earlier?.pairings ?? null },
  };
}
