import path from 'node:path';
import { expect, it } from 'vitest';
import { scratchFolder, startApp } from '../../support/app.ts';
import { cli } from '../../support/cli.ts';
import { casePath, fileAt } from '../../support/data.ts';

const noPartition = casePath('no-partition.csv');

it('writes a packed MPS file that keeps --cover', async () => {
  const out = path.join(scratchFolder(), 'model.mps.gz');
  expect((await cli('convert', noPartition, '--cover', '--out', out)).code).toBe(0);
  expect((await cli('solve', out, '--json')).json()).toMatchObject({ status: 'optimal', cost: 21 });
});

it('refuses another ending', async () => {
  const { code, stderr } = await cli(
    'convert',
    noPartition,
    '--out',
    path.join(scratchFolder(), 'model.csv'),
  );
  expect([code, stderr]).toEqual([2, expect.stringContaining('.mps or .lp')]);
});

it("is matched by the app, which writes the scenario's model", async () => {
  const { open, ask, solve } = startApp();
  const [{ id: scenarioId, name, settings }] = (await open(fileAt(noPartition))).scenarios;
  await ask('scenario.update', { scenarioId, name, settings: { ...settings, cover: true } });
  const { file } = await ask('export.model', { scenarioId, format: 'mps' });
  expect(file.name).toBe('no-partition.mps');
  expect((await solve((await open(file)).scenarios[0].id)).plan.cost).toBe(21);
});
