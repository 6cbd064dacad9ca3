// An xlsx workbook as sheets of text. Date and time cells become ISO text, and a formula its saved value.
import { Parser } from 'saxen';
import { clockText, dateText, DAY, lengthText } from '../../../src-shared/schedule/clock.ts';
import type { Report } from '../report.ts';
import { EXCEL_EPOCH } from '../values/moment.ts';
import { MOST_CELLS, MOST_ROWS, TOO_LARGE, type Row, type Sheet } from './split.ts';
import { openZip } from './zip.ts';

export interface Worksheet {
  readonly name: string;
  readonly isHidden: boolean;
  read(report: Report): Sheet;
}

type Attributes = Record<string, string | undefined>;
type Style = 'plain' | 'date' | 'time' | 'elapsed' | 'percent' | 'padded';

interface Visitor {
  open(tag: string, attributes: () => Attributes, decode: (text: string) => string): void;
  close?(tag: string): void;
  text?(text: string): void;
}

function walk(xml: string | null, report: Report, visitor: Visitor): void {
  const bare = (name: string): string => name.slice(name.indexOf(':') + 1);
  const parser = new Parser();
  parser.on('openTag', (name, attributes, decode) => visitor.open(bare(name), attributes, decode));
  parser.on('closeTag', (name) => visitor.close?.(bare(name)));
  parser.on('text', (text, decode) => visitor.text?.(text.includes('&') ? decode(text) : text));
  parser.on('cdata', (text) => visitor.text?.(text));
  parser.on('error', () => {
    throw report.fatal(null, 'This workbook is damaged. Save it again.');
  });
  if (xml !== null) parser.parse(xml.replace(/^\ufeff/, ''));
}

const tidy = (text: string): string =>
  text
    .replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replace(/[\ufeff\u200b\u200e\u200f\u2060\0]/g, '')
    .trim()
    .normalize();

function readStrings(xml: string | null, report: Report): string[] {
  const strings: string[] = [];
  let [current, isText, isPhonetic] = ['', false, false];
  walk(xml, report, {
    open(tag) {
      isPhonetic ||= tag === 'rPh';
      isText = tag === 't' && !isPhonetic;
    },
    text: (text) => (current += isText ? text : ''),
    close(tag) {
      isText = false;
      isPhonetic &&= tag !== 'rPh';
      if (tag !== 'si') return;
      if (strings.push(tidy(current)) > MOST_CELLS) throw report.fatal(null, TOO_LARGE);
      current = '';
    },
  });
  return strings;
}

function styleOf(id: number, code: string | undefined): Style {
  if (code === undefined) {
    if (id === 46) return 'elapsed';
    if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47) || id === 32 || id === 33) return 'time';
    if ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)) return 'date';
    return id === 9 || id === 10 ? 'percent' : 'plain';
  }
  const marks = code.slice(0, 300).replace(/"[^"]*"|\\.|\[(?!h+\]|m+\])[^\]]*\]|general/gi, '');
  if (/[dy]/i.test(marks)) return 'date';
  if (marks.includes('[')) return 'elapsed';
  if (/[hs]/i.test(marks)) return 'time';
  return marks.includes('%') ? 'percent' : /^00:?00$/.test(marks) ? 'padded' : 'plain';
}

function readStyles(xml: string | null, report: Report): Style[] {
  const codes = new Map<number, string>();
  const styles: Style[] = [];
  let isInCells = false;
  walk(xml, report, {
    open(tag, attributes, decode) {
      isInCells ||= tag === 'cellXfs';
      const id = Number(attributes().numFmtId);
      if (tag === 'numFmt' && !codes.has(id)) codes.set(id, decode(attributes().formatCode ?? ''));
      if (tag === 'xf' && isInCells) styles.push(styleOf(id, codes.get(id)));
    },
    close: (tag) => (isInCells &&= tag !== 'cellXfs'),
  });
  return styles;
}

function numberText(raw: string, style: Style | undefined, epoch: number): string {
  const value = Number(raw);
  if (!Number.isFinite(value)) return raw;
  if (style === 'percent') return `${Number((value * 100).toPrecision(12))}%`;
  if (style === 'padded' && Number.isInteger(value)) return String(value).padStart(4, '0');
  if ((style !== 'date' && style !== 'time' && style !== 'elapsed') || value < 0 || value > 200_000)
    return String(Number(value.toPrecision(15)));
  const minutes = Math.round(value * DAY);
  // A sum of times that passes midnight is a time on the next day.
  if (style === 'time' && value >= 1 && value < 3)
    return `${clockText(minutes)}+${Math.floor(minutes / DAY)}`;
  if (value < 1000) return lengthText(minutes).padStart(5, '0');
  const local = minutes - epoch * DAY;
  return minutes % DAY === 0 ? dateText(local) : `${dateText(local)} ${clockText(local)}`;
}

