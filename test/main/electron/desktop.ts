// Drives the built app in dist/ under the stand-in, as a user and the page would.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { root } from '../../support/data.ts';
import { launch } from './stand-in/launch.ts';

export const until = (condition) => vi.waitUntil(condition, { timeout: 60_000, interval: 10 });

export function scratchFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), 'tripwright-electron-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function launchBuilt(home, settings = {}) {
  vi.stubEnv('TRIPWRIGHT_HOME', home);
  return launch(path.join(root, 'dist/electron-main.js'), home, settings);
}

export const menuItems = (items) => items.flatMap((item) => [item, ...menuItems(item.submenu ?? [])]);

export async function openDesktop(home = scratchFolder(), settings = {}) {
  const { electron, world } = await launchBuilt(home, settings);
  await until(() => world.errors.length > 0 || world.windows[0]?.webContents.loads);
  if (world.errors.length > 0) throw new Error(world.errors[0].message);
  const [window] = world.windows;
  const bridge = window.webContents.page.window.tripwright;
  const events = [];
  bridge.subscribe((event) => events.push(event));

  const exited = () => until(() => world.exitCode !== null).then(() => world.exitCode);
  onTestFinished(async () => {
    if (!window.isDestroyed()) window.destroy();
    await exited();
    for (const { real } of world.children) real.kill('SIGKILL');
  });

  return {
    electron,
    world,
    window,
    bridge,
    events,
    exited,
    async request(name, input = {}) {
      const outcome = await bridge.request(name, input);
      if (!outcome.ok) throw new Error(outcome.failure.message);
      return outcome.value;
    },
    /** The first report of a run that meets the condition. */
    runWhere: (condition) => until(() => events.find(({ run }) => run && condition(run))?.run),
    nextDialog: () => until(() => world.dialogs.shift()),
    menuItem: (label) => menuItems(world.menu).find((item) => item.label?.replace(/&(.)/g, '$1') === label),
    quit() {
      electron.app.quit();
      return exited();
    },
  };
}
