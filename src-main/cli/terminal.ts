import { describeNotice, type Failure, type Notice } from '../../src-shared/failure.ts';
import { stderr, stdout } from './outlet.ts';

const MOST_NOTICES = 50;

/** Users' text stays text in a terminal too: control characters could move the cursor or recolour it. */
const inert = (text: string): string => text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');

export function print(text: string): void {
  stdout.write(`${inert(text)}\n`);
}

/** Progress, warnings and errors go to standard error, which leaves standard output to the result. */
export function tell(text: string): void {
  stderr.write(`${inert(text)}\n`);
}

export function tellNotices(prefix: string, notices: readonly Notice[]): void {
  for (const notice of notices.slice(0, MOST_NOTICES)) tell(`${prefix}${describeNotice(notice)}`);
  if (notices.length > MOST_NOTICES) tell(`${prefix}… and ${notices.length - MOST_NOTICES} more`);
}

export function tellFailure({ kind, message, notices }: Failure): void {
  tell(`${kind === 'input' ? 'error' : 'internal error'}: ${message}`);
  tellNotices(
    '  ',
    notices.filter((notice) => !message.includes(describeNotice(notice))),
  );
}
