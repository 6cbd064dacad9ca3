// The fields of a schedule that no header has named, found by the look of the values.
import type { Field, Mapping } from '../../../src-shared/import/fields.ts';
import { cellAt, type Table } from '../table/table.ts';
import { readRoute } from '../values/codes.ts';
import { readMoment } from '../values/moment.ts';
import { readPeriod } from '../values/spans.ts';
import { readWeekdays } from '../values/weekdays.ts';
import { AIRCRAFT_TYPE, hasTime, isClock, lookOf, weekdayColumns, type Column } from './look.ts';
import { columnName, mostly, sampleOf } from './mapping.ts';

type Name = Field<'schedule'>;

/** Other languages would make days of airports such as VIE. */
const isEnglishDay = (cell: string): boolean => /^(mon|tue|wed|thu|fri|sat|sun)$/i.test(cell);

const isYearless = (cell: string): boolean =>
  /\p{L}{3}|^\d\d?\/\d\d?$|\.$/u.test(cell) &&
  Boolean(readMoment(cell.includes('/') ? `${cell}/2000` : `${cell} 2000`)?.date);

/** Sets such as 135 and 246, which may as well be numbers. */
const mayBeDays = ({ cells }: Column): boolean =>
  cells.every((cell) => /^1?2?3?4?5?6?7?$/.test(cell)) &&
  new Set(cells.filter((cell) => cell.length > 2)).size > 1;

/** Only where exactly as many columns look right as are missing; they are then taken from left to right. */
export function fillByLook(
  table: Table,
  free: readonly Column[],
  mapping: Mapping<'schedule'>,
  chosen: ReadonlyMap<Name, unknown>,
): void {
  const fill = (fields: readonly Name[], fits: (column: Column) => boolean): void => {
    const missing = fields.filter((field) => mapping[field] === undefined && !chosen.has(field));
    const found = free.filter(
      (column) =>
        !Object.values(mapping).includes(column.at) &&
        column.cells.length * 2 > Math.min(table.rows.length, 200) &&
        fits(column),
    );
    if (missing.length === 0 || found.length !== missing.length) return;
    missing.forEach((field, at) => (mapping[field] = found[at].at));
    const pairs = missing.map((field, at) => `${columnName(table, found[at].at)} as "${field}"`);
    table.report.decide(
      'columns',
      table.header.line,
      `By the look of the values, read ${pairs.join(' and ')}.`,
    );
  };
  fill(
    mapping.route === undefined ? ['from', 'to'] : [],
    ({ cells }) =>
      mostly(cells, (cell) => /^[a-z]{3,4}$/i.test(cell)) &&
      !cells.every(isEnglishDay) &&
      (new Set(cells).size > 1 || table.rows.length < 3),
  );
  if (mapping.from === undefined && mapping.to === undefined)
    fill(['route'], ({ cells }) => cells.every(readRoute));
  const firstStation = mapping.route ?? Math.min(mapping.from ?? NaN, mapping.to ?? NaN);
  if (Number.isNaN(firstStation)) return;

  const isPacked = ({ at, header, cells, look }: Column): boolean =>
    look === 'number' &&
    at > firstStation &&
    cells.every(readMoment) &&
    mostly(cells, (cell) => /^\d{3,4}$/.test(cell)) &&
    (header === '' || cells.some((cell) => /^0\d{3}$/.test(cell)));
  const ends = (['departure', 'arrival'] as const).filter((end) => !hasTime(mapping, end));
  // A lone column of times beside the departure may be the arrival or the block time.
  if (ends.length === 2) {
    for (const fits of [isClock, isPacked]) fill(ends, fits);
    if (!hasTime(mapping, 'departure')) for (const fits of [isClock, isPacked]) fill(['departure'], fits);
  } else if (ends[0] === 'departure') fill(ends, isClock);

  const departures = mapping.departure === undefined ? [] : sampleOf(table, mapping.departure);
  const isDate = ({ look, cells }: Column): boolean =>
    look === 'date' && !cells.every((cell) => /^\d{9,}$/.test(cell));
  if (lookOf(departures) !== 'stamp' && mapping.date === undefined && mapping.month === undefined) {
    fill(
      ['days'],
      ({ cells, look }) =>
        cells.every(readWeekdays) &&
        (look === 'number' ? cells.some((cell) => cell.length > 4) : cells.some((cell) => cell.length > 2)),
    );
    fill(['valid-from'], ({ cells }) => mostly(cells, readPeriod));
    if (mapping['valid-from'] === undefined) fill(['date'], isDate);
    if (mapping.date === undefined)
      fill(mapping.days === undefined ? ['date', 'arrival-date'] : ['valid-from', 'valid-to'], isDate);
    const unread = free.find(
      (column) =>
        (isDate(column) || mostly(column.cells, isYearless)) && !Object.values(mapping).includes(column.at),
    );
    if (unread && mapping.date === undefined && mapping['valid-from'] === undefined && !chosen.has('date'))
      table.report.ask(
        'columns',
        table.header.line,
        `${columnName(table, unread.at)} holds dates. Is it the "date" of the legs?`,
      );
    const sets = free.find(mayBeDays);
    const hasDays = (mapping.date ?? mapping.days) !== undefined || weekdayColumns(table).length > 0;
    if (sets && !hasDays && !chosen.has('days'))
      table.report.ask(
        'columns',
        table.header.line,
        `${columnName(table, sets.at)} may hold weekdays, with Monday as 1. Is it the "days" of operation?`,
      );
  }
  fill(['zone'], ({ cells }) => cells.every((cell) => /^(utc|gmt|local|lt)$/i.test(cell)));
  fill(
    ['fleet'],
    ({ header, cells }) => /typ/i.test(header) && cells.every((cell) => AIRCRAFT_TYPE.test(cell)),
  );
  if (mapping.id !== undefined || mapping.flight !== undefined) return;
  fill(
    ['flight'],
    ({ cells }) =>
      mostly(cells, (cell) => /^([a-z]{1,3}|[a-z]\d|\d[a-z]) ?\d{1,4}[a-z]?$/i.test(cell)) &&
      !cells.every((cell) => AIRCRAFT_TYPE.test(cell)),
  );
  // A tail that never flies twice is an id.
  const { tail } = mapping;
  if (
    mapping.flight === undefined &&
    tail !== undefined &&
    !chosen.has('tail') &&
    table.rows.length > 10 &&
    new Set(table.rows.map((row) => cellAt(row, tail))).size === table.rows.length
  ) {
    mapping.id = tail;
    delete mapping.tail;
  }
}
