// Pairings from the pairing optimiser, which knows costs well and people hardly at all.
import type { Pairing, Plan } from '../../../src-shared/plan/plan.ts';
import type { JobControl, RunResult } from '../job.ts';
import { buildPairings } from '../pairing/pairing-job.ts';
import type { Campaign } from './campaign.ts';
import { legsOfRoute, type Route } from './route.ts';
import { readPlan } from './staff-job.ts';

export interface Unstaffed {
  readonly plan: Plan;
  readonly routes: readonly Route[];
}

/** Builds around `locked`, with `share` of the effort that is left. Null if it found no plan. */
export async function buildUnstaffed(
  { job, control, shop: { world, effort } }: Campaign,
  locked: readonly Route[],
  share: number,
  improved: (read: () => Unstaffed) => void,
): Promise<Unstaffed | null> {
  if (effort.isOverNow()) return null;
  const deadline = Date.now() + 1000 * share * effort.secondsLeft();
  const work = share * effort.workLeft();
  const read = (plan: Plan): Unstaffed => ({ plan, routes: [...readPlan(world, plan.pairings).ids.keys()] });
  const inner: JobControl<RunResult> = {
    threads: control.threads,
    shouldStop: () => control.shouldStop() || Date.now() >= deadline,
    secondsLeft: () => Math.max(0, (deadline - Date.now()) / 1000),
    // Its bound is for its own plan, and not for the last one handed over.
    progress: (phase) => control.progress(phase, null),
    improved: ({ plan }) => improved(() => read(plan)),
  };
  const pairings = locked.map((route, at): Pairing => ({
    id: `L${at + 1}`,
    cost: route.cost,
    base: route.home.station,
    legs: legsOfRoute(world, route),
  }));
  const settings = { ...job.settings, locked: pairings, workLimit: work < Infinity ? work : null };
  const { plan } = await buildPairings({ ...job, settings }, inner);
  if (work < Infinity) effort.spendWork(work);
  return plan.status === 'stopped' ? null : read(plan);
}
