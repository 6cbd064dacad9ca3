// Pairings with a row for each (the list layout), or a row for each of their flights (the long layout).
import type { PairingLeg } from '../../../src-shared/plan/plan.ts';
import { quote } from '../report.ts';
import { meaningOf } from '../table/headers.ts';
import { readNumbers } from '../table/numbers.ts';
import type { Row } from '../table/split.ts';
import { cellAt, findColumn, warnOfUnused, type Table } from '../table/table.ts';
import { readCosts, type Content, type ReadPairing } from './content.ts';
import { areChains, CHAIN_MARK, hasListMark, isDeadheadWord, readFlag, readLeg, splitLists } from './legs.ts';

interface Columns {
  readonly id: number | null;
  readonly cost: number | null;
  readonly base: number | null;
  readonly deadhead: number | null;
}

/** The columns that hold flights: one, or a series such as "Leg 1", "Leg 2". */
export function findLegColumns(table: Table): number[] {
  const series = table.header.cells.flatMap((name, column) =>
    /\d$/.test(name) && meaningOf(name.replace(/\d+$/, '')) === 'flight' ? [column] : [],
  );
  // Beside "Flight" or "Leg 1", a column of numbers called "Legs" counts them.
  const plural = findColumn(table, 'flights');
  const isCount =
    (series.length > 0 || table.meanings.has('flight')) &&
    table.rows.every((row) => /^\d*$/.test(cellAt(row, plural)));
  const column = plural === null || isCount ? findColumn(table, 'flight') : plural;
  return column === null ? series : [column];
}

export function readPairingRows(table: Table, legColumns: readonly number[]): Content {
  const { rows, header } = table;
  const columns = {
    id: findColumn(table, 'pairing', 'id'),
    cost: findColumn(table, 'cost'),
    base: findColumn(table, 'base'),
    deadhead: findColumn(table, 'deadhead'),
  };
  const [first] = legColumns;
  const lists =
    legColumns.length === 1
      ? splitLists(listsIn(table, first))
      : rows.map((row) =>
          legColumns.flatMap((column) => (cellAt(row, column) ? readLeg(cellAt(row, column)) : [])),
        );
  refuseSpill(table, legColumns[legColumns.length - 1] + 1, lists);

  // Both layouts have the same three columns. The long one says "flight", and holds no lists unless
  // it also repeats a pairing, which shows that the spaces are part of the flights' ids.
  const costs = new Map<string, string>();
  let continued = 0;
  for (const row of rows) {
    const [id, cost] = [cellAt(row, columns.id), cellAt(row, columns.cost)];
    if ((id === '' || costs.has(id)) && (cost === '' || cost === costs.get(id))) continued++;
    if (!costs.has(id)) costs.set(id, cost);
  }
  const repeats = costs.size < rows.length || costs.has('');
  // A comma is part of an id where it is rare, or where too many rows continue a pairing for that to be a slip.
  const marked = rows.filter((row) => hasListMark(cellAt(row, first)));
  const isLong =
    meaningOf(header.cells[first]) === 'flight' &&
    (lists.every((legs) => legs.length <= 1) ||
      (repeats && (marked.length * 2 < rows.length || continued * 4 > rows.length)));
  if (isLong && marked.length > 0)
    table.report.decide(
      'columns',
      marked[0].line,
      `Each row names one flight, so ${quote(cellAt(marked[0], first))} was read as one id.`,
    );
  const sequence = isLong ? findColumn(table, 'sequence') : null;
  warnOfUnused(table, [...Object.values(columns), ...legColumns, sequence]);
  const pairings =
    isLong && columns.id !== null
      ? readLong(table, columns, first, sequence)
      : readList(table, columns, lists);
  return { kind: 'pairings', pairings, flights: [] };
}

/** Under "Flights", 101-203-406 is a list. Under "Flight" it is an id. */
function listsIn(table: Table, column: number): string[] {
  const cells = table.rows.map((row) => cellAt(row, column));
  if (meaningOf(table.header.cells[column]) !== 'flights' || !areChains(cells)) return cells;
  const example = cells.find((cell) => CHAIN_MARK.test(cell)) ?? '';
  table.report.decide('columns', null, `Cells such as ${quote(example)} were read as lists of flights.`);
  return cells.map((cell) => cell.split(CHAIN_MARK).join());
}

/** A spreadsheet spreads an unquoted list over the unnamed columns to its right. */
function refuseSpill(table: Table, column: number, lists: readonly PairingLeg[][]): void {
  if (table.header.cells[column] !== '') return;
  const known = new Set(lists.flatMap((legs) => legs.map(({ id }) => id)));
  const row = table.rows.find((each) => /\D/.test(cellAt(each, column)) && known.has(cellAt(each, column)));
  if (row === undefined) return;
  const advice =
    'Keep a pairing\'s flights in one cell, or name the columns "Flight 1", "Flight 2" and so on.';
  table.report.error(
    row.line,
    `The flight ${quote(cellAt(row, column))} is in a column with no name. ${advice}`,
  );
}

