/** Something to tell the user about their input, and where it is. Lines count from 1. */
export interface Notice {
  readonly file: string | null;
  readonly line: number | null;
  readonly message: string;
}

/** The one shape in which an error crosses a thread, a process or the bridge. */
export interface Failure {
  /** `input`: the user can put it right. `internal`: a fault of ours. */
  readonly kind: 'input' | 'internal';
  readonly message: string;
  readonly notices: readonly Notice[];
}

export function describeNotice({ file, line, message }: Notice): string {
  if (file === null) return message;
  return line === null ? `${file}: ${message}` : `${file}, line ${line}: ${message}`;
}

/** Bad input or a refused request. Any other thrown error counts as an internal fault. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly notices: readonly Notice[];

  constructor(message: string, notices: readonly Notice[] = []) {
    super(message);
    this.notices = notices;
  }

  static at(file: string, line: number | null, message: string): InputError {
    const notice = { file, line, message };
    return new InputError(describeNotice(notice), [notice]);
  }
}

export function toFailure(error: unknown): Failure {
  if (error instanceof InputError) return { kind: 'input', message: error.message, notices: error.notices };
  return { kind: 'internal', message: error instanceof Error ? error.message : String(error), notices: [] };
}

export function fromFailure({ kind, message, notices }: Failure): Error {
  return kind === 'input' ? new InputError(message, notices) : new Error(message);
}
