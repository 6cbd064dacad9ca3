import { textFile } from '../support/data.ts';
import { expectAccessible } from './accessibility.ts';
import { expect, test } from './fixtures.ts';
import { button, choose, dialog, fill, goTo, importFiles, tableRows, toasts } from './pages.ts';

const SCHEDULE = textFile(
  'shuttle.csv',
  `flight,from,to,departure,arrival
TW1,OSL,LHR,2027-01-11T07:00Z,2027-01-11T09:15Z
TW2,LHR,OSL,2027-01-11T10:15Z,2027-01-11T12:30Z
TW3,OSL,BGO,2027-01-11T14:00Z,2027-01-11T15:00Z
TW4,BGO,OSL,2027-01-11T16:00Z,2027-01-11T17:00Z
`,
);

const legs = async (page) => (await tableRows(page, 'Legs')).map((cells) => cells.slice(1, 7).join(' '));
const tab = (page, name) => page.getByRole('tab', { name, exact: true }).click();
const field = (page, label) => page.getByLabel(label, { exact: true });

test('legs are retimed, added and cancelled, and each step has a way back', async ({ app, page }) => {
  await importFiles(app, SCHEDULE);
  await page.keyboard.press('ControlOrMeta+F');
  await page.keyboard.type('lhr-osl');
  await expect.poll(() => legs(page)).toEqual(['TW2 LHR OSL 10:15 13:30 2:15']);

  await page.getByRole('gridcell', { name: 'TW2', exact: true }).first().click();
  await page.keyboard.press('Enter');
  await field(dialog(page), 'Departs').fill('2230');
  await expect(dialog(page)).toContainText('Block 2:15, day +1');
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect.poll(() => legs(page)).toEqual(['TW2 LHR OSL 22:30 01:45+1 2:15']);
  await field(page, 'Clock').selectOption('UTC');
  await expect.poll(() => legs(page)).toEqual(['TW2 LHR OSL 22:30 00:45+1 2:15']);
  await page.keyboard.press('ControlOrMeta+Z');
  await expect.poll(() => legs(page)).toEqual(['TW2 LHR OSL 10:15 12:30 2:15']);

  await button(page, 'Add leg').click();
  const typed = { Flight: 'TW5', From: 'osl', To: 'HEL', Departs: '18:00', Arrives: '19:30' };
  for (const [label, text] of Object.entries(typed)) await field(dialog(page), label).fill(text);
  await button(dialog(page), 'Add').click();
  await expect(dialog(page).getByRole('alert')).toContainText('Enter a zone');
  await field(page, 'Time zone of HEL').fill('europe/helsinki');
  await button(dialog(page), 'Add').click();
  await expect(page.getByText('5 legs · 4 stations')).toBeVisible();

  await page.getByRole('searchbox').fill('BGO');
  await button(page, 'Cancel all 2…').click();
  await button(page, 'Cancel the legs').click();
  await expect(page.getByText('3 legs · 4 stations')).toBeVisible();
  await button(page, 'Bin and earlier states').click();
  await expect(page.getByRole('button', { name: /^Go back/ }).first()).toBeVisible();
  await expectAccessible(page);
  await page
    .getByRole('button', { name: /^Go back/ })
    .first()
    .click();
  await expect(page.getByText('5 legs · 4 stations')).toBeVisible();

  await goTo(page, 'Bases');
  await page.getByRole('gridcell', { name: 'HEL', exact: true }).dblclick();
  await fill(dialog(page), 'Time zone', '+05:30');
  await goTo(page, 'Schedule');
  await field(page, 'Clock').selectOption('Local time');
  await expect.poll(() => legs(page)).toContain('TW5 OSL HEL 19:00 01:00+1 1:30');
});

