// Days of operation, as a set of bits with Monday the lowest.
import { keyOf } from '../table/headers.ts';

export const EVERY_DAY = 0b1111111;

const NAMES = [
  'monday montag lundi lunes lunedì segunda maandag 周一 星期一',
  'tuesday dienstag mardi martes martedì terça dinsdag 周二 星期二',
  'wednesday weds mittwoch mercredi miércoles mercoledì quarta woensdag 周三 星期三',
  'thursday donnerstag jeudi jueves giovedì quinta donderdag 周四 星期四',
  'friday freitag vendredi viernes venerdì sexta vrijdag 周五 星期五',
  'saturday samstag samedi sábado sabato zaterdag 周六 星期六',
  'sunday sonntag dimanche domingo domenica zondag 周日 周天 星期日 星期天',
].map((names) => names.split(' ').map(keyOf));

const GROUPS: readonly (readonly [RegExp, number])[] = [
  [
    /^(daily|dly|d|all|alldays|everyday|taglich|taeglich|tgl|quotidien|touslesjours|diario|diaria|giornaliero|dagelijks|每天|每日)$/,
    EVERY_DAY,
  ],
  [/^(weekdays?|workdays?|wochentags)$/, 0b0011111],
  [/^(weekends?|wochenende)$/, 0b1100000],
];
const EXCEPT =
  /^(?:(?:daily|täglich|tgl\.?)\s+)?(?:except|excl?\.?|ex\.?|not|außer|ausser|sauf|excepto|exceto|tranne|behalve|x(?=\s*\d))\s*/i;
const FILLER = /^(every|only|on|and|und|et|y|e|en|nur|jeden|feira)$/i;

/** Monday is 0. */
export const weekdayOf = (day: number): number => (((day + 3) % 7) + 7) % 7;

/** Two letters can mean different days in different languages, and then mean none. */
export function weekdayNamed(word: string): number | null {
  const key = keyOf(word).replace(/(?<=day|tag)s$/, '');
  const german = ['mo', 'di', 'mi', 'do', 'fr', 'sa', 'so'].indexOf(key);
  if (german >= 0) return german;
  const fits = NAMES.map((names) => key.length > 1 && names.some((name) => name.startsWith(key)));
  return fits.filter(Boolean).length === 1 ? fits.indexOf(true) : null;
}

const bitsOf = (flags: readonly boolean[]): number =>
  flags.reduce((bits, isOn, day) => bits | (Number(isOn) << day), 0);

function span(first: number, last: number): number {
  let bits = 1 << last;
  for (let day = first; day !== last; day = (day + 1) % 7) bits |= 1 << day;
  return bits;
}

/** Seven places, one for each day: 1.3.5.7, 1010100, YNYNYNN or M-W-F--. */
function readPlaces(text: string): number | null {
  const marks = [...text.toUpperCase()];
  if (marks.length !== 7) return null;
  for (const on of ['1234567', '1111111', 'YYYYYYY', 'XXXXXXX', 'MTWTFSS']) {
    if (marks.every((mark, day) => mark === on[day] || /[-._ 0N*·]/.test(mark)))
      return bitsOf(marks.map((mark, day) => mark === on[day]));
  }
  return null;
}

function readDigits(text: string): number | null {
  const range = /^([1-7]) ?(?:-|to) ?([1-7])$/.exec(text);
  if (range) return span(Number(range[1]) - 1, Number(range[2]) - 1);
  const digits = text.replace(/^0+|[-._ ,;/*·]/g, '');
  // "1-5,7" mixes a range with a list, where a dash elsewhere only holds a place.
  if (/\d-\d/.test(text) && /[,;]/.test(text)) {
    const parts = text.split(/[,;]/).map((part) => readDigits(part.trim()));
    return parts.includes(null) ? null : parts.reduce<number>((all, part) => all | (part ?? 0), 0);
  }
  if (!/^[1-7]+$/.test(digits) || new Set(digits).size < digits.length) return null;
  return [...digits].reduce((bits, digit) => bits | (1 << (Number(digit) - 1)), 0);
}

function readWords(text: string): number | null {
  const group = GROUPS.find(([names]) => names.test(keyOf(text)));
  if (group) return group[1];
  const words = text
    .replace(/\s(to|thru|through|bis|au|à|a)\s|[–至]/gi, '-')
    .replace(/(?<=\p{Ll})(?=\p{Lu})|(?=周|星期)/gu, ' ')
    .match(/[\p{L}\d]+|-/gu)
    ?.filter((word) => !FILLER.test(word));
  if (words === undefined) return null;
  const days = words.map((word) => (word === '-' ? -1 : weekdayNamed(word)));
  // Mon-Wed-Fri is a list.
  const isList = /^[^-,;/]+(-[^-,;/]+){2,}$/.test(text);
  let bits = 0;
  for (const [at, day] of days.entries()) {
    if (day === null) return null;
    if (day >= 0) bits |= 1 << day;
    else if (!isList) {
      const [first, last] = [days[at - 1] ?? -1, days[at + 1] ?? -1];
      if (first < 0 || last < 0) return null;
      bits |= span(first, last);
    }
  }
  return bits;
}

const CHINESE_DAYS = '一二三四五六日';

/** MWF and 周一、三、五 in forms that are read anyway. A lone M may be a Spanish Tuesday, so it needs a W or an F. */
function spelledOut(text: string): string {
  if (/^(周|星期)?[一二三四五六日、, ]+$/.test(text))
    return [...text].map((mark) => CHINESE_DAYS.indexOf(mark) + 1 || '').join('');
  if (!/^(M|Tu|W|Th|F|Sa|Su|[-, /])+$/.test(text) || !/[WF]/.test(text)) return text;
  return text.replace(/[MWF]/g, (letter) => ({ M: 'Mo', W: 'We' })[letter] ?? 'Fr');
}

const SUNDAY_FIRST = /^[S._-][M._-][T._-][W._-][T._-][F._-][S._-]$/i;

/** The reader for a column, whose header or letters may show that its weeks start on Sunday. */
export function weekdaysReader(header: string, cells: readonly string[]): (cell: string) => number | null {
  const isSundayFirst =
    /smtwtfs|sun(day)? ?= ?1|1 ?= ?sun/i.test(header) ||
    cells.some((cell) => SUNDAY_FIRST.test(cell) && readPlaces(cell) === null);
  if (!isSundayFirst) return readWeekdays;
  return (cell) => {
    if (SUNDAY_FIRST.test(cell)) return readWeekdays(cell.slice(1) + cell[0]);
    const bits = readWeekdays(cell);
    const isByPlace = /\d/.test(cell) || readPlaces(cell) !== null;
    return bits === null || !isByPlace ? bits : (bits >> 1) | ((bits & 1) << 6);
  };
}

/** Null for text that names no day. */
export function readWeekdays(cell: string): number | null {
  if (cell.length > 100) return null;
  // Other programs take 1357 for a number, and write it back as one.
  const whole = /^(\d+\.0+|\d\.\d+e\+?0?\d)$/i.test(cell) ? String(Number(cell)) : cell.normalize('NFKC');
  const text = whole.replace(EXCEPT, '');
  const bits = readPlaces(whole) ?? readDigits(spelledOut(text)) ?? readWords(spelledOut(text));
  if (bits === null || bits === 0) return null;
  return text === whole || readPlaces(whole) !== null ? bits : EVERY_DAY & ~bits || null;
}

/** `1.3.5.7` */
export const weekdaysText = (bits: number): string =>
  Array.from({ length: 7 }, (_, day) => (bits & (1 << day) ? day + 1 : '.')).join('');
