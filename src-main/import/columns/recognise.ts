// What kind of table this is, and which column holds what.
import type { ColumnChoices } from '../../../src-shared/import/choices.ts';
import { FIELDS, type Mapping, type TableKind } from '../../../src-shared/import/fields.ts';
import { Report } from '../report.ts';
import { keyOf, meaningOf, type Meaning } from '../table/headers.ts';
import { cellAt, type Table } from '../table/table.ts';
import { readFlag } from '../kinds/legs.ts';
import { hasCostRow } from '../kinds/pairing-matrix.ts';
import { readRanks } from '../values/ranks.ts';
import { columnsOf, hasTime, isClock } from './look.ts';
import { bestColumns, columnName, chosenColumns, mostly, sampleOf } from './mapping.ts';
import { NAMED } from './names.ts';
import { mapSchedule } from './schedule-columns.ts';

const MOST_NAMED = 300;
/** Beside times and stations, these more often name an aircraft's day or a flight's than a crew's pairing. */
const AIRCRAFT_WORDS = /^(rotat|rotac|rotaz|umlauf|tour|pattern|trip|column)/;

const PERSON_WORDS = /crew|emp|staff|pers|pilot|matric|员工|工号/i;
const DAY_LISTS = new Set(['leave', 'training', 'requested-off']);

const namedColumns = <Match>(table: Table, match: (header: string) => Match): Match[] =>
  table.header.cells.slice(0, MOST_NAMED).map(match);

export function mapCrew(table: Table, choices: ColumnChoices): Mapping<'crew'> {
  const chosen = chosenColumns(table, 'crew', choices);
  const holds = (column: number, test: (cell: string) => unknown): boolean =>
    mostly(sampleOf(table, column), test);
  // "Days off" over 8 and 10 counts them, and does not say which they are.
  const matches = namedColumns(table, NAMED.crew).map((match, column) =>
    match && DAY_LISTS.has(match.field) && holds(column, (cell) => /^\d\d?$/.test(cell)) ? null : match,
  );
  const mapping = bestColumns<'crew'>(table, matches, chosen);
  if (hasRanks(mapping) || chosen.has('rank')) return mapping;
  const column = matches.findIndex(
    (match, at) =>
      (match === null || match.field === 'fleets') && holds(at, (cell) => cell.length > 1 && readRanks(cell)),
  );
  if (column < 0 || [...chosen.values()].includes(column)) return mapping;
  if (mapping.fleets === column) delete mapping.fleets;
  table.report.decide(
    'columns',
    table.header.line,
    `By the look of the values, read ${columnName(table, column)} as "rank".`,
  );
  return { ...mapping, rank: column };
}

const hasRanks = (crew: Mapping<'crew'>): boolean =>
  (crew.rank ?? crew.captain ?? crew['first-officer'] ?? crew.cabin) !== undefined;

export function mapBases(table: Table, choices: ColumnChoices): Mapping<'bases'> {
  const matches = namedColumns(table, NAMED.bases).map((match, column) =>
    // Beside "Airport", a column "Base" of ticks marks the bases.
    match?.field === 'station' && mostly(sampleOf(table, column), (cell) => readFlag(cell) !== null)
      ? { field: 'is-base' as const, rank: 0 }
      : match,
  );
  return bestColumns<'bases'>(table, matches, chosenColumns(table, 'bases', choices));
}

export function mapPlan(table: Table, choices: ColumnChoices): Mapping<'plan'> {
  const general = {
    pairing: 'pairing',
    id: 'pairing',
    base: 'base',
    cost: 'cost',
    flights: 'legs',
    sequence: 'sequence',
  } as const;
  const matches = namedColumns(table, NAMED.plan).map((match, column) => {
    const meaning = [...table.meanings].find(([, columns]) => columns[0] === column)?.[0];
    const field =
      meaning !== undefined && meaning in general ? general[meaning as keyof typeof general] : null;
    // "Leg" over 1, 2, 3 beside a flight number is the order within the pairing.
    if (
      match?.field === 'leg' &&
      !table.meanings.has('sequence') &&
      !table.header.cells.some((name) => NAMED.plan(name)?.field === 'riders') &&
      table.header.cells.some((name) => NAMED.plan(name)?.field === 'flight') &&
      cellAt(table.rows[0] ?? table.header, column) === '1' &&
      !/id$/i.test(table.header.cells[column])
    )
      return { field: 'sequence' as const, rank: 9 };
    return match ?? (field && { field, rank: meaning === 'id' ? 1 : 0 });
  });
  return bestColumns<'plan'>(table, matches, chosenColumns(table, 'plan', choices));
}

