// The model screen.
import { expect } from '@playwright/test';
import { button, dialog } from './pages.ts';

export const grid = (page) => page.getByRole('grid', { name: 'Flights by pairings' });

const titled = (page, role, id) =>
  grid(page)
    .getByRole(role)
    .and(page.getByTitle(id, { exact: true }));
export const pairingHeader = (page, id) => titled(page, 'columnheader', id);
export const flightHeader = (page, id) => titled(page, 'rowheader', id);

export async function cell(page, flight, pairing) {
  const column = await pairingHeader(page, pairing).getAttribute('aria-colindex');
  return flightHeader(page, flight).locator('..').locator(`[aria-colindex="${column}"]`);
}

/** Fills the open dialog's fields, by label, and submits it. */
export async function submit(page, fields) {
  for (const [label, value] of Object.entries(fields))
    await dialog(page).getByLabel(label, { exact: true }).fill(value);
  await dialog(page).locator('[type=submit]').click();
}

export async function save(page, fields) {
  await submit(page, fields);
  await expect(dialog(page)).toHaveCount(0);
}

export async function addFlight(page, Name) {
  await button(page, 'Add flight').click();
  await save(page, { Name });
}

export async function addPairing(page, Name, Cost, Flights) {
  await button(page, 'Add pairing').click();
  await save(page, { Name, Cost, Flights });
}

export async function setCost(page, id, Cost) {
  await pairingHeader(page, id).dblclick();
  await save(page, { Cost });
}

export async function lock(page, id) {
  await pairingHeader(page, id).click();
  await button(page, 'Lock').click();
  await expect(pairingHeader(page, id)).toContainText('locked');
}
