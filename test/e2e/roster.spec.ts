import path from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import ICAL from 'ical.js';
import Papa from 'papaparse';
import { root, textFile } from '../support/data.ts';
import { shuttleFile } from '../support/shuttle.ts';
import { expectAccessible } from './accessibility.ts';
import { expect, test } from './fixtures.ts';
import {
  button,
  choose,
  dialog,
  exportText,
  goTo,
  importFiles,
  solve,
  stat,
  tableRows,
  toasts,
} from './pages.ts';
import { breaches, inspector, pointOn } from './plan-page.ts';

const AIRLINE = ['schedule', 'bases', 'crew'].map((part) => path.join(root, `examples/tamarack-${part}.csv`));

const timeline = (page) => page.getByRole('listbox', { name: 'Timeline of crew' });
const row = (page, name) => timeline(page).getByRole('option', { name: new RegExp(`^${name},`) });
const records = (text) => Papa.parse(text, { header: true, skipEmptyLines: true }).data;
const eventsOf = (text) =>
  new ICAL.Component(ICAL.parse(text)).getAllSubcomponents('vevent').map((event) => new ICAL.Event(event));

async function viewRoster(page, run) {
  await expect(page.getByRole('heading', { name: new RegExp(`^Run ${run}`) })).toBeVisible();
  await expect(button(page.getByRole('banner'), 'Solve')).toBeVisible({ timeout: 90_000 });
  await button(page, 'View roster').click();
  await expect(timeline(page)).toBeVisible();
}

test('the example airline goes from schedule to calendars', async ({ app, page }) => {
  test.slow();
  await importFiles(app, ...AIRLINE);
  await goTo(page, 'Roster');
  await button(page, 'Build and roster').click();
  await viewRoster(page, 1);
  await expect(stat(page, 'Legs fully crewed')).toHaveText('308 of 308');
  await expectAccessible(page);

  const byPerson = records(await exportText(app, 'By person as CSV'));
  const byFlight = records(await exportText(app, 'By flight as CSV'));
  const seats = (rows) => rows.flatMap(({ Crew, Leg, Seat }) => (Leg ? `${Leg} ${Seat} ${Crew}` : [])).sort();
  expect(seats(byPerson)).toEqual(seats(byFlight));
  expect(byFlight.filter(({ Seat, Deadhead }) => Seat === 'captain' && Deadhead === 'no')).toHaveLength(308);

  const zip = await app.receiveExport(() => choose(page, 'Export', 'calendars'));
  const files = Object.entries(unzipSync(zip.bytes));
  const calendars = new Map(files.map(([name, bytes]) => [name, eventsOf(strFromU8(bytes))]));
  expect(calendars.size).toBe(178);
  const unplaced = byPerson.filter((leg) => {
    const [departure, arrival] = ['Departure', 'Arrival'].map((end) => new Date(`${leg[`${end} (UTC)`]}Z`));
    const holds = ({ startDate, endDate, description }) =>
      startDate.toJSDate() < departure &&
      arrival <= endDate.toJSDate() &&
      description?.includes(`${leg.Flight} ${leg.From}`);
    return leg.Leg !== '' && calendars.get(`${leg.Crew} ${leg.Name}.ics`).filter(holds).length !== 1;
  });
  expect(unplaced).toEqual([]);

  const { Pairing } = byFlight[0];
  const aboard = new Set(byPerson.filter((leg) => leg.Pairing === Pairing).map(({ Name }) => Name));
  await page.getByLabel('Find a person or pairing').fill(Pairing);
  await expect(timeline(page).getByRole('option', { name: /^Demo/ })).toHaveCount(aboard.size);
  await button(page, 'Clear').click();

  await row(page, 'Demo Captain 4').click();
  const own = await app.receiveExport(() => button(inspector(page), 'Export their calendar').click());
  expect(own.name).toBe('CA004 Demo Captain 4.ics');
  expect(eventsOf(own.text).map(({ uid }) => uid)).toEqual(calendars.get(own.name).map(({ uid }) => uid));
  expect(own.text).toMatch(/DTSTART;VALUE=DATE:20270504\r\nDTEND;VALUE=DATE:20270507/);
});