function readList(table: Table, columns: Columns, lists: readonly PairingLeg[][]): ReadPairing[] {
  const { rows, report } = table;
  const costs = readCosts(
    table,
    rows.map((row) => ({ line: row.line, text: cellAt(row, columns.cost) })),
  );
  const ridden =
    columns.deadhead === null ? null : splitLists(rows.map((row) => cellAt(row, columns.deadhead)));
  if (columns.id === null)
    report.warn(table.header.line, 'No column names the pairings, so they are numbered from 1.');
  return rows.map((row, at) => {
    let legs = lists[at];
    for (const { id } of ridden?.[at] ?? []) {
      if (legs.some((leg) => leg.id === id))
        legs = legs.map((leg) => (leg.id === id ? { id, deadhead: true } : leg));
      else if (readFlag(id) !== false)
        report.error(row.line, `The deadhead ${quote(id)} is not among this pairing's flights.`);
    }
    const id = columns.id === null ? String(at + 1) : cellAt(row, columns.id);
    return { id, cost: costs[at], base: cellAt(row, columns.base) || null, legs, report, line: row.line };
  });
}

function readLong(table: Table, columns: Columns, flight: number, sequence: number | null): ReadPairing[] {
  const { report } = table;
  const numbersOf = (
    rows: readonly Row[],
    column: number | null,
    read: typeof readCosts,
  ): Map<Row, number> => {
    const values = read(
      table,
      rows.map((row) => ({ line: row.line, text: cellAt(row, column) })),
    );
    return new Map(rows.map((row, at) => [row, values[at]]));
  };
  const costs = numbersOf(
    table.rows.filter((row) => cellAt(row, columns.cost) !== ''),
    columns.cost,
    readCosts,
  );
  const places = numbersOf(sequence === null ? [] : table.rows, sequence, (_, cells) =>
    readNumbers(table, cells, 'sequence number', 1e9),
  );

  return Array.from(groupRows(table, columns), ([id, rows]) => {
    /** The value that the pairing's rows give, on one of them or on all. */
    const agreed = <T>(what: 'cost' | 'base', valueOf: (row: Row) => T | undefined): T | undefined => {
      const [first, ...others] = rows.filter(
        (row) => valueOf(row) !== undefined && !Number.isNaN(valueOf(row)),
      );
      for (const row of others) {
        if (valueOf(row) === valueOf(first)) continue;
        const [here, there] = [row, first].map((each) => quote(cellAt(each, columns[what])));
        report.error(
          row.line,
          `Pairing ${quote(id)} has the ${what} ${here} here, but ${there} on line ${first.line}.`,
        );
      }
      return first && valueOf(first);
    };
    const { line } = rows[0];
    if (!rows.some((row) => costs.has(row))) report.error(line, `Pairing ${quote(id)} has no cost.`);
    const cost = agreed('cost', (row) => costs.get(row)) ?? NaN;
    const base = agreed('base', (row) => cellAt(row, columns.base) || undefined) ?? null;
    if (sequence !== null) rows.sort((a, b) => (places.get(a) ?? 0) - (places.get(b) ?? 0));
    const legs = rows.map((row) => legOf(table, row, flight, columns.deadhead));
    return { id, cost, base, legs, report, line, legLines: rows.map((row) => row.line) };
  });
}

/** A row with neither pairing nor cost continues the one above, as merged cells do. */
function groupRows({ rows, report }: Table, columns: Columns): Map<string, Row[]> {
  const groups = new Map<string, Row[]>();
  let above = '';
  let hasWarned = false;
  for (const row of rows) {
    const own = cellAt(row, columns.id);
    if (own === '' && (above === '' || cellAt(row, columns.cost) !== '')) {
      report.error(row.line, 'The pairing has no id.');
      continue;
    }
    if (own === '' && !hasWarned) {
      report.warn(row.line, 'This row and others with no pairing were read as part of the pairing above.');
      hasWarned = true;
    }
    above = own || above;
    const group = groups.get(above);
    if (group) group.push(row);
    else groups.set(above, [row]);
  }
  return groups;
}

function legOf(table: Table, row: Row, flight: number, deadhead: number | null): PairingLeg {
  const leg = readLeg(cellAt(row, flight));
  const mark = cellAt(row, deadhead);
  if (mark === '') return leg;
  const flag = isDeadheadWord(mark) || readFlag(mark);
  if (flag === null) table.report.error(row.line, `The deadhead mark ${quote(mark)} is neither yes nor no.`);
  return flag ? { id: leg.id, deadhead: true } : leg;
}
