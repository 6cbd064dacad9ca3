// Each file, or each sheet of a workbook, is a source. This opens them and tells what they hold.
import type { ColumnChoices, FileKind, ImportChoices } from '../../src-shared/import/choices.ts';

import { recognise } from './columns/recognise.ts';
import { groupBy } from './group-by.ts';
import type { InputFile, Progress } from './input-file.ts';
import { BASE_WORD } from './kinds/bases.ts';
import { unpacked } from './mps.ts';
import { refuseOversize } from './oversize.ts';
import { looksLikeGerad, looksLikeJson } from './plan/read-plan.ts';
import { quote, quoteSome, Report } from './report.ts';
import { looksLikeSsim } from './schedule/ssim.ts';
import { decodeText } from './table/decode.ts';
import { splitText } from './table/split.ts';
import { findTable, type Table } from './table/table.ts';
import { openWorkbook } from './table/workbook.ts';
import { isZip } from './table/zip.ts';
import { isGzip, isWholeModel } from './whole-model.ts';

/** What the user has settled for tables with certain headers. */
export interface SavedMapping {
  readonly kind: FileKind;
  readonly columns: ColumnChoices;
}
export type Recall = (headers: readonly string[]) => SavedMapping | null;

export interface Opened {
  readonly name: string;
  readonly report: Report;
  readonly format: string;
  readonly kind: FileKind | 'model' | null;
  /** Text in a fixed format, or a table. Null where the source could not be opened. */
  readonly content: string | Table | null;
  readonly columns: ColumnChoices;
  readonly isRemembered: boolean;
}

const FORMATS = new Map([
  [',', 'CSV'],
  [';', 'CSV with semicolons'],
  ['\t', 'Tab-separated'],
]);

/** A file is known by its whole name or by the end of its path. */
function choicesFor(
  name: string,
  { sources = [] }: ImportChoices,
): { kind?: FileKind; columns?: ColumnChoices } {
  const own = sources.filter(
    ({ source }) => source === null || name === source || name.replaceAll('\\', '/').endsWith(`/${source}`),
  );
  const columns = own.flatMap((each) => Object.entries(each.columns ?? {}));
  return {
    kind: own.findLast(({ kind }) => kind !== undefined)?.kind,
    columns: own.some((each) => each.columns !== undefined) ? Object.fromEntries(columns) : undefined,
  };
}

function opened(
  name: string,
  report: Report,
  format: string,
  content: Opened['content'],
  fixed: Opened['kind'],
  recall: Recall,
): Opened {
  const chosen = choicesFor(name, report.choices);
  if (content === null || typeof content === 'string')
    return {
      name,
      report,
      format,
      content,
      kind: chosen.kind === 'skip' ? 'skip' : fixed,
      columns: {},
      isRemembered: false,
    };
  const saved = chosen.columns === undefined ? recall(content.header.cells) : null;
  const remembered = (chosen.kind ?? saved?.kind) === saved?.kind ? saved : null;
  const columns = chosen.columns ?? remembered?.columns ?? {};
  const found = chosen.kind ?? remembered?.kind ?? recognise(content, columns);
  const kind =
    found === 'pairings' && chosen.kind === undefined && report.choices.plan === true ? 'plan' : found;
  return { name, report, format, content, kind, columns, isRemembered: remembered !== null };
}

export function openFiles(
  files: readonly InputFile[],
  choices: ImportChoices,
  recall: Recall,
  progress: Progress,
): Opened[] {
  const all = files.flatMap((file, at) => {
    progress(`Opening ${file.name}`, (0.3 * at) / files.length);
    const skipsPlan = choices.plan === false || (file.isIncidental === true && choices.plan !== true);
    return openFile(file, choices, recall).map((source) => ({
      source,
      isUnwanted: skipsPlan && source.kind === 'plan',
    }));
  });
  // A plan with nothing beside it is what the user meant.
  const hasOthers = all.some(({ source, isUnwanted }) => !isUnwanted && source.kind !== 'skip');
  return all.map(({ source, isUnwanted }) => {
    if (isUnwanted && hasOthers) return skipped(source, 'it holds an existing plan');
    return source.kind === 'skip' ? skipped(source, null) : source;
  });
}

