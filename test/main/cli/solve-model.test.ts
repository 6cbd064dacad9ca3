import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { scratchFolder } from '../../support/app.ts';
import { cli, startCli } from '../../support/cli.ts';
import { casePath, dataPath, hasData } from '../../support/data.ts';
import { hardCoverCsv } from '../../support/models.ts';

function scratchFile(name, text) {
  const file = path.join(scratchFolder(), name);
  if (text !== undefined) writeFileSync(file, text);
  return file;
}
const ids = (items) => items.map(({ id }) => id);

describe.each(['auto', 'all-integer'])('solve --method %s', (method) => {
  const solve = (...args) => cli('solve', ...args, '--method', method, '--json');

  it.each(['list', 'long', 'matrix'])('gives 17 on the paper in the %s layout', async (layout) => {
    const { code, json } = await solve(casePath(`paper-${layout}.csv`));
    expect(json()).toMatchObject({ status: 'optimal', cost: 17, bound: 17, uncovered: [] });
    expect([code, ids(json().pairings)]).toEqual([0, ['P1', 'P4', 'P7']]);
  });

  it.skipIf(!hasData)('gives 11307 on sppnw41', async () => {
    expect((await solve(dataPath('models/sppnw41.txt'))).json()).toMatchObject({
      status: 'optimal',
      cost: 11307,
    });
  });

  it('gives the best partial plan and exit 3 where no partition exists, and a deadhead with --cover', async () => {
    const { code, json } = await solve(casePath('no-partition.csv'));
    expect([code, json().status, ids(json().pairings), ids(json().uncovered)]).toEqual([
      3,
      'infeasible',
      ['A'],
      ['F3'],
    ]);
    const covered = (await solve(casePath('no-partition.csv'), '--cover')).json();
    expect([covered.status, covered.cost, ids(covered.pairings)]).toEqual(['optimal', 21, ['A', 'B']]);
    expect(ids(covered.pairings.flatMap(({ legs }) => legs.filter((leg) => leg.deadhead)))).toEqual(['F2']);
  });
});

describe('solve', () => {
  it('reports a listed flight that no pairing holds, and exports a row for every flight', async () => {
    const out = scratchFile('plan.csv');
    const flights = scratchFile('flights.csv', 'flight\nF1\nF2\nF3\nF4\nF5\nF6\n');
    const { code, json } = await cli('solve', casePath('paper-list.csv'), flights, '--json', '--out', out);
    expect([code, json().cost, json().uncovered]).toMatchObject([3, 17, [{ id: 'F6', cause: 'no-pairing' }]]);
    const rows = readFileSync(out, 'utf8').trim().split('\r\n').slice(1);
    expect(rows.map((row) => row.split(',', 2).join())).toEqual([
      'F1,P1',
      'F2,P4',
      'F3,P7',
      'F4,P7',
      'F5,P4',
      'F6,',
    ]);
  });

  it('honours --lock and --ban', async () => {
    expect((await cli('solve', casePath('paper-list.csv'), '--json', '--ban', 'P4')).json().cost).toBe(18);
    expect((await cli('solve', casePath('paper-list.csv'), '--json', '--lock', 'P5')).json().cost).toBe(26);
  });

  it('prints the best plan so far after Ctrl-C', async () => {
    const { child, output, result } = startCli(
      'solve',
      scratchFile('hard.csv', hardCoverCsv()),
      '--cover',
      '--json',
    );
    await vi.waitFor(() => expect(output.stderr).toMatch(/cost \d/), 120_000);
    child.kill('SIGINT');
    const { code, json } = await result;
    expect([code, json().status]).toEqual([0, 'feasible']);
  });

  it('ends at its time limit without claiming a proof', async () => {
    const { code, json } = await cli(
      'solve',
      scratchFile('hard.csv', hardCoverCsv()),
      '--cover',
      '--json',
      '--time-limit',
      '1',
    );
    expect([
      [0, 'feasible'],
      [3, 'stopped'],
    ]).toContainEqual([code, json().status]);
  });

  it.each([
    [['missing.csv'], 'missing.csv: there is no such file'],
    [[casePath('paper-list.csv'), '--time-limit', 'soon'], 'number of seconds'],
    [[casePath('paper-list.csv'), '--method', 'guess'], 'all-integer'],
    [[casePath('paper-list.csv'), '--lock', 'P9'], 'no pairing P9'],
    [[], 'missing required argument'],
  ])('exits 2 on %j', async (args, message) => {
    expect(await cli('solve', ...args)).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });

  it('names the file, line and cause of bad input', async () => {
    const { code, stderr } = await cli(
      'solve',
      scratchFile('bad.csv', 'pairing,cost,flights\nA,1,F1\nB,much,F2\n'),
    );
    expect([code, stderr]).toEqual([2, expect.stringMatching(/bad\.csv, line 3: .*much/)]);
  });
});

it('inspect lists flights and pairings', async () => {
  const { code, json } = await cli('inspect', casePath('paper-matrix.csv'), '--json');
  expect([code, ids(json().legs), json().pairings.length]).toEqual([0, ['F1', 'F2', 'F3', 'F4', 'F5'], 8]);
});
