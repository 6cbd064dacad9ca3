import { InputError } from '../../../src-shared/failure.ts';
import type { InputFile } from '../input-file.ts';
import { quote, type Report } from '../report.ts';
import { guessCodePage } from './code-page.ts';

const NOT_TEXT: readonly (readonly [signature: string, what: string])[] = [
  ['\xd0\xcf\x11\xe0', 'an old or password-protected Excel workbook'],
  ['\x1f\x8b', 'a gzip archive'],
  ['%PDF-', 'a PDF document'],
];

/** The file's text in composed form, with no byte-order mark, and with every line ending in "\n". */
export function decodeText({ name, bytes }: InputFile, report: Report): string {
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  const other = NOT_TEXT.find(([signature]) => start.startsWith(signature));
  if (other) throw InputError.at(name, null, `This is ${other[1]}, not text. Save the table as CSV or xlsx.`);
  if (start.startsWith('\xff\xfe\0\0') || start.startsWith('\0\0\xfe\xff')) {
    throw InputError.at(name, null, 'This file is in UTF-32. Save it as UTF-8.');
  }

  const marked = markedEncoding(start) ?? unmarkedUtf16(bytes);
  const strict = decodeStrictly(bytes, marked ?? 'utf-8');
  let text = tidy(strict ?? new TextDecoder(marked ?? 'utf-8').decode(bytes));
  const binary = text.indexOf('\0');
  if (binary >= 0) throw InputError.at(name, lineAt(text, binary), 'This holds binary data, not text.');
  if (strict !== null) return text;

  if (marked !== null || isMostlyUtf8(text)) {
    const encoding = (marked ?? 'utf-8').toUpperCase();
    const message = `The file is in ${encoding}, but this line is not. Retype it, or save the file again.`;
    throw InputError.at(name, lineAt(text, text.indexOf('\ufffd')), message);
  }
  const chosen = report.choices.encoding;
  if (chosen !== undefined) return tidy(decodeAs(chosen, bytes, report));
  report.topics.add('encoding');
  const codePage = guessCodePage(bytes);
  text = tidy(new TextDecoder(codePage).decode(bytes));
  const at = text.search(/[^\p{ASCII}]/u);
  const [sample] = text.slice(Math.max(text.lastIndexOf('\n', at) + 1, at - 20), at + 20).split('\n');
  report.warn(
    lineAt(text, at),
    `The file is not in UTF-8 and was read as ${codePage}. If ${quote(sample)} looks wrong, save it as UTF-8.`,
  );
  return text;
}

/** The first lines, read leniently, and whether each character takes two bytes. */
export function peekText(bytes: Uint8Array): { text: string; isWide: boolean } {
  const encoding =
    markedEncoding(String.fromCharCode(...bytes.subarray(0, 3))) ?? unmarkedUtf16(bytes) ?? 'utf-8';
  return {
    text: tidy(new TextDecoder(encoding).decode(bytes.subarray(0, 2 ** 16))),
    isWide: encoding !== 'utf-8',
  };
}

function decodeAs(encoding: string, bytes: Uint8Array, report: Report): string {
  const text = decodeStrictly(bytes, encoding);
  if (text === null) throw report.fatal(null, `The file cannot be read as ${quote(encoding)}.`);
  return text;
}

function markedEncoding(start: string): string | null {
  if (start.startsWith('\xef\xbb\xbf')) return 'utf-8';
  if (start.startsWith('\xff\xfe')) return 'utf-16le';
  return start.startsWith('\xfe\xff') ? 'utf-16be' : null;
}

/** Digits, separators and line ends each have a zero byte in UTF-16, always on the same side. */
function unmarkedUtf16(bytes: Uint8Array): string | null {
  const sample = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  sample.forEach((byte, at) => byte === 0 && zeros[at % 2]++);
  const [even, odd] = zeros;
  if (Math.abs(even - odd) * 8 <= sample.length) return null;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | null {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

/** A legacy code page rarely forms valid UTF-8 by chance, so a file with much of it is damaged or mixed. */
function isMostlyUtf8(text: string): boolean {
  let balance = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 127) balance += code === 0xfffd ? -1 : 1;
  }
  return balance > 0;
}

/** Also drops what cannot be seen: zero-width marks, and the Ctrl-Z with which DOS ended a file. */
const tidy = (text: string): string =>
  (text.endsWith('\x1a') ? text.slice(0, -1) : text)
    .replace(/\r\r\n|\r\n?/g, '\n')
    .replace(/[\ufeff\u200b\u200e\u200f\u2060]/g, '')
    .normalize();

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}
