import { InputError } from '../../src-shared/failure.ts';
import { assessPlan } from '../../src-shared/plan/assess.ts';
import { settingsInUse } from '../app/run-job.ts';
import { deliver, prepareOutput, type OutputOptions } from './deliver.ts';
import type { ImportOptions } from './import-options.ts';
import { readInputs } from './read-files.ts';
import { projectOf, scheduleSettings, type ScenarioOptions } from './scenario.ts';

export async function audit(
  names: readonly string[],
  options: ScenarioOptions & ImportOptions & OutputOptions,
): Promise<number> {
  const output = await prepareOutput(options);
  const imported = await readInputs(names, { ...options, plan: true });
  if (imported.plan === null) throw new InputError('These files hold no plan to audit.');
  const data = projectOf(imported);
  const settings = settingsInUse(data, await scheduleSettings(imported, options));
  const plan = assessPlan(imported.plan, data.schedule, settings);
  return deliver({ plan, failure: null }, data, settings, output);
}
