import { casePath, textFile } from '../support/data.ts';
import { expect, test } from './fixtures.ts';
import {
  addFlight,
  addPairing,
  cell,
  flightHeader,
  grid,
  lock,
  pairingHeader,
  save,
  setCost,
  submit,
} from './model-page.ts';
import { button, chooseFiles, dialog, goTo, importFiles, solve, stat, toasts } from './pages.ts';

test('a model is built from nothing, changed and solved', async ({ page }) => {
  await button(page, 'Start an empty project').click();
  await save(page, { Name: 'Winter' });
  await expect(page.getByText('There is no schedule yet')).toBeVisible();
  await goTo(page, 'Model');
  await expect(page.getByText('This model is empty')).toBeVisible();
  for (const flight of ['TW1', 'TW2', 'TW3', 'TW4']) await addFlight(page, flight);
  await expect(page.getByText('4 flights are in no pairing')).toBeVisible();
  await addPairing(page, 'Early', '10', 'TW1 TW2');
  await addPairing(page, 'Late', '1,000.25', 'TW3');
  await addPairing(page, 'Spare', '1', 'TW4');

  await button(page, 'Add flight').click();
  await submit(page, { Name: 'TW1' });
  await expect(dialog(page)).toContainText('There is already a flight TW1.');
  await button(page, 'Cancel').click();
  await button(page, 'Add pairing').click();
  await submit(page, { Cost: '12,5', Flights: 'TW9' });
  await expect(dialog(page).getByRole('alert')).toHaveText([/Enter a number/, /There is no flight TW9/]);
  await button(page, 'Cancel').click();

  await (await cell(page, 'TW2', 'Early')).dblclick();
  await expect(await cell(page, 'TW2', 'Early')).toHaveAccessibleName('empty');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Space');
  await expect(await cell(page, 'TW2', 'Late')).toHaveAccessibleName('operates');
  await flightHeader(page, 'TW3').dblclick();
  await save(page, { Name: 'TW30' });
  await expect(flightHeader(page, 'TW30')).toBeVisible();

  await lock(page, 'Spare');
  await page.getByRole('button', { name: 'Delete pairing' }).click();
  await expect(page.getByText('4 flights · 2 pairings')).toBeVisible();
  await button(page, 'Undo').click();
  await expect(pairingHeader(page, 'Spare')).toContainText('locked');
  // The lock must go with the pairing, or the run below would be refused.
  await flightHeader(page, 'TW4').click();
  await page.keyboard.press('Delete');
  await expect(toasts(page)).toContainText('Deleted flight TW4 and 1 pairing that flew nothing else.');

  await solve(page);
  await expect(stat(page, 'Cost')).toHaveText('1,010.25');
  await expect(stat(page, 'Flights flown')).toHaveText('3 of 3');
});

test('bad input is refused with its file, line and cause, and an import can be undone', async ({
  app,
  page,
}) => {
  const bad = textFile('march.csv', 'pairing,cost,flights\nA,1,F1\nB,dear,F2\n');
  const refuse = async () => {
    await chooseFiles(app, bad);
    await expect(dialog(page).getByRole('list', { name: 'Notices' })).toHaveText(/march\.csv, line 3.*dear/);
    await expect(button(dialog(page), 'Import')).toBeDisabled();
    await button(page, 'Cancel').click();
  };
  await refuse();
  await page.reload();
  await expect(page.getByText('No projects yet')).toBeVisible();

  await importFiles(app, casePath('paper-list.csv'));
  await refuse();
  await goTo(page, 'Projects');
  await page.getByRole('button', { name: /^paper-list 5 flights · 8 pairings/ }).click();
  await expect(pairingHeader(page, 'P8')).toBeVisible();

  await importFiles(app, casePath('no-partition.csv'));
  await expect(pairingHeader(page, 'A')).toBeVisible();
  await button(page, 'Undo').click();
  await expect(page.getByText('5 flights · 8 pairings')).toBeVisible();
});

test('only the cells in view are drawn at 100,000 columns, and the last can be edited', async ({
  app,
  page,
}) => {
  const columns = Array.from({ length: 100_000 }, (_, at) => `${at + 1} 1 ${(at % 500) + 1}`);
  await importFiles(app, textFile('wide.txt', `500 100000\n${columns.join('\n')}\n`));
  await expect(page.getByText('500 flights · 100,000 pairings')).toBeVisible();
  const cells = grid(page).getByRole('gridcell');
  const expectFewCells = async () => {
    const [view, one] = [await grid(page).boundingBox(), await cells.first().boundingBox()];
    expect(await cells.count()).toBeLessThan((view.width * view.height) / (one.width * one.height));
  };
  await expectFewCells();

  await grid(page).evaluate((scroller) => scroller.scrollTo(scroller.scrollWidth, scroller.scrollHeight));
  await expect(await cell(page, '500', '100000')).toHaveAccessibleName('operates');
  await expect(await cell(page, '500', '100000')).toBeInViewport({ ratio: 1 });
  await expectFewCells();
  await setCost(page, '100000', '7.5');
  await expect(pairingHeader(page, '100000')).toContainText('7.50');

  await page.getByRole('searchbox').fill('54321');
  await page.keyboard.press('Enter');
  await expect(pairingHeader(page, '54321')).toHaveAttribute('aria-selected', 'true');
  await goTo(page, 'Solve');
  await goTo(page, 'Model');
  await expect(pairingHeader(page, '54321')).toBeInViewport();

  await flightHeader(page, '2').click();
  await button(page, 'Show only its pairings').click();
  await expect(grid(page)).toHaveAttribute('aria-colcount', '201');
  await button(page, 'Only the 200 pairings with flight 2').click();
  await expect(grid(page)).toHaveAttribute('aria-colcount', '100001');
});
