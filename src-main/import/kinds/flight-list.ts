import { cellAt, warnOfUnused, type Table } from '../table/table.ts';
import type { Content } from './content.ts';

export function readFlightList(table: Table, column: number): Content {
  warnOfUnused(table, [column]);
  const flights = table.rows.map((row) => ({
    id: cellAt(row, column),
    report: table.report,
    line: row.line,
  }));
  return { kind: 'flights', flights };
}

/** A single column of ids such as LX10 needs no header. */
export const isBareList = ({ header, rows }: Table): boolean =>
  [header, ...rows].every(
    ({ cells }) => cells.length === 1 && /^(?=.*\d)[\p{L}\d]+ ?[\w./-]*$/u.test(cells[0].slice(0, 200)),
  );
