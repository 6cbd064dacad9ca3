// Joins the app to the window: requests in, events and menu commands out.
import { ipcMain, type BrowserWindow, type IpcMainInvokeEvent } from 'electron';
import type { AppEvent, Outcome, ReplyOf, RequestName } from '../../src-shared/api.ts';
import { InputError, toFailure } from '../../src-shared/failure.ts';
import type { App } from '../app/host.ts';
import { EVENT_CHANNEL, REQUEST_CHANNEL } from './channels.ts';
import { showMenu } from './menu.ts';
import { isOwnUrl } from './origin.ts';

const CHANGES_RECENT: ReadonlySet<unknown> = new Set<RequestName>([
  'project.create',
  'project.open',
  'project.open-file',
  'project.rename',
  'bin.put',
  'bin.restore',
  'import.commit',
  'example.open',
]);

export function connect(core: App, window: BrowserWindow): void {
  const { webContents } = window;

  function send(event: AppEvent): void {
    if (!webContents.isDestroyed()) webContents.send(EVENT_CHANNEL, event);
  }

  async function refreshMenu(): Promise<void> {
    const listed = (await core.handle('project.list', {})) as Outcome<ReplyOf<'project.list'>>;
    showMenu(listed.ok ? listed.value : [], send);
  }

  // `senderFrame` is null once its frame has navigated or gone.
  const isOurPage = ({ sender, senderFrame }: IpcMainInvokeEvent): boolean =>
    sender === webContents && senderFrame?.parent === null && isOwnUrl(senderFrame.url);

  ipcMain.handle(REQUEST_CHANNEL, async (event, name: unknown, input: unknown): Promise<Outcome<unknown>> => {
    if (!isOurPage(event))
      return {
        ok: false,
        failure: toFailure(new InputError('Only Tripwright’s own page may make requests.')),
      };
    const outcome = await core.handle(name, input);
    if (outcome.ok && CHANGES_RECENT.has(name)) await refreshMenu();
    return outcome;
  });
  core.subscribe(send);
  void refreshMenu();
}
