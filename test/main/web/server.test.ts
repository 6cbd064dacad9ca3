import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { startServer } from '../../../src-main/web/server.ts';
import { decodeFrame, encodeFrame, SOCKET_PATH } from '../../../src-shared/wire.ts';

const LIMIT = 10_000;
const folder = mkdtempSync(path.join(tmpdir(), 'tripwright-'));
const assetFolder = path.join(folder, 'assets');
const listeners = new Set();
const asked = [];
const app = {
  async handle(name, input) {
    asked.push(name);
    listeners.forEach((listener) => listener({ type: 'task-ended', task: 1 }));
    return { ok: true, value: name === 'uncloneable' ? () => {} : input };
  },
  subscribe(listener) {
    listeners.add(listener);
    return () => listeners.delete(listener);
  },
};
let server, address;

beforeAll(async () => {
  mkdirSync(assetFolder);
  mkdirSync(`${assetFolder}-private`);
  writeFileSync(path.join(assetFolder, 'index.html'), 'the page');
  writeFileSync(path.join(folder, 'outside.js'), 'private');
  writeFileSync(path.join(`${assetFolder}-private`, 'outside.js'), 'private');
  server = await startServer(app, { assetFolder, mostRequestBytes: LIMIT });
  address = new URL(server.address);
});
afterAll(async () => {
  await server.close();
  rmSync(folder, { recursive: true });
});

/** Sends the path as it is written; `fetch` would tidy it first. */
async function get(target, options = {}) {
  const sent = request({ host: address.hostname, port: address.port, path: target, ...options }).end();
  const [response] = await once(sent, 'response');
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

async function openSocket({ target = address.pathname + SOCKET_PATH, ...options } = {}) {
  const socket = new WebSocket(`ws://${address.host}${target}`, { origin: address.origin, ...options });
  await once(socket, 'open');
  return socket;
}

describe('files', () => {
  test('the page comes from 127.0.0.1 with a strict content policy', async () => {
    expect(address.hostname).toBe('127.0.0.1');
    const { status, headers, body } = await get(`${address.pathname}?any=query`);
    expect([status, body]).toEqual([200, 'the page']);
    expect(headers['content-security-policy']).toContain("default-src 'none'");
    expect(headers['content-security-policy']).not.toContain('unsafe');
  });

  test('an address without its last slash is put right', async () => {
    const { status, headers } = await get(address.pathname.slice(0, -1));
    expect([status, headers.location]).toEqual([307, address.pathname]);
  });

  test.each(['/', '/index.html', `/${'0'.repeat(48)}/`, '//'])('%s lacks the token', async (target) => {
    const { status, body } = await get(target);
    expect(status).toBe(403);
    expect(body).toContain('whole address');
  });

  test('the token of another launch is refused', async () => {
    const other = await startServer(app, { assetFolder });
    await other.close();
    expect((await get(new URL(other.address).pathname)).status).toBe(403);
  });

  test.each([
    { host: 'crew.example' },
    { host: '127.0.0.1:1' },
    { origin: 'http://crew.example' },
    { origin: 'null' },
  ])('the header %o is refused', async (headers) =>
    expect((await get(address.pathname, { headers })).status).toBe(403),
  );

  test.each([
    '../outside.js',
    '..%2Foutside.js',
    '%2e%2e/outside.js',
    '..%5Coutside.js',
    '../assets-private/outside.js',
    encodeURIComponent(path.join(folder, 'outside.js')),
    'index.html%00.js',
    '%E0%A4%A',
    'missing.js',
  ])('the path %s is not found', async (rest) => {
    expect(await get(address.pathname + rest)).toMatchObject({ status: 404, body: 'Not found.' });
  });

  test('nothing can be posted', async () => {
    expect((await get(address.pathname, { method: 'POST' })).status).toBe(405);
  });
});

describe('the socket', () => {
  test('events and replies keep their order and their values', async () => {
    const socket = await openSocket();
    const received = [];
    socket.on('message', (frame) => received.push(decodeFrame(frame)));
    const input = new Map([[Infinity, Int32Array.of(1, 2)]]);
    socket.send(encodeFrame({ id: 7, name: 'echo', input }));
    await expect.poll(() => received.length).toBe(2);
    expect(received).toEqual([
      { type: 'event', event: { type: 'task-ended', task: 1 } },
      { type: 'reply', id: 7, outcome: { ok: true, value: input } },
    ]);

    socket.send(encodeFrame({ id: 8, name: 'uncloneable', input }));
    await expect.poll(() => received[3]).toMatchObject({ id: 8, outcome: { failure: { kind: 'internal' } } });
    socket.close();
    await expect.poll(() => listeners.size).toBe(0);
  });

  test.each([
    ['no token', { target: `/${SOCKET_PATH}` }],
    ['no Origin', { origin: undefined }],
    ['a foreign Origin', { origin: 'http://crew.example' }],
    ['the Origin of another port', { origin: 'http://127.0.0.1:1' }],
    ['a foreign Host', { origin: 'http://crew.example', headers: { host: 'crew.example' } }],
  ])('is refused with %s', async (_, options) => {
    await expect(openSocket(options)).rejects.toThrow('403');
  });

  test.each([
    ['too large', encodeFrame({ id: 1, name: 'refused', input: new Uint8Array(LIMIT) }), 1009],
    ['not a frame', 'text', 1007],
    ['not a request', encodeFrame(null), 1007],
  ])('closes on a message that is %s, and the server carries on', async (_, message, code) => {
    const socket = await openSocket();
    socket.send(message);
    expect((await once(socket, 'close'))[0]).toBe(code);
    expect(asked).not.toContain('refused');
    expect((await get(address.pathname)).status).toBe(200);
  });
});

test('a port that is in use gets a clear message', async () => {
  await expect(startServer(app, { port: Number(address.port) })).rejects.toThrow('it is in use');
});
