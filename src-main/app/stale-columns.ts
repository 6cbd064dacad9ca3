import { InputError } from '../../src-shared/failure.ts';
import { columnId } from '../../src-shared/model/model.ts';
import type { ProjectData } from '../../src-shared/project.ts';
import { createChecker } from '../../src-shared/rules/checker.ts';
import type { ScenarioSettings } from '../../src-shared/scenario.ts';

/** Generated pairings outlive the rules that they were built under, and a model's solver knows no rules. */
export function refuseStaleColumns(
  { model, schedule }: ProjectData,
  { rules, bases }: ScenarioSettings,
): void {
  if (!model.generated) return;
  const { check } = createChecker(schedule, rules, bases);
  for (const [column, route] of model.details) {
    const [violation] = check(route).violations;
    if (violation === undefined) continue;
    throw new InputError(
      `The model's pairing ${columnId(model, column)} breaks this scenario's rules: ${violation.message} ` +
        'Build pairings again, or delete it.',
    );
  }
}
