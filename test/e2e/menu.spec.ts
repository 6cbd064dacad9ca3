import { encodeFrame } from '../../src-shared/wire.ts';
import { shuttleFile } from '../support/shuttle.ts';
import { expect, test } from './fixtures.ts';
import { fill, goTo, importFiles } from './pages.ts';

test("the menu's Undo takes back typing in a field, and otherwise the last change", async ({
  app,
  host,
  page,
}) => {
  test.skip(host === 'electron', "The menu's event is fed in through the loopback socket.");
  let toPage;
  await page.routeWebSocket(/./, (socket) => {
    socket.connectToServer();
    toPage = socket;
  });
  await page.reload();
  const menu = (command) =>
    toPage.send(Buffer.from(encodeFrame({ type: 'event', event: { type: 'command', command } })));

  await importFiles(app, shuttleFile());
  await goTo(page, 'Rules');
  await fill(page, 'Most legs in a duty', '4');
  const legs = page.getByLabel('Most legs in a duty', { exact: true });
  const search = page.getByRole('searchbox');
  await search.pressSequentially('legs');
  menu('undo');
  await expect(search).not.toHaveValue('legs');
  await expect(legs).toHaveValue('4');

  await search.blur();
  menu('undo');
  await expect(legs).toHaveValue('5');
});
