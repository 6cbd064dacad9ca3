import { AxeBuilder } from '@axe-core/playwright';
import { expect, test } from '@playwright/test';
import { goTo } from './pages.ts';

/**
 * Fails if axe finds anything serious on the page as it stands, in either theme. A theme changes
 * nothing but colours, so the second one needs only the rules that read them.
 */
export async function expectAccessible(page) {
  const showTheme = (theme) =>
    page.evaluate((name) => void (document.documentElement.dataset.theme = name), theme);
  const theme = await page.locator('html').getAttribute('data-theme');
  const other = theme === 'dark' ? 'light' : 'dark';
  // Legacy mode spares axe a second page, which Electron would refuse to open.
  const axe = () => new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });

  const faults = serious(theme, await axe().analyze());
  await showTheme(other);
  faults.push(...serious(other, await axe().withRules(['color-contrast', 'link-in-text-block']).analyze()));
  await showTheme(theme);
  expect(faults).toEqual([]);
}

/**
 * Checks every screen in the navigation, so that a new one needs no naming here: with axe, and that it
 * fits a small and a large window with nothing but its own panels to scroll.
 */
export async function expectEveryScreenSound(page, expected) {
  const screens = await page.getByRole('navigation').getByRole('listitem').allInnerTexts();
  expect(screens).toEqual(expect.arrayContaining(expected));
  const overflowing = () =>
    page
      .locator('html, main, header, nav, nav > *')
      .evaluateAll((parts) =>
        parts
          .filter((part) => part.scrollWidth > part.clientWidth || part.scrollHeight > part.clientHeight)
          .map(({ tagName }) => tagName),
      );
  for (const screen of screens) {
    await test.step(screen, async () => {
      await goTo(page, screen);
      await expect(page.getByRole('banner').getByRole('progressbar')).toHaveCount(0);
      for (const [width, height] of [
        [1920, 1080],
        [1280, 720],
      ]) {
        await page.setViewportSize({ width, height });
        await expect.poll(overflowing, `${screen} at ${width} × ${height}`).toEqual([]);
      }
      await expectAccessible(page);
    });
  }
}

function serious(theme, { violations }) {
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${theme}: ${id}: ${html}\n${failureSummary}`),
    );
}
