// Kills the built app with SIGKILL while it imports, edits and solves, and checks what is left.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import { textFile } from './data.ts';
import { hardCoverCsv } from './models.ts';
import { connectTo } from './remote.ts';
import { serveBuilt } from './serve.ts';

const ACTIVITIES = ['import', 'edit', 'solve'];
const MODEL = textFile('model.csv', hardCoverCsv());
const COLUMNS = 3000;

/** Each works until it is killed, and notes in `told` only what the app has confirmed. */
const work = {
  async import(app, told) {
    for (;;) {
      const { projectId } = await app.ask('import.commit', { projectId: null, files: [MODEL] });
      told.imported.push(projectId);
    }
  },
  async edit(app, told, { id: projectId, revision }) {
    for (let cost = told.cost + 1; ; cost++) {
      const pairing = { id: 'P0', cost, base: null, legs: [{ id: 'F0', deadhead: false }] };
      const edit = { kind: 'put-pairing', pairing, replaces: 'P0' };
      ({ revision } = await app.ask('project.edit', { projectId, revision, edit }));
      told.cost = cost;
    }
  },
  async solve(app, told, { scenarios }) {
    app.subscribe(({ type, run }) => type === 'run-changed' && (told.run = run));
    await app.ask('run.start', { scenarioId: scenarios[0].id, kind: 'model' });
  },
};

function liveInGroup(group) {
  const lines = execFileSync('ps', ['-A', '-o', 'pgid=,stat='], { encoding: 'utf8' }).split('\n');
  return lines.filter((line) => Number.parseInt(line) === group && !line.includes('Z')).length;
}

async function check(app, told, folder) {
  const database = new Sqlite(path.join(folder, 'tripwright.db'), { readonly: true });
  assert.equal(database.pragma('integrity_check', { simple: true }), 'ok');
  assert.deepEqual(database.pragma('foreign_key_check'), []);
  database.close();

  const projects = await app.ask('project.list');
  for (const id of told.imported)
    assert.ok(
      projects.some((project) => project.id === id),
      `project ${id} is lost`,
    );
  for (const { pairings } of projects) assert.equal(pairings, COLUMNS, 'an import is half there');
  const project = await app.ask('project.open', { projectId: told.imported[0] });
  // The edit that was on its way may or may not have been stored.
  const cost = project.data.model.matrix.costs[0];
  assert.ok(
    cost === told.cost || cost === told.cost + 1,
    `the cost is ${cost}, after ${told.cost} was confirmed`,
  );
  told.cost = cost;

  assert.deepEqual(
    project.runs.filter(({ state }) => state !== 'interrupted'),
    [],
  );
  if (told.run) {
    const { plan } = await app.ask('run.detail', { runId: told.run.id });
    if (told.run.plan) assert.ok(plan.cost <= told.run.plan.cost, 'the best plan is lost');
  }
  return project;
}

/** Returns how much of each kind was really under way at the kills. */
export async function soak(folder, kills, random) {
  const told = { imported: [], cost: 0, run: null };
  const met = { imports: 0, edits: 0, runsWithPlans: 0, solversOrphaned: 0 };
  for (let round = 0; round <= kills; round++) {
    const server = await serveBuilt(folder, process.execPath, { detached: true });
    try {
      const app = connectTo(server.address);
      if (round === 0) await begin(app, told);
      const project = await check(app, told, folder);
      if (round === kills) break;

      const activity = ACTIVITIES[round % ACTIVITIES.length];
      const before = { imports: told.imported.length, cost: told.cost };
      told.run = null;
      const working = work[activity](app, told, project).catch(({ message }) => message);
      // Every other time, the clock starts only once there is something to lose.
      const hasBegun = () =>
        told.imported.length > before.imports || told.cost > before.cost || told.run?.plan;
      if (Math.floor(round / ACTIVITIES.length) % 2 === 0) while (!hasBegun()) await sleep(5);
      await sleep(random.int(0, 400));
      met.solversOrphaned += liveInGroup(server.child.pid) - 1;
      server.child.kill('SIGKILL');
      await server.exited;
      assert.match((await working) ?? 'no longer running', /no longer running/);
      for (let waited = 0; liveInGroup(server.child.pid) > 0; waited++) {
        assert.ok(waited < 600, 'a solver process was left behind');
        await sleep(50);
      }
      met.imports += told.imported.length - before.imports;
      met.edits += told.cost - before.cost;
      met.runsWithPlans += told.run?.plan ? 1 : 0;
    } finally {
      await server.stop();
    }
  }
  return met;
}

async function begin(app, told) {
  const { projectId } = await app.ask('import.commit', { projectId: null, files: [MODEL] });
  const { scenarios, data } = await app.ask('project.open', { projectId });
  const [{ id: scenarioId, name, settings }] = scenarios;
  await app.ask('scenario.update', { scenarioId, name, settings: { ...settings, cover: true } });
  told.imported.push(projectId);
  told.cost = data.model.matrix.costs[0];
}
