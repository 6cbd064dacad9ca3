import Papa from 'papaparse';
import { LIMITS } from '../../../src-shared/limits.ts';
import { countKnown } from '../columns/known.ts';
import type { Report } from '../report.ts';
import { lineAt } from './decode.ts';

export interface Row {
  /** Where the row starts: a quoted cell may run over several lines. */
  readonly line: number;
  /** Trimmed. A row may be shorter or longer than its neighbours. */
  readonly cells: readonly string[];
}

/** The rows of a file that are not blank, before anything is known about what they mean. */
export interface Sheet {
  readonly rows: readonly Row[];
  /** Null where the cells did not come from delimited text. */
  readonly separator: string | null;
}

const SEPARATORS = [',', ';', '\t', '|'];

const DECLARED = /^"?sep=([^\n"])"?[,;\t ]*(?=\n)/i;

export const separatorOf = (text: string): string => DECLARED.exec(text)?.[1] ?? guessSeparator(text);

/** Splits text whose lines end in "\n". */
export function splitText(whole: string, report: Report): Sheet {
  const declared = DECLARED.exec(whole);
  const text = declared
    ? whole.slice(declared[0].length)
    : whole.length < MOST_CELLS / 2
      ? withTabs(whole)
      : whole;
  const separator = declared?.[1] ?? guessSeparator(text);

  const { data, errors } = parse(text, separator);
  const rows: Row[] = [];
  let line = 1;
  for (const [index, cells] of data.entries()) {
    // After a stray quotation mark no later cell can be trusted, so this error stands alone.
    if (index === errors[0]?.row) {
      const advice = 'Inside a quoted cell, write a quotation mark twice.';
      throw report.fatal(line, `A quotation mark is not closed at the end of its cell. ${advice}`);
    }
    const start = line++;
    let isBlank = true;
    for (let at = 0; at < cells.length; at++) {
      if (cells[at].includes('\n')) line += lineAt(cells[at], Infinity) - 1;
      cells[at] = cleanCell(cells[at]);
      if (cells[at] !== '') isBlank = false;
    }
    if (!isBlank) rows.push({ line: start, cells });
  }
  return { rows, separator };
}

/** A spreadsheet that expected another separator keeps each whole line in its first column. */
export function unwrapped(sheet: Sheet, report: Report): Sheet {
  const { rows } = sheet;
  if (rows.some(({ cells }) => cells.some((cell, at) => at > 0 && cell !== ''))) return sheet;
  const opening = rows.slice(0, 20).map(({ cells }) => cells[0].slice(0, 4096));
  if (!opening.some((line) => countKnown(line.split(/[,;\t|]/, 100)) > 2)) return sheet;
  if (rows.reduce((sum, { cells }) => sum + cells[0].length, 0) > MOST_CELLS)
    throw report.fatal(null, TOO_LARGE);
  const lines = rows.map(
    ({ line, cells }, at) => '\n'.repeat(Math.max(0, line - (rows[at - 1]?.line ?? 1))) + cells[0],
  );
  return splitText(lines.join(''), report);
}

/** Beyond these, the cells alone would fill the memory. */
export const MOST_ROWS = LIMITS.columns + 1000;
export const MOST_CELLS = 50_000_000;
export const TOO_LARGE = `A table may have at most ${LIMITS.columns} rows and ${MOST_CELLS} cells.`;

/** Columns that are only lined up with spaces, if that uncovers a header. */
function withTabs(text: string): string {
  const lines = text.slice(0, 4096).split('\n', 20);
  for (const gap of [/ {2,}/g, / +/g]) {
    const at = lines.findIndex((line) => !/[,;\t|]/.test(line) && countKnown(line.trim().split(gap)) > 3);
    const widths =
      at < 0
        ? []
        : lines
            .slice(at, at + 3)
            .filter((line) => line.trim() !== '')
            .map((line) => line.trim().split(gap).length);
    if (widths.length > 1 && widths.every((width) => width === widths[0]))
      return text
        .split('\n')
        .map((line) => line.trim().replace(gap, '\t'))
        .join('\n');
  }
  return text;
}

function parse(text: string, separator: string): Papa.ParseResult<string[]> {
  return Papa.parse<string[]>(unpadQuotes(text, separator), { delimiter: separator, newline: '\n' });
}

/** In `a, "b, c"` the writer meant a quoted cell, though strict CSV does not see one. */
function unpadQuotes(text: string, separator: string): string {
  if (!SEPARATORS.includes(separator) || !/ "|" /.test(text)) return text;
  return text.replace(
    new RegExp(`(^|[${separator}]) *("[^"]*(?:""[^"]*)*") *(?=[${separator}]|$)`, 'gm'),
    '$1$2',
  );
}

/** Undoes the two ways of keeping text from being calculated in a spreadsheet: ="007" and '=A1. */
function cleanCell(raw: string): string {
  const cell = raw.trim();
  if (cell[0] === '=') return /^="([^"]*)"$/.exec(cell)?.[1] ?? cell;
  return cell[0] === "'" && /^'[=+\-@＝＋－＠]/.test(cell) ? cell.slice(1) : cell;
}

/**
 * Decimal commas and lists of flights can make the wrong separator look regular, so the one that
 * uncovers the most known headers wins, and regular rows only settle a tie.
 */
function guessSeparator(text: string): string {
  const sample = text.slice(0, 65536).trim().split('\n', 60).join('\n');
  const scores = SEPARATORS.map((separator) => {
    if (!sample.includes(separator)) return 0;
    const rows = parse(sample, separator).data;
    const known = Math.max(...rows.map((cells) => (cells.length > 1 ? countKnown(cells.slice(0, 100)) : 0)));
    const widths = rows.map((cells) => cells.length).filter((width) => width > 1);
    const regular = Math.max(0, ...widths.map((width) => widths.filter((other) => other === width).length));
    return known + regular / (rows.length + 1);
  });
  return SEPARATORS[scores.indexOf(Math.max(...scores))];
}
