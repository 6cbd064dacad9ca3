import { InputError } from '../../src-shared/failure.ts';
import { noPlan, type Plan } from '../../src-shared/plan/plan.ts';
import type { SolvedKind } from '../../src-shared/run.ts';
import { jobOfRun } from '../app/run-job.ts';
import type { Imported } from '../import/input-file.ts';
import { deliver, prepareOutput, type OutputOptions } from './deliver.ts';
import type { ImportOptions } from './import-options.ts';
import { readInputs } from './read-files.ts';
import { modelSettings, projectOf, scheduleSettings, type ScenarioOptions } from './scenario.ts';
import { deadlineAfter, watchRun } from './watch-run.ts';

export interface SolveOptions extends ScenarioOptions, ImportOptions, OutputOptions {
  readonly threads?: number;
  readonly repair?: boolean;
}

export function solve(names: readonly string[], options: SolveOptions): Promise<number> {
  return run(names, options, ({ model, schedule }) => {
    if (model !== null) return 'model';
    if (schedule !== null) return options.repair ? 'repair' : 'pairing';
    throw new InputError(
      'These files hold neither pairings to choose from nor a schedule to build them from.',
    );
  });
}

export function roster(names: readonly string[], options: SolveOptions): Promise<number> {
  return run(names, options, ({ plan }) => (plan === null ? 'roster' : 'staff'), true);
}

async function run(
  names: readonly string[],
  options: SolveOptions,
  kindOf: (imported: Imported) => SolvedKind,
  hasRoster = false,
): Promise<number> {
  const output = await prepareOutput(options, hasRoster);
  const imported = await readInputs(names, options);
  const kind = kindOf(imported);
  const data = projectOf(imported);
  const settings =
    kind === 'model' ? modelSettings(imported, options) : await scheduleSettings(imported, options);
  const earlier: Plan | null = imported.plan && { ...noPlan(null), pairings: imported.plan };
  const limits = { deadline: deadlineAfter(settings.timeLimit), threads: options.threads };
  const job = jobOfRun(kind, data, settings, earlier);
  const end =
    kind !== 'model' && settings.method === 'all-integer'
      ? await (await import('./generate-then-solve.ts')).generateThenSolve(job, data, settings, limits)
      : await watchRun(job, limits);
  return deliver(end, data, settings, output);
}
