// What Solve can do with a project, and what it does unless told otherwise.
import type { ProjectData } from '../../src-shared/project.ts';

export type StartKind = 'pairing' | 'roster' | 'model';

/** Never empty; the first is the default. */
export function kindsFor({ model, schedule, crew }: ProjectData): StartKind[] {
  if (schedule.legs.length === 0) return ['model'];
  const built: StartKind[] = crew.length > 0 ? ['pairing', 'roster'] : ['pairing'];
  if (model.matrix.costs.length === 0) return built;
  return model.generated ? [...built, 'model'] : ['model', ...built];
}

/** Whether the project is one of candidate pairings, or of flights known only by name. */
export const startsFromModel = (data: ProjectData): boolean =>
  data.model.rowIds.length > 0 && kindsFor(data)[0] === 'model';
