// A stand-in for the `electron` module that throws on wrong use, even where Electron would let it
// pass in silence. It is written from Electron's documentation and has only what the app calls.
// `world` is the other side: the system, the screen and the user, for tests to set and inspect.
import { EventEmitter } from 'node:events';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { acrossProcesses } from './copy.ts';
import { createUtilityProcess } from './utility.ts';
import { createBrowserWindow, passes } from './window.ts';

/** The single-instance locks, by the `userData` folder at the time of asking. */
const locks = new Map();

function createApp(world) {
  const ready = Promise.withResolvers();
  let lock = null;
  world.becomeReady = () => {
    world.isReady = true;
    ready.resolve();
  };
  const app = Object.assign(new EventEmitter(), {
    whenReady: () => ready.promise,
    getPath(name) {
      if (!Object.hasOwn(world.paths, name)) throw new Error(`Failed to get '${name}' path`);
      return world.paths[name];
    },
    setPath(name, folder) {
      if (world.isReady) throw new Error('app.setPath must be called before ready.');
      if (!path.isAbsolute(folder) || !existsSync(folder)) throw new Error(`${folder} does not exist.`);
      world.paths[name] = folder;
    },
    requestSingleInstanceLock() {
      const holder = locks.get(world.paths.userData);
      if (holder) holder.emit('second-instance');
      else locks.set((lock = world.paths.userData), app);
      return holder === undefined;
    },
    quit() {
      if (!passes(app, 'before-quit')) return;
      world.isQuitting = true;
      for (const window of world.windows) if (!window.isDestroyed()) window.close();
      const isClosed = world.windows.every((window) => window.isDestroyed());
      world.isQuitting = false;
      if (isClosed && passes(app, 'will-quit')) app.exit(0);
    },
    exit(code) {
      locks.delete(lock);
      lock = null;
      world.exitCode ??= code;
    },
  });
  return app;
}

function createNetwork(world) {
  const handlers = new Map();
  let schemes = null;
  world.fetch = async (url) => {
    const { cancel } = await new Promise((answer) => world.beforeRequest({ url }, answer));
    if (cancel) throw new Error('ERR_BLOCKED_BY_CLIENT');
    const handler = handlers.get(new URL(url).protocol.slice(0, -1));
    if (handler === undefined) throw new Error('ERR_UNKNOWN_URL_SCHEME');
    return handler(new Request(url));
  };
  const protocol = {
    registerSchemesAsPrivileged(list) {
      if (world.isReady || schemes !== null) throw new Error('Schemes are registered once, before ready.');
      schemes = list;
    },
    handle(name, handler) {
      world.requireReady('protocol.handle');
      const { standard, secure, supportFetchAPI } =
        schemes?.find(({ scheme }) => scheme === name)?.privileges ?? {};
      if (!standard || !secure || !supportFetchAPI)
        throw new Error(`The scheme ${name} lacks its privileges.`);
      handlers.set(name, handler);
    },
  };
  const defaultSession = {
    setPermissionRequestHandler: (handler) => void (world.requestPermission = handler),
    setPermissionCheckHandler: (handler) => void (world.checkPermission = handler),
    setSpellCheckerEnabled: (isOn) => void (world.checksSpelling = isOn),
    setSpellCheckerLanguages: (languages) => void (world.dictionaries = languages),
    webRequest: { onBeforeRequest: (listener) => void (world.beforeRequest = listener) },
  };
  const session = {
    get defaultSession() {
      world.requireReady('session.defaultSession');
      return defaultSession;
    },
  };
  return { protocol, session };
}

function createIpcMain(world) {
  const handlers = new Map();
  world.invoke = async (event, channel, ...args) => {
    const copies = acrossProcesses(args);
    await new Promise(setImmediate);
    try {
      if (!handlers.has(channel)) throw new Error(`No handler registered for '${channel}'`);
      return acrossProcesses(await handlers.get(channel)(event, ...copies));
    } catch (error) {
      throw new Error(`Error invoking remote method '${channel}': ${error}`);
    }
  };
  return {
    handle(channel, handler) {
      if (handlers.has(channel)) throw new Error(`Attempted to register a second handler for '${channel}'`);
      handlers.set(channel, handler);
    },
  };
}

function createDialog(world) {
  function ask(window, options) {
    world.requireReady('dialog');
    window.requireAlive();
    return new Promise((answer) => world.dialogs.push({ ...options, answer }));
  }
  return {
    async showSaveDialog(window, options) {
      const filePath = await ask(window, options);
      return { canceled: filePath === null, filePath: filePath ?? '' };
    },
    async showMessageBox(window, options) {
      const button = await ask(window, options);
      if (!options.buttons.includes(button)) throw new Error(`There is no button ${button}.`);
      return { response: options.buttons.indexOf(button) };
    },
    showErrorBox(title, message) {
      world.requireReady('dialog');
      world.errors.push({ title, message });
    },
  };
}

export function createElectron(folder, settings = {}) {
  const world = {
    paths: { userData: path.join(folder, 'user-data'), documents: path.join(folder, 'documents') },
    workAreas: [{ x: 0, y: 0, width: 1920, height: 1040 }],
    isReady: false,
    exitCode: null,
    windows: [],
    children: [],
    /** Those still open; `answer` takes a button's label, a path, or null to cancel a save. */
    dialogs: [],
    errors: [],
    menu: [],
    blockers: new Map(),
    // Electron's defaults, which allow everything.
    requestPermission: (_contents, _permission, answer) => answer(true),
    checkPermission: () => true,
    beforeRequest: (_details, answer) => answer({}),
    checksSpelling: true,
    dictionaries: ['en-US'],
    requireReady(what) {
      if (!world.isReady) throw new Error(`${what} cannot be used before ready.`);
    },
    ...settings,
  };
  const app = createApp(world);
  const displays = () => {
    world.requireReady('screen');
    return world.workAreas.map((workArea) => ({ workArea }));
  };
  let blockerCount = 0;
  const electron = {
    app,
    ...createNetwork(world),
    ipcMain: createIpcMain(world),
    dialog: createDialog(world),
    utilityProcess: createUtilityProcess(world, app),
    BrowserWindow: createBrowserWindow(world, app),
    screen: { getAllDisplays: displays, getPrimaryDisplay: () => displays()[0] },
    nativeTheme: { shouldUseDarkColors: false },
    Menu: {
      buildFromTemplate: (items) => ({ items }),
      setApplicationMenu: ({ items }) => void (world.menu = items),
    },
    powerSaveBlocker: {
      start(type) {
        world.blockers.set(blockerCount, type);
        return blockerCount++;
      },
      stop: (id) => world.blockers.delete(id),
    },
  };
  return { electron, world };
}
