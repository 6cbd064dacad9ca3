import { quote } from '../report.ts';
import type { Table } from './table.ts';

export interface Cell {
  readonly line: number;
  readonly text: string;
}

/** One value, as it reads with a decimal point and with a decimal comma. NaN where it does not. */
interface Reading {
  readonly point: number;
  readonly comma: number;
  readonly currency: string | null;
}

type Mark = 'point' | 'comma';

const CURRENCY =
  /(?:US|CA?|AU?|NZ|HK|R|S)\$|\p{Sc}|(?<![a-z])(?:USD|EUR|GBP|CHF|CAD|AUD|NZD|JPY|CNY|RMB|HKD|SGD|INR|AED|QAR|SAR|SEK|NOK|DKK|PLN|CZK|HUF|TRY|RUB|BRL|MXN|ZAR|KRW|kr\.?|S?Fr\.?|Rs\.?|zł|Kč|Ft|元|円)(?![a-z])/iu;
const SAME_CURRENCY = new Map(Object.entries({ '€': 'EUR', '£': 'GBP', $: 'USD', US$: 'USD' }));

/** Thousands come in threes, or in India's twos before the last three. */
const grammar = (decimal: string, group: string): RegExp =>
  new RegExp(
    `^[-+]?(?:(?:\\d+|[1-9]\\d{0,2}([${group} '])(?:\\d{3}\\1|\\d{2}\\1)*\\d{3})(?:[${decimal}]\\d*)?|[${decimal}]\\d+)(?:e[-+]?\\d+)?$`,
    'i',
  );
const WITH_POINT = grammar('.', ',');
const WITH_COMMA = grammar(',', '.');

function readBothWays(text: string): Reading {
  if (/^\d+$/.test(text)) return { point: Number(text), comma: Number(text), currency: null };
  if (/^\d+\.\d\d?$/.test(text)) return { point: Number(text), comma: NaN, currency: null };
  const plain = text.normalize('NFKC');
  const sign = CURRENCY.exec(plain)?.[0].toUpperCase() ?? null;
  const bare = plain
    .replace(CURRENCY, (_, at: number) => (/\d/.test(plain.slice(0, at)) ? '#' : ''))
    .replace(/#(?!.*\d)/, '')
    .replace(/[−–]/g, '-')
    .replaceAll('’', "'")
    .trim()
    .replace(/(?<=\d)[.,]-$/, '')
    .replace(/^\(\s*(.*?)\s*\)$|^(.*\d)-$/, '-$1$2')
    .replace(/^([-+])\s+/, '$1');
  return {
    point: WITH_POINT.test(bare) ? Number(bare.replace(/[, ']/g, '')) : NaN,
    comma: WITH_COMMA.test(bare) ? Number(bare.replace(/[. ']/g, '').replace(',', '.')) : NaN,
    currency: sign === null ? null : (SAME_CURRENCY.get(sign) ?? sign),
  };
}

/**
 * Reads cells that belong together, such as a column, with one decimal mark for them all.
 * A cell that has been reported as an error reads as NaN.
 */
export function readNumbers(table: Table, cells: readonly Cell[], what: string, most: number): number[] {
  const { report } = table;
  const readings: Reading[] = [];
  for (const [at, { text }] of cells.entries()) {
    const isRepeat = at > 0 && text === cells[at - 1].text;
    readings.push(isRepeat ? readings[at - 1] : readBothWays(text.length > 60 ? '' : text));
  }
  const mark = chooseMark(table, cells, readings, what);
  const currency = readings.find((reading) => reading.currency !== null)?.currency;
  return readings.map((reading, at) => {
    const { line, text } = cells[at];
    const value = reading[mark];
    let fault: string;
    if (text === '') fault = 'is missing';
    else if (Number.isNaN(reading.point) && Number.isNaN(reading.comma)) fault = 'is not a number';
    else if (Number.isNaN(value)) fault = `does not fit the others, which have a decimal ${mark}`;
    else if (Math.abs(value) > most) fault = `is beyond the limit of ${most.toLocaleString('en')}`;
    else if (reading.currency !== null && reading.currency !== currency)
      fault = `is not in ${currency}, as the first is`;
    else return value + 0;
    report.error(line, `The ${what} ${text === '' ? '' : `${quote(text)} `}${fault}.`);
    return NaN;
  });
}

/** A value such as "7,25" or "1,250.5" reads only one way, and so speaks for those like "1,250". */
function chooseMark(table: Table, cells: readonly Cell[], readings: readonly Reading[], what: string): Mark {
  // A workbook's own numbers always have a point, whatever its text cells have.
  const chosen =
    table.separator === null && !cells.some(({ text }) => text.includes(','))
      ? undefined
      : table.report.choices.decimal;
  if (chosen !== undefined) return chosen;
  let points = 0;
  let commas = 0;
  for (const { point, comma } of readings) {
    if (Number.isNaN(comma) && !Number.isNaN(point)) points++;
    if (Number.isNaN(point) && !Number.isNaN(comma)) commas++;
  }
  if (points + commas > 0) return commas > points ? 'comma' : 'point';

  const open = readings.findIndex(({ point, comma }) => Math.abs(point - comma) > 0);
  if (open < 0) return 'point';
  const { line, text } = cells[open];
  const { point, comma } = readings[open];
  table.report.topics.add('decimal');
  // Where the comma separates cells it is seldom the decimal mark. Other separators are used with both.
  if (table.separator === ',') {
    table.report.warn(line, `The ${what} ${quote(text)} was read as ${point}, not as ${comma}.`);
  } else if (table.separator !== null || text.includes(',')) {
    table.report.ask('decimal', line, `The ${what} ${quote(text)} could be ${point} or ${comma}.`);
  }
  return 'point';
}

export function isNumber(text: string): boolean {
  const { point, comma } = readBothWays(text.length > 60 ? '' : text);
  return !Number.isNaN(point) || !Number.isNaN(comma);
}
