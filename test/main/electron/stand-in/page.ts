// The renderer's side: runs a preload as the sandbox does, and gives back the page's `window`.
import events, { EventEmitter } from 'node:events';
import timers from 'node:timers';
import url from 'node:url';
import vm from 'node:vm';
import { acrossBridge, acrossProcesses } from './copy.ts';

/** Its methods lie on the prototype, so it crosses the bridge as an empty object. */
class IpcRenderer {
  #inbox;
  #invoke;

  constructor(inbox, invoke) {
    this.#inbox = inbox;
    this.#invoke = invoke;
  }

  async invoke(channel, ...args) {
    return this.#invoke(channel, ...args);
  }

  on(channel, listener) {
    this.#inbox.on(channel, listener);
    return this;
  }

  removeListener(channel, listener) {
    this.#inbox.off(channel, listener);
    return this;
  }
}

export function runPreload(source, invoke) {
  const window = {};
  const inbox = new EventEmitter();
  const electron = {
    ipcRenderer: new IpcRenderer(inbox, invoke),
    contextBridge: { exposeInMainWorld: (name, api) => void (window[name] = acrossBridge(api)) },
  };
  const modules = new Map(Object.entries({ electron, events, timers, url }));
  function sandboxedRequire(name) {
    const module = modules.get(name.replace(/^node:(?!electron)/, ''));
    if (module === undefined) throw new Error(`module not found: ${name}`);
    return module;
  }
  const module = { exports: {} };
  const parsingContext = vm.createContext({ console });
  const preload = vm.compileFunction(source, ['require', 'module', 'exports'], { parsingContext });
  preload(sandboxedRequire, module, module.exports);

  function deliver(channel, args) {
    const copies = acrossProcesses(args);
    setImmediate(() => inbox.emit(channel, { sender: electron.ipcRenderer }, ...copies));
  }
  return { window, deliver };
}
