import type { CrewMember } from '../../src-shared/crew/crew.ts';
import type { Notice } from '../../src-shared/failure.ts';
import type { Remark } from '../../src-shared/import/preview.ts';
import type { Model } from '../../src-shared/model/model.ts';
import type { Pairing } from '../../src-shared/plan/plan.ts';
import type { Base, Schedule } from '../../src-shared/schedule/schedule.ts';

export interface InputFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Found in a folder, and not named by the user. A plan among such files is read only on request. */
  readonly isIncidental?: boolean;
}

/** A row of a timetable that has no dates. Its clock times are the file's own. */
export interface TimetableRow {
  readonly id: string;
  readonly flight: string;
  readonly from: string;
  readonly to: string;
  readonly departure: string;
  readonly arrival: string;
  readonly minutes: number;
  /** As `1.3.5.7`. */
  readonly days: string;
  readonly fleet: string | null;
  readonly tail: string | null;
}

/** Each part is null where the files do not hold it. */
export interface Imported {
  /** Candidate pairings. With a schedule, its rows are the schedule's legs, in order. */
  readonly model: Model | null;
  /** The schedule's legs, and the flights of any flight lists. */
  readonly flightIds: string[];
  /** Whether the model is one of set covering. */
  readonly cover: boolean;
  readonly schedule: Schedule | null;
  /** The rows that `schedule` was unrolled from, if neither they nor the user named any date. */
  readonly timetable: TimetableRow[] | null;
  readonly bases: Base[] | null;
  readonly crew: CrewMember[] | null;
  /** An existing plan, not yet judged. A cost is the file's own, or 0. */
  readonly plan: Pairing[] | null;
  readonly warnings: Notice[];
  readonly decisions: Remark[];
}

export type Progress = (label: string, fraction: number | null) => void;

export const onlyModel = ({ model, cover }: { model: Model; cover: boolean }): Imported => ({
  model,
  cover,
  flightIds: [],
  schedule: null,
  timetable: null,
  bases: null,
  crew: null,
  plan: null,
  warnings: [],
  decisions: [],
});
