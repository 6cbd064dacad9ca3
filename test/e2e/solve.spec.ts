import { decodeFrame } from '../../src-shared/wire.ts';
import { casePath, textFile } from '../support/data.ts';
import { expect, test } from './fixtures.ts';
import { lock } from './model-page.ts';
import { button, goTo, importFiles, solve, startRun, stat, tableRows, toasts } from './pages.ts';

/**
 * The Steiner triple covering model on 3^digits points: a flight for each line of the affine space, and a
 * pairing for each point. Covers are easy to find, but the LP bound is far too weak to prove one best.
 */
function steinerCover(digits) {
  const size = 3 ** digits;
  const third = (a, b) =>
    a + b === 0 ? 0 : ((6 - (a % 3) - (b % 3)) % 3) + 3 * third(Math.floor(a / 3), Math.floor(b / 3));
  const rows = Array.from({ length: size }, (_, point) => {
    const others = [...Array(size).keys()].filter((other) => other < third(point, other));
    const flights = others.map(
      (other) => `L${[point, other, third(point, other)].toSorted((a, b) => a - b).join('-')}`,
    );
    return `P${point},1,${flights.join(' ')}`;
  });
  return textFile('steiner.csv', `pairing,cost,flights\n${rows.join('\n')}\n`);
}

/** Starts a run that finds a plan at once and then goes on until it is ended. */
async function startLongRun(app) {
  await importFiles(app, steinerCover(4));
  await goTo(app.page, 'Solve');
  await app.page.getByLabel('Cover each flight').selectOption('At least once');
  await startRun(app.page);
  await expect(button(app.page, 'View best so far')).toBeVisible();
}

test('a run whose solver is killed shows as failed and keeps its plan, and the queue goes on', async ({
  app,
  page,
}) => {
  await startLongRun(app);
  await button(page, 'Queue another run').click();
  const statuses = async () =>
    (await tableRows(page, 'Runs')).map(([number, status]) => `${number} ${status}`);
  await expect.poll(statuses).toEqual(['2 Queued', '1 Solving']);

  const ids = await app.solverIds();
  expect(ids).toHaveLength(1);
  process.kill(ids[0], 'SIGKILL');
  await expect.poll(statuses).toEqual(['2 Solving', '1 Failed']);
  await button(page, 'Stop').click();
  await page.getByRole('gridcell', { name: 'Failed' }).click();
  await expect(page.getByRole('alert')).toHaveText(
    /Failed\. The solver process .*\s+The best plan found before that is kept\./,
  );
  await button(page, 'View result').click();
  await expect(stat(page, 'Flights flown')).toHaveText('1,080 of 1,080');
});

test('a browser asks before its tab closes during a run', async ({ app, page, host }) => {
  test.skip(host === 'electron', 'The desktop window asks in a native dialog.');
  await startLongRun(app);
  const [question] = await Promise.all([page.waitForEvent('dialog'), page.close({ runBeforeUnload: true })]);
  expect(question.type()).toBe('beforeunload');
  await question.dismiss();
  await button(page, 'Stop').click();
  await expect(button(page, 'View result')).toBeVisible();
  await Promise.all([page.waitForEvent('close'), page.close({ runBeforeUnload: true })]);
});

test('progress is shown while a run goes on, and Stop keeps its best plan', async ({ app, page }) => {
  await startLongRun(app);
  await expect(stat(page, 'Gap')).toHaveText(/^[1-9][\d.]*%$/);
  await expect(page.getByRole('img', { name: 'Best cost and lower bound over time' })).toBeVisible();
  await expect(stat(page, 'Elapsed')).not.toHaveText(await stat(page, 'Elapsed').innerText());
  const seen = Number(await stat(page, 'Best cost').innerText());

  await button(page, 'Stop').click();
  await button(page, 'View result').click();
  await expect(page.getByText('This was the best plan when the run was stopped.')).toBeVisible();
  await expect(page.getByText('Not proved optimal.')).toBeVisible();
  await expect(stat(page, 'Flights flown')).toHaveText('1,080 of 1,080');
  expect(Number(await stat(page, 'Cost').innerText())).toBeLessThanOrEqual(seen);
});

test('a time limit ends a run, and the user hears of it on another screen', async ({ app, page }) => {
  await importFiles(app, steinerCover(4));
  await goTo(page, 'Solve');
  await page.getByLabel('Cover each flight').selectOption('At least once');
  await page.getByLabel('Time limit').fill('soon');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('alert')).toContainText('Not saved.');
  await page.getByLabel('Time limit').fill('3');
  await startRun(page);
  await page.keyboard.press('ControlOrMeta+1');
  await expect(toasts(page)).toContainText(/Run 1: (Not proved optimal|No plan found)/);
});

test('a run that fails says why, and the next one works', async ({ app, page }) => {
  await importFiles(app, casePath('paper-list.csv'));
  await lock(page, 'P1');
  await lock(page, 'P2');
  await startRun(page);
  await expect(page.getByRole('alert')).toHaveText('Failed. The locked pairings P1 and P2 both fly F1.');

  await button(page, 'Unlock P1').click();
  await solve(page);
  await expect(stat(page, 'Cost')).toHaveText('18');
});

test('a run that is slow to start does not pull the user back from another screen', async ({
  app,
  page,
  host,
}) => {
  test.skip(host !== 'loopback', 'The reply is held back on the socket.');
  const gate = Promise.withResolvers();
  await page.routeWebSocket(/./, (socket) => {
    const server = socket.connectToServer();
    let startId;
    socket.onMessage((frame) => {
      const { id, name } = decodeFrame(frame);
      if (name === 'run.start') startId = id;
      server.send(frame);
    });
    server.onMessage(async (frame) => {
      const { type, id } = decodeFrame(frame);
      if (type === 'reply' && id === startId) await gate.promise;
      socket.send(frame);
    });
  });
  await page.reload();
  await importFiles(app, casePath('paper-list.csv'));
  await startRun(page);
  await goTo(page, 'Model');
  await expect(page.getByRole('banner')).toContainText('Saving');
  gate.resolve();
  await expect(page.getByRole('banner')).toContainText('Saved');
  await expect(button(page.getByRole('navigation'), 'Model')).toHaveAttribute('aria-current', 'page');
});
