import { AxeBuilder } from '@axe-core/playwright';
import { expect } from '@playwright/test';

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

function serious(theme, { violations }) {
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${theme}: ${id}: ${html}\n${failureSummary}`),
    );
}
