// The real app on a scratch folder, with the real solver process.
import { fork } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { createApp } from '../../src-main/app/app.ts';
import { solverChildUrl } from '../../src-main/solver/entries.ts';

export function scratchFolder() {
  const folder = mkdtempSync(path.join(os.tmpdir(), 'tripwright-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function startApp(dataFolder = scratchFolder()) {
  const children = [];
  const events = [];
  const app = createApp({
    dataFolder,
    launchSolver(listener) {
      const child = fork(solverChildUrl(), { serialization: 'advanced', execArgv: [] });
      children.push(child);
      child
        .on('message', listener.message)
        .on('exit', (code, signal) => listener.exit(`ended with ${signal ?? code}`));
      return { send: (message) => child.send(message, () => {}), kill: () => child.kill('SIGKILL') };
    },
    saveFile: async (file) => ({ kind: 'download', file }),
  });
  app.subscribe((event) => events.push(event));
  onTestFinished(() => app.close());

  const attempt = async (name, input = {}) => structuredClone(await app.handle(name, structuredClone(input)));
  async function ask(name, input) {
    const outcome = await attempt(name, input);
    if (!outcome.ok) throw new Error(outcome.failure.message);
    return outcome.value;
  }
  /** The first event, past or to come, that passes the test. */
  const until = (test) =>
    events.find(test) ?? new Promise((resolve) => app.subscribe((event) => test(event) && resolve(event)));
  const runWhere = async (id, test) =>
    (await until((event) => event.type === 'run-changed' && event.run.id === id && test(event.run))).run;
  const ended = (id) => runWhere(id, ({ state }) => state !== 'queued' && state !== 'running');
  async function solve(scenarioId, kind = 'model') {
    const { id } = await ask('run.start', { scenarioId, kind });
    await ended(id);
    return ask('run.detail', { runId: id });
  }
  async function open(...files) {
    const { projectId } = await ask('import.commit', { projectId: null, files });
    return ask('project.open', { projectId });
  }
  return { app, dataFolder, children, events, attempt, ask, until, runWhere, ended, solve, open };
}
