// Who may use the loopback server. Any page in the user's browser, and any other user of the machine,
// can reach its port. The token keeps both out; Host defeats DNS rebinding; Origin stops a foreign page
// that has somehow learnt the address. The token is the first segment of every path, not a cookie,
// because a browser would send a cookie to every other port of 127.0.0.1.
import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

export const LOOPBACK = '127.0.0.1';

export type Admission =
  /** `path` is what follows the token, without any query: empty, or starting with a slash. */
  { readonly ok: true; readonly path: string } | { readonly ok: false; readonly reason: string };

export function admit({ headers, url = '', socket }: IncomingMessage, token: string): Admission {
  const own = [LOOPBACK, 'localhost']
    .map((name) => new URL(`http://${name}:${socket.localPort ?? 0}`))
    .find(({ host }) => host === headers.host);
  if (own === undefined) return { ok: false, reason: 'Tripwright answers only at its own address.' };
  // A browser leaves Origin out when it fetches a page, but never when it opens a socket.
  const isOriginNeeded = headers.origin !== undefined || headers.upgrade !== undefined;
  if (isOriginNeeded && headers.origin !== own.origin)
    return { ok: false, reason: 'Tripwright answers only its own pages.' };

  const [, given = '', path = ''] = /^\/([^/?]*)([^?]*)/.exec(url) ?? [];
  if (isSame(Buffer.from(given), Buffer.from(token))) return { ok: true, path };
  return { ok: false, reason: 'Open the whole address that Tripwright printed. It changes at each start.' };
}

function isSame(given: Buffer, expected: Buffer): boolean {
  return given.length === expected.length && timingSafeEqual(given, expected);
}
