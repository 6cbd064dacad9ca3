import type { CrewMember } from './crew/crew.ts';
import { EMPTY_MODEL, type Model } from './model/model.ts';
import { EMPTY_SCHEDULE, type Schedule } from './schedule/schedule.ts';

/** Everything in a project that a run can read, apart from the scenario. */
export interface ProjectData {
  /** Every leg of the schedule is a row of the model. A row that is no leg is a flight known only by its id. */
  readonly model: Model;
  readonly schedule: Schedule;
  /** Ids are unique. */
  readonly crew: readonly CrewMember[];
}

export const EMPTY_PROJECT: ProjectData = { model: EMPTY_MODEL, schedule: EMPTY_SCHEDULE, crew: [] };
