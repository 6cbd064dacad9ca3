import type { Bridge } from '../../src-shared/api.ts';
import { connectLoopback } from './loopback.ts';

const preloaded = (): Bridge | undefined => (window as { tripwright?: Bridge }).tripwright;

/** Electron's preload provides the bridge; in a browser, the server that sent the page does. */
export function connect(): Bridge {
  return preloaded() ?? connectLoopback(location.href);
}

/** False in a browser's tab. */
export const hasOwnWindow = (): boolean => preloaded() !== undefined;
