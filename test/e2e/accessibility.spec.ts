import { casePath } from '../support/data.ts';
import { expectAccessible } from './accessibility.ts';
import { expect, test } from './fixtures.ts';
import { lock, pairingHeader } from './model-page.ts';
import { button, dialog, goTo, importFiles, solve } from './pages.ts';

test('axe finds nothing serious on any screen, in either theme', async ({ app, page }) => {
  await expect(page.getByText('No projects yet')).toBeVisible();
  await expectAccessible(page);

  await importFiles(app, casePath('paper-list.csv'));
  await lock(page, 'P1');
  await solve(page);
  // The navigation is the list, so a new screen is checked without being named here.
  const screens = await page.getByRole('navigation').getByRole('listitem').allInnerTexts();
  expect(screens).toEqual(expect.arrayContaining(['Projects', 'Model', 'Solve', 'Result']));
  for (const screen of screens) {
    await test.step(screen, async () => {
      await goTo(page, screen);
      await expectAccessible(page);
    });
  }

  await goTo(page, 'Model');
  await pairingHeader(page, 'P2').dblclick();
  await dialog(page).getByLabel('Cost').fill('dear');
  await button(page, 'Save').click();
  await expectAccessible(page);
});

test('the check fails on text that only one theme hides', async ({ page }) => {
  await page.getByRole('heading', { level: 1 }).evaluate((title) => (title.style.color = '#222'));
  await expect(expectAccessible(page)).rejects.toThrow('dark: color-contrast');
});
