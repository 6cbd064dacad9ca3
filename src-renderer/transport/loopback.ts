// One socket carries requests, replies and events, so that they keep their order, as under Electron.
import type { AppEvent, Bridge, Outcome, ReplyOf, RequestName, RequestOf } from '../../src-shared/api.ts';
import {
  decodeFrame,
  encodeFrame,
  MOST_REQUEST_BYTES,
  SOCKET_PATH,
  type FromServer,
  type ToServer,
} from '../../src-shared/wire.ts';

const refusal = (message: string): Outcome<never> => ({
  ok: false,
  failure: { kind: 'input', message, notices: [] },
});
const GONE = refusal('Tripwright is no longer running. Start it again and open the address that it prints.');
const TOO_LARGE = refusal(`No more than ${MOST_REQUEST_BYTES / 2 ** 20} MB can be sent at once.`);

export function connectLoopback(pageAddress: string): Bridge {
  const listeners = new Set<(event: AppEvent) => void>();
  const waiting = new Map<number, (outcome: Outcome<unknown>) => void>();
  let lastId = 0;
  /** Null once the socket has closed; the next request then opens another. */
  let opening: Promise<WebSocket> | null = open();

  function receive({ data }: MessageEvent): void {
    const message = decodeFrame(new Uint8Array(data as ArrayBuffer)) as FromServer;
    if (message.type === 'event') return listeners.forEach((listener) => listener(message.event));
    waiting.get(message.id)?.(message.outcome);
    waiting.delete(message.id);
  }

  function open(): Promise<WebSocket> {
    const socket = new WebSocket(new URL(SOCKET_PATH, pageAddress).href.replace(/^http/, 'ws'));
    socket.binaryType = 'arraybuffer';
    socket.addEventListener('message', receive);
    socket.addEventListener('close', () => {
      opening = null;
      waiting.forEach((settle) => settle(GONE));
      waiting.clear();
    });
    return new Promise((resolve) => socket.addEventListener('open', () => resolve(socket)));
  }

  return {
    request: <Name extends RequestName>(name: Name, input: RequestOf<Name>) =>
      new Promise<Outcome<ReplyOf<Name>>>((resolve) => {
        const id = ++lastId;
        const frame = encodeFrame({ id, name, input } satisfies ToServer);
        if (frame.length > MOST_REQUEST_BYTES) return resolve(TOO_LARGE);
        waiting.set(id, resolve as (outcome: Outcome<unknown>) => void);
        void (opening ??= open()).then((socket) => socket.send(frame));
      }),
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}
