// Runs sandboxed, as one CommonJS script. The page gets these two functions and nothing of Electron.
import { contextBridge, ipcRenderer } from 'electron';
import type { AppEvent, Bridge } from '../../src-shared/api.ts';
import { EVENT_CHANNEL, REQUEST_CHANNEL } from './channels.ts';

const bridge: Bridge = {
  request: (name, input) => ipcRenderer.invoke(REQUEST_CHANNEL, name, input),
  subscribe(listener) {
    const relay = (_ipcEvent: unknown, event: AppEvent): void => listener(event);
    ipcRenderer.on(EVENT_CHANNEL, relay);
    return () => void ipcRenderer.removeListener(EVENT_CHANNEL, relay);
  },
};

contextBridge.exposeInMainWorld('tripwright', bridge);
