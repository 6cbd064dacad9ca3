// Makes the README's picture from the built app: the example airline, solved, with one pairing inspected.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { chromium, type Page } from '@playwright/test';
import { button } from '../test/e2e/pages.ts';
import { inspectPairing } from '../test/e2e/plan-page.ts';
import { serveBuilt } from '../test/support/serve.ts';
import { findChromium } from './setup/binaries.mjs';

const PICTURE = path.join(import.meta.dirname, '../docs/screenshot.png');

async function pose(page: Page): Promise<void> {
  await page
    .getByRole('button', { name: /^Solve example/ })
    .first()
    .click();
  await button(page, 'View result').waitFor({ timeout: 300_000 });
  await inspectPairing(page, 2);
  await page.mouse.move(0, 0);
  await page.evaluate('document.fonts.ready');
}

const dataFolder = mkdtempSync(path.join(tmpdir(), 'tripwright-'));
const server = await serveBuilt(dataFolder);
try {
  await using browser = await chromium.launch({ executablePath: findChromium() });
  const page = await browser.newPage({ viewport: { width: 1440, height: 860 }, colorScheme: 'light' });
  await page.goto(server.address);
  await pose(page);
  await page.screenshot({ path: PICTURE });
  console.log(`Wrote ${PICTURE}`);
} finally {
  await server.stop();
  rmSync(dataFolder, { recursive: true, force: true });
}
