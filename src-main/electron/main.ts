// Electron's entry. Ready comes only after this module has been evaluated, so nothing here awaits.
import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { app, dialog } from 'electron';
import { toFailure } from '../../src-shared/failure.ts';
import { createApp } from '../app/app.ts';
import { dataFolder } from '../app/data-folder.ts';
import { connect } from './connect.ts';
import { launchUtility } from './launch-utility.ts';
import { quitWithWindow, stayAwakeWhileSolving } from './lifetime.ts';
import { openMemory } from './memory.ts';
import { saveFile } from './save-file.ts';
import { registerScheme, serveOffline } from './session.ts';
import { openWindow } from './window.ts';

const home = dataFolder();
/** Holds Chromium's own files and the single-instance lock, so there is one window for each data folder. */
const desktopFolder = path.join(home, 'desktop');

function start(): void {
  const memory = openMemory(desktopFolder);
  const core = createApp({
    dataFolder: home,
    launchSolver: launchUtility,
    saveFile: (file) => saveFile(window, memory, file),
  });
  serveOffline();
  const window = openWindow(memory);
  connect(core, window);
  stayAwakeWhileSolving(core);
  quitWithWindow(core, window);
  app.on('second-instance', () => {
    if (window.isDestroyed()) return;
    if (window.isMinimized()) window.restore();
    window.focus();
  });
}

/** Waits for ready, because before it Linux shows no dialog. */
async function giveUp(message: string): Promise<void> {
  await app.whenReady();
  dialog.showErrorBox('Tripwright cannot start', message);
  app.exit(1);
}

function main(): void {
  try {
    mkdirSync(desktopFolder, { recursive: true });
  } catch (error) {
    const advice = 'Set TRIPWRIGHT_HOME to a folder that you can write to.';
    return void giveUp(`The data folder ${home} cannot be used: ${toFailure(error).message}.\n\n${advice}`);
  }
  app.setPath('userData', desktopFolder);
  if (!app.requestSingleInstanceLock()) return app.quit();
  registerScheme();
  app
    .whenReady()
    .then(start)
    .catch((error: unknown) => giveUp(toFailure(error).message));
}

main();
