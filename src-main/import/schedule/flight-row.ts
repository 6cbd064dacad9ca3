import type { Complement } from '../../../src-shared/schedule/schedule.ts';
import type { Source } from '../report.ts';

/** One row of a schedule or a timetable, with its times still on the file's own clock. */
export interface FlightRow extends Source {
  /** Blank where the file gives none, as are `flight` and `onward`. */
  readonly id: string;
  readonly flight: string;
  readonly from: string;
  readonly to: string;
  /** The day of a dated leg, or the days on which a timetable's row flies. */
  readonly when: number | Repeat;
  /** Minutes from the start of that day. */
  readonly departure: number;
  readonly arrival: number | null;
  /** False where `arrival` is only a time of day. */
  readonly knowsArrivalDay: boolean;
  readonly duration: number | null;
  /** The zone of each time where the file states it; `local` for the station's own. */
  readonly departureZone: string | null;
  readonly arrivalZone: string | null;
  readonly fleet: string | null;
  readonly tail: string | null;
  /** The id or flight number of the aircraft's next leg. */
  readonly onward: string;
  readonly complement: Complement | null;
}

export interface Repeat {
  /** A bit for each weekday, with Monday the lowest. */
  readonly days: number;
  /** Null for no limit. */
  readonly first: number | null;
  readonly last: number | null;
  /** 2 for every second week, counted from `first`. */
  readonly everyWeeks: number;
}

/** The first and last day, as days since 1970. */
export type Period = readonly [first: number, last: number];

export const nameOf = ({ id, flight, from, to }: FlightRow): string => id || flight || `${from}-${to}`;

/** The longest scheduled flights take about 19 hours. */
export const LONGEST_BLOCK = 21 * 60;
