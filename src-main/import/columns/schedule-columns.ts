// Which column of a schedule holds what: by its header and the look of its values together, and by the
// look alone for what is then still missing.
import type { Field, Mapping } from '../../../src-shared/import/fields.ts';
import { quote } from '../report.ts';
import { keyOf } from '../table/headers.ts';
import type { Row } from '../table/split.ts';
import { cellAt, type Table } from '../table/table.ts';
import { readHalf } from '../values/clock-cells.ts';
import { readComplement, readRoute } from '../values/codes.ts';
import { dayIn } from '../values/date-order.ts';
import { readMoment } from '../values/moment.ts';
import { readWeekdays } from '../values/weekdays.ts';
import { fillByLook } from './by-look.ts';
import { isStationCode } from './known.ts';
import { AIRCRAFT_TYPE, columnsOf, hasTime, weekdayColumns, type Column } from './look.ts';
import { bestColumns, columnName, mostly } from './mapping.ts';
import { NAMED, type NameMatch } from './names.ts';
import { sidedTags, statedClock } from './sided.ts';

type Name = Field<'schedule'>;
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
  // Of a local and a UTC column, the UTC one is the safer if it carries its own date.
  // Otherwise the times must be on the clock of the date.
  const isUtc = statedClock(header) === 'utc';
  const dates = columns.filter((other) => other.look === 'date');
  const isUtcDate = dates.length > 0 && dates.every((other) => statedClock(other.header) === 'utc');
  return { field: end, rank: rank + (look === 'stamp' ? -2 - Number(isUtc) : Number(isUtc !== isUtcDate)) };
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
      return /^(aircraft|ac|acft|plane|flugzeug|avion|appareil|aero\w+)$/.test(keyOf(header)) &&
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

export function mapSchedule(table: Table, chosen: ReadonlyMap<Name, number | null>): Mapping<'schedule'> {
  const columns = columnsOf(table);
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
  if (!chosen.has('date') && !chosen.has('arrival-date')) preferPeriod(table, mapping);
  const isDated =
    (mapping.date ?? mapping.day) !== undefined || columns[mapping.departure ?? -1]?.look === 'stamp';
  if (!isDated && !chosen.has('days')) askOfDays(table, mapping);
  if (!isDated && !chosen.has('date') && columns[mapping['arrival-date'] ?? -1]?.look === 'date')
    table.report.ask(
      'columns',
      table.header.line,
      'The arrivals have dates, but no column was found with those of the departures ("date").',
    );
  return mapping;
}

/** A "frequency" of 3 may be Wednesdays or three flights a week, and a "day" of 12 two weekdays or the twelfth. */
function askOfDays({ rows, header, report }: Table, { days }: Mapping<'schedule'>): void {
  const name = cellAt(header, days);
  const cells = rows.map((row) => cellAt(row, days));
  let doubt = null;
  if (/^fre[qc]/i.test(name) && cells.every((cell) => /^\d$/.test(cell))) doubt = 'may count flights a week';
  else if (
    /(day|tag|jour|dia|giorno|日)$/.test(keyOf(name)) &&
    cells.every((cell) => /^\d\d?$/.test(cell)) &&
    cells.some((cell) => Number(cell) > 7)
  )
    doubt = 'may hold days of a month, but no column gives the month and the year';
  if (doubt !== null)
    report.ask(
      'columns',
      header.line,
      `${quote(name)} ${doubt}. If it holds weekdays, with Monday as 1, choose it for "days".`,
    );
}

/** Two dates that mostly lie days apart bound a period: no leg takes so long. */
function preferPeriod(table: Table, mapping: Mapping<'schedule'>): void {
  const { date: first, 'arrival-date': last } = mapping;
  if (first === undefined || last === undefined || mapping['valid-from'] !== undefined) return;
  const rows = table.rows.slice(0, 200);
  const isApart = (row: Row): boolean => {
    const gaps = (['dmy', 'mdy'] as const).flatMap((order) => {
      const [start, end] = [first, last].map((at) => dayIn(order, readMoment(cellAt(row, at))?.date ?? null));
      return start === null || end === null ? [] : end - start;
    });
    return gaps.length > 0 && gaps.every((gap) => Math.abs(gap) > 2);
  };
  if (rows.filter(isApart).length * 2 <= rows.length) return;
  [mapping['valid-from'], mapping['valid-to']] = [first, last];
  delete mapping.date;
  delete mapping['arrival-date'];
  const both = `${columnName(table, first)} and ${columnName(table, last)}`;
  table.report.decide(
    'columns',
    table.header.line,
    `${both} lie days apart, so they were read as a period of operation.`,
  );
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
    const next = columns[(mapping[end] ?? mapping[`${end}-minute`] ?? mapping[`${end}-hour`] ?? NaN) + 1];
    if (next && !chosen.has(`${end}-half`) && mostly(next.cells, (cell) => readHalf(cell) !== null))
      mapping[`${end}-half`] = next.at;
  }
}
