// What a user does on the Timeline screen and in the inspector.
import { expect } from '@playwright/test';
import { button, goTo } from './pages.ts';

export const timeline = (page) => page.getByRole('listbox', { name: 'Timeline of pairings' });
export const inspector = (page) => page.getByRole('complementary', { name: 'Inspector' });
export const breaches = (page) => inspector(page).getByRole('alert');
/** The rows in view, the lanes of uncovered legs apart. */
export const pairingRows = (page) => timeline(page).getByRole('option', { name: /^(?!Uncovered)/ });

/** Selects the pairing in one of the timeline's rows, and gives its name. */
export async function inspectPairing(page, index = 0) {
  await goTo(page, 'Timeline');
  const row = pairingRows(page).nth(index);
  const name = await row.locator('strong').textContent();
  await row.click();
  await expect(inspector(page).getByRole('heading', { level: 2 })).toContainText(name);
  return name;
}

/** Selects a leg by searching for its flight, and leaves the keyboard on the timeline. */
export async function selectFlight(page, flight) {
  const search = page.getByLabel('Find a flight or pairing');
  await search.fill(flight);
  await search.press('Enter');
  await search.fill('');
  await timeline(page).focus();
}

/** Takes the first leg out of the selected pairing, which then no longer starts at its base. */
export async function makeIllegalEdit(page) {
  await timeline(page).press('ArrowRight');
  await timeline(page).press('Delete');
  await expect(breaches(page)).toBeVisible();
}

export async function undoEdit(page) {
  await timeline(page).press('ControlOrMeta+z');
  await expect(button(page, 'Redo')).toBeEnabled();
}

export async function lockSelected(page) {
  await button(inspector(page), 'Lock').click();
  await expect(button(inspector(page), 'Unlock')).toBeVisible();
}

/** Where a UTC time lies on a row of the timeline, for the mouse. */
export async function pointOn(page, row, time) {
  const label = await row.boundingBox();
  const { from, minutes, width } = await page.getByRole('listbox').evaluate((element) => ({
    ...element.dataset,
    width: element.clientWidth,
  }));
  const share = (Date.parse(time) / 60_000 - Number(from)) / Number(minutes);
  return [label.x + label.width + share * (width - label.width), label.y + label.height / 2];
}
