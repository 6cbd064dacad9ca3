import type { InputError } from '../../../src-shared/failure.ts';
import { quoteSome } from '../report.ts';
import { findColumn, type Table } from '../table/table.ts';
import type { Content } from './content.ts';
import { isBareList, readFlightList } from './flight-list.ts';
import {
  findMarkColumns,
  hasCostRow,
  holdsMarks,
  readPairingsAcross,
  readPairingsDown,
} from './pairing-matrix.ts';
import { findLegColumns, readPairingRows } from './pairing-rows.ts';

/** Recognises what kind of table this is and hands it to that kind's reader. */
export function readTable(table: Table): Content {
  const { header, rows, meanings, report } = table;
  const refuse = (message: string): InputError => report.fatal(header.line, message);
  const found = `The header has ${quoteSome(header.cells.filter((name) => name !== ''))}.`;
  if (meanings.size === 0 && isBareList(table))
    return readFlightList({ ...table, rows: [header, ...rows] }, 0);
  if (rows.length === 0 && meanings.size > 0) {
    if (report.errorCount > 0) return { kind: 'flights', flights: [] };
    throw refuse('There are no rows under the header.');
  }

  if (meanings.has('cost')) {
    const legColumns = findLegColumns(table);
    const isGrid = legColumns.length > 1 && legColumns.every((column) => holdsMarks(rows, column));
    if (legColumns.length > 0 && !isGrid) return readPairingRows(table, legColumns);
    const markColumns = findMarkColumns(table);
    if (markColumns.length > 1) return readPairingsDown(table, markColumns);
    throw refuse(`No column holds the pairings' flights: name it "flights". ${found}`);
  }
  if (hasCostRow(table)) return readPairingsAcross(table);
  if (meanings.has('pairing')) throw refuse(`No column holds the pairings' costs: name it "cost". ${found}`);

  const flight = findColumn(table, 'flight', 'flights', 'id');
  if (flight === null) {
    const expected =
      'A schedule needs the columns "from", "to", "departure" and "arrival"; pairings need "pairing", "cost" and "flights"; crew need "id", "base" and "rank".';
    throw refuse(`This is not a table of pairings, flights, bases or crew. ${expected} ${found}`);
  }
  const others = [...header.cells.keys()].filter(
    (column) => column !== flight && header.cells[column] !== '',
  );
  if (others.length > 1 && others.every((column) => holdsMarks(rows, column))) {
    throw refuse('This matrix of flights and pairings has no costs. Add a row that starts with "cost".');
  }
  if (meanings.has('flights') && meanings.has('id')) {
    throw refuse(`No column holds the pairings' costs: name it "cost". ${found}`);
  }
  return readFlightList(table, flight);
}
