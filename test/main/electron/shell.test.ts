import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { REQUEST_CHANNEL } from '../../../src-main/electron/channels.ts';
import { PAGE_URL } from '../../../src-main/electron/origin.ts';
import { launchBuilt, menuItems, openDesktop, scratchFolder, until } from './desktop.ts';
import { passes } from './stand-in/window.ts';

describe('the page', () => {
  test('is served with its assets under a strict policy, and nothing else is', async () => {
    const { world } = await openDesktop();
    const page = await world.fetch(PAGE_URL);
    expect(page.headers.get('content-security-policy')).toContain("default-src 'none'");
    expect(page.headers.get('content-security-policy')).not.toContain('unsafe');
    const [, script] = /<script[^>]* src="([^"]+)"/.exec(await page.text());
    const asset = await world.fetch(new URL(script, PAGE_URL).href);
    expect([asset.status, asset.headers.get('content-type')]).toEqual([
      200,
      'text/javascript; charset=utf-8',
    ]);
    expect((await world.fetch(`${PAGE_URL}..%2Felectron-main.js`)).status).toBe(404);
    // The stand-in has no network: these addresses go no further than the app's filter.
    for (const url of ['https://example.invalid/', 'app://other/', 'file:///index.html'])
      await expect(world.fetch(url)).rejects.toThrow('ERR_BLOCKED_BY_CLIENT');
  });

  test('gets no permission, no other page and no new window', async () => {
    const { world, window } = await openDesktop();
    const { webContents } = window;
    expect(await new Promise((answer) => world.requestPermission(webContents, 'media', answer))).toBe(false);
    expect(world.checkPermission(webContents, 'geolocation')).toBe(false);
    expect(world).toMatchObject({ checksSpelling: false, dictionaries: [] });
    expect(webContents.openHandler({ url: PAGE_URL })).toEqual({ action: 'deny' });
    const mayGo = (url, isMainFrame = true) =>
      passes(webContents, 'will-frame-navigate', { url, isMainFrame });
    expect(mayGo('https://example.invalid/')).toBe(false);
    expect(mayGo('file:///dropped.csv')).toBe(false);
    expect(mayGo(PAGE_URL, false)).toBe(false);
    expect(mayGo(PAGE_URL)).toBe(true);
  });

  test('is the only sender that is answered', async () => {
    const { world, window, request } = await openDesktop();
    const sender = window.webContents;
    const create = (event) => world.invoke(event, REQUEST_CHANNEL, 'project.create', { name: 'Winter' });
    for (const event of [
      { sender: {}, senderFrame: sender.mainFrame },
      { sender, senderFrame: null },
      { sender, senderFrame: { url: PAGE_URL, parent: sender.mainFrame } },
      { sender, senderFrame: { url: 'app://other/', parent: null } },
      { sender, senderFrame: { url: 'https://tripwright/', parent: null } },
      { sender, senderFrame: { url: '', parent: null } },
    ])
      expect((await create(event)).failure.message).toContain('own page');
    expect(await request('project.list')).toEqual([]);
    expect(await create({ sender, senderFrame: sender.mainFrame })).toMatchObject({ ok: true });
  });

  test('sees only the bridge, and only the events until it unsubscribes', async () => {
    const { window, bridge, events, menuItem } = await openDesktop();
    expect(Object.keys(window.webContents.page.window)).toEqual(['tripwright']);
    expect(Object.keys(bridge)).toEqual(['request', 'subscribe']);
    const calls = [];
    const unsubscribe = bridge.subscribe((...args) => calls.push(args));
    menuItem('Solve').click();
    await until(() => events.length === 1);
    unsubscribe();
    menuItem('Stop').click();
    await until(() => events.length === 2);
    expect(calls).toEqual([[{ type: 'command', command: 'solve' }]]);
  });

  test('can be reloaded after it crashes', async () => {
    const { window, nextDialog } = await openDesktop();
    window.webContents.emit('render-process-gone', {}, { reason: 'oom' });
    const dialog = await nextDialog();
    expect(dialog.message).toBe('The window ran out of memory.');
    dialog.answer('Reload');
    await until(() => window.webContents.loads === 2);
    const { tripwright } = window.webContents.page.window;
    expect(await tripwright.request('project.list', {})).toEqual({ ok: true, value: [] });
  });
});

