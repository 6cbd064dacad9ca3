import { countKnown, looksLikeLeg } from '../columns/known.ts';
import { sidedTags } from '../columns/sided.ts';
import { quote, quoteSome, type Report } from '../report.ts';
import { matchHeaders, meaningOf, type Meaning } from './headers.ts';
import { unwrapped, type Row, type Sheet } from './split.ts';

/** A header and the rows of data under it. Whatever else the sheet held has been reported. */
export interface Table extends Sheet {
  readonly header: Row;
  readonly meanings: ReadonlyMap<Meaning, readonly number[]>;
  /** What stands above and below the table, which may say whose clock it is on. */
  readonly notes: readonly string[];
  readonly report: Report;
}

const MOST_TITLE_ROWS = 50;
const TOTAL = /^((grand |sub)?totals?|totale|totaal|sum|summe|suma|somme|gesamt(summe)?|合计|总计):?$/i;
const CLOSING =
  /^\W*((totals?|count|rows|records|end|eof|generated|exported|printed|created|source|notes?|page|erstellt|seite|stand)\b(?![-_]\w)|\d+ (rows?|records?|lines?|pairings?|flights?|legs?)\b)/i;

const UNIT =
  /^[([]?(h+:?mm|[dmy]{2,4}([-/.][dmy]{2,4}){2}|min(ute)?s?|h|hrs?|hours|days|utc|gmt|local|lt|iata|icao|usd|eur|gbp|chf|km|nm|[%$€£¥-])[)\]]?$/i;

export const cellAt = (row: Row, column: number | null | undefined): string =>
  column === null || column === undefined ? '' : (row.cells[column] ?? '');
export const isTotal = (label: string): boolean => TOTAL.test(label);

const filled = (row: Row): string[] => row.cells.filter((cell) => cell !== '');
const describe = (row: Row): string => quote(filled(row).join(' '));

export function findTable(written: Sheet, report: Report): Table {
  const sheet = unwrapped(written, report);
  if (sheet.rows.length === 0) throw report.fatal(null, 'The file is empty.');
  const all = withHeader(withOneHeaderRow(sheet.rows));
  const start = all.header;
  const header = all.rows[start];
  const end = findEnd(all.rows, start);
  const titles = all.rows.slice(0, start);
  for (const row of titles) report.warn(row.line, `Skipped ${describe(row)} above the header.`);
  for (const row of all.rows.slice(end)) report.warn(row.line, `Skipped ${describe(row)} below the table.`);

  const width = header.cells.length;
  const units = all.rows
    .slice(start + 1, Math.min(start + 2, end - 1))
    .filter((row) => filled(row).every((cell) => UNIT.test(cell)) && width > 1);
  for (const row of units) report.warn(row.line, `Skipped the units ${describe(row)}.`);
  const rows = all.rows.slice(start + 1 + units.length, end).filter((row) => {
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
  const notes = [...titles, ...units, ...all.rows.slice(end)].map((row) => filled(row).join(' '));
  return { header, rows, notes, meanings: matchHeaders(header.cells), separator: sheet.separator, report };
}

const nameOf = (separator: string | null): string => (separator === '\t' ? 'a tab' : `"${separator}"`);

/** Joins a header of two rows, where a merged "Departure" stands over "Station", "Date" and "Time". */
function withOneHeaderRow(rows: readonly Row[]): readonly Row[] {
  const header = findHeader(rows);
  for (const top of [header - 1, header]) {
    const [upper, lower] = [rows[top], rows[top + 1]];
    if (
      !upper ||
      !lower ||
      lower.cells.length > 100 ||
      filled(upper).length < 2 ||
      filled(lower).some((cell) => /\d/.test(cell))
    )
      continue;
    let group = '';
    const cells = Array.from({ length: Math.max(upper.cells.length, lower.cells.length) }, (_, column) => {
      const [above, below] = [cellAt(upper, column), cellAt(lower, column)];
      group = above || group;
      return below && sidedTags(`${group} ${below}`) && !sidedTags(below)
        ? `${group} ${below}`
        : below || above;
    });
    const sided = (names: readonly string[]): number => names.filter(sidedTags).length;
    if (sided(cells) > Math.max(3, sided(upper.cells), sided(lower.cells)))
      return rows.toSpliced(top, 2, { line: lower.line, cells });
  }
  return rows;
}

/** Legs that have no header get a blank one, so that the first of them is not taken for it. */
function withHeader(rows: readonly Row[]): { rows: readonly Row[]; header: number } {
  const opening = rows.slice(0, MOST_TITLE_ROWS);
  const header = findHeader(rows);
  const first = opening.findIndex((row) => looksLikeLeg(row.cells));
  if (first < 0 || (header < first && countKnown(rows[header].cells) > 1)) return { rows, header };
  if (header > first && countKnown(rows[header].cells) > 2) return { rows, header };
  const above = first === 0 ? [] : filled(rows[first - 1]);
  const isNames = above.filter((cell) => /^\d/.test(cell)).length === 0 || above.join().startsWith('0,1,2,3');
  if (above.length > 3 && isNames) return { rows, header: first - 1 };
  // A damaged first leg is still a leg, to be refused.
  let start = first;
  while (start > 0 && filled(rows[start - 1]).length > 3) start--;
  const width = Math.max(...opening.slice(start).map((row) => row.cells.length));
  const blank = { line: rows[start].line, cells: Array.from({ length: width }, () => '') };
  return { rows: rows.toSpliced(start, 0, blank), header: start };
}

/** The row that names the most known columns; failing that, the first that is as full as the data. */
function findHeader(rows: readonly Row[]): number {
  const opening = rows.slice(0, MOST_TITLE_ROWS);
  const counts = opening.map((row) => filled(row).length);
  const typical = [...counts].sort((a, b) => a - b)[counts.length >> 1];
  const scores = opening.map((row, at) => {
    if (isRemark(row)) return -2;
    const known = matchHeaders(row.cells.slice(0, 200));
    const count = countKnown(row.cells.slice(0, 200));
    if (count > 1) return count;
    if (counts[at] * 2 <= typical) return -1;
    // A lone "cost", "base" or "DH" belongs to a row of a matrix.
    return known.has('cost') || known.has('base') || known.has('deadhead') ? 0 : known.size;
  });
  return scores.indexOf(Math.max(...scores));
}

/** Only what reads as a total or a note is a trailer: a last row that is merely cut short stays, to be refused. */
function findEnd(rows: readonly Row[], start: number): number {
  const width = filled(rows[start]).length || rows[start].cells.length;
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
  if (/^(;|\/\/)( |$)/.test(first)) return true;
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
      throw table.report.fatal(table.header.line, message);
    }
    return columns[0];
  }
  return null;
}

/** Says which columns hold something that the reader had no use for. */
export function warnOfUnused(table: Table, used: readonly (number | null | undefined)[]): void {
  const isUsed = new Set(used);
  const names = table.header.cells.flatMap((name, column) =>
    isUsed.has(column) || table.rows.every((row) => cellAt(row, column) === '')
      ? []
      : [name || `column ${column + 1}`],
  );
  if (names.length > 0) table.report.warn(table.header.line, `Columns not used: ${quoteSome(names)}.`);
}
