// Pairings as a grid of marks: flights down and pairings across with a row of costs, or the other way round.
import { quote } from '../report.ts';
import { meaningOf, type Meaning } from '../table/headers.ts';
import type { Row } from '../table/split.ts';
import { cellAt, findColumn, isTotal, warnOfUnused, type Table } from '../table/table.ts';
import { readCosts, type Content } from './content.ts';
import { isDeadheadWord, readFlag } from './legs.ts';

type Mark = 'none' | 'operated' | 'deadhead';

function readMark(cell: string): Mark | null {
  if (cell === '0' || cell === '') return 'none';
  const flag = cell === '1' || readFlag(cell);
  if (flag !== null) return flag ? 'operated' : 'none';
  return isDeadheadWord(cell) ? 'deadhead' : null;
}

/** Whether most of what these rows hold in the column is marks. */
export function holdsMarks(rows: readonly Row[], column: number): boolean {
  let balance = 0;
  for (const row of rows)
    if (cellAt(row, column) !== '') balance += readMark(cellAt(row, column)) === null ? -1 : 1;
  return balance > 0;
}

const labelColumn = (table: Table): number =>
  findColumn(table, 'flight', 'flights', 'pairing', 'id') ??
  table.header.cells.findIndex((_, column) => table.rows.some((row) => cellAt(row, column) !== ''));

export function hasCostRow(table: Table): boolean {
  const label = labelColumn(table);
  return table.rows.some((row) => meaningOf(cellAt(row, label)) === 'cost');
}

/** Null for no leg. */
function isDeadhead(table: Table, row: Row, column: number): boolean | null {
  const mark = readMark(cellAt(row, column));
  if (mark === null) {
    const name = quote(table.header.cells[column]);
    table.report.error(
      row.line,
      `Under ${name}, expected 1, 0 or DH but found ${quote(cellAt(row, column))}.`,
    );
  }
  return mark === null || mark === 'none' ? null : mark === 'deadhead';
}

export function readPairingsAcross(table: Table): Content {
  const { header, report } = table;
  const label = labelColumn(table);
  const special = new Map<Meaning, Row>();
  const rows = table.rows.filter((row) => {
    const meaning = meaningOf(cellAt(row, label));
    if (meaning === 'cost' || meaning === 'base') {
      const earlier = special.get(meaning);
      if (earlier) report.error(row.line, `There is already a ${meaning} row on line ${earlier.line}.`);
      special.set(meaning, earlier ?? row);
    } else if (isTotal(cellAt(row, label))) report.warn(row.line, 'Skipped a row of totals.');
    else return true;
    return false;
  });
  const costRow = special.get('cost') ?? header;
  const baseRow = special.get('base');
  const columns = [...header.cells.keys()].filter((column) => {
    if (column === label || isTotal(header.cells[column])) return false;
    return (
      holdsMarks(rows, column) ||
      (/^\W*\d/.test(cellAt(costRow, column)) && isPairingLike(table, rows, column))
    );
  });
  warnOfUnused(table, [label, ...columns]);
  for (const row of rows) {
    // A blank cell is a zero, but a row that stops early may have lost its marks.
    if (row.cells.length <= (columns.at(-1) ?? 0) && row.cells.includes('0')) {
      report.error(
        row.line,
        `This row has ${row.cells.length} cells, but the header has ${header.cells.length}.`,
      );
    }
  }

  const costs = readCosts(
    table,
    columns.map((column) => ({ line: costRow.line, text: cellAt(costRow, column) })),
  );
  const pairings = columns.map((column, at) => {
    const legs = [];
    const legLines = [];
    for (const row of rows) {
      const deadhead = isDeadhead(table, row, column);
      if (deadhead === null) continue;
      legs.push({ id: cellAt(row, label), deadhead });
      legLines.push(row.line);
    }
    const base = (baseRow && cellAt(baseRow, column)) || null;
    return { id: header.cells[column], cost: costs[at], base, legs, legLines, report, line: header.line };
  });
  return {
    kind: 'pairings',
    pairings,
    flights: rows.map((row) => ({ id: cellAt(row, label), report, line: row.line })),
  };
}

/** A named column with a cost is a pairing even if its marks are bad, unless it just numbers the rows. */
function isPairingLike(table: Table, rows: readonly Row[], column: number): boolean {
  const start = Number(cellAt(rows[0] ?? table.header, column));
  const isCounter = rows.length > 2 && rows.every((row, at) => Number(cellAt(row, column)) === start + at);
  return table.header.cells[column] !== '' && !isCounter;
}

/** The columns that stand for flights in a table with a row for each pairing. */
export function findMarkColumns(table: Table): number[] {
  return table.header.cells.flatMap((name, column) => {
    if (name === '' || meaningOf(name) !== null || isTotal(name)) return [];
    return holdsMarks(table.rows, column) || table.rows.every((row) => cellAt(row, column) === '')
      ? [column]
      : [];
  });
}

export function readPairingsDown(table: Table, columns: readonly number[]): Content {
  const { header, rows, report } = table;
  const id = findColumn(table, 'pairing', 'id') ?? 0;
  const cost = findColumn(table, 'cost');
  const base = findColumn(table, 'base');
  warnOfUnused(table, [id, cost, base, ...columns]);
  const costs = readCosts(
    table,
    rows.map((row) => ({ line: row.line, text: cellAt(row, cost) })),
  );
  const pairings = rows.map((row, at) => {
    const legs = columns.flatMap((column) => {
      const deadhead = isDeadhead(table, row, column);
      return deadhead === null ? [] : [{ id: header.cells[column], deadhead }];
    });
    return {
      id: cellAt(row, id),
      cost: costs[at],
      base: cellAt(row, base) || null,
      legs,
      report,
      line: row.line,
    };
  });
  const flights = columns.map((column) => ({ id: header.cells[column], report, line: header.line }));
  return { kind: 'pairings', pairings, flights };
}
