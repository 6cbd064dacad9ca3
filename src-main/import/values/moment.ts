// One cell that holds a date, a time of day or both. What only a whole column can settle is left open.
import { DAY } from '../../../src-shared/schedule/clock.ts';
import { keyOf } from '../table/headers.ts';

/** Three numbers whose order is not yet known. */
export interface OpenDate {
  readonly parts: readonly [number, number, number];
  readonly isDotted: boolean;
  readonly hasShortYear: boolean;
}

export interface Moment {
  /** Days since 1970. */
  readonly date: number | OpenDate | null;
  /** Minutes since midnight; 24:00 and later run into the next day. */
  readonly time: number | null;
  /** The `+1` of a next-day arrival. */
  readonly dayChange: number | null;
  /** `UTC` or an offset such as `+05:30`; `local` where the cell says that. */
  readonly zone: string | null;
}

const NOTHING: Moment = { date: null, time: null, dayChange: null, zone: null };
/** Excel's day number of 1 January 1970. */
export const EXCEL_EPOCH = 25569;

const MONTHS = [
  'january januar janvier janv enero ene gennaio gen janeiro januari jänner',
  'february februar février févr febrero febbraio fevereiro februari',
  'march märz maerz mrz mars marzo março maart mrt',
  'april avril abril aprile',
  'may mai mayo maggio maio mei',
  'june juni juin junio giugno junho',
  'july juli juillet julio luglio julho',
  'august août agosto augustus',
  'september septembre septiembre settembre setembro',
  'october oktober octobre octubre ottobre outubro',
  'november novembre noviembre novembro',
  'december dezember décembre diciembre dicembre dezembro',
].map((names) => names.split(' ').map(keyOf));

export function monthOf(word: string): number | null {
  const key = keyOf(word);
  const fits = MONTHS.map((names) => key.length > 2 && names.some((name) => name.startsWith(key)));
  return fits.filter(Boolean).length === 1 ? fits.indexOf(true) + 1 : null;
}

/** Null where there is no such day, or it lies outside the years that can be planned. */
export function dayNumber(year: number, month: number, day: number): number | null {
  const full = year >= 100 ? year : year + (year < 70 ? 2000 : 1900);
  const date = new Date(Date.UTC(full, month - 1, day));
  const isReal = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return isReal && full >= 1970 && full < 2199 ? date.getTime() / 60_000 / DAY : null;
}

/** `+2`, `UTC-0330` or `Z` as a zone; null if it is none of these. */
export function offsetZone(text: string): string | null {
  const match = /^(?:utc|gmt|z|zulu)?\s*(?:([+-]?)(\d\d?)(?::?([0-5]\d))?)?$/i.exec(text);
  if (match === null || text === '') return null;
  const [, sign, hours = '0', minutes = '00'] = match;
  if (Number(hours) > 14) return null;
  if (Number(hours) + Number(minutes) === 0) return 'UTC';
  return `${sign || '+'}${hours.padStart(2, '0')}:${minutes}`;
}

const TIME = new RegExp(
  '^(?<before>上午|下午)?\\s*(?:(?<hour>\\d\\d?)(?!\\d)(?:\\s?[:.h时点]\\s?(?<minute>\\d\\d)[分m]?(?:[:.](?<second>\\d\\d(?:[.,]\\d+)?))?)?|(?<packed>\\d{3,4})(?<packedSecond>\\d\\d)?)' +
    '\\s*(?<half>[ap])?(?:(?<=[ap])\\.?\\s?m\\.?)?\\s*(?:uhr|hrs?|h)?\\s*(?<rest>.*)$',
  'i',
);
const DAY_CHANGE = /\s*[([]?([+-]\s?\d)\s?(?:d|days?|j|t|天)?[)\]]?$/i;

function readTime(text: string, isAfterDate: boolean): Moment | null {
  const parts = TIME.exec(text)?.groups;
  if (parts === undefined || (parts.packedSecond !== undefined && !isAfterDate)) return null;
  const half = parts.half?.toLowerCase() ?? { 上午: 'a', 下午: 'p' }[parts.before];
  let hour = Number(parts.hour ?? parts.packed.slice(0, -2));
  let minute = Number(parts.minute ?? parts.packed?.slice(-2) ?? 0);
  const second = Number((parts.second ?? parts.packedSecond ?? '0').replace(',', '.'));
  // One or two bare digits are hhmm that has lost its zeros.
  const isBare = parts.hour !== undefined && parts.minute === undefined && half === undefined;
  if (isBare && isAfterDate) return null;
  if (isBare && !/^\d+\s*(h|uhr)/i.test(text)) [hour, minute] = [0, hour];
  if (half !== undefined && hour > 12) return null;
  if (half !== undefined) hour = (hour % 12) + (half === 'p' ? 12 : 0);
  const time = hour * 60 + minute + Math.round(second / 60);
  if (minute > 59 || second >= 60 || time > DAY) return null;

  const change = DAY_CHANGE.exec(parts.rest);
  // After a date, +1 could be a day or an hour.
  const isDays = change !== null && !/(utc|gmt)$/i.test(parts.rest.slice(0, change.index));
  if (isDays && isAfterDate) return null;
  const rest = (isDays ? parts.rest.slice(0, change.index) : parts.rest).replace(/^\((.*)\)$/, '$1');
  const dayChange = isDays ? Number(change[1].replace(' ', '')) : null;
  if (rest === '') return { ...NOTHING, time, dayChange };
  const zone = /^(l|lt|loc|local)$/i.test(rest) ? 'local' : /^\d/.test(rest) ? null : offsetZone(rest);
  // "07:05-09:10" is a span of time, and no offset.
  if (zone === null || (!isAfterDate && /^-\d\d?:/.test(rest))) return null;
  return { date: null, time, dayChange, zone };
}

