import type { WebSocket } from 'ws';
import { toFailure } from '../../src-shared/failure.ts';
import { decodeFrame, encodeFrame, type FromServer, type ToServer } from '../../src-shared/wire.ts';
import type { App } from '../app/host.ts';

/** The WebSocket close code for a message that cannot be read. */
const INVALID_DATA = 1007;

function readRequest(frame: Uint8Array): ToServer | null {
  try {
    const request = decodeFrame(frame) as ToServer;
    return Number.isInteger(request.id) ? request : null;
  } catch {
    return null;
  }
}

/** Joins one page to the app, for as long as its socket is open. */
export function relay(socket: WebSocket, app: App): void {
  const send = (message: FromServer): void => socket.send(encodeFrame(message));

  socket.on('message', async (frame: Buffer) => {
    const request = readRequest(frame);
    if (request === null) return socket.close(INVALID_DATA);
    const { id, name, input } = request;
    try {
      send({ type: 'reply', id, outcome: await app.handle(name, input) });
    } catch (error) {
      send({ type: 'reply', id, outcome: { ok: false, failure: toFailure(error) } });
    }
  });
  // The socket closes itself after an error, such as a message over the limit.
  socket.on('error', () => {});
  const unsubscribe = app.subscribe((event) => send({ type: 'event', event }));
  socket.on('close', unsubscribe);
}
