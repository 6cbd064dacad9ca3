// The lines and fields of an MPS file, read straight from its bytes: a large model has millions of each.
import { InputError } from '../../src-shared/failure.ts';
import { LIMITS } from '../../src-shared/limits.ts';
import type { InputFile } from './input-file.ts';

const [LINE_FEED, RETURN, SPACE, DOLLAR, STAR, ZERO] = [10, 13, 32, 36, 42, 48];
const MOST_FIELDS = 6;
/** Where the fields of the fixed layout begin, in which a name may hold spaces. */
const FIXED_STARTS = [1, 4, 14, 24, 39, 49, 61];

export class MpsLines {
  /** Counted from 1. */
  line = 0;
  /** How many fields the line has, leaving out blank ones. */
  count = 0;
  /** Whether the line starts in its first column, as a section's heading does. */
  isFlush = false;
  readonly bytes: Buffer;
  readonly starts = new Int32Array(MOST_FIELDS);
  readonly ends = new Int32Array(MOST_FIELDS);
  readonly #name: string;
  readonly #isFixed: boolean;
  #offset: number;

  constructor({ name, bytes }: InputFile, isFixed: boolean) {
    this.bytes = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    this.#name = name;
    this.#isFixed = isFixed;
    this.#offset = this.bytes.toString('utf8', 0, 3) === '\ufeff' ? 3 : 0;
  }

  /** Moves to the next line that is neither blank nor a comment. False at the end of the file. */
  next(): boolean {
    const { bytes, starts, ends } = this;
    while (this.#offset < bytes.length) {
      const first = this.#offset;
      let at = first;
      let count = 0;
      let isComment = bytes[first] === STAR;
      while (at < bytes.length && bytes[at] !== LINE_FEED && bytes[at] !== RETURN) {
        const start = at;
        while (at < bytes.length && bytes[at] > SPACE) at++;
        if (at === start) at++;
        else if (bytes[start] === DOLLAR && at === start + 1 && count >= 2) isComment = true;
        else if (!isComment && count < MOST_FIELDS) {
          starts[count] = start;
          ends[count++] = at;
        }
      }
      this.#offset = at + (bytes[at] === RETURN && bytes[at + 1] === LINE_FEED ? 2 : 1);
      this.line++;
      if (count === 0) continue;
      this.isFlush = starts[0] === first;
      this.count = this.#isFixed && !this.isFlush ? this.#splitFixed(first, at) : count;
      return true;
    }
    return false;
  }

  text(field: number): string {
    if (field >= this.count) return '';
    if (this.ends[field] - this.starts[field] > LIMITS.idLength) {
      this.refuse(`A word here is longer than the limit of ${LIMITS.idLength} characters.`);
    }
    const text = this.bytes.toString('utf8', this.starts[field], this.ends[field]);
    return text.includes('\ufffd')
      ? this.bytes.toString('latin1', this.starts[field], this.ends[field])
      : text;
  }

  /** By custom, 1e20 and more stand for infinity. */
  number(field: number): number {
    const { bytes } = this;
    let value = 0;
    let at = this.starts[field];
    const end = Math.min(this.ends[field], at + 15);
    for (; at < end && (bytes[at] - ZERO) >>> 0 <= 9; at++) value = value * 10 + bytes[at] - ZERO;
    if (at === this.ends[field]) return value;
    const word = this.text(field);
    if (/^[-+]?inf(inity)?$/i.test(word)) return word.startsWith('-') ? -Infinity : Infinity;
    if (!/^[-+]?(\d+\.?\d*|\.\d+)([de][-+]?\d+)?$/i.test(word))
      this.refuse(`Expected a number but found "${word}".`);
    value = Number(word.replace(/d/i, 'e'));
    return Math.abs(value) >= 1e20 ? value * Infinity : value;
  }

  refuse(message: string): never {
    throw InputError.at(this.#name, Math.max(1, this.line), message);
  }

  #splitFixed(first: number, last: number): number {
    let count = 0;
    for (let field = 0; field < MOST_FIELDS; field++) {
      let start = first + FIXED_STARTS[field];
      let end = Math.min(last, first + FIXED_STARTS[field + 1]);
      if (end < last && this.bytes[end - 1] > SPACE && this.bytes[end] > SPACE) {
        this.refuse('A field runs past its place in the fixed layout.');
      }
      while (start < end && this.bytes[start] <= SPACE) start++;
      while (start < end && this.bytes[end - 1] <= SPACE) end--;
      if (start >= end) continue;
      this.starts[count] = start;
      this.ends[count++] = end;
    }
    return count;
  }
}

/** Numbers names in the order they are added, and finds a field among them without making a string. */
export class Names {
  readonly list: string[] = [];
  readonly #lines: MpsLines;
  readonly #starts: number[] = [];
  readonly #ends: number[] = [];
  #table = new Int32Array(1024).fill(-1);

  constructor(lines: MpsLines) {
    this.#lines = lines;
  }

  /** -1 for a name that was never added. */
  find(field: number): number {
    return this.#table[this.#place(this.#lines.starts[field], this.#lines.ends[field])];
  }

  add(field: number): number {
    if (2 * this.list.length > this.#table.length) {
      this.#table = new Int32Array(4 * this.#table.length).fill(-1);
      this.#starts.forEach((start, name) => (this.#table[this.#place(start, this.#ends[name])] = name));
    }
    const { starts, ends } = this.#lines;
    this.#table[this.#place(starts[field], ends[field])] = this.list.length;
    this.#starts.push(starts[field]);
    this.#ends.push(ends[field]);
    return this.list.push(this.#lines.text(field)) - 1;
  }

  #place(start: number, end: number): number {
    const { bytes } = this.#lines;
    const table = this.#table;
    let hash = 0;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], 0x9e3779b1);
    for (let place = hash ^ (hash >>> 15); ; place++) {
      place &= table.length - 1;
      if (table[place] < 0) return place;
      const shift = this.#starts[table[place]] - start;
      let at = this.#ends[table[place]] - end === shift ? start : Infinity;
      while (at < end && bytes[at] === bytes[at + shift]) at++;
      if (at === end) return place;
    }
  }
}
