// A table of an export, before it takes the form of CSV or of a sheet.
import { clockText, dateText, lengthText } from '../../src-shared/schedule/clock.ts';
import { toCsv, type Cell } from './csv.ts';

/** `time` is a minute on the clock that the header names, and `length` a number of minutes. */
export type ValueKind = 'plain' | 'money' | 'decimal' | 'percent' | 'time' | 'length';

export interface Table {
  readonly columns: readonly { readonly header: string; readonly kind: ValueKind }[];
  readonly rows: readonly (readonly Cell[])[];
}

export type Column<Item> = readonly [
  header: string,
  value: (item: Item) => Cell | undefined,
  kind?: ValueKind,
];

export function tableOf<Item>(items: readonly Item[], columns: readonly Column<Item>[]): Table {
  return {
    columns: columns.map(([header, , kind = 'plain']) => ({ header, kind })),
    rows: items.map((item) => columns.map(([, value]) => value(item) ?? null)),
  };
}

function csvCell(cell: Cell, kind: ValueKind): Cell {
  if (typeof cell !== 'number') return cell;
  if (kind === 'time') return `${dateText(cell)} ${clockText(cell)}`;
  return kind === 'length' ? lengthText(cell) : cell;
}

export const tableCsv = ({ columns, rows }: Table): Uint8Array =>
  toCsv([
    columns.map(({ header }) => header),
    ...rows.map((row) => row.map((cell, at) => csvCell(cell, columns[at].kind))),
  ]);
