// Makes the README's picture from the built app: the example airline, solved, with one pairing inspected.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { chromium, type Page } from '@playwright/test';

const PICTURE = path.join(import.meta.dirname, '../docs/screenshot.png');
/** The row to inspect. */
const ROW = 7;

// These two modules have no type annotations, so what is used of them is stated here.
const load = <Module>(file: string): Promise<Module> => import(file);
const { findChromium } = await load<{ findChromium(): string | undefined }>('./setup/binaries.mjs');
const { serveBuilt } = await load<{
  serveBuilt(dataFolder: string): Promise<{ address: string; stop(): Promise<number> }>;
}>('../test/support/serve.ts');

async function pose(page: Page): Promise<void> {
  await page
    .getByRole('button', { name: /^Solve example/ })
    .first()
    .click();
  await page.getByRole('button', { name: 'View result' }).waitFor({ timeout: 300_000 });
  await page.getByRole('button', { name: 'View timeline' }).click();
  await page.getByRole('listbox').getByRole('option').nth(ROW).click();
  await page
    .getByRole('complementary', { name: 'Inspector' })
    .getByRole('button', { name: 'Lock' })
    .waitFor();
  await page.getByRole('button', { name: /^Zoom in/ }).click();
  await page.mouse.move(0, 0);
}

const dataFolder = mkdtempSync(path.join(tmpdir(), 'tripwright-'));
const server = await serveBuilt(dataFolder);
try {
  await using browser = await chromium.launch({ executablePath: findChromium() });
  const page = await browser.newPage({ viewport: { width: 1600, height: 900 }, colorScheme: 'light' });
  await page.goto(server.address);
  await pose(page);
  await page.screenshot({ path: PICTURE });
  console.log(`Wrote ${PICTURE}`);
} finally {
  await server.stop();
  rmSync(dataFolder, { recursive: true, force: true });
}
