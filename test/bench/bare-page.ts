// A page in Chromium, driven by bare DevTools commands. Playwright always inspects the network, and so has
// the page copy out every socket frame, which costs seconds where a frame holds a large project.
import { spawn } from 'node:child_process';
import { on, once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import path from 'node:path';
import { WebSocket } from 'ws';
import { findChromium } from '../../scripts/setup/binaries.mjs';
import { scratch } from './measure.ts';

const FLAGS = [
  '--headless',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--window-size=1280,720',
  '--remote-debugging-port=0',
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];
const PATIENCE = 100_000;

export async function openBarePage(address: string) {
  const profile = mkdtempSync(path.join(scratch, 'profile-'));
  const browser = spawn(findChromium(), [...FLAGS, `--user-data-dir=${profile}`]);
  const exited = once(browser, 'close');
  const endpoint = await new Promise<string>((resolve, reject) => {
    let said = '';
    browser.stderr.on('data', (text) => {
      const found = /(ws:\S+)\s/.exec((said += text));
      if (found) resolve(found[1]);
    });
    exited.then(() => reject(new Error(`Chromium did not start:\n${said}`)), reject);
  });
  const socket = new WebSocket(endpoint);
  await once(socket, 'open');

  let lastId = 0;
  async function send(method: string, params: object, sessionId?: string) {
    const id = ++lastId;
    const messages = on(socket, 'message', { signal: AbortSignal.timeout(PATIENCE) });
    socket.send(JSON.stringify({ id, method, params, sessionId }));
    for await (const [text] of messages) {
      const reply = JSON.parse(text);
      if (reply.id !== id) continue;
      const fault = reply.error ?? reply.result.exceptionDetails;
      if (fault) throw new Error(`${method} failed: ${JSON.stringify(fault)}`);
      return reply.result;
    }
  }
  const { targetId } = await send('Target.createTarget', { url: 'about:blank' });
  const { sessionId } = await send('Target.attachToTarget', { targetId, flatten: true });
  await send('Page.navigate', { url: address }, sessionId);
  const evaluate = async (expression: string) =>
    (await send('Runtime.evaluate', { expression, awaitPromise: true }, sessionId)).result;

  return {
    /** The expression's value, if that is a string or a number. */
    run: async (expression: string) => (await evaluate(expression)).value,
    until: (condition: string) =>
      evaluate(
        `new Promise(function poll(resolve) { ${condition} ? resolve() : setTimeout(poll, 20, resolve); })`,
      ),
    async pickFile(file: string): Promise<void> {
      const { objectId } = await evaluate(`document.querySelector('input[type=file]')`);
      await send('DOM.setFileInputFiles', { files: [file], objectId }, sessionId);
    },
    async close(): Promise<void> {
      socket.send(JSON.stringify({ id: ++lastId, method: 'Browser.close' }));
      await exited;
    },
  };
}
