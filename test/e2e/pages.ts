// What a user does, and where they look, on the screens that most specs pass through.
import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const dialog = (page) => page.getByRole('dialog');
export const toasts = (page) => page.getByRole('region', { name: 'Notifications' });
export const stat = (page, label) => page.locator(`[data-stat="${label}"] dd`);
export const csvFile = (name, text) => ({ name, mimeType: 'text/csv', buffer: Buffer.from(text) });

export const heading = (page, name) => page.getByRole('heading', { level: 1, name, exact: true });

export async function goTo(page, screen) {
  await button(page.getByRole('navigation'), screen).click();
  await expect(heading(page, screen)).toBeVisible();
}

/** Takes paths, or files from `csvFile`. */
export async function chooseFiles(page, ...files) {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: /^Import/ }).first().click();
  await (await chooser).setFiles(files);
}

export async function importFiles(page, ...files) {
  await chooseFiles(page, ...files);
  await expect(toasts(page)).toContainText('Imported', { timeout: 60_000 });
}

/** Starts a run from the top bar, and waits until the Solve screen shows that run. */
export async function startRun(page) {
  await goTo(page, 'Solve');
  const title = page.getByRole('heading', { name: /^Run \d+/ });
  const [before = ''] = await title.allTextContents();
  await button(page.getByRole('banner'), 'Solve').click();
  await expect(title).not.toHaveText(before);
}

/** Solves the chosen scenario and opens its result. */
export async function solve(page) {
  await startRun(page);
  await button(page, 'View result').click({ timeout: 60_000 });
  await expect(stat(page, 'Cost')).toBeVisible();
}

/** The text of each cell in the rows of a table that are drawn, for `expect.poll`. */
export function tableRows(page, name) {
  return page
    .getByRole('table', { name, exact: true })
    .locator('[role=rowgroup] [aria-rowindex]')
    .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent.replace(/\s+/g, ' ').trim())));
}

/** Picks an entry of the Export menu and gives the bytes of the file. */
export async function exportFile(page, entry) {
  const download = page.waitForEvent('download');
  await button(page, 'Export').click();
  await page.getByRole('menuitem', { name: entry }).click();
  return readFileSync(await (await download).path());
}

export const lines = (bytes) => new TextDecoder().decode(bytes).trimEnd().split('\r\n');
