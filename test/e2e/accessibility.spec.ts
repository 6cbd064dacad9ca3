import { casePath } from '../support/data.ts';
import { expectAccessible, expectEveryScreenSound } from './accessibility.ts';
import { expect, test } from './fixtures.ts';
import { lock, pairingHeader } from './model-page.ts';
import { button, dialog, goTo, importFiles, solve } from './pages.ts';

test('axe finds nothing serious on any screen of a model, in either theme', async ({ app, page }) => {
  await expect(page.getByText('No projects yet')).toBeVisible();
  await expectAccessible(page);

  await importFiles(app, casePath('paper-list.csv'));
  await lock(page, 'P1');
  await solve(page);
  await expectEveryScreenSound(page, ['Projects', 'Model', 'Solve', 'Result']);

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