/** From 0, for a reference such as AB12. */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; at < 3 && reference.charCodeAt(at) > 64; at++)
    column = column * 26 + (reference.charCodeAt(at) & 31);
  return Math.max(0, column - 1);
}

function readRows(
  xml: string | null,
  report: Report,
  textOf: (raw: string, cell: Attributes) => string,
): Row[] {
  const rows: Row[] = [];
  let cells: string[] = [];
  let cell: Attributes = {};
  let [line, column, count, width, raw, isValue, isFormula, isPhonetic] = [
    0,
    0,
    0,
    0,
    '',
    false,
    false,
    false,
  ];
  walk(xml, report, {
    open(tag, attributes) {
      if (tag === 'c') {
        cell = attributes();
        column = cell.r === undefined ? column + 1 : columnOf(cell.r);
        raw = '';
        isFormula = false;
      } else if (tag === 'row') [line, column, cells] = [Number(attributes().r) || line + 1, -1, []];
      isFormula ||= tag === 'f';
      isPhonetic ||= tag === 'rPh';
      isValue = (tag === 'v' || tag === 't') && !isPhonetic;
    },
    text: (text) => (raw += isValue ? text : ''),
    close(tag) {
      isValue = false;
      isPhonetic &&= tag !== 'rPh';
      if (tag === 'row' && cells.length > 0) rows.push({ line, cells });
      if (tag !== 'c') return;
      const text = raw !== '' ? textOf(raw, cell) : isFormula && cell.t !== 'str' ? '#NO VALUE' : '';
      if (text === '') return;
      count += Math.max(1, column + 1 - cells.length);
      if (count > MOST_CELLS || rows.length > MOST_ROWS) throw report.fatal(line, TOO_LARGE);
      while (cells.length < column) cells.push('');
      cells[column] = text;
      width = Math.max(width, cells.length);
    },
  });
  // A sheet does not store the blank cells that end a row, and the header may be such a row.
  const padded = ({ line: at, cells: own }: Row): Row => ({
    line: at,
    cells: Array.from({ length: width }, (_, index) => own[index] ?? ''),
  });
  return rows.map((row, at) => (at < 50 ? padded(row) : row));
}

export function openWorkbook(bytes: Uint8Array, report: Report): Worksheet[] {
  const part = openZip(bytes, report);
  const book = part('xl/workbook.xml');
  if (book === null)
    throw report.fatal(null, 'This is a zip archive, but no xlsx workbook. Save the table as xlsx or CSV.');
  const paths = new Map<string | undefined, string>();
  walk(part('xl/_rels/workbook.xml.rels'), report, {
    open(_, attributes) {
      const { Id, Target = '' } = attributes();
      paths.set(Id, Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`);
    },
  });
  const strings = readStrings(part('xl/sharedStrings.xml'), report);
  const styles = readStyles(part('xl/styles.xml'), report);
  let epoch = EXCEL_EPOCH;
  function textOf(raw: string, { t: type = 'n', s: style }: Attributes): string {
    if (type === 's') return strings[Number(raw)] ?? '#NO VALUE';
    if (type === 'b') return raw === '1' ? 'true' : 'false';
    return type === 'n' ? numberText(raw, styles[Number(style ?? 0)], epoch) : tidy(raw);
  }
  const sheets: Worksheet[] = [];
  walk(book, report, {
    open(tag, attributes, decode) {
      const all = attributes();
      if (tag === 'workbookPr' && /^(1|true)$/.test(all.date1904 ?? '')) epoch = EXCEL_EPOCH - 1462;
      if (tag !== 'sheet') return;
      const path = paths.get(all[Object.keys(all).find((key) => key.endsWith(':id')) ?? 'id']) ?? '';
      sheets.push({
        name: decode(all.name ?? ''),
        isHidden: /hidden/i.test(all.state ?? ''),
        read: (own) => ({ rows: readRows(part(path), own, textOf), separator: null }),
      });
    },
  });
  if (sheets.length === 0 || sheets.length > 1000)
    throw report.fatal(null, 'A workbook must have from 1 to 1000 sheets.');
  return sheets;
}
