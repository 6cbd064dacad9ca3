import { stringify } from 'csv-stringify/sync';

export type Cell = string | number | null;

/** A leading apostrophe keeps a spreadsheet from running text as a formula. */
const inert = (cell: Cell): Cell =>
  typeof cell === 'string' && /^\s*[=+\-@＝＋－＠]|^[\t\r]/.test(cell) ? `'${cell}` : cell;

/** UTF-8 with a byte-order mark and CRLF, which is what Excel needs to open it correctly. */
export function toCsv(rows: readonly (readonly Cell[])[]): Uint8Array {
  const text = stringify(
    rows.map((row) => row.map(inert)),
    { bom: true, record_delimiter: 'windows', quoted_match: /[\r\n;\t]/ },
  );
  return new TextEncoder().encode(text);
}
