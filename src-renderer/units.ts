// How each kind of value is typed into a form and written back.
import { InputError, toFailure } from '../src-shared/failure.ts';
import { clockText, DAY, dateText, lengthText } from '../src-shared/schedule/clock.ts';
import { formatCount, parseNumber } from './format.ts';

export interface Unit<Value> {
  /** Stands after the value, as in "h:mm". */
  readonly suffix: string;
  /** What an empty field means, where it may be empty. */
  readonly blank?: string;
  readonly isText?: boolean;
  /** Needs more room than one figure does. */
  readonly isList?: boolean;
  format(value: Value): string;
  /** @throws InputError that says what to type instead */
  parse(text: string): Value;
}

function refuse(advice: string): never {
  throw new InputError(advice);
}

const LONGEST = 800 * DAY;

/** A bare number is refused, since "10" may mean hours as well as minutes. */
export const LENGTH: Unit<number> = {
  suffix: 'h:mm',
  format: lengthText,
  parse(text) {
    const typed = text.trim().toLowerCase();
    const [, hours, minutes = 0] =
      /^(\d*):([0-5]\d)$/.exec(typed) ?? /^(\d+) ?h ?([0-5]\d)?$/.exec(typed) ?? [];
    const [, count, word = 'm'] = /^(\d+) ?(m|min|d|days?)$/.exec(typed) ?? /^(0)$/.exec(typed) ?? [];
    const length =
      hours === undefined
        ? Number(count) * (word[0] === 'd' ? DAY : 1)
        : Number(hours) * 60 + Number(minutes);
    if (Number.isNaN(length)) refuse('Enter hours and minutes, such as 0:45 or 10:30.');
    return length <= LONGEST ? length : refuse(`Enter at most ${lengthText(LONGEST)}.`);
  },
};

/** A length that is more often days than hours. */
export const PERIOD: Unit<number> = {
  ...LENGTH,
  suffix: '',
  format: (minutes) => (minutes > DAY && minutes % DAY === 0 ? `${minutes / DAY} days` : lengthText(minutes)),
};

export const TIME: Unit<number> = {
  suffix: 'hh:mm',
  format: clockText,
  parse(text) {
    const found = /^([01]?\d|2[0-3]):?([0-5]\d)$/.exec(text.trim());
    return found ? Number(found[1]) * 60 + Number(found[2]) : refuse('Enter a time from 00:00 to 23:59.');
  },
};

/** The minute at which a date begins. */
export const DATE: Unit<number> = {
  suffix: '',
  format: dateText,
  parse(text) {
    const minute = Date.parse(`${text.trim()}T00:00Z`) / 60_000;
    const isReal = minute >= DAY && minute < Date.UTC(2199, 0) / 60_000 && dateText(minute) === text.trim();
    return isReal ? minute : refuse('Enter a date such as 2027-03-14.');
  },
};

interface Range {
  readonly least?: number;
  readonly most?: number;
  readonly whole?: boolean;
}

export function numberOf(suffix: string, { least = 0, most = 1e9, whole = false }: Range = {}): Unit<number> {
  const bound = (value: number): string => (Number.isInteger(value) ? formatCount(value) : String(value));
  return {
    suffix,
    format: (value) => String(Number(value.toPrecision(12))),
    parse(text) {
      const value = parseNumber(text);
      if (value !== null && value >= least && value <= most && (!whole || Number.isInteger(value)))
        return value;
      return refuse(`Enter a ${whole ? 'whole ' : ''}number from ${bound(least)} to ${bound(most)}.`);
    },
  };
}

export const countOf = (suffix: string, least = 0, most = 999): Unit<number> =>
  numberOf(suffix, { least, most, whole: true });

const HUNDREDTHS = numberOf('%', { most: 100 });

/** A fraction from 0 to 1, typed as a percentage. */
export const PERCENT: Unit<number> = {
  suffix: '%',
  format: (value) => HUNDREDTHS.format(value * 100),
  parse: (text) => Number((HUNDREDTHS.parse(text.replace(/%\s*$/, '')) / 100).toPrecision(12)),
};

export const WORD: Unit<string> = {
  suffix: '',
  isText: true,
  format: (value) => value,
  parse: (text) => text.trim() || refuse('This cannot be empty.'),
};

export function optional<Value>(unit: Unit<Value>, blank = 'No limit'): Unit<Value | null> {
  return {
    ...unit,
    blank,
    format: (value) => (value === null ? '' : unit.format(value)),
    parse: (text) => (text.trim() === '' ? null : unit.parse(text)),
  };
}

/** Values with commas between. Without `blank`, at least one is needed. */
export function listOf<Value>(unit: Unit<Value>, blank?: string): Unit<readonly Value[]> {
  return {
    suffix: unit.suffix,
    blank,
    isText: true,
    isList: true,
    format: (values) => values.map((value) => unit.format(value)).join(', '),
    parse(text) {
      const parts = text.split(/[,;]/).filter((part) => part.trim() !== '');
      if (parts.length === 0 && blank === undefined) refuse('Enter one or more, with commas between.');
      return parts.map((part) => unit.parse(part));
    },
  };
}

/** One of `known`, typed in any case. Anything goes while nothing is known. */
export function oneOf(noun: string, known: readonly string[]): Unit<string> {
  return {
    ...WORD,
    parse(text) {
      const word = WORD.parse(text);
      if (known.length === 0 || known.includes(word)) return word;
      const match = known.find((other) => other.toLowerCase() === word.toLowerCase());
      return match ?? refuse(`The schedule has no ${noun} ${word}.`);
    },
  };
}

/** For a form that shows every field's error at once. */
export function read<Value>(unit: Unit<Value>, text: string): { value: Value | null; error: string | null } {
  try {
    return { value: unit.parse(text), error: null };
  } catch (error) {
    return { value: null, error: toFailure(error).message };
  }
}

/** A value with its unit, for prose. */
export function describe<Value>(unit: Unit<Value>, value: Value): string {
  const text = unit.format(value);
  if (text === '') return unit.blank ?? '';
  if (unit.suffix.includes(':')) return text;
  return `${text}${/^\w/.test(unit.suffix) ? ' ' : ''}${unit.suffix}`;
}
