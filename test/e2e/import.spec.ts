import { textFile } from '../support/data.ts';
import { expectAccessible } from './accessibility.ts';
import { expect, test } from './fixtures.ts';
import { button, chooseFiles, dialog, goTo, importFiles, stat, toasts } from './pages.ts';

const tab = (page, name) => dialog(page).getByRole('tab', { name });

test('questions are answered in the preview, and a corrected column is remembered', async ({ app, page }) => {
  const file = textFile(
    'odd.csv',
    'flight,date,from,to,std,Xyz\nX1,03/04/2026,LHR,AIR1,08:00,10:20\nX2,03/04/2026,LHR,AIR1,noon,10:20',
  );
  await chooseFiles(app, file);
  const preview = dialog(page);
  await expect(preview).toContainText('No column was found with the arrival times');
  await preview.getByLabel('Read Xyz as').selectOption('Arrival time');
  await expect(preview).toContainText('could be 2026-04-03');
  await expect(button(preview, 'Import')).toBeDisabled();
  await expectAccessible(page);

  await preview.getByLabel('Dates are').selectOption('Day first');
  await preview.getByLabel('Times are').selectOption('local');
  await expect(preview).toContainText('no time zone is known for "AIR1"');
  await tab(page, 'Stations').click();
  await preview.getByLabel('Time zone of AIR1').fill('Europe/Zurich');
  await page.keyboard.press('Enter');
  await tab(page, 'Problems').click();
  await expect(preview).toContainText('odd.csv, line 3');
  await preview.getByLabel('Import without the rows').check();
  await tab(page, 'As understood').click();
  await expect(preview.getByRole('row', { name: /X1/ })).toContainText(/2026-04-03 07:00\s*1:20/);
  await expectAccessible(page);
  await button(preview, 'Import').click();
  await expect(toasts(page)).toContainText('Imported odd.csv');

  await goTo(page, 'Projects');
  await chooseFiles(app, file);
  await tab(page, 'Columns').click();
  await expect(preview.getByLabel('Read Xyz as')).toHaveValue('arrival');
});

test('a plan is imported, and a pasted revision shows what it breaks', async ({ app, page }) => {
  const legs =
    'flight,date,from,to,std,sta\nX1,2026-03-02,ZRH,VIE,0700,0820\nX2,2026-03-02,VIE,ZRH,0920,1040';
  await importFiles(app, textFile('legs.csv', legs), textFile('plan.csv', 'pairing,legs\n<b>A</b>,X1 X2'));
  await expect(stat(page, 'Cost')).toBeVisible();

  await page.evaluate(
    (text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', text);
      document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
    },
    legs.replace('0700,0820', '0755,0915').replaceAll(',', '\t'),
  );
  await expect(stat(page, 'Retimed')).toHaveText('1');
  await expect(dialog(page).getByRole('list', { name: 'Broken pairings' })).toContainText('<b>A</b>: ');
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(toasts(page)).toContainText('Imported Pasted table');
});

/** Drags the files over the window, checks what it offers, and lets go. */
async function drop(page, offer, ...files) {
  const dataTransfer = await page.evaluateHandle(
    (all) => {
      const transfer = new DataTransfer();
      for (const { name, bytes } of all) transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    files.map(({ name, bytes }) => ({ name, bytes: [...bytes] })),
  );
  await page.dispatchEvent('body', 'dragenter', { dataTransfer });
  await expect(page.getByText(offer)).toBeVisible();
  await page.dispatchEvent('body', 'drop', { dataTransfer });
  await expect(page.getByText(offer)).toBeHidden();
}

test('dropped files make a project, and its saved file opens by a drop too', async ({ app, page }) => {
  const timetable = 'flight,from,to,std,sta,frequency\nX1,ZRH,VIE,0700,0820,3\nX2,VIE,ZRH,0920,1040,3';
  await expect(button(page.getByRole('navigation'), 'Projects')).toBeVisible();
  await drop(page, 'Drop to start a new project', textFile('weekly.csv', timetable));
  await expect(dialog(page)).toContainText('may count flights a week');
  await tab(page, 'Columns').click();
  await button(dialog(page), 'These columns are right').click();
  await button(dialog(page), 'Import').click();
  await expect(toasts(page)).toContainText('Imported weekly.csv');

  const saved = await app.receiveExport(() =>
    page.getByRole('button', { name: 'Save the project to a file' }).click(),
  );
  expect(saved.name).toMatch(/\.tripwright$/);
  await goTo(page, 'Projects');
  await drop(page, 'Drop to start a new project', saved);
  await expect(button(page.getByRole('navigation'), 'Projects')).not.toHaveAttribute('aria-current', 'page');
  await goTo(page, 'Schedule');
  await expect(page.getByRole('row', { name: /X2/ })).toContainText('VIE');

  await drop(page, 'Drop to import into weekly', textFile('broken.tripwright', 'not a project'));
  await expect(dialog(page)).toContainText('Nothing was imported');
});
