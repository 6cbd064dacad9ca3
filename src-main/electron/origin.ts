export const SCHEME = 'app';
const HOST = 'tripwright';
export const PAGE_URL = `${SCHEME}://${HOST}/`;

/** Node gives every URL of a custom scheme the origin "null", so the parts are compared instead. */
export function isOwnUrl(url: string): boolean {
  if (!URL.canParse(url)) return false;
  const { protocol, host } = new URL(url);
  return protocol === `${SCHEME}:` && host === HOST;
}
