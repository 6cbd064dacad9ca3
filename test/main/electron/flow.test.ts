import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { casePath, fileAt, textFile } from '../../support/data.ts';
import { seeded } from '../../support/models.ts';
import { openDesktop, scratchFolder, until } from './desktop.ts';

const hasEnded = ({ state }) => state !== 'queued' && state !== 'running';

async function importFile(desktop, file) {
  const { projectId } = await desktop.request('import.commit', { projectId: null, files: [file] });
  return desktop.request('project.open', { projectId });
}

const startRun = (desktop, project) =>
  desktop.request('run.start', { scenarioId: project.scenarios[0].id, kind: 'model' });

async function solve(desktop, project) {
  const { id } = await startRun(desktop, project);
  return desktop.runWhere((run) => run.id === id && hasEnded(run));
}

const importPaper = (desktop) => importFile(desktop, fileAt(casePath('paper-list.csv')));

/** To cover, random pairings of nearly equal cost give a plan at once and put a proof out of reach. */
function endlessModel() {
  const random = seeded(1);
  const lines = ['pairing,cost,flights'];
  for (let pairing = 0; pairing < 1000; pairing++) {
    const flights = new Set(Array.from({ length: 9 }, () => `F${random.int(0, 249)}`));
    lines.push(`P${pairing},${random.int(90, 110)},${[...flights].join(' ')}`);
  }
  return textFile('endless.csv', lines.join('\n'));
}

/** Gives a run that holds a plan and is still going. */
async function startEndlessRun(desktop) {
  const project = await importFile(desktop, endlessModel());
  const [{ id, name, settings }] = project.scenarios;
  await desktop.request('scenario.update', { scenarioId: id, name, settings: { ...settings, cover: true } });
  await startRun(desktop, project);
  return desktop.runWhere(({ state, plan }) => state === 'running' && plan?.cost > 0);
}

async function exportTo(desktop, runId, file) {
  const outcome = desktop.bridge.request('export.plan', { runId, format: 'assignments-csv' });
  const dialog = await desktop.nextDialog();
  dialog.answer(file);
  return { offered: path.dirname(dialog.defaultPath), outcome: await outcome };
}

const childrenGone = ({ world }) => until(() => world.children.every(({ hasExited }) => hasExited));

