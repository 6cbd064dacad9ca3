import { EventEmitter } from 'node:events';
import { readFileSync } from 'node:fs';
import { runPreload } from './page.ts';

/** Emits an event that listeners may cancel, and tells whether they let it pass. */
export function passes(emitter, name, fields = {}) {
  let isPrevented = false;
  emitter.emit(name, { ...fields, preventDefault: () => (isPrevented = true) });
  return !isPrevented;
}

const SAFE = {
  sandbox: true,
  contextIsolation: true,
  webSecurity: true,
  nodeIntegration: false,
  webviewTag: false,
};

class WebContents extends EventEmitter {
  mainFrame = { url: '', parent: null };
  openHandler = () => ({ action: 'allow' });
  /** Set once the preload has run. */
  page = null;
  loads = 0;
  #world;
  #window;

  constructor(world, window) {
    super();
    this.#world = world;
    this.#window = window;
  }

  async loadURL(url) {
    const response = await this.#world.fetch(url);
    if (!response.ok) throw new Error(`${url} gave ${response.status}.`);
    this.mainFrame.url = url;
    const { preload } = this.#window.options.webPreferences;
    const event = { sender: this, senderFrame: this.mainFrame };
    try {
      this.page = runPreload(readFileSync(preload, 'utf8'), (...call) => this.#world.invoke(event, ...call));
    } catch (error) {
      this.emit('preload-error', {}, preload, error);
    }
    this.loads++;
  }

  reload() {
    void this.loadURL(this.mainFrame.url);
  }

  send(channel, ...args) {
    this.#window.requireAlive();
    this.page?.deliver(channel, args);
  }

  setWindowOpenHandler(handler) {
    this.openHandler = handler;
  }

  isDestroyed() {
    return this.#window.isDestroyed();
  }
}

export function createBrowserWindow(world, app) {
  return class BrowserWindow extends EventEmitter {
    state = { isMaximized: false, isMinimized: false, isFocused: false, isDestroyed: false };
    #contents = new WebContents(world, this);

    constructor(options = {}) {
      super();
      world.requireReady('BrowserWindow');
      for (const [name, value] of Object.entries(SAFE)) {
        if ((options.webPreferences?.[name] ?? value) !== value) throw new Error(`${name} must be ${value}.`);
      }
      const { x, y, width, height } = options;
      this.options = options;
      this.bounds = { x, y, width, height };
      world.windows.push(this);
    }

    requireAlive() {
      if (this.state.isDestroyed) throw new TypeError('Object has been destroyed');
      return this.state;
    }

    get webContents() {
      this.requireAlive();
      return this.#contents;
    }

    loadURL = (url) => this.webContents.loadURL(url);
    getNormalBounds = () => this.requireAlive() && this.bounds;
    maximize = () => void (this.requireAlive().isMaximized = true);
    restore = () => void (this.requireAlive().isMinimized = false);
    focus = () => void (this.requireAlive().isFocused = true);
    isMaximized = () => this.requireAlive().isMaximized;
    isMinimized = () => this.requireAlive().isMinimized;
    isDestroyed = () => this.state.isDestroyed;

    close() {
      this.requireAlive();
      if (passes(this, 'close')) this.destroy();
    }

    destroy() {
      this.requireAlive().isDestroyed = true;
      this.emit('closed');
      const isLast = world.windows.every((window) => window.isDestroyed());
      if (isLast && !world.isQuitting) app.emit('window-all-closed');
    }
  };
}
