import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { pairingAt } from '../../../src-shared/model/model.ts';
import { startApp } from '../../support/app.ts';
import { casePath, fileAt, textFile } from '../../support/data.ts';
import { hardCoverCsv } from '../../support/models.ts';

const paper = fileAt(casePath('paper-list.csv'));
const ids = (items) => items.map(({ id }) => id);

async function startHardRun(client, more = {}) {
  const project = await client.open(textFile('hard.csv', hardCoverCsv()));
  const [{ id: scenarioId, name, settings }] = project.scenarios;
  await client.ask('scenario.update', { scenarioId, name, settings: { ...settings, cover: true, ...more } });
  const { id: runId } = await client.ask('run.start', { scenarioId, kind: 'model' });
  const { plan } = await client.runWhere(runId, (run) => run.plan !== null);
  return { project, scenarioId, runId, firstCost: plan.cost };
}

describe('a project', () => {
  it('is made from a gzipped file, and refuses a damaged one by name', async () => {
    const client = startApp();
    const bytes = new Uint8Array(gzipSync(paper.bytes));
    const { name, data } = await client.open({ name: 'paper.csv.gz', bytes });
    expect([name, data.model.matrix.costs.length]).toEqual(['paper', 8]);
    await expect(client.open({ name: 'cut.gz', bytes: bytes.slice(0, 30) })).rejects.toThrow(
      /cut\.gz.*damaged/,
    );
  });

  it('keeps a plan current under the locks and bans that it already obeys', async () => {
    const client = startApp();
    const { id: projectId, data, scenarios } = await client.open(paper);
    const [{ id: scenarioId, name, settings }] = scenarios;
    const { plan } = await client.solve(scenarioId);
    const [held, other] = [plan.pairings[0], pairingAt(data.model, 1)];
    expect(ids(plan.pairings)).not.toContain(other.id);
    async function outOfDateWith(pins) {
      await client.ask('scenario.update', { scenarioId, name, settings: { ...settings, ...pins } });
      return (await client.ask('run.list', { projectId }))[0].outOfDate;
    }
    expect(await outOfDateWith({ locked: [other] })).toBe(true);
    expect(await outOfDateWith({ banned: [held] })).toBe(true);
    expect(await outOfDateWith({ locked: [held], cover: true })).toBe(true);
    expect(await outOfDateWith({ locked: [held], banned: [other] })).toBe(false);

    await client.solve(scenarioId);
    expect(await outOfDateWith({ locked: [held] })).toBe(true);
  });

  it('keeps its edits, runs and plans across a restart, and a run keeps its inputs', async () => {
    const first = startApp();
    const { id: projectId, revision, data, scenarios } = await first.open(paper);
    const before = await first.solve(scenarios[0].id);
    expect(before.plan).toMatchObject({ status: 'optimal', cost: 17, bound: 17 });
    expect(before.run).toMatchObject({ state: 'finished', outOfDate: false });

    const edit = { kind: 'put-pairing', pairing: { ...pairingAt(data.model, 3), cost: 30 }, replaces: 'P4' };
    await first.ask('project.edit', { projectId, revision, edit });
    await first.ask('project.edit', {
      projectId,
      revision: revision + 1,
      edit: { kind: 'put-flight', id: 'G', replaces: 'F1' },
    });
    await first.app.close();

    const second = startApp(first.dataFolder);
    expect(await second.ask('project.list')).toMatchObject([{ name: 'paper-list', flights: 5, pairings: 8 }]);
    const old = await second.ask('run.detail', { runId: before.run.id });
    expect(old).toEqual({ ...before, run: { ...before.run, outOfDate: true } });
    const after = await second.solve(scenarios[0].id);
    expect([after.plan.cost, ids(after.plan.pairings)]).toEqual([18, ['P2', 'P3', 'P7']]);
  });

  it('is unchanged by bad input, a stale edit or a malformed request', async () => {
    const client = startApp();
    const project = await client.open(paper);
    const projectId = project.id;
    const files = [textFile('bad.csv', 'pairing,cost,flights\nA,1,F1\nB,much,F2\n')];
    for (const target of [projectId, null]) {
      const { failure } = await client.attempt('import.commit', { projectId: target, files });
      expect(failure).toMatchObject({ kind: 'input', notices: [{ file: 'bad.csv', line: 3 }] });
    }
    const edit = { kind: 'delete-pairings', ids: ['P1'] };
    await expect(client.ask('project.edit', { projectId, revision: 0, edit })).rejects.toThrow(
      'changed meanwhile',
    );
    await expect(client.ask('project.edit', { projectId, revision: 1, edit: { kind: 'x' } })).rejects.toThrow(
      'refused',
    );
    await expect(client.ask('constructor')).rejects.toThrow('Unknown request');
    expect(await client.ask('project.open', { projectId })).toEqual(project);
    expect(await client.ask('project.list')).toHaveLength(1);
  });

  it('comes back from a deletion', async () => {
    const client = startApp();
    const { id: projectId, revision, data, scenarios } = await client.open(paper);
    await client.ask('project.edit', { projectId, revision, edit: { kind: 'delete-flights', ids: ['F1'] } });
    expect(await client.ask('project.checkpoints', { projectId })).toMatchObject([
      { revision, before: 'Delete flight F1' },
    ]);
    await client.ask('project.revert', { projectId, revision });
    await expect(client.ask('bin.put', { kind: 'scenario', id: scenarios[0].id })).rejects.toThrow(
      'at least one',
    );
    await client.ask('bin.put', { kind: 'project', id: projectId });
    expect(await client.ask('project.list')).toEqual([]);
    await client.ask('bin.restore', (await client.ask('bin.list', { projectId: null }))[0]);
    await client.app.close();
    expect((await startApp(client.dataFolder).ask('project.open', { projectId })).data).toEqual(data);
  });

  it('keeps hostile names as text in the database and the export', async () => {
    const client = startApp();
    const { scenarios } = await client.open(fileAt(casePath('hostile-text.csv')));
    const { plan, run } = await client.solve(scenarios[0].id);
    expect([plan.cost, ids(plan.pairings)]).toEqual([
      26,
      ['=1+1', '<b>bold</b>', "x'); DROP TABLE legs;--", '__proto__'],
    ]);
    const { file } = await client.ask('export.plan', { runId: run.id, format: 'assignments-csv' });
    expect(new TextDecoder().decode(file.bytes).split('\r\n')[1]).toMatch(/^F1,'=1\+1,5,/);
  });
});

describe('a run', () => {
  it('keeps its best plan when stopped, and the next in the queue starts', async () => {
    const client = startApp();
    const { runId, firstCost } = await startHardRun(client);
    const next = await client.ask('run.start', {
      scenarioId: (await client.open(paper)).scenarios[0].id,
      kind: 'model',
    });
    expect(next.state).toBe('queued');
    const stopped = await client.ask('run.stop', { runId });
    expect(stopped).toMatchObject({ state: 'stopped', plan: { status: 'feasible', uncovered: 0 } });
    expect(stopped.plan.cost).toBeLessThanOrEqual(firstCost);
    expect((await client.ask('run.history', { runId })).at(-1).cost).toBe(stopped.plan.cost);
    expect((await client.ended(next.id)).plan.cost).toBe(17);
  });

  it('is marked failed with the cause when the solver dies, and the app carries on', async () => {
    const client = startApp();
    const { runId } = await startHardRun(client);
    client.children[0].kill('SIGKILL');
    expect(await client.ended(runId)).toMatchObject({
      state: 'failed',
      failure: { message: 'The solver process ended with SIGKILL.' },
      plan: { status: 'feasible' },
    });
    expect((await client.solve((await client.open(paper)).scenarios[0].id)).plan.cost).toBe(17);
  });

  it('is marked interrupted, with its plan, when the app closes', async () => {
    const client = startApp();
    const { project } = await startHardRun(client);
    await client.app.close();
    const runs = await startApp(client.dataFolder).ask('run.list', { projectId: project.id });
    expect(runs).toMatchObject([{ state: 'interrupted', plan: { status: 'feasible' } }]);
  });
});
