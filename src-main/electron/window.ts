import { fileURLToPath } from 'node:url';
import { BrowserWindow, dialog, nativeTheme, screen } from 'electron';
import { MINIMUM_SIZE, placeWindow } from './bounds.ts';
import type { Memory } from './memory.ts';
import { PAGE_URL } from './origin.ts';

/** Opens the one window, which shows our page and can be led to no other. */
export function openWindow(memory: Memory): BrowserWindow {
  const { bounds, isMaximized } = memory.recall();
  const workAreas = [screen.getPrimaryDisplay(), ...screen.getAllDisplays()].map(({ workArea }) => workArea);
  const placed = placeWindow(bounds, workAreas);
  const window = new BrowserWindow({
    ...placed,
    minWidth: Math.min(MINIMUM_SIZE.width, placed.width),
    minHeight: Math.min(MINIMUM_SIZE.height, placed.height),
    title: 'Tripwright',
    // The page's canvas colours, so that nothing flashes before it paints.
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#111419' : '#f5f6f8',
    webPreferences: {
      preload: fileURLToPath(new URL('./preload.cjs', import.meta.url)),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      webviewTag: false,
      spellcheck: false,
    },
  });
  if (isMaximized) window.maximize();
  window.on('close', () => {
    memory.remember({ bounds: window.getNormalBounds(), isMaximized: window.isMaximized() });
  });

  const { webContents } = window;
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  // The page may reload itself, which counts as a navigation.
  webContents.on('will-frame-navigate', (event) => {
    if (!event.isMainFrame || event.url.split('#')[0] !== PAGE_URL) event.preventDefault();
  });
  webContents.on('preload-error', (_event, file, error) => console.error(`${file} failed:`, error));
  webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason !== 'clean-exit') void offerReload(window, reason);
  });
  window.loadURL(PAGE_URL).catch((error: unknown) => console.error('The page did not load:', error));
  return window;
}

async function offerReload(window: BrowserWindow, reason: string): Promise<void> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'error',
    message: reason === 'oom' ? 'The window ran out of memory.' : 'The window stopped working.',
    detail: 'Your projects are saved, and any run is still going.',
    buttons: ['Reload', 'Quit'],
    defaultId: 0,
    cancelId: 0,
  });
  if (window.isDestroyed()) return;
  if (response === 0) window.webContents.reload();
  else window.close();
}
