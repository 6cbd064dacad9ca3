import { describeNotice, InputError, type Notice } from '../../src-shared/failure.ts';

/** Enough to see every kind of fault in a file, and few enough to show. The rest are counted. */
const MOST_LISTED = 200;

/** What one file has to answer for. An error refuses the import, but reading goes on to find the others. */
export class Report {
  readonly file: string;
  readonly #listed = { error: [] as Notice[], warning: [] as Notice[] };
  readonly #counts = { error: 0, warning: 0 };

  constructor(file: string) {
    this.file = file;
  }

  get errorCount(): number {
    return this.#counts.error;
  }

  error(line: number | null, message: string): void {
    this.#add('error', line, message);
  }

  warn(line: number | null, message: string): void {
    this.#add('warning', line, message);
  }

  /** In the order of the file's lines. */
  notices(kind: 'error' | 'warning'): Notice[] {
    const notices = [...this.#listed[kind]].sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
    const more = this.#counts[kind] - notices.length;
    if (more > 0)
      notices.push({ file: this.file, line: null, message: `Further ${kind}s not listed: ${more}.` });
    return notices;
  }

  #add(kind: 'error' | 'warning', line: number | null, message: string): void {
    if (++this.#counts[kind] <= MOST_LISTED) this.#listed[kind].push({ file: this.file, line, message });
  }
}

export function refuseErrors(reports: readonly Report[]): void {
  const count = reports.reduce((sum, report) => sum + report.errorCount, 0);
  if (count === 0) return;
  const notices = reports.flatMap((report) => report.notices('error'));
  throw new InputError(count === 1 ? describeNotice(notices[0]) : `Found ${count} problems.`, notices);
}

/** The user's text, short enough for a message. */
export const quote = (text: string): string =>
  `"${(text.length > 60 ? `${text.slice(0, 60)}…` : text).replace(/\s+/g, ' ')}"`;

export function quoteSome(texts: readonly string[]): string {
  const shown = texts.slice(0, 8).map(quote).join(', ');
  return texts.length > 8 ? `${shown} and ${texts.length - 8} more` : shown;
}

/** Where something was read. */
export interface Source {
  readonly report: Report;
  readonly line: number;
}

/** Names an earlier place in a message about a later one. */
export const placeOf = (earlier: Source, later: Source): string =>
  earlier.report === later.report ? `line ${earlier.line}` : `line ${earlier.line} of ${earlier.report.file}`;
