// Times of day and offsets written as plain numbers, which only the whole column can explain.
import { clockText, DAY } from '../../../src-shared/schedule/clock.ts';
import type { Report } from '../report.ts';
import { readZone } from './codes.ts';
import { readMoment, remembering, type Moment } from './moment.ts';

const NUMBER = /^\d+([.,]\d+)?(e-\d+)?$/i;
const valueOf = (cell: string): number => Number(cell.replace(',', '.'));
const at = (minutes: number): Moment => ({
  date: null,
  time: Math.round(minutes),
  dayChange: null,
  zone: null,
});

/** Minutes since midnight, up to so many days. */
export const readMinutes = (cell: string, days: number): Moment | null =>
  /^\d+$/.test(cell) && Number(cell) <= days * DAY ? at(Number(cell)) : null;

/** The minutes at which the morning or the afternoon starts. */
export const readHalf = (cell: string): number | null =>
  /^(a\.?m\.?|上午)$/i.test(cell) ? 0 : /^(p\.?m\.?|下午)$/i.test(cell) ? DAY / 2 : null;

/** Some timetables count on past midnight, so that 25:10 is 01:10 on the next day. */
export function readLateHour(cell: string): Moment | null {
  const [, hour, minute] = /^(?!24:00)(2[4-9]|3[0-5]):([0-5]\d)(?::00)?$/.exec(cell) ?? [];
  return hour === undefined ? null : { ...at(Number(hour) * 60 + Number(minute) - DAY), dayChange: 1 };
}

/** The reader for the cells of a table's departure and arrival columns. */
export function clockReader(cells: ReadonlySet<string>, report: Report): (cell: string) => Moment | null {
  const written = [...cells].filter((cell) => cell !== '');
  const numbers = written.filter((cell) => NUMBER.test(cell) && valueOf(cell) < 30_000);
  const isNumber = new Set(numbers);
  const readAs = (read: (cell: string) => Moment | null): ((cell: string) => Moment | null) =>
    remembering((cell) => (isNumber.has(cell) ? read(cell) : (readMoment(cell) ?? readLateHour(cell))));
  const late = written.find((cell) => readLateHour(cell) !== null);
  if (late !== undefined)
    report.decide('columns', null, `Times such as ${late} were read as the next day's.`);
  const fractions = numbers.filter((cell) => !Number.isInteger(valueOf(cell)));
  const most = numbers.reduce((high, cell) => Math.max(high, valueOf(cell)), 0);
  const say = (how: string): void =>
    report.decide('columns', null, `Times such as ${fractions[0] ?? numbers[0]} were read as ${how}.`);

  if (fractions.length > 0 && most < 2) {
    say('fractions of a day, as Excel keeps them');
    return readAs((cell) => at(valueOf(cell) * DAY));
  }
  if (fractions.length > 0 && most <= 24) {
    if (fractions.some((cell) => /[.,]([6-9]|\d{3})/.test(cell))) {
      // One slip such as 7.75 among times such as 7.05 must not turn them all into decimals.
      const isWholeMinutes = (cell: string): boolean =>
        Math.abs(((valueOf(cell) * 60 + 0.5) % 1) - 0.5) < 0.21;
      if (
        numbers.every((cell) => /[.,]\d\d$/.test(cell)) &&
        !fractions.every((cell) => /[.,](25|50|75)$/.test(cell))
      )
        return readAs((cell) => readMoment(cell.replace(',', '.')));
      say('decimal hours');
      return readAs((cell) => (isWholeMinutes(cell) ? at(valueOf(cell) * 60) : null));
    }
    // 7.5 may be 7:30 or 7:50, so only two digits make minutes.
    return readAs((cell) => (/[.,]\d\d$/.test(cell) ? readMoment(cell.replace(',', '.')) : null));
  }
  if (numbers.length > 0 && most <= 24 && !numbers.some((cell) => /^0\d\d/.test(cell))) {
    if (numbers.length * 2 < written.length) return readAs(() => null);
    say('whole hours');
    return readAs((cell) => at(valueOf(cell) * 60));
  }
  // Among times such as 7:05, a bare 7 is more likely a slip than seven minutes past midnight.
  const isAmongClocks = numbers.length * 2 < written.length;
  // With so few, that all of them fit hhmm may be chance.
  if (
    !isAmongClocks &&
    numbers.length > 0 &&
    numbers.length < 12 &&
    most <= DAY &&
    !numbers.some((cell) => cell[0] === '0')
  )
    say('hhmm, not as minutes since midnight');
  return readAs((cell) => {
    const digits = cell.replace(/[.,]0+$/, '');
    return /\D/.test(digits) || (isAmongClocks && digits.length < 3) ? null : readMoment(digits);
  });
}

/** The reader for the cells of a table's zone columns. An offset of -300 may be three hours or five. */
export function zoneReader(cells: readonly string[], report: Report): (cell: string) => string | null {
  const bare = cells.filter((cell) => /^[+-]?[1-9]\d\d?$/.test(cell) && Math.abs(Number(cell)) > 14);
  const areMinutes = bare.some((cell) => ![0, 30, 45].includes(Math.abs(Number(cell)) % 100));
  if (bare.length > 0)
    report.decide(
      'columns',
      null,
      `Offsets such as ${bare[0]} were read as ${areMinutes ? 'minutes' : 'hhmm, not as minutes'}.`,
    );
  return (cell) => {
    if (/^(l|lt|local)$/i.test(cell)) return 'local';
    if (/^u$/i.test(cell)) return 'UTC';
    const minutes = areMinutes ? Number(cell) : /\d\.(0|5|75)$/.test(cell) ? Number(cell) * 60 : NaN;
    if (Number.isNaN(minutes)) return readZone(cell);
    if (minutes % 15 !== 0 || Math.abs(minutes) >= DAY) return null;
    return readZone((minutes < 0 ? '-' : '+') + clockText(Math.abs(minutes)));
  };
}