test('rules and bases are set in forms, and travel in a rule file', async ({ app, page }) => {
  await importFiles(app, SCHEDULE);
  await goTo(page, 'Rules');
  await tab(page, 'Pay');
  await fill(page, 'Credit rate', '412.5');
  await choose(page, 'Presets', 'EASA ORO.FTL');
  await expect(field(page, 'Credit rate')).not.toHaveValue('412.5');
  await button(page, 'Keep my costs').click();
  await expect(field(page, 'Credit rate')).toHaveValue('412.5');
  await tab(page, 'Duty');
  await fill(
    page.getByRole('table', { name: 'Longest flight duty period' }),
    'From 06:00, 3 sectors',
    '12h15',
  );
  await expect(page.getByText('EASA ORO.FTL, changed')).toBeVisible();
  await tab(page, 'Rest');
  await fill(page, 'Shortest rest', '11');
  await expect(page.getByRole('alert')).toContainText('Not saved. Enter hours and minutes');
  await expectAccessible(page);
  await fill(page, 'Shortest rest', '11:00');
  await expect(page.getByText('Preset: 10:00')).toBeVisible();

  const file = await app.receiveExport(() => choose(page, 'Rule file', 'Save as a rule file…'));
  await choose(page, 'Presets', 'Research benchmark');
  await expect(field(page, 'Shortest rest')).not.toHaveValue('11:00');
  const open = (chosen) => app.pickFiles(() => choose(page, 'Rule file', 'Open a rule file…'), chosen);
  await open(SCHEDULE);
  await expect(dialog(page)).toContainText('Your rules are unchanged.');
  await button(page, 'Close').click();
  await open(file);
  await expect(field(page, 'Shortest rest')).toHaveValue('11:00');
  await tab(page, 'Duty');
  await expect(
    field(page.getByRole('table', { name: 'Longest flight duty period' }), 'From 06:00, 3 sectors'),
  ).toHaveValue('12:15');
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(page.getByText(/· Research benchmark$/)).toBeVisible();

  await goTo(page, 'Bases');
  await expect(page.getByText('Suggested', { exact: true })).toBeVisible();
  await field(page, 'Add a base').selectOption('BGO');
  await fill(page, 'Least share of OSL', '70');
  await fill(page, 'Least share of BGO', '40');
  await expect(page.getByRole('alert')).toContainText('add up to over 100%');
  await button(page.getByRole('region', { name: 'Bases' }), 'Undo').click();
  await expect(field(page, 'Least share of BGO')).toHaveValue('0');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a scenario is copied, renamed, deleted, restored and carried in a project file', async ({
  app,
  page,
}) => {
  await importFiles(app, SCHEDULE);
  await goTo(page, 'Scenarios');
  const first = await page.getByRole('rowheader').innerText();
  await button(page, 'Copy…').click();
  await fill(dialog(page), 'Name', first);
  await expect(dialog(page).getByRole('alert')).toContainText('There is already a scenario');
  await fill(dialog(page), 'Name', 'Spare');
  await choose(page, 'More for Spare', 'Rename…');
  await fill(dialog(page), 'Name', 'Summer');
  await choose(page, 'More for Summer', 'Delete');
  await expect(toasts(page)).toContainText('Deleted Summer.');
  await expect(page.getByRole('rowheader')).toHaveText([first]);

  page = await app.restart();
  await page.getByRole('button', { name: /^shuttle/ }).click();
  await goTo(page, 'Scenarios');
  await button(page, 'Bin and earlier states').click();
  await button(page, 'Restore Summer').click();
  await button(page, 'Close').click();
  await expect(page.getByRole('rowheader')).toHaveText([first, 'Summer']);

  const file = await app.receiveExport(() => page.keyboard.press('ControlOrMeta+S'));
  await page.keyboard.press('ControlOrMeta+O');
  await button(page, 'Delete shuttle').click();
  await app.pickFiles(() => button(page, 'Open a project file…').click(), file);
  await expect(page.getByText('4 legs · 3 stations')).toBeVisible();
  await goTo(page, 'Scenarios');
  await expect(page.getByRole('rowheader')).toHaveText([first, 'Summer']);
});