export const mapScheduleTable = (table: Table, choices: ColumnChoices): Mapping<'schedule'> =>
  mapSchedule(table, chosenColumns(table, 'schedule', choices));

/** The readers of pairings and flight lists go by `meanings`, so the user's choices go there. */
export function withChosenMeanings(
  table: Table,
  kind: 'pairings' | 'flights',
  choices: ColumnChoices,
): Table {
  const meanings = new Map(table.meanings);
  const cells = [...table.header.cells];
  for (const [field, column] of chosenColumns(table, kind, choices)) {
    for (const [meaning, columns] of meanings)
      if (meaning === field || columns[0] === column) meanings.delete(meaning);
    if (column === null) continue;
    meanings.set(field, [column]);
    if (meaningOf(cells[column]) !== field) cells[column] = field;
  }
  return { ...table, meanings, header: { ...table.header, cells } };
}

export const meaningsAsMapping = (
  { meanings }: Table,
  kind: 'pairings' | 'flights',
): Record<string, number | undefined> =>
  Object.fromEntries(
    Object.keys(FIELDS[kind]).map((field, at) => [
      field,
      (meanings.get(field as Meaning) ?? (at === 0 ? meanings.get('id') : undefined))?.[0],
    ]),
  );

/** Null where nothing speaks for any kind; the reader of pairings then has the last word. */
export function recognise(whole: Table, choices: ColumnChoices): TableKind | null {
  // Trying a kind must leave no remarks behind.
  const table = { ...whole, report: new Report(null, {}), rows: whole.rows.slice(0, 500) };
  const { meanings, header } = table;
  // The pairings of a matrix may have names such as A, AB and DE, which are words of a schedule too.
  const opening = table.rows.slice(0, 20).flatMap(({ cells }) => cells.slice(1, MOST_NAMED));
  if (mostly(opening, (cell) => readFlag(cell) !== null) && hasCostRow(whole)) return null;
  const crew = mapCrew(table, choices);
  const hasRank = (crew.rank ?? crew.captain ?? crew['first-officer']) !== undefined;
  // By their look alone, a base and a rank such as CPT could pass for two stations.
  if (hasRank && crew.base !== undefined && !meanings.has('pairing') && !meanings.has('flight'))
    return 'crew';

  const schedule = mapScheduleTable(table, choices);
  const stations =
    schedule.route !== undefined
      ? 2
      : Number(schedule.from !== undefined) + Number(schedule.to !== undefined);
  const times =
    Number(hasTime(schedule, 'departure')) +
    Number(hasTime(schedule, 'arrival') || schedule.duration !== undefined);
  const isLegs =
    stations + times > 2 ||
    (stations === 2 && schedule.date !== undefined) ||
    (times === 2 && !meanings.has('cost'));

  const pairing = meanings.get('pairing')?.[0];
  const isCrewWord = pairing !== undefined && !AIRCRAFT_WORDS.test(keyOf(header.cells[pairing]));
  if (
    isLegs &&
    !isCrewWord &&
    !(pairing !== undefined && (meanings.has('deadhead') || meanings.has('base') || meanings.has('cost')))
  )
    return 'schedule';
  const plan = mapPlan(table, choices);
  const namesLegs =
    (plan.leg ?? plan.flight ?? plan.legs) !== undefined ||
    header.cells.some((name) => /^(leg|flight) ?_?1$/i.test(name));
  const isExport =
    plan.riders !== undefined || header.cells.join() === 'Pairing,Base,Pairing cost,Sequence,Leg,Deadhead';
  if (pairing !== undefined && namesLegs)
    return isExport || isLegs || !meanings.has('cost') ? 'plan' : 'pairings';

  const isPeople = !namesLegs && pairing === undefined && (crew.id ?? crew.name) !== undefined;
  if (isPeople && (hasRank || (crew.base !== undefined && crew.id !== undefined && crew.name !== undefined)))
    return 'crew';
  // People with their bases are no list of bases. After a base, "Crew" counts them.
  if (isPeople && (crew.id ?? NaN) < (crew.base ?? NaN) && PERSON_WORDS.test(cellAt(header, crew.id)))
    return 'crew';
  if (meanings.has('cost')) return 'pairings';

  if (!namesLegs && pairing === undefined && mapBases(table, choices).station !== undefined) return 'bases';
  // As a mere list of flights, a schedule with strange headers would lose its times without a question.
  const clocks = columnsOf(table).filter(isClock).length;
  return pairing === undefined && clocks > (stations === 2 ? 0 : 1) ? 'schedule' : null;
}