describe('the menu', () => {
  test('sends a command for each shortcut', async () => {
    const { world, events } = await openDesktop();
    const items = menuItems(world.menu).filter(({ accelerator }) => accelerator);
    for (const { click } of items) click();
    await until(() => events.length === items.length);
    expect(items.map(({ accelerator }, at) => `${accelerator} ${events[at].command}`)).toEqual([
      'CmdOrCtrl+N new-project',
      'CmdOrCtrl+O show-projects',
      'CmdOrCtrl+Shift+O open-project-file',
      'CmdOrCtrl+S save-project-file',
      'CmdOrCtrl+I import',
      'CmdOrCtrl+E export',
      'CmdOrCtrl+Z undo',
      'CmdOrCtrl+Shift+Z redo',
      'CmdOrCtrl+F find',
      'CmdOrCtrl+Enter solve',
      'CmdOrCtrl+. stop',
      'CmdOrCtrl+Shift+L toggle-theme',
      'CmdOrCtrl+/ shortcuts',
    ]);
  });

  test('follows the recent projects, with their names as plain text', async () => {
    const { request, events, menuItem } = await openDesktop();
    const labels = () => menuItem('Open Recent').submenu.map(({ label }) => label);
    expect(menuItem('Open Recent').enabled).toBe(false);
    const { projectId } = await request('project.create', { name: 'R&D' });
    expect(labels()).toEqual(['R&&D']);
    menuItem('R&D').click();
    expect(await until(() => events[0])).toEqual({ type: 'open-project', projectId });
    await request('project.rename', { projectId, name: 'x'.repeat(70) });
    expect(labels()).toEqual([`${'x'.repeat(60)}…`]);
    await request('bin.put', { kind: 'project', id: projectId });
    expect(labels()).toEqual([]);
  });
});

describe('starting', () => {
  test('the window comes back where it was, unless that display has gone', async () => {
    const home = scratchFolder();
    const laptop = { x: 0, y: 0, width: 1400, height: 900 };
    const docked = { workAreas: [laptop, { x: 1400, y: 0, width: 2560, height: 1400 }] };
    const bounds = { x: 2000, y: 100, width: 1000, height: 700 };
    const first = await openDesktop(home, docked);
    first.window.bounds = bounds;
    first.window.maximize();
    first.window.close();
    expect(await first.exited()).toBe(0);

    const second = await openDesktop(home, docked);
    expect([second.window.bounds, second.window.isMaximized()]).toEqual([bounds, true]);
    await second.quit();
    const third = await openDesktop(home, { workAreas: [laptop] });
    expect(third.window.bounds).toEqual({ ...bounds, x: 200, y: 100 });
  });

  test('damaged desktop settings are passed over', async () => {
    const home = scratchFolder();
    mkdirSync(path.join(home, 'desktop'));
    writeFileSync(path.join(home, 'desktop/desktop.json'), '{"bounds":{"x":"left"}}');
    expect((await openDesktop(home)).window.bounds).toEqual({ x: 240, y: 70, width: 1440, height: 900 });
  });

  test('a second launch brings up the first window and leaves', async () => {
    const home = scratchFolder();
    const { window } = await openDesktop(home);
    window.state.isMinimized = true;
    expect((await launchBuilt(home)).world).toMatchObject({ exitCode: 0, windows: [], errors: [] });
    expect(window.state).toMatchObject({ isMinimized: false, isFocused: true });
  });

  test.each([
    ['is a file', 'in-the-way', 'in-the-way', 'TRIPWRIGHT_HOME'],
    ['holds a damaged database', '', 'tripwright.db', 'the database is damaged'],
  ])('a data folder that %s is explained in a dialog', async (_case, homeName, fileName, words) => {
    const folder = scratchFolder();
    const home = path.join(folder, homeName);
    writeFileSync(path.join(folder, fileName), 'Neither a folder nor a database. '.repeat(20));
    const { world } = await launchBuilt(home);
    await until(() => world.exitCode !== null);
    expect(world).toMatchObject({ exitCode: 1, windows: [], errors: [{ title: 'Tripwright cannot start' }] });
    expect(world.errors[0].message).toContain(home);
    expect(world.errors[0].message).toContain(words);
  });
});
