// Keeps a run safe from sleep and from a careless quit, and closes the app in good order.
import { app, dialog, powerSaveBlocker, type BrowserWindow } from 'electron';
import type { App } from '../app/host.ts';

export function stayAwakeWhileSolving(core: App): void {
  let blocker: number | null = null;
  core.subscribe(({ type }) => {
    if (type !== 'run-changed') return;
    if (core.isSolving()) blocker ??= powerSaveBlocker.start('prevent-app-suspension');
    else if (blocker !== null) {
      powerSaveBlocker.stop(blocker);
      blocker = null;
    }
  });
}

/** Every way of quitting closes the window first, so the question is asked there. */
export function quitWithWindow(core: App, window: BrowserWindow): void {
  let isAsking = false;
  window.on('close', (event) => {
    if (!core.isSolving()) return;
    event.preventDefault();
    if (isAsking) return;
    isAsking = true;
    void confirmQuit(window).then((isConfirmed) => {
      isAsking = false;
      if (isConfirmed && !window.isDestroyed()) window.destroy();
    });
  });
  app.on('window-all-closed', () => app.quit());
  app.on('will-quit', (event) => {
    event.preventDefault();
    core.close().then(
      () => app.exit(0),
      (error: unknown) => {
        console.error('Tripwright did not close cleanly:', error);
        app.exit(1);
      },
    );
  });
}

async function confirmQuit(window: BrowserWindow): Promise<boolean> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'question',
    message: 'Stop the run and quit?',
    detail: 'The best plan found so far will be kept.',
    buttons: ['Stop and Quit', 'Keep Solving'],
    defaultId: 1,
    cancelId: 1,
    noLink: true,
  });
  return response === 0;
}
