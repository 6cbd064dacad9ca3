// Opens month 7's published plan in the built app, in Chromium, and pans across it.
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { chromium, type Page } from '@playwright/test';
import { findChromium } from '../../scripts/setup/binaries.mjs';
import { button, goTo } from '../e2e/pages.ts';
import { pairingRows, timeline } from '../e2e/plan-page.ts';
import { dataPath } from '../support/data.ts';
import { serveBuilt } from '../support/serve.ts';
import { scratch } from './measure.ts';
import { fail, fixed, startTable, type BenchOptions } from './report.ts';

const MONTH = 'month7';
const OPENINGS = 3;
const FRAMES = 180;

export async function run({ wants }: BenchOptions): Promise<void> {
  if (!wants(MONTH)) return;
  const server = await serveBuilt(path.join(scratch, 'timeline'));
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const page = await browser.newPage({ viewport: { width: 1920, height: 1080 } });
    page.on('pageerror', (error) => fail(`The page threw: ${error.message}`));
    await page.goto(server.address);
    await importMonth(page);

    const seconds: number[] = [];
    for (let turn = 0; turn < OPENINGS; turn++) seconds.push(await open(page));
    const rows = await pairingRows(page).first().getAttribute('aria-setsize');
    const opening = startTable(
      `Opening the plan of ${MONTH}, from a click on its project to the timeline drawn`,
      ['Rows', 'Slowest, s', 'Fastest, s', 'Target, s'],
    );
    opening([rows, fixed(Math.max(...seconds), 2), fixed(Math.min(...seconds), 2), 2]);

    const panning = startTable(
      `Panning from its first row and day to its last in ${FRAMES} frames, at 1920×1080`,
      ['Zoom', 'Median frame, ms', 'Longest stall, ms'],
    );
    for (const zoom of ['All', 'Week', 'Day']) {
      await button(page, zoom).click();
      const frames = (await pan(page)).sort((a, b) => a - b);
      panning([zoom, fixed(frames[FRAMES / 2], 1), fixed(frames[FRAMES - 1], 1)]);
      if ((await timeline(page).locator(`[aria-posinset="${rows}"]`).count()) === 0)
        fail('Panning did not reach the last row.');
    }
  } finally {
    await browser.close();
    await server.stop();
  }
}

async function importMonth(page: Page): Promise<void> {
  const folder = dataPath('months', MONTH);
  await page
    .locator('input[type=file]')
    .first()
    .setInputFiles(readdirSync(folder).map((name) => path.join(folder, name)));
  await button(page.getByRole('dialog'), 'Import').click();
  await page
    .getByText(/^Imported/)
    .first()
    .waitFor();
}

/** Starts from a fresh page, which holds nothing of the project. */
async function open(page: Page): Promise<number> {
  await page.evaluate(() => sessionStorage.clear());
  await page.reload();
  await goTo(page, 'Projects');
  const project = page.getByRole('main').getByRole('button', { name: /7,766/ });
  await project.hover();
  const began = performance.now();
  await project.click();
  await button(page.getByRole('navigation'), 'Timeline').click();
  await pairingRows(page).first().waitFor();
  await page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn))));
  return (performance.now() - began) / 1000;
}

/** The milliseconds between frames. */
function pan(page: Page): Promise<number[]> {
  return timeline(page).evaluate(async (scroller, count) => {
    const nextFrame = (): Promise<number> =>
      new Promise((at) => requestAnimationFrame(() => at(performance.now())));
    const gaps: number[] = [];
    let last = await nextFrame();
    for (let frame = 1; frame <= count; frame++) {
      const { scrollWidth, scrollHeight, clientWidth, clientHeight } = scroller;
      scroller.scrollTo(
        ((scrollWidth - clientWidth) * frame) / count,
        ((scrollHeight - clientHeight) * frame) / count,
      );
      const now = await nextFrame();
      gaps.push(now - last);
      last = now;
    }
    return gaps;
  }, FRAMES);
}
