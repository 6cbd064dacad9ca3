import { InputError, type Notice } from '../../src-shared/failure.ts';
import type { ImportChoices, Topic } from '../../src-shared/import/choices.ts';
import type { Remark } from '../../src-shared/import/preview.ts';

/** Enough to see every kind of fault in a file, and few enough to show. The rest are counted. */
const MOST_LISTED = 200;

/** What one file has to answer for. An error refuses the import, but reading goes on to find the others. */
export class Report {
  /** Null for what concerns the import as a whole. */
  readonly file: string | null;
  readonly choices: ImportChoices;
  readonly decisions: Remark[] = [];
  readonly questions: Remark[] = [];
  readonly topics = new Set<Topic>();
  hasBadRows = false;
  readonly #listed = { error: [] as Notice[], warning: [] as Notice[] };
  readonly #counts = { error: 0, warning: 0 };

  constructor(file: string | null, choices: ImportChoices) {
    this.file = file;
    this.choices = choices;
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

  /** A row that cannot be used: an error, unless the user has agreed to do without such rows. */
  reject(line: number, message: string): void {
    this.hasBadRows = true;
    if (this.choices.skipBadRows) this.warn(line, `Left out: ${message}`);
    else this.error(line, message);
  }

  decide(topic: Topic, line: number | null, message: string): void {
    this.topics.add(topic);
    this.decisions.push({ topic, file: this.file, line, message });
  }

  /** Like an error, a question refuses the import. One on a topic is enough, but for columns. */
  ask(topic: Topic, line: number | null, message: string): void {
    if (topic !== 'columns' && this.questions.some((question) => question.topic === topic)) return;
    this.topics.add(topic);
    this.questions.push({ topic, file: this.file, line, message });
  }

  /** For a fault after which nothing more of the file can be read. */
  fatal(line: number | null, message: string): InputError {
    return this.file === null ? new InputError(message) : InputError.at(this.file, line, message);
  }

  /** Runs one step of the reading, and records a fatal fault as an error. */
  attempt<Value>(step: () => Value): Value | null {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      for (const { line, message } of error.notices) this.error(line, message);
      if (error.notices.length === 0) this.error(null, error.message);
      return null;
    }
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
    if (++this.#counts[kind] <= MOST_LISTED)
      this.#listed[kind].push({ file: this.file, line: this.file === null ? null : line, message });
  }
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