test('seats are reassigned by mouse and keyboard, and a lock holds in the next run', async ({
  app,
  page,
}) => {
  const crew = [
    'id,base,rank,pay rate,leave',
    'C1,HUB,captain,100,',
    'C2,HUB,captain,900,',
    'C3,HUB,captain,100,2026-01-05',
  ];
  await importFiles(app, shuttleFile('B1', 'B2', 'L1', 'L2'), textFile('crew.csv', crew.join('\n')));
  await solve(page);
  await goTo(page, 'Roster');
  await button(page, 'Roster this plan').click();
  await viewRoster(page, 2);
  await button(page, 'See why').click();
  await expect(inspector(page)).toContainText('Nobody based at HUB can fly as first officer.');

  await test.step('drag to someone on leave, and undo', async () => {
    await page.mouse.move(...(await pointOn(page, row(page, 'C1'), '2026-01-05T08:00Z')));
    await page.mouse.down();
    await page.mouse.move(...(await pointOn(page, row(page, 'C3'), '2026-01-05T08:00Z')), { steps: 4 });
    await expect(page.getByRole('tooltip')).toContainText(/Not legal\s.*overlaps Leave/);
    await page.mouse.up();
    await expect(page.getByText('Breaks the rules', { exact: true })).toBeVisible();
    await expect(breaches(page)).toContainText('overlaps Leave');
    await expect(button(inspector(page), 'Lock')).toBeDisabled();
    await expectAccessible(page);
    await timeline(page).press('ControlOrMeta+z');
    await expect(row(page, 'C1')).toContainText('4:00');
    await button(page, 'Redo').click();
    await expect(row(page, 'C3')).toContainText('4:00');
  });

  await test.step('open the seat, fill it and lock it by keyboard', async () => {
    await timeline(page).press('Delete');
    await expect(stat(page, 'Seats filled')).toContainText('0 of 2');
    await expect(inspector(page).getByRole('list', { name: 'Not free' })).toContainText(/C3.*overlaps Leave/);
    await page.keyboard.press('Enter');
    await page.keyboard.press('Tab');
    await expect(button(page, 'Assign to C2')).toBeFocused();
    await page.keyboard.press('Enter');
    await expect(row(page, 'C2')).toContainText('4:00');
    await page.keyboard.press('l');
    await expect(button(inspector(page), 'Unlock')).toBeVisible();
    await page.keyboard.press('Delete');
    await expect(toasts(page)).toContainText('This seat is locked');
  });

  await choose(page, 'Roster again', 'Keep these pairings');
  await viewRoster(page, 4);
  await expect(row(page, 'C2')).toHaveAccessibleName(/4:00, has locked seats/);

  await test.step('the lock goes with its person, and comes back with them', async () => {
    await goTo(page, 'Crew');
    await page.getByRole('gridcell', { name: 'C2' }).click();
    await button(page, 'Delete').click();
    await expect(toasts(page)).toContainText('Deleted C2, and lifted 1 lock.');
    await button(toasts(page), 'Undo').click();
    await expect(page.getByRole('gridcell', { name: 'C2' })).toBeVisible();
    await goTo(page, 'Roster');
    await expect(row(page, 'C2')).toHaveAccessibleName(/has locked seats/);
  });

  await goTo(page, 'Schedule');
  await page.getByRole('gridcell', { name: 'A4' }).first().click();
  await button(page, 'Cancel leg').click();
  await expect(toasts(page)).toContainText('Cancelled A4, and lifted 1 lock');
});

test('a person is typed in, checked in place, changed and kept', async ({ app, page }) => {
  await importFiles(app, shuttleFile());
  await goTo(page, 'Crew');
  await expect(page.getByText('There is no crew list yet')).toBeVisible();
  await button(page, 'Add person').click();
  const field = (label) => dialog(page).getByLabel(label, { exact: true });
  await field('Id').fill('C1');
  await field('Name').fill('<b>Demo</b>');
  await field('Base').fill('nowhere');
  await field('Also flies as first officer').check();
  await expect(dialog(page).getByRole('alert')).toHaveText('The schedule has no station nowhere.');
  await field('Base').fill('hub');
  await field('Requested days off').fill('2026-01-07');
  await button(page, 'Add leave or ground duty').click();
  await field('From, activity 1').fill('2026-01-06');
  await field('To, activity 1').fill('2026-01-05');
  await button(dialog(page), 'Add').click();
  await expect(field('To, activity 1')).toBeFocused();
  await expectAccessible(page);
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('Delete');
  await page.keyboard.press('Enter');

  await button(page, 'Change…').click();
  await field('Share of full time, %').fill('50');
  await button(dialog(page), 'Save').click();
  const expected = [['C1', '<b>Demo</b>', 'HUB', 'Captain + FO', '50%', 'Leave Tue 6 Jan', 'Wed 7 Jan']];
  await expect.poll(() => tableRows(page, 'Crew')).toEqual(expected);
  page = await app.restart();
  await page.getByRole('button', { name: /^shuttle/ }).click();
  await goTo(page, 'Crew');
  await expect.poll(() => tableRows(page, 'Crew')).toEqual(expected);
});
