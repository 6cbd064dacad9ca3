// The renderer's files over HTTP and the bridge over a WebSocket, for this machine only.
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer } from 'ws';
import { InputError } from '../../src-shared/failure.ts';
import { MOST_REQUEST_BYTES, SOCKET_PATH } from '../../src-shared/wire.ts';
import { readAsset, SECURITY_HEADERS } from '../app/assets.ts';
import type { App } from '../app/host.ts';
import { admit, LOOPBACK } from './admit.ts';
import { relay } from './relay.ts';

export interface ServerOptions {
  /** Any free one unless given. */
  readonly port?: number;
  readonly assetFolder?: string;
  readonly mostRequestBytes?: number;
}

export interface Server {
  /** Holds the token, and so is all that it takes to use the app. */
  readonly address: string;
  close(): Promise<void>;
}

/** @throws InputError if the port cannot be had */
export async function startServer(
  app: App,
  { port = 0, assetFolder, mostRequestBytes = MOST_REQUEST_BYTES }: ServerOptions = {},
): Promise<Server> {
  const token = randomBytes(24).toString('hex');
  const sockets = new WebSocketServer({ noServer: true, maxPayload: mostRequestBytes });
  const server = createServer((request, response) => void answer(request, response, token, assetFolder));

  server.on('upgrade', (request, socket, head) => {
    const admission = admit(request, token);
    if (admission.ok && admission.path === `/${SOCKET_PATH}`)
      return sockets.handleUpgrade(request, socket, head, (opened) => relay(opened, app));
    socket.on('error', () => socket.destroy());
    socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n', () => socket.destroy());
  });

  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause = code === 'EADDRINUSE' ? 'it is in use' : message;
    throw new InputError(`Port ${port} cannot be had: ${cause}. Choose another with --port.`);
  }

  return {
    address: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/${token}/`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
        sockets.clients.forEach((socket) => socket.terminate());
      }),
  };
}

async function answer(
  request: IncomingMessage,
  response: ServerResponse,
  token: string,
  assetFolder: string | undefined,
): Promise<void> {
  function tell(status: number, text: string, headers = {}): void {
    const plain = { 'content-type': 'text/plain; charset=utf-8', connection: 'close' };
    response.writeHead(status, { ...SECURITY_HEADERS, ...plain, ...headers }).end(text);
  }

  const admission = admit(request, token);
  if (!admission.ok) return tell(403, admission.reason);
  if (request.method !== 'GET' && request.method !== 'HEAD')
    return tell(405, 'Files can only be read.', { allow: 'GET, HEAD' });
  // Without the last slash, the page's relative addresses would lose the token.
  if (admission.path === '') return tell(307, '', { location: `/${token}/` });
  const { status, headers, body } = await readAsset(admission.path, assetFolder);
  response.writeHead(status, headers).end(body);
}
