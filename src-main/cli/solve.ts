import { InputError } from '../../src-shared/failure.ts';
import { findColumn, pairingAt, type Model } from '../../src-shared/model/model.ts';
import type { Pairing } from '../../src-shared/plan/plan.ts';
import { EMPTY_PROJECT } from '../../src-shared/project.ts';
import { DEFAULT_SETTINGS, type Method } from '../../src-shared/scenario.ts';
import { jobOfRun } from '../app/run-job.ts';
import { planJson } from '../export/plan-json.ts';
import { importFiles } from '../import/import-files.ts';
import { EXIT } from './exit.ts';
import { planText } from './plan-text.ts';
import { readFiles } from './read-files.ts';
import { print, tellFailure, tellNotices } from './terminal.ts';
import { deadlineAfter, launchEarly, watchRun } from './watch-run.ts';

export interface SolveOptions {
  readonly cover?: boolean;
  readonly method: Method;
  readonly timeLimit?: number;
  readonly threads?: number;
  readonly lock?: readonly string[];
  readonly ban?: readonly string[];
  readonly out?: string;
  readonly json?: boolean;
}

export async function solve(names: readonly string[], options: SolveOptions): Promise<number> {
  const launch = launchEarly();
  const { model, cover, warnings } = await importFiles(readFiles(names));
  tellNotices('warning: ', warnings);
  if (model === null)
    throw new InputError('These files hold flights but no pairings, so there is nothing to choose from.');

  const settings = {
    ...DEFAULT_SETTINGS,
    method: options.method,
    cover: options.cover ?? cover,
    timeLimit: options.timeLimit ?? null,
    locked: named(model, options.lock),
    banned: named(model, options.ban),
  };
  const data = { ...EMPTY_PROJECT, model };
  const limits = { deadline: deadlineAfter(settings.timeLimit), threads: options.threads };
  const { plan, failure } = await watchRun(launch, jobOfRun('model', data, settings, null), limits);

  if (failure === null || plan.status !== 'stopped') {
    if (options.json) process.stdout.write(planJson(plan));
    else print(planText(plan));
  }
  if (options.out !== undefined && plan.status !== 'stopped') {
    const [{ exportPlan }, { writeWhole }] = await Promise.all([
      import('../export/export-plan.ts'),
      import('../export/write-whole.ts'),
    ]);
    const format = /\.json$/i.test(options.out) ? 'json' : 'assignments-csv';
    await writeWhole(
      options.out,
      await exportPlan({ plan, flightIds: model.rowIds, schedule: data.schedule }, format),
    );
  }
  if (failure !== null) {
    tellFailure(failure);
    return failure.kind === 'input' ? EXIT.badInput : EXIT.internalFault;
  }
  return plan.status === 'optimal' || plan.status === 'feasible' ? EXIT.ok : EXIT.noPlan;
}

function named(model: Model, ids: readonly string[] = []): Pairing[] {
  return ids.map((id) => {
    const column = findColumn(model, id);
    if (column < 0) throw new InputError(`There is no pairing ${id} to lock or ban.`);
    return pairingAt(model, column);
  });
}
