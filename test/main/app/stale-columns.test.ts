import { expect, it } from 'vitest';
import { PRESETS } from '../../../src-shared/rules/presets.ts';
import { baseAt } from '../../../src-shared/schedule/bases.ts';
import { startApp } from '../../support/app.ts';
import { casePath, fileAt } from '../../support/data.ts';
import { shuttleFile } from '../../support/shuttle.ts';

it('solves generated pairings by either method, but not once the rules forbid one of them', async () => {
  const { open, ask, attempt, solve } = startApp();
  const [{ id: scenarioId, name, settings }] = (await open(fileAt(casePath('shuttle.csv')))).scenarios;
  const rules = PRESETS.benchmark;
  const choose = (more) =>
    ask('scenario.update', {
      scenarioId,
      name,
      settings: { ...settings, rules, bases: [baseAt('HUB')], ...more },
    });
  await choose({});
  await solve(scenarioId, 'pairing');
  for (const method of ['auto', 'all-integer']) {
    await choose({ method });
    expect((await solve(scenarioId, 'model')).plan).toMatchObject({ cost: 980, amongGenerated: true });
  }

  await choose({ rules: { ...rules, deadhead: { ...rules.deadhead, maxPerPairing: 0 } } });
  const { failure } = await attempt('run.start', { scenarioId, kind: 'model' });
  expect(failure.message).toMatch(/breaks this scenario's rules: .*deadhead.*Build pairings again/);
});

it.each([
  ['optimal', ['L1', 'L2']],
  ['infeasible', []],
])('exports no claim that holds only among generated pairings: %s', async (status, cancelled) => {
  const { open, ask, solve } = startApp();
  const [{ id: scenarioId, name, settings }] = (await open(shuttleFile(...cancelled))).scenarios;
  const chosen = { ...settings, rules: PRESETS.benchmark, bases: [baseAt('HUB')] };
  await ask('scenario.update', { scenarioId, name, settings: chosen });
  await solve(scenarioId, 'pairing');
  const { run, plan } = await solve(scenarioId, 'model');
  expect(plan).toMatchObject({ status, bound: plan.cost });
  const { file } = await ask('export.plan', { runId: run.id, format: 'json' });
  expect(JSON.parse(new TextDecoder().decode(file.bytes))).toMatchObject({
    status: 'feasible',
    cost: plan.cost,
    bound: null,
    gap: null,
    notes: expect.arrayContaining([expect.stringMatching(/among generated pairings/)]),
  });
});
