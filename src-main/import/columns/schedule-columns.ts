// Which column of a schedule holds what: by its header and the look of its values together, and by the
// look alone for what is then still missing.
import type { Field, Mapping } from '../../../src-shared/import/fields.ts';
import { keyOf } from '../table/headers.ts';
import { cellAt, type Table } from '../table/table.ts';
import { readComplement, readRoute } from '../values/codes.ts';
import { readMoment } from '../values/moment.ts';
import { readWeekdays, weekdayNamed } from '../values/weekdays.ts';
import { isStationCode } from './known.ts';
import { bestColumns, columnName, mostly, sampleOf } from './mapping.ts';
import { NAMED, type NameMatch } from './names.ts';
import { sidedTags, statedClock } from './sided.ts';

type Name = Field<'schedule'>;
type Look = 'empty' | 'stamp' | 'date' | 'time' | 'number' | 'text';

interface Column {
  readonly at: number;
  readonly header: string;
  readonly cells: readonly string[];
  readonly look: Look;
}

const MOST_COLUMNS = 300;
const AIRCRAFT_TYPE =
  /^(airbus|boeing|embraer|[abe]-?\d{2,3}|[37]\d[\dA-Z]\b|at[r47]|crj?|dh[c8]|erj|md|q400)/i;

/** Other languages would make days of airports such as VIE. */
const isEnglishDay = (cell: string): boolean => /^(mon|tue|wed|thu|fri|sat|sun)$/i.test(cell);

const isYearless = (cell: string): boolean =>
  /\p{L}{3}|^\d\d?\/\d\d?$|\.$/u.test(cell) &&
  Boolean(readMoment(cell.includes('/') ? `${cell}/2000` : `${cell} 2000`)?.date);

function lookOf(cells: readonly string[]): Look {
  if (cells.length === 0) return 'empty';
  const dated = cells.map(readMoment).filter((moment) => moment !== null && moment.date !== null);
  if (dated.length * 2 > cells.length) return dated.some((moment) => moment?.time) ? 'stamp' : 'date';
  if (mostly(cells, (cell) => /^-?\d+([.,]\d+)?(e-\d+)?$/i.test(cell))) return 'number';
  return mostly(cells, readMoment) ? 'time' : 'text';
}

function matchSided({ header, cells, look }: Column, columns: readonly Column[]): NameMatch<Name> | null {
  const tags = sidedTags(header);
  if (tags === null) return null;
  const isDeparture = tags.has('dep');
  const end = isDeparture ? 'departure' : 'arrival';
  const rank = (tags.has('planned') ? 0 : 10) + (tags.has('actual') ? 20 : 0);
  const saysWhen = ['time', 'hour', 'minute', 'date'].some((tag) => tags.has(tag));
  if (tags.has('zone')) return { field: `${end}-zone`, rank };
  if (!saysWhen && (look === 'text' || (look === 'number' && (tags.has('place') || tags.has('station'))))) {
    const isCode = mostly(cells, (cell) => /^[a-z]{3}$/i.test(cell))
      ? 0
      : mostly(cells, isStationCode)
        ? 1
        : 3;
    return {
      field: isDeparture ? 'from' : 'to',
      rank: rank + isCode * 2 + Number(tags.has('vague')) + Number(look === 'number'),
    };
  }
  if (look === 'date' && !tags.has('time')) {
    // "From" and "To" over dates bound a period.
    const isPeriod =
      /^(date)?(from|to|start|end|von)(date)?$/.test(keyOf(header)) &&
      columns.some((other) => NAMED.schedule(other.header)?.field === 'days');
    if (isPeriod) return { field: isDeparture ? 'valid-from' : 'valid-to', rank: 50 };
    return { field: isDeparture ? 'date' : 'arrival-date', rank: rank - 50 };
  }
  if (tags.has('date') && !tags.has('time') && look !== 'stamp' && look !== 'time') {
    if (
      !isDeparture &&
      mostly(cells, (cell) => /^[+-]?[012]$/.test(cell)) &&
      !columns.some((other) => other.header !== header && /day$/i.test(other.header))
    )
      return { field: 'day-change', rank };
    if (mostly(cells, readWeekdays)) return isDeparture ? { field: 'days', rank: 50 } : null;
    return { field: isDeparture ? 'date' : 'arrival-date', rank };
  }
  if (look === 'number' && tags.has('minute')) return { field: `${end}-minute`, rank };
  if (look === 'number' && tags.has('hour') && mostly(cells, (cell) => /^\d\d?$/.test(cell)))
    return { field: `${end}-hour`, rank };
  // Of a local and a UTC column, the UTC one is the safer only if it carries its own date.
  const isUtc = statedClock(header) === 'utc';
  return { field: end, rank: rank + (look === 'stamp' ? -2 - Number(isUtc) : Number(isUtc)) };
}

