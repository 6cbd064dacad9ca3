import path from 'node:path';
import { root } from '../support/data.ts';
import { expectAccessible, expectEveryScreenSound } from './accessibility.ts';
import { expect, test } from './fixtures.ts';
import {
  button,
  choose,
  chooseFiles,
  dialog,
  exportText,
  fill,
  goTo,
  lines,
  startRun,
  stat,
  tableRows,
} from './pages.ts';
import { breaches, inspector, inspectPairing, lockSelected, makeIllegalEdit, undoEdit } from './plan-page.ts';

const AIRLINE = ['schedule', 'bases', 'crew'].map((part) => path.join(root, `examples/tamarack-${part}.csv`));
const LEGS = 308;

const amount = async (figure) => Number((await figure.innerText()).replace('−', '-').replaceAll(',', ''));

/** Waits on the Solve screen for the latest run to end with a plan, and gives its cost. */
async function costOfRun(page, title) {
  await expect(page.getByRole('heading', { name: title })).toBeVisible();
  await expect(button(page, 'View result')).toBeVisible({ timeout: 90_000 });
  await expect(page.getByText('Every leg is flown')).toBeVisible();
  return amount(stat(page, 'Best cost'));
}

test("a planner's day on the example airline", async ({ app, page }) => {
  test.slow();
  let solved, lockedLegs, dearer;

  await test.step('import', async () => {
    await chooseFiles(app, ...AIRLINE);
    await expect(button(dialog(page), 'Import')).toBeEnabled();
    await expectAccessible(page);
    await button(dialog(page), 'Import').click();
    await expect(page.getByText(`${LEGS} legs ·`)).toBeVisible();
  });

  await test.step('choose rules', async () => {
    await goTo(page, 'Rules');
    await choose(page, 'Presets', 'FAA Part 117');
    await expect(page.getByText('Baseline · FAA Part 117')).toBeVisible();
  });

  await test.step('solve', async () => {
    await goTo(page, 'Solve');
    await fill(page, 'Work limit', '1');
    await startRun(page);
    solved = await costOfRun(page, 'Run 1 · Baseline');
  });

  await test.step('inspect', async () => {
    await inspectPairing(page);
    await expect(inspector(page)).toContainText('Flight duty period');
    await expect(breaches(page)).toHaveCount(0);
  });

  await test.step('make an illegal edit and see why', async () => {
    await makeIllegalEdit(page);
    await expect(breaches(page)).toContainText(/base/);
    await expectAccessible(page);
  });

  await test.step('undo', async () => {
    await undoEdit(page);
    await expect(breaches(page)).toHaveCount(0);
    await expect.poll(() => amount(stat(page, 'Cost'))).toBeCloseTo(solved, 1);
  });

  await test.step('lock and solve again', async () => {
    const name = await inspectPairing(page, 1);
    const { pairings } = JSON.parse(await exported(app, 'JSON'));
    lockedLegs = pairings.find(({ id }) => id === name).legs;
    await inspectPairing(page, 1);
    await lockSelected(page);
    await startRun(page);
    await expect(page.getByRole('list', { name: 'Locks and bans' })).toContainText(name);
    solved = await costOfRun(page, 'Run 3 · Baseline');
  });

  await test.step('compare two scenarios', async () => {
    await goTo(page, 'Scenarios');
    await button(page, 'Copy…').click();
    await fill(dialog(page), 'Name', 'Dear hotels');
    await goTo(page, 'Rules');
    await page.getByRole('searchbox').fill('hotel');
    await fill(page, 'Hotel', '3,000');
    await goTo(page, 'Scenarios');
    await expect(page.getByRole('row', { name: /Costs › Hotel .* 3000 a night/ })).toBeVisible();
    await button(page, 'Queue unsolved (1)').click();
    await goTo(page, 'Solve');
    dearer = await costOfRun(page, 'Run 4 · Dear hotels');
    expect(dearer).toBeGreaterThan(solved);

    await goTo(page, 'Compare');
    await expect.poll(() => amount(stat(page, 'Change in cost'))).toBeCloseTo(dearer - solved, 1);
    await expect(page.getByRole('row', { name: `Legs flown ${LEGS} ${LEGS}` })).toBeVisible();
    await expect(page.getByRole('rowheader', { name: 'Soft credit', exact: true })).toBeVisible();
    await page.getByRole('tab', { name: /^Pairings that differ/ }).click();
    await expect
      .poll(async () => (await tableRows(page, 'Pairings that differ')).map((cells) => cells[1]))
      .toEqual(expect.arrayContaining(['Run 3', 'Run 4']));
  });

  await test.step('export', async () => {
    const plan = JSON.parse(await exported(app, 'JSON'));
    expect(plan.cost).toBeCloseTo(dearer, 1);
    expect(plan.pairings.map(({ legs }) => legs)).toContainEqual(lockedLegs);
    const { text } = await app.receiveExport(() => page.keyboard.press('ControlOrMeta+E'));
    expect(lines(text)).toHaveLength(1 + LEGS);
  });

  await expectEveryScreenSound(page, ['Schedule', 'Rules', 'Bases', 'Timeline', 'Summary', 'Compare']);
});

async function exported(app, entry) {
  await goTo(app.page, 'Result');
  return exportText(app, entry);
}
