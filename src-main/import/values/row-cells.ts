// Reading a table row by row, where the first bad cell of a row rejects that row.
import { LIMITS } from '../../../src-shared/limits.ts';
import { quote } from '../report.ts';
import type { Row } from '../table/split.ts';
import { cellAt, type Table } from '../table/table.ts';
import { readYearless } from './yearless.ts';

/** Not an Error: a file may have a million, and a stack trace for each would take most of the time. */
export class BadCell {
  readonly message: string;

  constructor(message: string) {
    this.message = message;
  }
}

type Read<Value> = (cell: string) => Value | null;

export interface RowCells<Name extends string> {
  /** Blank where the table has no such column. */
  text(field: Name): string;
  /** `expected` completes "… is not". */
  optional<Value>(field: Name, read: Read<Value>, expected: string): Value | null;
  required<Value>(field: Name, read: Read<Value>, expected: string): Value;
}

/** How exports write a cell that has no value. NAN is also Nadi's code, so capitals count. */
const BLANK = new Set(['-', '--', '–', '—', 'n/a', 'N/A', 'NA', 'NaN', 'NaT', 'null', 'NULL', 'None', '\\N']);
const SHEET_ERROR = /^#(N\/A|REF!|VALUE!|NAME\?|DIV\/0!|NUM!|NULL!|NO VALUE|##+)$/;
const wordsFor = (field: string): string =>
  field === 'from' || field === 'to'
    ? `"${field}" station`
    : field === 'days'
      ? 'list of days'
      : field.replaceAll('-', ' ');

/** A cell that plainly is what was expected, and yet cannot be used, is told what it lacks. */
function causeOf(cell: string, expected: string): string {
  if (cell.length > 60) return `is not ${expected}`;
  if (expected === 'a date' && readYearless(cell) !== null) return 'has no year';
  if (expected === 'a time' && readYearless(/^(.+) [\d:]{4,8}$/.exec(cell)?.[1] ?? '') !== null)
    return 'has no year';
  if (expected === 'a time' && /\d ?\(?[A-Z]{1,3}[SDE]T\)?$/.test(cell))
    return 'names its zone by letters, which stand for more than one offset. Write the offset, as in 08:00-0500, or leave local times bare';
  return `is not ${expected}`;
}

export function rowCells<Name extends string>(
  row: Row,
  mapping: Partial<Record<Name, number>>,
): RowCells<Name> {
  function text(field: Name): string {
    const cell = cellAt(row, mapping[field]);
    if (cell[0] === '#' && SHEET_ERROR.test(cell))
      throw new BadCell(`The ${wordsFor(field)} is the spreadsheet error ${cell}.`);
    return cell.length < 5 && BLANK.has(cell) ? '' : cell;
  }
  function optional<Value>(field: Name, read: Read<Value>, expected: string): Value | null {
    const cell = text(field);
    const value = cell === '' ? null : read(cell);
    if (cell !== '' && value === null)
      throw new BadCell(`The ${wordsFor(field)} ${quote(cell)} ${causeOf(cell, expected)}.`);
    if (typeof value === 'string') refuseLong(field, value);
    return value;
  }
  return {
    text: (field) => refuseLong(field, text(field)),
    optional,
    required(field, read, expected) {
      const value = optional(field, read, expected);
      if (value === null) throw new BadCell(`The ${wordsFor(field)} is missing.`);
      return value;
    },
  };
}

function refuseLong(field: string, text: string): string {
  if (text.length <= LIMITS.idLength) return text;
  throw new BadCell(`The ${wordsFor(field)} ${quote(text)} is longer than ${LIMITS.idLength} characters.`);
}

export function readEach<Name extends string, Value>(
  { rows, report }: Table,
  mapping: Partial<Record<Name, number>>,
  read: (cells: RowCells<Name>, row: Row) => Value,
): Value[] {
  const values: Value[] = [];
  for (const row of rows) {
    try {
      values.push(read(rowCells(row, mapping), row));
    } catch (error) {
      if (!(error instanceof BadCell)) throw error;
      report.reject(row.line, error.message);
    }
  }
  return values;
}
