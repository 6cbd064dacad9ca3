import { InputError } from '../../../src-shared/failure.ts';
import { quote, quoteSome, type Report } from '../report.ts';
import { matchHeaders, meaningOf, type Meaning } from './headers.ts';
import type { Row, Sheet } from './split.ts';

/** A header and the rows of data under it. Whatever else the sheet held has been reported. */
export interface Table extends Sheet {
  readonly header: Row;
  readonly meanings: ReadonlyMap<Meaning, readonly number[]>;
  readonly report: Report;
}

const MOST_TITLE_ROWS = 50;
const TOTAL = /^((grand |sub)?totals?|totale|totaal|sum|summe|suma|somme|gesamt(summe)?|合计|总计):?$/i;
const CLOSING =
  /^\W*((totals?|count|rows|records|end|eof|generated|exported|printed|created|source|notes?|page|erstellt|seite|stand)\b(?![-_]\w)|\d+ (rows?|records?|lines?|pairings?|flights?|legs?)\b)/i;

export const cellAt = (row: Row, column: number | null): string =>
  column === null ? '' : (row.cells[column] ?? '');
export const isTotal = (label: string): boolean => TOTAL.test(label);

const filled = (row: Row): string[] => row.cells.filter((cell) => cell !== '');
const describe = (row: Row): string => quote(filled(row).join(' '));

export function findTable(sheet: Sheet, report: Report): Table {
  if (sheet.rows.length === 0) throw InputError.at(report.file, null, 'The file is empty.');
  const start = findHeader(sheet.rows);
  const header = sheet.rows[start];
  const end = findEnd(sheet.rows, start);
  for (const row of sheet.rows.slice(0, start))
    report.warn(row.line, `Skipped ${describe(row)} above the header.`);
  for (const row of sheet.rows.slice(end)) report.warn(row.line, `Skipped ${describe(row)} below the table.`);

  const width = header.cells.length;
  const rows = sheet.rows.slice(start + 1, end).filter((row) => {
    if (header.cells.every((name, column) => name === cellAt(row, column))) {
      report.warn(row.line, 'Skipped a repeat of the header.');
    } else if (isRemark(row)) {
      report.warn(row.line, `Skipped the remark ${describe(row)}.`);
    } else if (row.cells.length > width && row.cells.slice(width).some((cell) => cell !== '')) {
      const advice = `Name every column, and put quotation marks around a cell that holds ${nameOf(sheet.separator)}.`;
      report.error(
        row.line,
        `This row has ${row.cells.length} cells, but the header has ${width}. ${advice}`,
      );
    } else return true;
    return false;
  });
  return { header, rows, meanings: matchHeaders(header.cells), separator: sheet.separator, report };
}

const nameOf = (separator: string | null): string => (separator === '\t' ? 'a tab' : `"${separator}"`);

/** The row that names the most known columns; failing that, the first that is as full as the data. */
function findHeader(rows: readonly Row[]): number {
  const opening = rows.slice(0, MOST_TITLE_ROWS);
  const counts = opening.map((row) => filled(row).length);
  const typical = [...counts].sort((a, b) => a - b)[counts.length >> 1];
  const scores = opening.map((row, at) => {
    if (isRemark(row)) return -2;
    const known = matchHeaders(row.cells.slice(0, 200));
    if (known.size > 1) return known.size;
    if (counts[at] * 2 <= typical) return -1;
    // A lone "cost", "base" or "DH" belongs to a row of a matrix.
    return known.has('cost') || known.has('base') || known.has('deadhead') ? 0 : known.size;
  });
  return scores.indexOf(Math.max(...scores));
}

/** Only what reads as a total or a note is a trailer: a last row that is merely cut short stays, to be refused. */
function findEnd(rows: readonly Row[], start: number): number {
  const width = filled(rows[start]).length;
  let end = rows.length;
  for (; end > start + 1; end--) {
    const cells = filled(rows[end - 1]);
    if (cells.length > 2 && meaningOf(cells[0]) === 'cost') break;
    if (isRemark(rows[end - 1])) continue;
    const isShort = cells.length < width || width === 1;
    const isSetApart = rows[end - 1].line > rows[end - 2].line + 1;
    const isNote = cells.length === 1 && width > 1 && (isSetApart ? /\s/ : /\s\S+\s/).test(cells[0]);
    if (!isNote && !(isShort && (isTotal(cells[0]) || CLOSING.test(cells[0])))) break;
  }
  return end;
}

/** A comment, a rule of dashes, or the fence around pasted text. "#12" beside other cells is an id. */
function isRemark(row: Row): boolean {
  const first = row.cells.find((cell) => cell !== '') ?? '';
  if (first.startsWith('```')) return true;
  if (first[0] === '#') return filled(row).length === 1 && !/^#\d+$/.test(first);
  return /^:?[-=_*+]{3}/.test(first) && row.cells.every((cell) => /^[-=_*+: ]*$/.test(cell));
}

/** The column of the first of these meanings that the table has. */
export function findColumn(table: Table, ...meanings: Meaning[]): number | null {
  for (const meaning of meanings) {
    const columns = table.meanings.get(meaning);
    if (columns === undefined) continue;
    if (table.rows.some((row) => columns.some((column) => cellAt(row, column) !== cellAt(row, columns[0])))) {
      const numbers = columns.map((column) => column + 1).join(' and ');
      const message = `Columns ${numbers} are each named as the ${meaning}, and they differ. Keep one.`;
      throw InputError.at(table.report.file, table.header.line, message);
    }
    return columns[0];
  }
  return null;
}

/** Says which columns hold something that the reader had no use for. */
export function warnOfUnused(table: Table, used: readonly (number | null)[]): void {
  const isUsed = new Set(used);
  const names = table.header.cells.flatMap((name, column) =>
    isUsed.has(column) || table.rows.every((row) => cellAt(row, column) === '')
      ? []
      : [name || `column ${column + 1}`],
  );
  if (names.length > 0) table.report.warn(table.header.line, `Columns not used: ${quoteSome(names)}.`);
}