describe('the built main, preload and child', () => {
  test('import, edit, solve, export, restart and find the project again', async () => {
    const home = scratchFolder();
    const first = await openDesktop(home);
    const project = await importPaper(first);
    expect(project.data.model.matrix.costs).toEqual(Float64Array.of(3, 7, 5, 8, 10, 4, 6, 9));

    // At 12, P4 lifts the paper's plan from 17 to 21, and P2 + P3 + P7 = 18 wins.
    const legs = ['F2', 'F5'].map((id) => ({ id, deadhead: false }));
    const edit = { kind: 'put-pairing', replaces: 'P4', pairing: { id: 'P4', cost: 12, base: null, legs } };
    await first.request('project.edit', { projectId: project.id, revision: project.revision, edit });

    const run = await solve(first, project);
    expect(run).toMatchObject({ state: 'finished', plan: { status: 'optimal', cost: 18, bound: 18 } });
    const progress = first.events
      .filter(({ type }) => type === 'run-progress')
      .map((event) => event.progress);
    expect(progress[0]).toMatchObject({ cost: null });
    expect(progress.at(-1)).toMatchObject({ cost: 18, bound: 18, gap: 0 });
    expect(first.world.children).toHaveLength(1);
    await childrenGone(first);

    const file = path.join(home, 'plans', 'plan.csv');
    mkdirSync(path.dirname(file));
    expect(await exportTo(first, run.id, file)).toEqual({
      offered: first.world.paths.documents,
      outcome: { ok: true, value: { kind: 'saved', path: file } },
    });
    const rows = readFileSync(file, 'utf8').trim().split(/\r?\n/).slice(1);
    expect(rows.toSorted()).toEqual(['F1,P2,7,,', 'F2,P3,5,,', 'F3,P7,6,,', 'F4,P7,6,,', 'F5,P2,7,,']);
    expect(await first.quit()).toBe(0);

    const second = await openDesktop(home);
    expect(await second.request('project.list')).toMatchObject([
      { name: 'paper-list', flights: 5, pairings: 8 },
    ]);
    const again = await second.request('project.open', { projectId: project.id });
    expect(again.data.model.matrix.costs[3]).toBe(12);
    expect(again.runs).toMatchObject([{ id: run.id, plan: { cost: 18 } }]);

    expect(await exportTo(second, run.id, null)).toEqual({
      offered: path.dirname(file),
      outcome: { ok: true, value: { kind: 'cancelled' } },
    });
    const { outcome } = await exportTo(second, run.id, path.join(home, 'plans', 'gone', 'plan.csv'));
    expect(outcome.failure).toMatchObject({
      kind: 'input',
      message: expect.stringContaining('does not exist'),
    });
    expect(readdirSync(path.dirname(file))).toEqual(['plan.csv']);
  });

  test('bad input reaches the page with its file and line, and stores nothing', async () => {
    const desktop = await openDesktop();
    const files = [textFile('bad.csv', 'pairing,cost,flights\nP1,3,F1\nP2,dear,F2\n')];
    const { failure } = await desktop.bridge.request('import.commit', { projectId: null, files });
    expect(failure).toMatchObject({ kind: 'input', notices: [{ file: 'bad.csv', line: 3 }] });
    expect(await desktop.request('project.list')).toEqual([]);
  });

  test('Stop keeps the best plan, ends the child and lets the machine sleep', async () => {
    const desktop = await openDesktop();
    const { id, plan } = await startEndlessRun(desktop);
    expect([...desktop.world.blockers.values()]).toEqual(['prevent-app-suspension']);
    const stopped = await desktop.request('run.stop', { runId: id });
    expect(stopped).toMatchObject({ state: 'stopped', failure: null, plan: { status: 'feasible' } });
    expect(stopped.plan.cost).toBeLessThanOrEqual(plan.cost);
    expect(desktop.world.blockers.size).toBe(0);
    await childrenGone(desktop);
  });

  test('a killed child fails the run with its cause, and the app carries on', async () => {
    const desktop = await openDesktop();
    const { plan } = await startEndlessRun(desktop);
    desktop.world.children[0].real.kill('SIGKILL');
    const failed = await desktop.runWhere(hasEnded);
    expect(failed).toMatchObject({ state: 'failed', failure: { message: 'The solver process was killed.' } });
    expect(failed.plan.cost).toBeLessThanOrEqual(plan.cost);
    expect(desktop.world.blockers.size).toBe(0);
    expect((await solve(desktop, await importPaper(desktop))).plan).toMatchObject({
      status: 'optimal',
      cost: 17,
    });
  });

  test('quitting during a run asks once, and keeps the best plan', async () => {
    const home = scratchFolder();
    const desktop = await openDesktop(home);
    const { id, projectId, plan } = await startEndlessRun(desktop);

    desktop.window.close();
    desktop.electron.app.quit();
    expect(desktop.world.dialogs).toHaveLength(1);
    (await desktop.nextDialog()).answer('Keep Solving');
    expect(await desktop.request('run.list', { projectId })).toMatchObject([{ state: 'running' }]);
    expect(desktop.window.isDestroyed()).toBe(false);

    const exited = desktop.quit();
    (await desktop.nextDialog()).answer('Stop and Quit');
    expect(await exited).toBe(0);
    await childrenGone(desktop);

    const kept = await (await openDesktop(home)).request('run.detail', { runId: id });
    expect(kept.run.state).toBe('interrupted');
    expect(kept.plan.cost).toBeLessThanOrEqual(plan.cost);
  });
});
