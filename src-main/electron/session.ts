import { protocol, session } from 'electron';
import { readAsset } from '../app/assets.ts';
import { isOwnUrl, SCHEME } from './origin.ts';

/** Must be called before ready. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
}

/** Serves the built renderer, and denies it the network and every permission. */
export function serveOffline(): void {
  protocol.handle(SCHEME, async ({ url }) => {
    if (!isOwnUrl(url)) return new Response(null, { status: 404 });
    const { body, status, headers } = await readAsset(new URL(url).pathname);
    return new Response(body, { status, headers });
  });
  const { defaultSession } = session;
  defaultSession.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  defaultSession.setPermissionCheckHandler(() => false);
  defaultSession.webRequest.onBeforeRequest(({ url }, answer) => answer({ cancel: !isOwnUrl(url) }));
  // The spell checker would download its dictionaries.
  defaultSession.setSpellCheckerEnabled(false);
  defaultSession.setSpellCheckerLanguages([]);
}
