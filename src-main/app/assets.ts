// The built renderer, as both Electron's protocol handler and the loopback server hand it out.
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { rendererFolder } from './paths.ts';

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "font-src 'self'",
  "connect-src 'self'",
  "worker-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

/** For every response, of either host. */
export const SECURITY_HEADERS: Readonly<Record<string, string>> = {
  'content-security-policy': CONTENT_SECURITY_POLICY,
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
  'cache-control': 'no-store',
};

const CONTENT_TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.svg', 'image/svg+xml'],
  ['.png', 'image/png'],
  ['.woff2', 'font/woff2'],
]);

/** Fits `new Response(asset.body, asset)`. */
export interface Asset {
  readonly status: 200 | 404;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: Uint8Array;
}

const NOT_FOUND: Asset = {
  status: 404,
  headers: { ...SECURITY_HEADERS, 'content-type': 'text/plain; charset=utf-8' },
  body: new TextEncoder().encode('Not found.'),
};

/** Answers a URL's path, still percent-encoded. Never rejects, and never reads outside `folder`. */
export async function readAsset(pathname: string, folder = rendererFolder): Promise<Asset> {
  try {
    const file = path.join(folder, pathname === '/' ? 'index.html' : decodeURIComponent(pathname));
    const type = CONTENT_TYPES.get(path.extname(file));
    if (type === undefined || path.relative(folder, file).split(path.sep)[0] === '..') return NOT_FOUND;
    return {
      status: 200,
      headers: { ...SECURITY_HEADERS, 'content-type': type },
      body: await readFile(file),
    };
  } catch {
    return NOT_FOUND;
  }
}
