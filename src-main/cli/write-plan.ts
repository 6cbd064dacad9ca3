import path from 'node:path';
import type { Plan } from '../../src-shared/plan/plan.ts';
import type { ProjectData } from '../../src-shared/project.ts';
import type { ScenarioSettings } from '../../src-shared/scenario.ts';
import { exportPlan, formatOfFile } from '../export/export-plan.ts';
import { writeWhole } from '../export/write-whole.ts';

export type PlanWriter = (plan: Plan, data: ProjectData, settings: ScenarioSettings) => Promise<void>;

/** Made before the solve, so that a wrong format costs no run. */
export function planWriter(file: string, asked: string | undefined, hasRoster = false): PlanWriter {
  const format = formatOfFile(file, asked, hasRoster);
  const title = path.parse(file).name;
  return async (plan, { model, schedule, crew }, { rules }) =>
    writeWhole(
      file,
      await exportPlan({ title, plan, flightIds: model.rowIds, schedule, crew, rules }, format),
    );
}
