const SPACE = 32;
const ZERO = 48;

/** Where and why the bytes do not hold what was asked for. */
export class Misfit extends Error {
  readonly offset: number;

  constructor(offset: number, message: string) {
    super(message);
    this.offset = offset;
  }
}

/** Reads numbers between white space straight from bytes, making no string for a plain whole number. */
export class NumberScanner {
  readonly bytes: Uint8Array;
  /** Just past the last word read. */
  #offset = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  whole(what: string, least: number, most: number): number {
    const value = this.#next();
    if (value >= least && value <= most && Number.isInteger(value)) return value;
    return this.#unexpected(what, `a whole number from ${least} to ${most}`, value);
  }

  decimal(what: string, most: number): number {
    const value = this.#next();
    if (Math.abs(value) <= most) return value;
    return this.#unexpected(what, `a number no larger than ${most}`, value);
  }

  end(complaint: string): void {
    if (this.#next() !== Infinity) this.refuse(complaint);
  }

  refuse(message: string): never {
    throw new Misfit(this.#offset, message);
  }

  /** NaN for a word that is no number, and Infinity at the end of the bytes. */
  #next(): number {
    const bytes = this.bytes;
    const length = bytes.length;
    let at = this.#offset;
    while (at < length && bytes[at] <= SPACE) at++;
    if (at === length) return Infinity;
    let value = 0;
    let isPlain = true;
    for (; at < length && bytes[at] > SPACE; at++) {
      const digit = bytes[at] - ZERO;
      if (digit >>> 0 > 9) isPlain = false;
      value = value * 10 + digit;
    }
    this.#offset = at;
    if (!isPlain) {
      const word = this.#lastWord();
      value = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(word) ? Number(word) : NaN;
    }
    return value === Infinity ? NaN : value;
  }

  #lastWord(): string {
    let start = this.#offset;
    while (start > 0 && this.bytes[start - 1] > SPACE) start--;
    const word = String.fromCharCode(...this.bytes.subarray(start, Math.min(this.#offset, start + 60)));
    return this.#offset - start > 60 ? `${word}…` : word;
  }

  #unexpected(what: string, range: string, value: number): never {
    if (value === Infinity) this.refuse(`The file ends where ${what} should follow. It may be cut short.`);
    this.refuse(`Expected ${what} (${range}) but found "${this.#lastWord()}".`);
  }
}
