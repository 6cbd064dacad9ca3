// What a question is about, and how it is put to the solver that made the plan.
import type { Model } from '../../../src-shared/model/model.ts';
import type { Plan } from '../../../src-shared/plan/plan.ts';
import type { JobControl, RunResult, ScheduleJob } from '../job.ts';
import { solveModel } from '../model-job.ts';
import type { SolveControl } from '../model-solver.ts';
import { pairingJobs } from '../pairing/jobs.ts';

export interface Subject extends Omit<ScheduleJob, 'earlier'> {
  readonly plan: Plan;
  /** The candidate pairings that the plan was chosen from; null where it stands on the schedule and the rules. */
  readonly model: Model | null;
  /** Whether the plan was solved for cost alone, so that its status speaks of the question asked here. */
  readonly isSolvedAfresh: boolean;
}

/** Solves from the subject's plan for at most so many seconds. Nothing found on the way is passed on. */
export async function solveAgain(subject: Subject, seconds: number, outer: SolveControl): Promise<Plan> {
  const { model, schedule, crew, settings, plan } = subject;
  const end = Date.now() + 1000 * Math.min(seconds, outer.secondsLeft());
  const control: JobControl<RunResult> = {
    threads: outer.threads,
    shouldStop: () => outer.shouldStop() || Date.now() >= end,
    secondsLeft: () => Math.max(0, (end - Date.now()) / 1000),
    progress() {},
    improved() {},
  };
  const { cover, locked, banned } = settings;
  const result = model
    ? solveModel({ model, method: 'auto', cover, locked, banned, warmStart: plan.pairings }, control)
    : (await pairingJobs.pairing())({ schedule, crew, settings, earlier: plan }, control);
  return (await result).plan;
}
