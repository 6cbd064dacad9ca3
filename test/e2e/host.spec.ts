import { expect, test } from './fixtures.ts';

test('the page loads under its content policy, before and after a restart', async ({ app }) => {
  await expect(app.page).toHaveTitle(/Tripwright/);
  const page = await app.restart();
  await expect(page).toHaveTitle(/Tripwright/);
  expect(await page.evaluate(() => [typeof require, typeof process])).toEqual(['undefined', 'undefined']);
});
