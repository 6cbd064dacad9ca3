import type { Bridge } from '../../src-shared/api.ts';
import { connectLoopback } from './loopback.ts';

/** Electron's preload provides the bridge; in a browser, the server that sent the page does. */
export function connect(): Bridge {
  return (window as { tripwright?: Bridge }).tripwright ?? connectLoopback(location.href);
}
