import { casePath } from '../support/data.ts';
import { expect, test } from './fixtures.ts';
import { pairingHeader, setCost } from './model-page.ts';
import { button, exportText, goTo, importFiles, lines, solve, startRun, stat, tableRows } from './pages.ts';

const HEADER = 'Flight,Pairing,Pairing cost,Deadheading pairings,Uncovered because';

test('import, edit a cost, solve, export, restart and find it all again', async ({ app }) => {
  let { page } = app;
  await importFiles(app, casePath('paper-list.csv'));
  await expect(page.getByText('5 flights · 8 pairings')).toBeVisible();
  // P1, P4 and P7 cost 17. Once P4 is dearer, P2, P3 and P7 win at 18.
  await setCost(page, 'P4', '12.5');
  expect(await exportText(app, 'Model as LP')).toContain('12.5');
  expect(await exportText(app, 'Model as MPS')).toMatch(/^ENDATA/m);

  await startRun(page);
  await expect(button(page, 'View result')).toBeVisible();
  await expect(stat(page, 'Best cost')).toHaveText('18');
  await expect(stat(page, 'Lower bound')).toHaveText('18');
  await expect(stat(page, 'Gap')).toHaveText('0%');
  await expect(page.getByRole('img', { name: 'Best cost and lower bound over time' })).toBeVisible();

  await button(page, 'View result').click();
  await expect(page.getByText('Proved optimal.')).toBeVisible();
  const exported = await exportText(app, 'Assignments as CSV');
  const [header, ...rows] = lines(exported);
  expect(header).toBe(HEADER);
  expect(rows.toSorted()).toEqual(['F1,P2,7,,', 'F2,P3,5,,', 'F3,P7,6,,', 'F4,P7,6,,', 'F5,P2,7,,']);
  await button(page, 'Switch to the dark theme').click();

  page = await app.restart();
  await page.getByRole('button', { name: /^paper-list/ }).click();
  await expect(pairingHeader(page, 'P4')).toContainText('12.50');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await goTo(page, 'Result');
  await expect(stat(page, 'Cost')).toHaveText('18');

  await goTo(page, 'Model');
  await setCost(page, 'P4', '8');
  await goTo(page, 'Result');
  await expect(page.getByText('Out of date.')).toBeVisible();
  expect(await exportText(app, 'Assignments as CSV')).toEqual(exported);

  await goTo(page, 'Solve');
  await page.getByLabel('Method').selectOption('All-integer');
  await solve(page);
  await expect(page.getByText(/^Run 2 .* All-integer/)).toBeVisible();
  await expect(stat(page, 'Cost')).toHaveText('17');
  await expect
    .poll(async () => (await tableRows(page, 'Pairings')).map(([id]) => id))
    .toEqual(['P1', 'P4', 'P7']);
});

test('the first screen solves the example airline in one click', async ({ page }) => {
  await page
    .getByRole('button', { name: /^Solve example/ })
    .first()
    .click();
  await button(page, 'View result').click({ timeout: 90_000 });
  await expect(stat(page, 'Legs flown')).toHaveText('308 of 308');
});

test('names that look like code stay plain text, on screen and in each export', async ({ app, page }) => {
  const names = ['=1+1', '<b>bold</b>', "x'); DROP TABLE legs;--", '__proto__'];
  await importFiles(app, casePath('hostile-text.csv'));
  for (const name of names) await expect(pairingHeader(page, name)).toContainText(name);
  await solve(page);
  await expect(stat(page, 'Cost')).toHaveText('26');
  await expect.poll(async () => (await tableRows(page, 'Pairings')).map(([id]) => id)).toEqual(names);
  await expect(page.locator('b')).toHaveCount(0);

  expect(lines(await exportText(app, 'Assignments as CSV'))).toEqual([
    HEADER,
    "F1,'=1+1,5,,",
    'F2,<b>bold</b>,6,,',
    `F3,"x'); DROP TABLE legs;--",7,,`,
    'F4,__proto__,8,,',
  ]);
  const { pairings } = JSON.parse(await exportText(app, 'JSON'));
  expect(pairings.map(({ id }) => id)).toEqual(names);
});

test('a model with no partition gives the best partial plan, and a cover when allowed', async ({
  app,
  page,
}) => {
  await importFiles(app, casePath('no-partition.csv'));
  await solve(page);
  await expect(page.getByText('No complete plan.')).toBeVisible();
  await expect.poll(() => tableRows(page, 'Pairings')).toEqual([['A', '10', '2', 'F1 F2']]);
  await page.getByRole('tab', { name: 'Uncovered' }).click();
  await expect
    .poll(() => tableRows(page, 'Uncovered flights'))
    .toEqual([['F3', expect.stringMatching(/\w/)]]);

  await goTo(page, 'Solve');
  await page.getByLabel('Cover each flight').selectOption('At least once');
  await solve(page);
  await expect(stat(page, 'Cost')).toHaveText('21');
  await expect.poll(async () => (await tableRows(page, 'Pairings')).map(([id]) => id)).toEqual(['A', 'B']);
  await expect(page.getByText('F2 (deadhead)')).toHaveCount(1);
});
