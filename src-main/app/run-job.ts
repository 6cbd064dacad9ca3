import { InputError } from '../../src-shared/failure.ts';
import type { Plan } from '../../src-shared/plan/plan.ts';
import type { ProjectData } from '../../src-shared/project.ts';
import type { SolvedKind } from '../../src-shared/run.ts';
import type { ScenarioSettings } from '../../src-shared/scenario.ts';
import { basesInUse } from '../../src-shared/schedule/bases.ts';
import type { RunJob } from './follow-run.ts';

/** A scenario's settings with the bases that a run really uses. */
export function settingsInUse({ schedule, crew }: ProjectData, settings: ScenarioSettings): ScenarioSettings {
  return { ...settings, bases: basesInUse(schedule, settings.bases, crew) };
}

/** What the solver is given for a run, in the app and on the command line alike. */
export function jobOfRun(
  kind: SolvedKind,
  data: ProjectData,
  settings: ScenarioSettings,
  earlier: Plan | null,
): RunJob {
  const { model, schedule, crew } = data;
  if (model.rowIds.length === 0)
    throw new InputError('There is nothing to solve: add or import flights first.');
  if (kind === 'model') {
    const { method, allInteger, cover, locked, banned } = settings;
    const warmStart = earlier?.pairings ?? null;
    return { kind, input: { model, method, allInteger, cover, locked, banned, warmStart } };
  }
  if (schedule.legs.length === 0)
    throw new InputError('Building pairings needs a schedule: flights with stations and times.');
  if ((kind === 'roster' || kind === 'staff') && crew.length === 0)
    throw new InputError('Rostering needs a crew list.');
  if ((kind === 'repair' || kind === 'staff') && !earlier?.pairings.length)
    throw new InputError(`There is no plan to ${kind}.`);
  return { kind, input: { schedule, crew, settings: settingsInUse(data, settings), earlier } };
}
