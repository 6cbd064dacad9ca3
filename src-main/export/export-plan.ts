import type { PlanFormat } from '../../src-shared/api/export.ts';
import type { Plan } from '../../src-shared/plan/plan.ts';
import type { Schedule } from '../../src-shared/schedule/schedule.ts';
import { assignmentsCsv } from './assignments-csv.ts';
import { planJson } from './plan-json.ts';

export interface PlanToExport {
  readonly plan: Plan;
  readonly flightIds: readonly string[];
  readonly schedule: Schedule;
}

export const PLAN_FILE_ENDINGS: Record<PlanFormat, string> = {
  'assignments-csv': ' assignments.csv',
  json: '.json',
};

export async function exportPlan({ plan, flightIds }: PlanToExport, format: PlanFormat): Promise<Uint8Array> {
  switch (format) {
    case 'assignments-csv':
      return assignmentsCsv(plan, flightIds);
    case 'json':
      return new TextEncoder().encode(planJson(plan));
  }
}
