// What a user does, and where they look, on the screens that most specs pass through.
import { expect } from '@playwright/test';

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const dialog = (page) => page.getByRole('dialog');
export const toasts = (page) => page.getByRole('region', { name: 'Notifications' });
export const stat = (page, label) => page.locator(`[data-stat="${label}"] dd`);

export async function goTo(page, screen) {
  await button(page.getByRole('navigation'), screen).click();
  await expect(button(page.getByRole('navigation'), screen)).toHaveAttribute('aria-current', 'page');
}

/** Picks an entry of a menu. */
export async function choose(page, menu, entry) {
  await button(page, menu).click();
  await page.getByRole('menuitem', { name: entry }).click();
}

/** Types into a field and presses Enter, which saves the field or its dialog. */
export async function fill(scope, label, text) {
  const field = scope.getByLabel(label, { exact: true });
  await field.fill(text);
  await field.press('Enter');
}

/** Takes paths, or files from `textFile`. */
export function chooseFiles(app, ...files) {
  return app.pickFiles(
    () =>
      app.page
        .getByRole('button', { name: /^Import/ })
        .first()
        .click(),
    ...files,
  );
}

/** Makes a project of the files, from the first screen. */
export async function importFiles(app, ...files) {
  await chooseFiles(app, ...files);
  await button(dialog(app.page), 'Import').click();
  await expect(toasts(app.page)).toContainText('Imported');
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
  await button(page, 'View result').click();
  await expect(stat(page, 'Cost')).toBeVisible();
}

/** The text of each cell in the rows of a table that are drawn, for `expect.poll`. */
export function tableRows(page, name) {
  return page
    .getByRole('table', { name, exact: true })
    .or(page.getByRole('grid', { name, exact: true }))
    .locator('[role=rowgroup] [aria-rowindex]')
    .evaluateAll((rows) =>
      rows.map((row) => [...row.children].map((cell) => cell.textContent.replace(/\s+/g, ' ').trim())),
    );
}

/** Picks an entry of the Export menu and gives the text of the file. */
export async function exportText(app, entry) {
  const { text } = await app.receiveExport(() => choose(app.page, 'Export', entry));
  return text;
}

export const lines = (text) => text.trimEnd().split('\r\n');
