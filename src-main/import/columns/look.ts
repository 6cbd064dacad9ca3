// What the values in a schedule's columns look like, whatever their headers say.
import type { Mapping } from '../../../src-shared/import/fields.ts';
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

/** Seven columns of marks under the names of the days, Monday's first; otherwise none. */
export function weekdayColumns({ header }: Table): number[] {
  const days = header.cells.slice(0, MOST_COLUMNS).map(weekdayNamed);
  const columns = Array.from({ length: 7 }, (_, day) => days.indexOf(day));
  return columns.includes(-1) ? [] : columns;
}

export const hasTime = (mapping: Mapping<'schedule'>, end: 'departure' | 'arrival'): boolean =>
  (mapping[end] ?? mapping[`${end}-hour`] ?? mapping[`${end}-minute`]) !== undefined;
