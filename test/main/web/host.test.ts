// The real app and solver process, reached through the renderer's own transport.
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterEach, beforeEach, expect, onTestFinished, test } from 'vitest';
import { startLoopback } from '../../../src-main/web/host.ts';
import { connectTo } from '../../support/remote.ts';

let folder, server, bridge;

beforeEach(async () => {
  folder = mkdtempSync(path.join(tmpdir(), 'tripwright-'));
  server = await startLoopback(folder);
  bridge = connectTo(server.address);
});
afterEach(async () => {
  await server.close();
  rmSync(folder, { recursive: true });
});

const ask = (name, input) => bridge.ask(name, input);

async function openExample() {
  return ask('project.open', await ask('example.open', { id: 'five-flights' }));
}

async function solve({ scenarios }) {
  const { promise, resolve } = Promise.withResolvers();
  const end = bridge.subscribe(({ type, run }) => {
    if (type === 'run-changed' && !['queued', 'running'].includes(run.state)) resolve(run);
  });
  await ask('run.start', { scenarioId: scenarios[0].id, kind: 'model' });
  return promise.finally(end);
}

/** Tells of each process that this one starts. */
function onChild(listener) {
  const tell = (message) => listener(message.process);
  subscribe('child_process', tell);
  onTestFinished(() => unsubscribe('child_process', tell));
}

test('a solve ends its process, and the export comes as a download', async () => {
  const children = [];
  onChild((child) => children.push(child));
  const run = await solve(await openExample());
  expect(run).toMatchObject({ state: 'finished', plan: { status: 'optimal' } });
  await expect
    .poll(() => children.map((child) => child.signalCode), { timeout: 30_000 })
    .toEqual(['SIGKILL']);

  const { kind, file } = await ask('export.plan', { runId: run.id, format: 'json' });
  expect(kind).toBe('download');
  expect(JSON.parse(new TextDecoder().decode(file.bytes)).cost).toBe(run.plan.cost);
});

test('a solver process that is killed mid-run fails the run, and the app carries on', async () => {
  const project = await openExample();
  let isFirst = true;
  onChild((child) => {
    if (!isFirst) return;
    isFirst = false;
    // So small a model might be solved before the signal lands, so nothing after the first word is heard.
    child.once('message', () => child.removeAllListeners('message').kill('SIGKILL'));
  });
  expect(await solve(project)).toMatchObject({
    state: 'failed',
    failure: { message: 'The solver process was killed by SIGKILL.' },
  });
  expect(await solve(project)).toMatchObject({ state: 'finished', plan: { status: 'optimal' } });
});

test('once the server has gone, a request says so', async () => {
  await ask('project.list', {});
  await server.close();
  const outcome = await bridge.request('project.list', {});
  expect(outcome.failure.message).toContain('no longer running');
});
