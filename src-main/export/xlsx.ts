import writeExcelFile, { type Cell as SheetCell } from 'write-excel-file/node';
import { DAY } from '../../src-shared/schedule/clock.ts';
import type { Cell } from './csv.ts';
import type { Table, ValueKind } from './table.ts';

export interface Sheet extends Table {
  readonly name: string;
  /** For a sheet of labels and values: each row's kind, in place of its columns'. */
  readonly rowKinds?: readonly ValueKind[];
}

const FORMATS: Record<ValueKind, string | undefined> = {
  plain: undefined,
  money: '#,##0.00',
  decimal: '0.00',
  percent: '0.00%',
  time: 'yyyy-mm-dd hh:mm',
  length: '[h]:mm',
};

/** Excel counts in days, from 30 December 1899. */
const DAYS_TO_1970 = 25_569;

/** Excel reads `_x000D_` as a character, so text that looks like that is escaped, as is what XML cannot hold. */
const escaped = (text: string): string =>
  text.replace(
    /_(?=x[\da-f]{4}_)|(?![\t\n])\p{Cc}/giu,
    (found) => `_x${found.charCodeAt(0).toString(16).padStart(4, '0')}_`,
  );

/** Text is always a string cell, which no spreadsheet runs. */
function sheetCell(cell: Cell, kind: ValueKind): SheetCell {
  if (cell === null) return null;
  if (typeof cell === 'string') return { type: String, value: escaped(cell) };
  const value = kind === 'time' ? cell / DAY + DAYS_TO_1970 : kind === 'length' ? cell / DAY : cell;
  return { type: Number, value, format: FORMATS[kind] };
}

function widthOf({ columns, rows }: Table, at: number): number {
  const { header, kind } = columns[at];
  const least = Math.max(header.length, kind === 'time' ? 16 : kind === 'money' ? 12 : 6);
  const lengthOf = (cell: Cell): number => (typeof cell === 'string' ? cell.length : 0);
  return (
    2 +
    Math.min(
      60,
      rows.reduce((most, row) => Math.max(most, lengthOf(row[at])), least),
    )
  );
}

export async function toXlsx(sheets: readonly Sheet[]): Promise<Uint8Array> {
  const book = writeExcelFile(
    sheets.map((sheet) => ({
      sheet: sheet.name,
      stickyRowsCount: 1,
      columns: sheet.columns.map((_, at) => ({ width: widthOf(sheet, at) })),
      data: [
        sheet.columns.map(({ header }): SheetCell => ({
          value: header,
          fontWeight: 'bold',
          backgroundColor: '#E8ECF2',
        })),
        ...sheet.rows.map((row, line) =>
          row.map((cell, at) => sheetCell(cell, sheet.rowKinds?.[line] ?? sheet.columns[at].kind)),
        ),
      ],
    })),
    { fontFamily: 'Calibri', fontSize: 11 },
  );
  return new Uint8Array(await book.toBuffer());
}
