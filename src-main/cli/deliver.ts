// The end of a command that yields a plan: prints it, writes it, and gives the exit code.
import { statSync } from 'node:fs';
import path from 'node:path';
import { InputError } from '../../src-shared/failure.ts';
import type { ProjectData } from '../../src-shared/project.ts';
import type { ScenarioSettings } from '../../src-shared/scenario.ts';
import type { RunEnd } from '../app/follow-run.ts';
import { planJson } from '../export/plan-json.ts';
import { EXIT } from './exit.ts';
import { stdout } from './outlet.ts';
import { planText } from './plan-text.ts';
import { print, tellFailure } from './terminal.ts';
import type { PlanWriter } from './write-plan.ts';

export interface OutputOptions {
  readonly out?: string;
  readonly format?: string;
  readonly json?: boolean;
}

export interface Output {
  readonly json: boolean;
  readonly write: PlanWriter | null;
}

/** Refuses a file that plainly cannot be written now, and not after a long solve. */
export async function prepareOutput(
  { out, format, json = false }: OutputOptions,
  hasRoster = false,
): Promise<Output> {
  if (out === undefined) {
    if (format !== undefined) throw new InputError('--format is the layout of --out, which is missing.');
    return { json, write: null };
  }
  if (!statSync(path.dirname(out), { throwIfNoEntry: false })?.isDirectory())
    throw InputError.at(out, null, 'cannot be written: its folder does not exist.');
  return { json, write: (await import('./write-plan.ts')).planWriter(out, format, hasRoster) };
}

export async function deliver(
  { plan, failure }: Pick<RunEnd, 'plan' | 'failure'>,
  data: ProjectData,
  settings: ScenarioSettings,
  { json, write }: Output,
): Promise<number> {
  if (failure === null || plan.status !== 'stopped') {
    if (json) stdout.write(planJson(plan));
    else print(planText(plan));
  }
  if (plan.status !== 'stopped') await write?.(plan, data, settings);
  if (failure !== null) {
    tellFailure(failure);
    return failure.kind === 'input' ? EXIT.badInput : EXIT.internalFault;
  }
  return plan.status === 'optimal' || plan.status === 'feasible' ? EXIT.ok : EXIT.noPlan;
}
