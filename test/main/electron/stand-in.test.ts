// The other tests mean something only if the stand-in refuses what Electron refuses.
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from './desktop.ts';
import { createElectron } from './stand-in/electron.ts';
import { launch } from './stand-in/launch.ts';
import { runPreload } from './stand-in/page.ts';

function script(source) {
  const file = path.join(scratchFolder(), 'entry.mjs');
  writeFileSync(file, source);
  return file;
}

function readyElectron() {
  const made = createElectron(scratchFolder());
  made.world.becomeReady();
  onTestFinished(() => made.world.children.forEach(({ real }) => real.kill('SIGKILL')));
  return made;
}

const forkScript = (source) => readyElectron().electron.utilityProcess.fork(script(source));
const exposed = (expression, invoke) =>
  runPreload(
    `const { contextBridge, ipcRenderer } = require('electron');
     contextBridge.exposeInMainWorld('api', ${expression});`,
    invoke,
  ).window.api;

describe('main', () => {
  test('an entry that awaits ready never starts', async () => {
    const entry = script(`import { app } from 'electron'; await app.whenReady();`);
    await expect(launch(entry, scratchFolder())).rejects.toThrow('awaits ready');
  });

  test.each([
    ['a fork', ({ utilityProcess }) => utilityProcess.fork('/child.js')],
    ['a window', ({ BrowserWindow }) => new BrowserWindow()],
    ['a protocol handler', ({ protocol }) => protocol.handle('app', () => {})],
    ['the session', ({ session }) => session.defaultSession],
    ['the screen', ({ screen }) => screen.getAllDisplays()],
  ])('%s is refused before ready', (_what, use) => {
    expect(() => use(createElectron(scratchFolder()).electron)).toThrow('cannot be used before ready');
  });

  test.each([
    ['a late scheme', ({ protocol }) => protocol.registerSchemesAsPrivileged([]), 'before ready'],
    ['a late path', ({ app }) => app.setPath('userData', '/'), 'before ready'],
    ['a scheme without privileges', ({ protocol }) => protocol.handle('app', () => {}), 'privileges'],
    [
      'no sandbox',
      ({ BrowserWindow }) => new BrowserWindow({ webPreferences: { sandbox: false } }),
      'sandbox',
    ],
    ['a fork of a URL', ({ utilityProcess }) => utilityProcess.fork('file:///child.js'), 'absolute'],
  ])('%s is refused', (_what, use, words) => {
    expect(() => use(readyElectron().electron)).toThrow(words);
  });

  test('a destroyed window cannot be used', () => {
    const window = new (readyElectron().electron.BrowserWindow)();
    const { webContents } = window;
    window.destroy();
    expect(() => webContents.send('channel')).toThrow('destroyed');
    expect(() => window.webContents).toThrow('destroyed');
  });

  test('an error thrown by a handler arrives as a prefixed string', async () => {
    const { electron, world } = readyElectron();
    electron.ipcMain.handle('fail', () => Promise.reject(Object.assign(new Error('No.'), { line: 3 })));
    const error = await world.invoke({}, 'fail').catch((thrown) => thrown);
    expect([error.message, error.line]).toEqual([
      `Error invoking remote method 'fail': Error: No.`,
      undefined,
    ]);
  });
});

describe('a utility process', () => {
  test('queues messages, wraps them one way only and copies whole buffers', async () => {
    const child = forkScript(`
      Promise.reject(new Error('This only warns.'));
      const { parentPort, send } = process;
      setTimeout(() => parentPort.on('message', (event) => parentPort.postMessage({ event, send })), 50);`);
    child.postMessage(new Uint8Array(100).subarray(0, 2));
    const [reply] = await once(child, 'message');
    expect(reply).toEqual({ event: { data: new Uint8Array(2), ports: [] }, send: undefined });
    expect(reply.event.data.buffer.byteLength).toBe(100);
  });

  test('takes no shared memory, function or transferred buffer', () => {
    const child = forkScript('');
    expect(() => child.postMessage(new Int32Array(new SharedArrayBuffer(4)))).toThrow('could not be cloned');
    expect(() => child.postMessage({ call() {} })).toThrow('could not be cloned');
    expect(() => child.postMessage(null, [new ArrayBuffer(4)])).toThrow('MessagePortMain');
  });

  test('ignores a kill before spawn, and reports exit code 0 after a later one', async () => {
    const child = forkScript(`process.parentPort.postMessage('alive');`);
    expect(child.kill()).toBe(false);
    expect(await once(child, 'message')).toEqual(['alive']);
    expect(child.kill()).toBe(true);
    expect(await once(child, 'exit')).toEqual([0]);
  });

  test('exits with code 1 when its file is missing', async () => {
    const child = readyElectron().electron.utilityProcess.fork(path.join(scratchFolder(), 'missing.js'));
    expect(await once(child, 'exit')).toEqual([1]);
  });
});

describe('a preload', () => {
  test.each([
    [`require('node:fs')`, 'module not found'],
    [`require('path')`, 'module not found'],
    [`require('./channels.cjs')`, 'module not found'],
    [`import { ipcRenderer } from 'electron'`, 'import statement'],
    [`__dirname`, 'not defined'],
  ])('cannot run %s', (source, words) => {
    expect(() => runPreload(source)).toThrow(words);
  });

  test('loses prototypes, symbols and the fields of errors at the bridge', async () => {
    const api = exposed(`{
      ipcRenderer,
      plan: new (class { cost = 17; [Symbol()] = 1; describe() {} })(),
      fail: async () => { throw Object.assign(new Error('No.'), { line: 3 }); },
    }`);
    expect(api.ipcRenderer).toStrictEqual({});
    expect(api.plan).toStrictEqual({ cost: 17 });
    const error = await api.fail().catch((thrown) => thrown);
    expect([error.message, error.line]).toEqual(['No.', undefined]);
  });

  test('is not given a proxy, however deep, but gets typed arrays, maps and infinities whole', () => {
    const api = exposed('{ echo: (value) => value }');
    expect(() => api.echo({ nested: [new Proxy({}, {})] })).toThrow('could not be cloned');
    const value = { costs: Float64Array.of(1.5), names: new Map([['a', 1]]), bound: -Infinity };
    expect(api.echo(value)).toEqual(value);
  });
});
