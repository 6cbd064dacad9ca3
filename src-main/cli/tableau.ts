import { InputError } from '../../src-shared/failure.ts';
import type { Model } from '../../src-shared/model/model.ts';
import type { AllIntegerSettings } from '../../src-shared/scenario.ts';
import { compareTransformations } from '../solver/all-integer/compare.ts';
import { traceModel } from '../solver/all-integer/trace.ts';
import { EXIT } from './exit.ts';
import type { ImportOptions } from './import-options.ts';
import { stdout } from './outlet.ts';
import { readInputs } from './read-files.ts';
import { comparisonText, traceText } from './tableau-text.ts';
import { print } from './terminal.ts';

interface ModelOptions extends ImportOptions {
  readonly cover?: boolean;
  readonly json?: boolean;
}

/** Each job has a limit of its own, and Ctrl-C ends the whole command. */
const UNSTOPPED = { shouldStop: (): boolean => false };

async function readModel(
  names: readonly string[],
  options: ModelOptions,
): Promise<{ model: Model; cover: boolean }> {
  const { model, cover } = await readInputs(names, options);
  if (model === null) throw new InputError('These files hold no candidate pairings, so there is no tableau.');
  return { model, cover: options.cover ?? cover };
}

function printJson(value: unknown): void {
  stdout.write(`${JSON.stringify(value)}\n`);
}

export async function trace(
  names: readonly string[],
  options: ModelOptions & Pick<AllIntegerSettings, 'transformation'> & { readonly maxPivots: number },
): Promise<number> {
  const { transformation, maxPivots: mostPivots } = options;
  const traced = traceModel({ ...(await readModel(names, options)), transformation, mostPivots }, UNSTOPPED);
  if (options.json) printJson(traced);
  else print(traceText(traced));
  return traced.status === 'optimal' ? EXIT.ok : EXIT.noPlan;
}

export async function compare(
  names: readonly string[],
  options: ModelOptions & Pick<AllIntegerSettings, 'form'> & { readonly timeLimit: number },
): Promise<number> {
  const { model, cover } = await readModel(names, options);
  const { form, timeLimit: seconds } = options;
  const { matrix, sideRows } = model;
  const comparison = compareTransformations({ matrix, sideRows, cover, form, seconds }, UNSTOPPED);
  if (options.json) printJson(comparison);
  else print(comparisonText(comparison));
  return comparison.attempts.some(({ cost }) => cost !== null) ? EXIT.ok : EXIT.noPlan;
}
