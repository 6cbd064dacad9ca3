// Finds programs that are already on this machine. Nothing here downloads anything.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';

export const root = path.resolve(import.meta.dirname, '../..');
export const inModules = (...parts) => path.join(root, 'node_modules', ...parts);
const executable = (name) => (process.platform === 'win32' ? `${name}.exe` : name);

/** The Node that the project depends on, whichever one is running. */
export const ownNode = inModules('node/bin', executable('node'));

export function onPath(name) {
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter(Boolean);
  return folders.map((folder) => path.join(folder, executable(name))).find(existsSync);
}

/** Undefined leaves the choice to Playwright, which then uses its own download. */
export function findChromium() {
  if (process.env.TRIPWRIGHT_CHROMIUM) return process.env.TRIPWRIGHT_CHROMIUM;
  const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
  // Ubuntu's chromium-browser only points to a snap, which is often absent and has its own /tmp.
  const isSnap = (file) =>
    file.startsWith('/snap/') ||
    (path.basename(file) === 'chromium-browser' && readFileSync(file).includes('/snap/bin/chromium'));
  return names.map(onPath).find((file) => file !== undefined && !isSnap(file));
}

/** Reads what the installer left, because loading the `electron` package would start its download. */
export function findElectron() {
  const note = inModules('electron/path.txt');
  if (!existsSync(note)) return undefined;
  const binary = inModules('electron/dist', readFileSync(note, 'utf8'));
  return existsSync(binary) ? binary : undefined;
}

export function hasDisplay() {
  if (process.platform === 'win32' || process.platform === 'darwin') return true;
  return Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}
