// OR-Library's two layouts (J. E. Beasley). Both open with the numbers of rows and columns, count
// from 1 and give line breaks no meaning.
//   by column (spp, rail): for each column its cost, its count and its rows.
//   by row (scp):          every cost, then for each row its count and its columns.
import { InputError } from '../../src-shared/failure.ts';
import { LIMITS } from '../../src-shared/limits.ts';
import type { Matrix, Model } from '../../src-shared/model/model.ts';
import type { InputFile } from './input-file.ts';
import { Misfit, NumberScanner } from './number-scanner.ts';

/** Only a toy can fit both layouts by chance, so a larger file is not read twice. */
const AMBIGUOUS_BYTES = 4096;

type Layout = (scanner: NumberScanner, rowCount: number, columnCount: number) => Matrix;

/** The rail models share the spp layout, so only a file's name can say that it is one. */
const isNamedRail = (name: string): boolean => /(^|[\\/])rail[^\\/]*$/i.test(name);

/** Whether the file opens with two whole numbers. One number to every line is a list of flights instead. */
export function looksLikeOrLibrary(bytes: Uint8Array): boolean {
  const start = String.fromCharCode(...bytes.subarray(0, 512));
  return /^\s*\d+\s+\d+(\s+[-+]?[\d.]|\s*$)/.test(start) && /\d[ \t]+[-+]?[\d.]/.test(start);
}

export function readOrLibrary(file: InputFile): { model: Model; cover: boolean } {
  const { matrix, layout } = readEitherLayout(file);
  const rowIds = Array.from({ length: matrix.rowCount }, (_, row) => String(row + 1));
  return {
    model: { matrix, rowIds, columnIds: null, details: new Map(), sideRows: [] },
    cover: layout === byRow || isNamedRail(file.name),
  };
}

function readEitherLayout({ name, bytes }: InputFile): { matrix: Matrix; layout: Layout } {
  const hint = hintedLayout(name, bytes);
  const [likely, other] = hint === byRow ? [byRow, byColumn] : [byColumn, byRow];
  const first = attempt(bytes, likely);
  if (!(first instanceof Misfit)) {
    if (hint === null && bytes.length <= AMBIGUOUS_BYTES && !(attempt(bytes, other) instanceof Misfit)) {
      const advice = 'Start its name with "spp" if it lists columns, or with "scp" if it lists rows.';
      throw InputError.at(name, null, `This file fits both OR-Library layouts. ${advice}`);
    }
    return { matrix: first, layout: likely };
  }
  const second = attempt(bytes, other);
  if (!(second instanceof Misfit)) return { matrix: second, layout: other };
  const { offset, message } = hint !== null || first.offset >= second.offset ? first : second;
  throw InputError.at(name, lineAt(bytes, offset), message);
}

/** What the name or the line breaks suggest. It settles a tie, and whose complaint is reported. */
function hintedLayout(name: string, bytes: Uint8Array): Layout | null {
  if (/(^|[\\/])scp[^\\/]*$/i.test(name)) return byRow;
  if (/(^|[\\/])(spp|rail)[^\\/]*$/i.test(name)) return byColumn;
  const lines = String.fromCharCode(...bytes.subarray(0, AMBIGUOUS_BYTES))
    .trim()
    .split(/\s*[\r\n]\s*/);
  const isColumn = (line: string): boolean => {
    const numbers = line.split(/\s+/);
    return numbers.length === Number(numbers[1]) + 2;
  };
  const opening = lines.slice(1, 5);
  return opening.filter(isColumn).length * 2 > opening.length ? byColumn : null;
}

function attempt(bytes: Uint8Array, layout: Layout): Matrix | Misfit {
  const scanner = new NumberScanner(bytes);
  try {
    const rowCount = scanner.whole('the number of rows', 1, LIMITS.legs);
    const columnCount = scanner.whole('the number of columns', 1, LIMITS.columns);
    const matrix = layout(scanner, rowCount, columnCount);
    scanner.end(`The first line announces ${rowCount} rows and ${columnCount} columns, but more follows.`);
    return matrix;
  } catch (error) {
    if (error instanceof Misfit) return error;
    throw error;
  }
}

function byColumn(scanner: NumberScanner, rowCount: number, columnCount: number): Matrix {
  const costs = new Float64Array(columnCount);
  const starts = new Int32Array(columnCount + 1);
  const lists = new Lists(scanner, rowCount, 'column', 'row');
  for (let column = 0; column < columnCount; column++) {
    costs[column] = scanner.decimal('a cost', LIMITS.cost);
    starts[column + 1] = lists.read(column + 1);
  }
  return { rowCount, costs, starts, rows: lists.members.slice(0, starts[columnCount]) };
}

function byRow(scanner: NumberScanner, rowCount: number, columnCount: number): Matrix {
  const costs = new Float64Array(columnCount);
  for (let column = 0; column < columnCount; column++) costs[column] = scanner.decimal('a cost', LIMITS.cost);
  const lists = new Lists(scanner, columnCount, 'row', 'column');
  const rowStarts = new Int32Array(rowCount + 1);
  for (let row = 0; row < rowCount; row++) rowStarts[row + 1] = lists.read(row + 1);

  const columns = lists.members;
  const starts = new Int32Array(columnCount + 1);
  for (let at = 0; at < rowStarts[rowCount]; at++) starts[columns[at] + 1]++;
  for (let column = 0; column < columnCount; column++) starts[column + 1] += starts[column];
  const next = starts.slice();
  const rows = new Int32Array(rowStarts[rowCount]);
  for (let row = 0; row < rowCount; row++) {
    for (let at = rowStarts[row]; at < rowStarts[row + 1]; at++) rows[next[columns[at]]++] = row;
  }
  return { rowCount, costs, starts, rows };
}

/** Reads counted lists, one after another, into `members` (counted from 0). */
class Lists {
  readonly members: Int32Array;
  #size = 0;
  readonly #scanner: NumberScanner;
  /** For each member, the number of the last list that held it. */
  readonly #lastList: Int32Array;
  readonly #words: { list: string; member: string; count: string; number: string };

  constructor(scanner: NumberScanner, memberCount: number, list: string, member: string) {
    // A number and its separator take two bytes. Pages that are never written cost no memory.
    this.members = new Int32Array(Math.min(LIMITS.nonZeros, scanner.bytes.length >> 1));
    this.#scanner = scanner;
    this.#lastList = new Int32Array(memberCount);
    this.#words = { list, member, count: `a ${list}'s count of ${member}s`, number: `a ${member} number` };
  }

  /** Returns how many members all the lists so far hold. */
  read(list: number): number {
    const scanner = this.#scanner;
    const lastList = this.#lastList;
    const words = this.#words;
    const end = this.#size + scanner.whole(words.count, 0, lastList.length);
    if (end > LIMITS.nonZeros) scanner.refuse(`A model may have at most ${LIMITS.nonZeros} entries.`);
    for (let at = this.#size; at < end; at++) {
      const member = scanner.whole(words.number, 1, lastList.length) - 1;
      if (lastList[member] === list) {
        scanner.refuse(`The list for ${words.list} ${list} names ${words.member} ${member + 1} twice.`);
      }
      lastList[member] = list;
      this.members[at] = member;
    }
    return (this.#size = end);
  }
}

function lineAt(bytes: Uint8Array, offset: number): number {
  let line = 1;
  for (let at = 0; at < offset; at++) {
    if (bytes[at] === 10 || (bytes[at] === 13 && bytes[at + 1] !== 10)) line++;
  }
  return line;
}