type DateForm = readonly [RegExp, (parts: string[]) => number | OpenDate | null];
const named = (year: string, month: string, day: string): number | null =>
  dayNumber(Number(year), monthOf(month) ?? NaN, Number(day));
const numbered = ([year, month, day]: string[]): number | null =>
  dayNumber(Number(year), Number(month), Number(day));

const DATE_FORMS: readonly DateForm[] = [
  [/^(\d{4})\s?[-/.年]\s?(\d\d?)\s?[-/.月]\s?(\d\d?)日?(?!\d)/, numbered],
  [/^((?:19|20|21)\d\d)(\d\d)(\d\d)(?=\D|$|\d{4}$|\d{6}$)/, numbered],
  [
    /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?![\d:])/,
    ([first, mark, second, third]) => ({
      parts: [Number(first), Number(second), Number(third)],
      isDotted: mark === '.',
      hasShortYear: third.length === 2,
    }),
  ],
  [
    /^(\d\d?)(?:st|nd|rd|th|er)?[-/. ]*(?:de )?(\p{L}{3,10})[-/., ]*(?:de )?(\d{4}|\d\d)(?![\d:])/iu,
    ([day, month, year]) => named(year, month, day),
  ],
  [
    /^(\p{L}{3,10})[-/. ]*(\d\d?)(?:st|nd|rd|th)?[-/, ]+(\d{4}|\d\d)(?![\d:])/iu,
    ([month, day, year]) => named(year, month, day),
  ],
  [/^(\d{4})[-/ ]?(\p{L}{3,10})[-/ ]?(\d\d?)(?!\d)/u, ([year, month, day]) => named(year, month, day)],
];

/** Excel's day zero, which it and its readers put before a time that has no date. */
const ZERO_DATE =
  /^(?:1899-12-3[01]|190[04]-01-0[01]|3[01][-/.]12[-/.]1899|12\/3[01]\/1899|0?[01][-/.]0?[01][-/.]1900)[ T]+/;
const WEEKDAY = /^\p{L}{2,10}[.,]*\s+(?=\d|\p{L}{3})/u;

function readDated(text: string): Moment | null {
  for (const [form, read] of DATE_FORMS) {
    const match = form.exec(text);
    const date = match && read(match.slice(1));
    if (match === null || date === null) continue;
    const rest = text.slice(match[0].length).replace(/^(T|[\s,_/@]+(at |- )?)/i, '');
    const time = rest === '' ? NOTHING : readTime(rest, true);
    return time && { ...time, date };
  }
  return null;
}

/** An Excel serial, or seconds or milliseconds since 1970. */
function readCount(value: number): Moment | null {
  const split = (minutes: number, zone: string | null): Moment => {
    const whole = Math.round(minutes);
    return { date: Math.floor(whole / DAY), time: whole % DAY, dayChange: null, zone };
  };
  if (value >= 30_000 && value < 80_000) {
    if (Number.isInteger(value)) return { ...NOTHING, date: value - EXCEL_EPOCH };
    return split((value - EXCEL_EPOCH) * DAY, null);
  }
  if (value >= 3e8 && value < 5e9) return split(value / 60, 'UTC');
  return value >= 3e11 && value < 5e12 ? split(value / 60_000, 'UTC') : null;
}

/** Null for text that is no date or time. A bare number up to 2400 is hhmm. */
export function readMoment(cell: string): Moment | null {
  if (cell.length > 60) return null;
  const text = cell.normalize('NFKC').replace(/[−–‑]/g, '-').replace(/\s+/g, ' ').replace(/^'/, '');
  if (/^\d{5,}([.,]\d+)?$/.test(text)) {
    const digits = text.replace(/[.,]0+$/, '');
    return readDated(digits) ?? readCount(Number(digits.replace(',', '.')));
  }
  if (/^\d{3,4}[.,]0+$/.test(text)) return readTime(text.replace(/[.,]0+$/, ''), false);
  if (ZERO_DATE.test(text)) return readTime(text.replace(ZERO_DATE, ''), false);
  return readDated(text) ?? readDated(text.replace(WEEKDAY, '')) ?? readTime(text, false);
}

/** Most cells of a column repeat, and looking one up is far quicker than reading it. */
export function remembering<Value>(read: (cell: string) => Value): (cell: string) => Value {
  const known = new Map<string, Value>();
  return (cell) => {
    let value = known.get(cell);
    if (value === undefined) known.set(cell, (value = read(cell)));
    return value;
  };
}
