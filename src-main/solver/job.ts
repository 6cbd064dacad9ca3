import type { CrewMember } from '../../src-shared/crew/crew.ts';
import type { Model } from '../../src-shared/model/model.ts';
import type { Plan } from '../../src-shared/plan/plan.ts';
import type { ScenarioSettings } from '../../src-shared/scenario.ts';
import type { Schedule } from '../../src-shared/schedule/schedule.ts';
import type { SolveControl } from './model-solver.ts';

export interface JobControl<Result> extends SolveControl {
  /**
   * Names the phase. `bound` must be valid, in the sense of `Plan.bound`, for the last result handed
   * to `improved`, since a run that is cut short ends with the two together. Cheap to call.
   */
  progress(phase: string, bound: number | null): void;
  /** Hands over the best result so far, which is stored at once. A plan has passed its audit. */
  improved(result: Result): void;
}

/** What the job behind a run yields. */
export interface RunResult {
  readonly plan: Plan;
  /** Pairings built on the way, the plan's among them, as a model over the schedule's legs. */
  readonly generated?: Model;
}

/** What a job on a schedule is given. */
export interface ScheduleJob {
  readonly schedule: Schedule;
  readonly crew: readonly CrewMember[];
  /** `bases` is filled in, and each is a station of the schedule. */
  readonly settings: ScenarioSettings;
  /** The plan to repair or to staff; otherwise a starting point. The schedule may have changed since. */
  readonly earlier: Plan | null;
}
