import { describe, expect, test } from 'vitest';
import { reversed } from '../../../src-shared/plan/edit.ts';
import { startApp } from '../../support/app.ts';
import { casePath, fileAt, textFile } from '../../support/data.ts';
import { route, shuttleFile } from '../../support/shuttle.ts';

async function solvedShuttle(settings = {}) {
  const app = startApp();
  const { id: projectId, scenarios } = await app.open(shuttleFile());
  const [{ id: scenarioId, name, settings: given }] = scenarios;
  const bases = [{ station: 'HUB', minShare: 0, maxShare: 1 }];
  await app.ask('scenario.update', { scenarioId, name, settings: { ...given, bases, ...settings } });
  const { run, plan } = await app.solve(scenarioId, 'pairing');
  const holding = (leg) => plan.pairings.find(({ legs }) => legs.some(({ id }) => id === leg));
  return { ...app, projectId, scenarioId, run, plan, holding };
}

test('a plan is judged again under the rules and the schedule of today', async () => {
  const { ask, run, plan, projectId, scenarioId } = await solvedShuttle();
  const { rules } = run.settings;
  const settings = { ...run.settings, rules: { ...rules, duty: { ...rules.duty, maxLegs: 1 } } };
  await ask('scenario.update', { scenarioId, name: run.scenarioName, settings });
  const strict = await ask('plan.judge', { runId: run.id });
  expect(strict).toMatchObject({ basedOn: run.id, outOfDate: false, plan: { status: 'illegal' } });

  await ask('scenario.update', { scenarioId, name: run.scenarioName, settings: run.settings });
  expect((await ask('plan.judge', { runId: strict.id })).plan).toMatchObject({
    status: 'feasible',
    cost: plan.cost,
  });

  const { revision } = await ask('project.open', { projectId });
  await ask('project.edit', { projectId, revision, edit: { kind: 'delete-flights', ids: ['A2'] } });
  const cut = await ask('run.detail', { runId: (await ask('plan.judge', { runId: run.id })).id });
  expect(cut.plan.status).toBe('illegal');
  expect(cut.plan.pairings.flatMap(({ legs }) => legs.map(({ id }) => id))).not.toContain('A2');
  expect((await ask('run.detail', { runId: run.id })).plan).toEqual(plan);
});

test('generated pairings reach the model although another project was opened meanwhile', async () => {
  const { ask, open, ended } = startApp();
  const { id: projectId, scenarios } = await open(shuttleFile());
  const run = await ask('run.start', { scenarioId: scenarios[0].id, kind: 'pairing' });
  await open(fileAt(casePath('paper-list.csv')));
  await ended(run.id);
  expect((await ask('project.open', { projectId })).data.model.generated).toBe(true);

  const second = await ask('run.start', { scenarioId: scenarios[0].id, kind: 'model' });
  expect((await ended(second.id)).plan.amongGenerated).toBe(true);
});

