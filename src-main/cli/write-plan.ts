import type { Plan } from '../../src-shared/plan/plan.ts';
import type { ProjectData } from '../../src-shared/project.ts';
import type { ScenarioSettings } from '../../src-shared/scenario.ts';
import { exportPlan } from '../export/export-plan.ts';
import { writeWhole } from '../export/write-whole.ts';

export type PlanWriter = (plan: Plan, data: ProjectData, settings: ScenarioSettings) => Promise<void>;

export function planWriter(file: string, _format: string | undefined): PlanWriter {
  const format = /\.json$/i.test(file) ? 'json' : 'assignments-csv';
  return async (plan, { model, schedule }) =>
    writeWhole(file, await exportPlan({ plan, flightIds: model.rowIds, schedule }, format));
}
