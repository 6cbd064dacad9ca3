// What the values in a schedule's columns look like, whatever their headers say.
import type { Mapping } from '../../../src-shared/import/fields.ts';
import { keyOf } from '../table/headers.ts';
import type { Table } from '../table/table.ts';
import { readMoment } from '../values/moment.ts';
import { weekdayNamed } from '../values/weekdays.ts';
import { mostly, sampleOf } from './mapping.ts';

type Look = 'empty' | 'stamp' | 'date' | 'time' | 'number' | 'text';

export interface Column {
  readonly at: number;
  readonly header: string;
  readonly cells: readonly string[];
  readonly look: Look;
}

const MOST_COLUMNS = 300;
export const AIRCRAFT_TYPE =
  /^(airbus|boeing|embraer|[abe]-?\d{2,3}|[37]\d[\dA-Z]\b|at[r47]|crj?|dh[c8]|erj|md|q400)/i;

export function lookOf(cells: readonly string[]): Look {
  if (cells.length === 0) return 'empty';
  const dated = cells.map(readMoment).filter((moment) => moment !== null && moment.date !== null);
  if (dated.length * 2 > cells.length) return dated.some((moment) => moment?.time) ? 'stamp' : 'date';
  if (mostly(cells, (cell) => /^-?\d+([.,]\d+)?(e-\d+)?$/i.test(cell))) return 'number';
  // A time that cannot be read is still a time, so that its fault is reported by line.
  return mostly(cells, (cell) => readMoment(cell) ?? /^\d\d?:\d\d/.test(cell)) ? 'time' : 'text';
}

export const columnsOf = (table: Table): Column[] =>
  table.header.cells.slice(0, MOST_COLUMNS).map((header, at) => {
    const cells = sampleOf(table, at);
    return { at, header, cells, look: lookOf(cells) };
  });

export const isClock = ({ look }: Column): boolean => look === 'time' || look === 'stamp';

/** Headers that name the days only when all seven stand together, and Monday's place among them. */
const WEEK_RUNS = [
  ['m t w t f s s', 0],
  ['s m t w t f s', 1],
  ['l m m j v s d', 0],
  ['l m x j v s d', 0],
  ['1 2 3 4 5 6 7', 0],
] as const;

/** The column of marks for each day, Monday's first; empty unless most days have one. */
export function weekdayColumns({ header }: Table): (number | undefined)[] {
  const names = header.cells.slice(0, MOST_COLUMNS);
  const days = names.map(weekdayNamed);
  const named = Array.from({ length: 7 }, (_, day) => (days.includes(day) ? days.indexOf(day) : undefined));
  const keys = names.map((name) => keyOf(name).replace(/^(day|dow|d)(?=\d$)/, ''));
  for (const [run, monday] of WEEK_RUNS) {
    // Columns that are merely numbered start at the left, or run on past 7.
    const start = keys.findIndex(
      (_, at) => at > 1 && keys.slice(at, at + 7).join(' ') === run && keys[at + 7] !== '8',
    );
    if (start >= 0) return named.map((_, day) => start + ((day + monday) % 7));
  }
  return named.filter((column) => column !== undefined).length > 3 ? named : [];
}

export const hasTime = (mapping: Mapping<'schedule'>, end: 'departure' | 'arrival'): boolean =>
  (mapping[end] ?? mapping[`${end}-hour`] ?? mapping[`${end}-minute`]) !== undefined;