describe('editing by hand', () => {
  test('leaves the solved run alone, saves into one manual run, and forks once another run rests on it', async () => {
    const { ask, attempt, ended, run, plan, holding, scenarioId } = await solvedShuttle();
    const change = { before: [holding('A1')], after: [route(holding('A1').id, 'A1 A2 A3')] };
    const first = await ask('plan.edit', { runId: run.id, change });
    expect(first.run).toMatchObject({ kind: 'manual', basedOn: run.id, state: 'finished', outOfDate: false });
    expect(first.plan).toMatchObject({ status: 'illegal', bound: null });
    expect(first.plan.uncovered.map(({ id }) => id)).toContain('A4');
    expect((await ask('run.detail', { runId: run.id })).plan).toEqual(plan);
    expect((await ask('run.detail', { runId: first.run.id })).plan).toEqual(first.plan);

    const refusal = async (bad) =>
      (await attempt('plan.edit', { runId: first.run.id, change: bad })).failure.message;
    expect(await refusal(change)).toMatch(/has changed since/);
    expect(await refusal({ before: [], after: [route('X', 'Z9')] })).toMatch(/Z9 is not a leg/);
    expect(await refusal({ before: [], after: [route(holding('B1').id, 'A4')] })).toMatch(/same name/);

    const undone = await ask('plan.edit', { runId: first.run.id, change: reversed(change) });
    expect(undone.run.id).toBe(first.run.id);
    expect(undone.plan).toMatchObject({ status: 'feasible', cost: plan.cost, pairings: plan.pairings });

    const repair = await ask('run.start', { scenarioId, kind: 'repair', basedOn: first.run.id });
    await ended(repair.id);
    const again = await ask('plan.edit', { runId: first.run.id, change });
    expect(again.run).toMatchObject({ id: repair.id + 1, basedOn: first.run.id });
  });

  test('is refused for flights without times', async () => {
    const { open, solve, attempt } = startApp();
    const { run } = await solve((await open(fileAt(casePath('paper-list.csv')))).scenarios[0].id);
    const { failure } = await attempt('plan.edit', { runId: run.id, change: { before: [], after: [] } });
    expect(failure).toMatchObject({ kind: 'input', message: expect.stringMatching(/stations and times/) });
  });
});

describe('asking why', () => {
  test('finds the smallest relaxation that flies a leg, and none that does not', async () => {
    const { ask, attempt, run, events } = await solvedShuttle();
    const { remedies, fruitless } = await ask('why.uncovered', { runId: run.id, leg: 'L1' });
    expect(remedies.map(({ change }) => change)).toEqual(['Allow 0:30 more flying in a duty']);
    expect(remedies[0].pairing.legs).toContainEqual({ id: 'L1', deadhead: false });
    expect(remedies[0].consequences).toEqual([expect.stringMatching(/9:30.*9:00/)]);
    expect(fruitless).toEqual(expect.arrayContaining(['Lengthen duties by 4:00', 'Open a base at FAR']));
    expect(events).toContainEqual(expect.objectContaining({ label: expect.stringMatching(/^Trying/) }));
    expect((await attempt('why.uncovered', { runId: run.id, leg: 'A1' })).failure.message).toMatch(
      /not uncovered/,
    );
  });

  test('prices a ban as a run with that ban does, and gives no answer once cancelled', async () => {
    const { ask, run, plan, holding, solve, scenarioId } = await solvedShuttle();
    const question = { runId: run.id, pairing: holding('A1'), action: 'forbid' };
    const answer = await ask('why.pairing', question);
    const settings = { ...run.settings, banned: [holding('A1')] };
    await ask('scenario.update', { scenarioId, name: 'Banned', settings });
    const banned = (await solve(scenarioId, 'pairing')).plan;
    expect(banned.cost).toBeGreaterThan(plan.cost);
    expect(answer).toMatchObject({
      free: { cost: plan.cost },
      pinned: { cost: banned.cost },
      isProved: true,
    });
    expect(await Promise.all([ask('why.pairing', question), ask('why.cancel')])).toEqual([null, null]);
  });

  test('among supplied pairings, proves what forcing one costs and names what gives way to a flight', async () => {
    const { open, solve, ask } = startApp();
    const file = textFile('clash.csv', 'Pairing,Cost,Flights\nP1,5,F1 F2\nP2,7,F2 F3\n');
    const { run } = await solve((await open(file)).scenarios[0].id);
    const { remedies } = await ask('why.uncovered', { runId: run.id, leg: 'F3' });
    expect(remedies.map(({ change, consequences }) => [change, ...consequences])).toEqual([
      ['Cover each flight at least once'],
      ['Lock pairing P2', 'Uncovered instead: F1.'],
    ]);
    const pairing = { ...route('P2', 'F2 F3', null), cost: 7 };
    expect(await ask('why.pairing', { runId: run.id, pairing, action: 'force' })).toEqual({
      free: { cost: 5, uncovered: 1 },
      pinned: { cost: 7, uncovered: 1 },
      isProved: true,
      held: 0,
      changed: 1,
    });
  });
});
