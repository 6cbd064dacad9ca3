// Every spec takes `test` and `expect` from here, and drives the built app through the `app` fixture.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { test as base, expect } from '@playwright/test';
import { findElectron, hasDisplay } from '../../scripts/setup/binaries.mjs';
import { launchElectron, launchLoopback } from './hosts.ts';

export { expect };

export const test = base.extend({
  host: ['loopback', { option: true }],

  // Automatic, so that a test is skipped before any browser starts for it.
  launch: [
    async ({ host }, use, testInfo) => {
      testInfo.skip(host === 'electron' && !findElectron(), "Electron's binary is not installed.");
      testInfo.skip(host === 'electron' && !hasDisplay(), 'Electron needs a display.');
      await use(host === 'electron' ? launchElectron : launchLoopback);
    },
    { auto: true },
  ],

  /** The app on a fresh data folder. An error in the page's console fails the test. */
  async app({ launch, context }, use) {
    const scratchFolder = mkdtempSync(path.join(tmpdir(), 'tripwright-'));
    const dataFolder = path.join(scratchFolder, 'data');
    const errors = [];
    function watch(page) {
      page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
      page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
    }
    const start = () => launch({ context, dataFolder, scratchFolder, watch });
    let running = await start();

    await use({
      dataFolder,
      /** A restart replaces it. */
      get page() {
        return running.page;
      },
      /** Quits, starts again on the same data folder, and gives the new page. */
      async restart() {
        await running.quit();
        running = await start();
        return running.page;
      },
      /** The process ids of the solvers that this app has running. */
      solverIds: () => running.solverIds(),
      /** Answers the chooser that `trigger` opens. A file is a path or `{ name, bytes }`. */
      async pickFiles(trigger, ...files) {
        const [chooser] = await Promise.all([running.page.waitForEvent('filechooser'), trigger()]);
        await chooser.setFiles(files.map(toUpload));
      },
      /** The `name`, `bytes` and `text` of the file that `trigger` exports. */
      async receiveExport(trigger) {
        const { name, bytes } = await running.receiveExport(trigger);
        return { name, bytes, text: new TextDecoder().decode(bytes) };
      },
    });

    try {
      await running.quit();
    } finally {
      rmSync(scratchFolder, { recursive: true, force: true, maxRetries: 3 });
    }
    expect(errors, "errors in the page's console").toEqual([]);
  },

  /** The app's page until its first restart. */
  page: ({ app }, use) => use(app.page),
});

function toUpload(file) {
  if (typeof file === 'string') return file;
  return { name: file.name, mimeType: 'application/octet-stream', buffer: Buffer.from(file.bytes) };
}