function matchNamed({ header, cells, look }: Column, columns: readonly Column[]): NameMatch<Name> | null {
  const match = NAMED.schedule(header);
  if (match === null) return null;
  const as = (field: Name): NameMatch<Name> => ({ field, rank: match.rank + 50 });
  switch (match.field) {
    case 'id':
      return /^(nr|no|number)$/.test(keyOf(header)) && !mostly(cells, (cell) => /\d/.test(cell))
        ? null
        : match;
    case 'day':
      if (look === 'date' || look === 'stamp') return as('date');
      return columns.some((other) => NAMED.schedule(other.header)?.field === 'month') ? match : as('days');
    case 'route':
      return mostly(cells, readRoute) ? match : null;
    case 'fleet':
      if (/^(aircraft|ac|acft)(id|no|nr|number)$/.test(keyOf(header))) return as('tail');
      return /^(aircraft|ac|acft|flugzeug|avion|appareil|aero\w+)$/.test(keyOf(header)) &&
        !mostly(cells, (cell) => AIRCRAFT_TYPE.test(cell))
        ? as('tail')
        : match;
    case 'complement':
      return cells.some(readComplement) ? match : null;
    case 'captains':
    case 'first-officers':
    case 'cabin-crew':
      return mostly(cells, (cell) => /^\d\d?$/.test(cell)) ? match : null;
    default:
      return match;
  }
}

/** Seven columns of marks under the names of the days, Monday's first; otherwise none. */
export function weekdayColumns({ header }: Table): number[] {
  const days = header.cells.slice(0, MOST_COLUMNS).map(weekdayNamed);
  const columns = Array.from({ length: 7 }, (_, day) => days.indexOf(day));
  return columns.includes(-1) ? [] : columns;
}

export function mapSchedule(table: Table, chosen: ReadonlyMap<Name, number | null>): Mapping<'schedule'> {
  const columns = table.header.cells.slice(0, MOST_COLUMNS).map((header, at) => {
    const cells = sampleOf(table, at);
    return { at, header, cells, look: lookOf(cells) };
  });
  const matches = columns.map((column) =>
    column.look === 'empty' ? null : (matchNamed(column, columns) ?? matchSided(column, columns)),
  );
  // "Departure date" with a time of day in it gives way to a column for the time alone.
  for (const [end, date] of [
    ['departure', 'date'],
    ['arrival', 'arrival-date'],
  ] as const) {
    const ends = columns.filter(({ at }) => matches[at]?.field === end);
    const stamp = ends.find(
      ({ header, look }) => look === 'stamp' && /dat[eau]|fecha/i.test(header) && !/time/i.test(header),
    );
    if (stamp && ends.some(({ look }) => look !== 'stamp')) matches[stamp.at] = { field: date, rank: 0 };
  }
  const mapping = bestColumns<'schedule'>(table, matches, chosen);
  if (mapping.from !== undefined && mapping.to !== undefined && !chosen.has('route')) delete mapping.route;
  chooseTimeColumns(table, columns, mapping, chosen);
  const used = new Set([...Object.values(mapping), ...weekdayColumns(table)]);
  fillByLook(
    table,
    columns.filter(({ at }) => !used.has(at) && matches[at] === null),
    mapping,
    chosen,
  );
  if (
    mapping.date !== undefined &&
    columns[mapping.date]?.look === 'stamp' &&
    !hasTime(mapping, 'departure') &&
    !chosen.has('date')
  ) {
    mapping.departure = mapping.date;
    delete mapping.date;
  }
  return mapping;
}

/** Each end is read from one column of times, or from hours and minutes, or from minutes since midnight. */
function chooseTimeColumns(
  table: Table,
  columns: readonly Column[],
  mapping: Mapping<'schedule'>,
  chosen: ReadonlyMap<Name, unknown>,
): void {
  const cells = [mapping.departure, mapping.arrival].flatMap((at) => columns[at ?? -1]?.cells ?? []);
  const notClocks = new Set(cells.filter((cell) => Number(cell) % 100 >= 60));
  const areMinutes =
    !chosen.has('departure') &&
    notClocks.size > Math.max(1, new Set(cells).size / 5) &&
    cells.every((cell) => /^(0|[1-9]\d{0,3})$/.test(cell));
  if (areMinutes)
    table.report.decide(
      'columns',
      null,
      `Times such as ${[...notClocks][0]} were read as minutes since midnight.`,
    );
  for (const end of ['departure', 'arrival'] as const) {
    const parts = [`${end}-hour`, `${end}-minute`] as const;
    if (areMinutes && mapping[end] !== undefined) {
      delete mapping[`${end}-hour`];
      mapping[`${end}-minute`] = mapping[end];
      delete mapping[end];
    } else if (
      parts.some((part) => typeof chosen.get(part) === 'number') &&
      typeof chosen.get(end) !== 'number'
    )
      delete mapping[end];
    else if (mapping[end] !== undefined) for (const part of parts) delete mapping[part];
  }
}

export const hasTime = (mapping: Mapping<'schedule'>, end: 'departure' | 'arrival'): boolean =>
  (mapping[end] ?? mapping[`${end}-hour`] ?? mapping[`${end}-minute`]) !== undefined;

/** Only where exactly as many columns look right as are missing; they are then taken from left to right. */
function fillByLook(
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

  const isClock = ({ look }: Column): boolean => look === 'time' || look === 'stamp';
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
  }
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