function openFile(file: InputFile, choices: ImportChoices, recall: Recall): Opened[] {
  const report = new Report(file.name, choices);
  const as = (format: string, content: Opened['content'], kind: Opened['kind']): Opened[] => [
    opened(file.name, report, format, content, kind, recall),
  ];
  const sources = report.attempt(() => {
    if (isZip(file.bytes)) return openSheets(file, report, recall);
    const plain = isGzip(file.bytes) ? unpacked(file) : file;
    refuseOversize(plain.bytes, report);
    const text = decodeText(plain, report);
    if (looksLikeSsim(text)) return as('SSIM', text, 'schedule');
    if (looksLikeGerad(text)) return as('GERAD solution', text, 'plan');
    if (looksLikeJson(text)) return as('JSON', text, 'plan');
    if (isWholeModel(new TextEncoder().encode(text.slice(0, 4096))))
      return as('OR-Library or MPS', text, 'model');

    const table = findTable(splitText(text, report), report);
    return as(FORMATS.get(table.separator ?? '') ?? 'Text', table, null);
  });
  return sources ?? as('Unreadable', null, null);
}

/** What is left out cannot refuse the import, so its report starts afresh. */
function skipped(source: Opened, reason: string | null): Opened {
  const report = new Report(source.name, source.report.choices);
  if (reason !== null) report.decide('kind', null, `Left out, because ${reason}.`);
  return { ...source, kind: 'skip', report };
}

/** Unless the user names sheets, one of each kind is read. Two schedules may be two versions, so that is a question. */
function openSheets({ name, bytes }: InputFile, book: Report, recall: Recall): Opened[] {
  const { choices } = book;
  const sheets = openWorkbook(bytes, book);
  const isNamed = (wanted: string, at: number): boolean =>
    sheets.some((sheet) => sheet.name.toLowerCase() === wanted.toLowerCase())
      ? sheets[at].name.toLowerCase() === wanted.toLowerCase()
      : wanted === String(at + 1);
  const missing = choices.sheets?.find((wanted) => !sheets.some((_, at) => isNamed(wanted, at)));
  const names = quoteSome(sheets.map((sheet) => sheet.name));
  if (missing !== undefined)
    throw book.fatal(null, `There is no sheet ${quote(missing)}. The workbook has ${names}.`);

  const all = sheets.map((sheet, at) => {
    const report = new Report(sheets.length > 1 ? `${name} [${sheet.name}]` : name, choices);
    const isAsked = choices.sheets?.some((wanted) => isNamed(wanted, at));
    const table = isAsked === false ? null : report.attempt(() => findTable(sheet.read(report), report));
    const source = opened(report.file ?? name, report, 'Excel', table, null, recall);
    const isChosen =
      isAsked === true ||
      choices.sources?.some((each) => each.source === source.name && each.kind !== undefined) === true;
    return { source, sheet, isChosen, isOpen: isAsked === undefined && !isChosen && !sheet.isHidden };
  });
  if (all.length === 1) return [all[0].source];

  const read = new Set(all.filter(({ isChosen }) => isChosen));
  const kinds = groupBy(
    all.filter(({ isOpen }) => isOpen),
    ({ source }) => source.kind,
  );
  // A workbook that Tripwright wrote is a plan, and its other sheets only describe it.
  const exported = all.find(
    ({ sheet, source, isOpen }) =>
      isOpen &&
      sheet.name === 'Legs' &&
      sheets[0].name === 'Summary' &&
      (source.kind === 'plan' || source.kind === 'pairings'),
  );
  for (const [kind, alike] of exported ? new Map([['plan', [exported]]]) : kinds) {
    if (kind === null || kind === 'skip' || [...read].some(({ source }) => source.kind === kind)) continue;
    // Any list of airports looks like one of bases.
    const [first, ...others] =
      kind === 'bases'
        ? alike.filter(({ sheet, source }) =>
            BASE_WORD.test(sheet.name + (source.content as Table).header.cells.join()),
          )
        : alike;
    if (first === undefined) continue;
    read.add(first);
    if (others.length > 0)
      first.source.report.ask(
        'sheets',
        null,
        `The sheets ${quoteSome([first, ...others].map(({ sheet }) => sheet.name))} are of one kind. Which of them are to be read?`,
      );
  }
  if (read.size === 0)
    read.add(all.find(({ source, isOpen }) => isOpen && source.content !== null) ?? all[0]);
  const left = all.filter((each) => !read.has(each) && each.isOpen).map(({ sheet }) => sheet.name);
  if (left.length > 0)
    [...read][0].source.report.decide('sheets', null, `Sheets left out: ${quoteSome(left)}.`);
  return all.map((each) => (read.has(each) ? each.source : skipped(each.source, null)));
}
