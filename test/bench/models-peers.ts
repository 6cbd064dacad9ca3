// Runs each solver on a model as a whole process, and reads its answer.
import { spawnSync } from 'node:child_process';
import os from 'node:os';
import path from 'node:path';
import { measure, measureTripwright, type Measured } from './measure.ts';
import { fail } from './report.ts';

export interface Result {
  /** `stopped`: ended by its own limit or killed, so `seconds` is less than it needed. */
  readonly status: 'optimal' | 'stopped' | 'failed';
  readonly cost: number | null;
  readonly seconds: number;
  readonly megabytes: number | null;
}

export const hasCbc = spawnSync('cbc', ['-quit']).status === 0;

/** A run this short is noisy, so it is made three times and the median is kept, for every solver alike. */
const NOISY_SECONDS = 0.7;

async function median(run: () => Promise<Result>): Promise<Result> {
  const results = [await run()];
  if (results[0].seconds < NOISY_SECONDS) results.push(await run(), await run());
  return results.toSorted((one, other) => one.seconds - other.seconds)[results.length >> 1];
}

function resultOf(measured: Measured, limit: number, isOptimal: boolean, cost: number | null): Result {
  const { code, seconds, megabytes } = measured;
  if (isOptimal) return { status: 'optimal', cost, seconds, megabytes };
  const status = code === null || seconds > 0.9 * limit ? 'stopped' : 'failed';
  return { status, cost, seconds: Math.min(seconds, limit), megabytes };
}

export function runTripwright(file: string, limit: number): Promise<Result> {
  return median(async () => {
    const measured = await measureTripwright(
      ['solve', file, '--json', '--time-limit', String(limit)],
      limit + 5,
    );
    const plan = JSON.parse(measured.stdout || '{}');
    if (measured.seconds > limit + 1) fail(`${file} overran its time limit`);
    return resultOf(measured, limit, plan.status === 'optimal', plan.cost ?? null);
  });
}

/** Default strategy, every core, no gap, and a limit on the clock rather than on CPU time. */
export function runCbc(mps: string, limit: number): Promise<Result> {
  const settings = `-threads ${os.availableParallelism()} -ratioGap 0 -timeMode elapsed -seconds ${limit} -solve`;
  return median(async () => {
    const measured = await measure('cbc', [mps, ...settings.split(' ')], limit + 1);
    const cost = /^Objective value:\s+(\S+)/m.exec(measured.stdout)?.[1];
    const isOptimal = measured.stdout.includes('Result - Optimal solution found');
    return resultOf(measured, limit, isOptimal, cost === undefined ? null : Number(cost));
  });
}

/** The highs package has one thread. It overruns its own time limit, so it is simply killed. */
export function runHighs(mps: string, limit: number): Promise<Result> {
  return median(async () => {
    const measured = await measure(
      process.execPath,
      [path.join(import.meta.dirname, 'models-highs.mjs'), mps],
      limit,
    );
    const { isOptimal = false, cost = null } = JSON.parse(measured.stdout || '{}');
    return resultOf(measured, limit, isOptimal, cost);
  });
}

export const isSameCost = (cost: number | null, optimum: number): boolean =>
  cost !== null && Math.abs(cost - optimum) <= 1e-8 * Math.max(1, Math.abs(optimum));
