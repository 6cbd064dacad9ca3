import { casePath } from '../support/data.ts';
import { shuttleFile } from '../support/shuttle.ts';
import { expectAccessible } from './accessibility.ts';
import { expect, test } from './fixtures.ts';
import { button, dialog, fill, goTo, importFiles, solve, startRun, stat } from './pages.ts';
import {
  breaches,
  inspector,
  inspectPairing,
  lockSelected,
  pairingRows,
  pointOn,
  selectFlight,
  timeline,
  undoEdit,
} from './plan-page.ts';

test.describe('a plan built from a schedule', () => {
  test.beforeEach(async ({ app, page }) => {
    await importFiles(app, shuttleFile());
    await solve(page);
  });

  test('is inspected, filtered and edited by mouse and keyboard, and the edits outlast a restart', async ({
    app,
    page,
  }) => {
    const name = await inspectPairing(page);
    const cost = await stat(page, 'Cost').textContent();
    await expect(inspector(page).getByRole('row', { name: /^Flying/ })).toContainText(['4:00 of 9:00']);
    await expect(inspector(page).getByRole('row', { name: /^Credit/ })).toContainText('1,300');
    await expectAccessible(page);

    await page.getByLabel('Station').selectOption('STH');
    await expect(pairingRows(page)).toHaveCount(1);
    await button(page, 'Clear').click();

    await button(page, 'All').click();
    await page.mouse.move(...(await pointOn(page, pairingRows(page).nth(0), '2026-01-05T13:30Z')));
    await expect(page.getByRole('tooltip')).toContainText('A4 STH–HUB');
    await page.mouse.down();
    await page.mouse.move(...(await pointOn(page, pairingRows(page).nth(1), '2026-01-05T13:30Z')), {
      steps: 3,
    });
    await expect(page.getByRole('tooltip')).toContainText('Not legal');
    await page.mouse.up();
    await expect(breaches(page)).toContainText('STH');
    await expect(page.getByText('By hand from run 1')).toBeVisible();
    await expect(button(inspector(page), 'Lock')).toBeDisabled();
    await expectAccessible(page);
    await undoEdit(page);
    await expect(stat(page, 'Cost')).toHaveText(cost);
    await expect(breaches(page)).toBeHidden();
    await page.keyboard.press('ControlOrMeta+Shift+z');
    await expect(breaches(page)).toBeVisible();
    await undoEdit(page);

    await selectFlight(page, 'A3');
    await page.keyboard.press('s');
    await expect(pairingRows(page)).toHaveCount(4);
    await page.keyboard.press('j');
    await expect(dialog(page).getByRole('row', { selected: true })).toContainText(name);
    await expectAccessible(page);
    await page.keyboard.press('Enter');
    await expect(stat(page, 'Cost')).toHaveText(cost);

    await selectFlight(page, 'B2');
    await page.keyboard.press('Delete');
    await expect(breaches(page)).toBeVisible();
    await page.keyboard.press('d');
    await dialog(page).getByRole('row', { name: /^B2/ }).dblclick();
    await expect(breaches(page)).toBeHidden();
    await timeline(page).press('Home');
    await timeline(page).press('ArrowRight');
    await expect(inspector(page).getByRole('heading', { level: 2 })).toHaveText('B2 NTH–HUB');
    await page.keyboard.press('n');
    await page.keyboard.press('Enter');
    await expect(pairingRows(page)).toHaveCount(4);
    await expect(inspector(page).getByText('Legal', { exact: true })).toBeVisible();

    const edited = await stat(page, 'Cost').textContent();
    const reopened = await app.restart();
    await reopened.getByRole('button', { name: /^shuttle/ }).click();
    await goTo(reopened, 'Timeline');
    await expect(stat(reopened, 'Cost')).toHaveText(edited);
  });

  test('answers why, keeps a lock, is summed up, and is repaired after a change', async ({ app, page }) => {
    await goTo(page, 'Timeline');
    await button(page, 'See why').click();
    await button(page, 'What would let it be flown?').click();
    await expect(inspector(page)).toContainText('Allow 0:30 more flying in a duty', { timeout: 30_000 });
    await expectAccessible(page);

    await inspectPairing(page);
    await lockSelected(page);
    await expect(page.getByText('which this plan already obeys')).toBeVisible();
    await page.reload();
    await button(page, 'Solve the rest again').click();
    await button(page, 'View result').click();
    await goTo(page, 'Timeline');
    await expect(pairingRows(page).first()).toHaveAccessibleName(/locked/);

    await goTo(page, 'Summary');
    await expect(stat(page, 'Block time')).toHaveText('14:00');
    await expect(page.getByRole('img', { name: '3 routes between 4 stations' })).toBeVisible();
    await expectAccessible(page);

    await goTo(page, 'Schedule');
    await importFiles(app, shuttleFile('L2'));
    await goTo(page, 'Result');
    await button(page, 'Repair').click();
    await button(page, 'View result').click();
    await expect(page.getByText(/Kept 2 of the 3 pairings\s+of run 2/)).toBeVisible();
  });

  test('is checked as it is under a new rule, and a lock that the rule breaks is lifted', async ({
    page,
  }) => {
    await inspectPairing(page);
    await lockSelected(page);
    await goTo(page, 'Rules');
    await fill(page, 'Most legs in a duty', '2');
    await goTo(page, 'Result');
    await button(page, 'Check as it is').click();
    await expect(stat(page, 'Illegal pairings')).toHaveText('1');

    await startRun(page);
    await button(page, 'Lift 1 lock and try again').click();
    await button(page, 'View result').click();
    await expect(page.getByText(/^Run 4 /)).toBeVisible();
  });
});

test('a plan without times has an inspector and a summary, and prices a ban', async ({ app, page }) => {
  await importFiles(app, casePath('paper-list.csv'));
  await solve(page);
  await page.getByRole('row', { name: /^P4/ }).click();
  await button(page, 'Cost of forbidding it').click();
  await expect(inspector(page)).toContainText('Forbidding P4 costs 1 more: 18 against 17');
  await expect(inspector(page)).toContainText('Proved');
  await expectAccessible(page);
  await expect(button(page.getByRole('navigation'), 'Timeline')).toBeHidden();
  await goTo(page, 'Summary');
  await expect(page.getByRole('table', { name: 'Dearest legs to crew' }).getByRole('row')).toHaveCount(5);
  await expectAccessible(page);
});
