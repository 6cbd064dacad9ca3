import { textFile } from '../support/data.ts';
import { hardCoverCsv } from '../support/models.ts';
import { expectAccessible } from './accessibility.ts';
import { expect, test } from './fixtures.ts';
import { button, goTo, importFiles } from './pages.ts';

const row = (page, name) => page.getByRole('row', { name });

test('a small model is followed pivot by pivot, and solved under both transformations', async ({
  app,
  page,
}) => {
  await importFiles(
    app,
    textFile('triangle.csv', 'pairing,cost,flights\nAB,2,A B\nBC,2,B C\nAC,2,A C\nC,3,C\n'),
  );
  await goTo(page, 'Tableau');
  await expect(row(page, /^x5 .*source/)).toBeVisible();
  await expect(page.getByRole('columnheader', { name: /x5 dropped/ })).toBeVisible();
  await button(page, 'Next cut').click();
  await expect(row(page, /^s1 .*cut/)).toBeVisible();
  await expect(page.getByText('h̄ = 1/2', { exact: true })).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Last tableau').click();
  await expect(page.getByText('The plan is AB, C, at a cost of 5.')).toBeVisible();
  await button(page, 'Previous tableau').click();
  await expect(row(page, /source/)).toBeVisible();

  await page.getByRole('tab', { name: 'Two transformations' }).click();
  await button(page, 'Run both').click();
  await expect(row(page, /^Cost/).getByRole('cell')).toHaveText(['5', '5', '']);
  await expectAccessible(page);
});

test("a large model offers the paper's example, and its comparison can be cancelled", async ({
  app,
  page,
}) => {
  await importFiles(app, textFile('hard.csv', hardCoverCsv()));
  await goTo(page, 'Tableau');
  await expect(page.getByText('301 × 3,001')).toBeVisible();
  await button(page, 'Compare the transformations').click();
  await page.getByLabel('Time limit for each').selectOption('600 seconds');
  await button(page, 'Run both').click();
  await button(page, 'Cancel').click();
  await expect(button(page, 'Run both')).toBeVisible();

  await page.getByRole('tab', { name: 'Pivot by pivot' }).click();
  await button(page, 'Show the paper’s example').click();
  await expect(page.getByText('Tableau 1 of 7')).toBeVisible();
  await expect(row(page, /^w0/).getByRole('cell').first()).toHaveText('265');
});
