// The built app in a process of its own, reached through the renderer's transport.
import { WebSocket } from 'ws';
import { connectLoopback } from '../../src-renderer/transport/loopback.ts';

/** A socket that says where its page came from, as a browser's does. */
class PageSocket extends WebSocket {
  constructor(address) {
    super(address, { origin: new URL(address).origin.replace('ws:', 'http:') });
    this.on('error', () => {});
  }
}

export function connectTo(address) {
  globalThis.WebSocket = PageSocket;
  const bridge = connectLoopback(address);
  async function ask(name, input = {}) {
    const outcome = await bridge.request(name, input);
    if (!outcome.ok) throw new Error(outcome.failure.message);
    return outcome.value;
  }
  return { ...bridge, ask };
}
