import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { scratchFolder } from '../../support/app.ts';
import { cli } from '../../support/cli.ts';
import { casePath } from '../../support/data.ts';

const shuttle = casePath('shuttle.csv');
const benchmark = ['--rules', 'benchmark', '--bases', 'HUB'];

function scratchFile(name, text) {
  const file = path.join(scratchFolder(), name);
  writeFileSync(file, text);
  return file;
}

it.for(['auto', 'all-integer'])('flies the shuttle for 980 by --method %s', async (method) => {
  const { code, json } = await cli('solve', shuttle, ...benchmark, '--method', method, '--json');
  expect([code, json()]).toMatchObject([
    0,
    { status: 'optimal', cost: 980, bound: 980, uncovered: [{ id: 'S4', cause: 'unreachable' }] },
  ]);
  expect(json().pairings.flatMap(({ legs }) => legs.filter((leg) => leg.deadhead))).toEqual([
    { id: 'S3', deadhead: true },
  ]);
  expect(json().notes.some((note) => note.startsWith('The all-integer method chose'))).toBe(
    method === 'all-integer',
  );
});

it('audits its own export to the same cost, and finds it illegal under an edited rule file', async () => {
  const out = path.join(scratchFolder(), 'plan.xlsx');
  await cli('solve', shuttle, ...benchmark, '--out', out);
  const same = await cli('audit', shuttle, out, ...benchmark, '--json');
  expect([same.code, same.json()]).toMatchObject([0, { status: 'feasible', cost: 980, bound: null }]);

  const printed = (await cli('rules', 'benchmark')).stdout;
  const stricter = scratchFile('rules.json', printed.replace(/"maxPerPairing": null/, '"maxPerPairing": 0'));
  const broken = await cli('audit', shuttle, out, '--rules', stricter, '--bases', 'HUB', '--json');
  expect([broken.code, broken.json().status]).toEqual([3, 'illegal']);
  expect(broken.json().notes).toEqual([expect.stringMatching(/deadhead/)]);
});

it('bans a pairing of an earlier plan by its id', async () => {
  const out = path.join(scratchFolder(), 'plan.json');
  await cli('solve', shuttle, ...benchmark, '--out', out);
  const [banned] = JSON.parse(readFileSync(out, 'utf8')).pairings;
  const { json } = await cli('solve', shuttle, out, ...benchmark, '--ban', banned.id, '--json');
  expect(json().pairings.length).toBeGreaterThan(0);
  expect(json().pairings.map(({ legs }) => legs)).not.toContainEqual(banned.legs);
});

it.for([
  [['solve', shuttle, '--rules', 'faa'], /neither a file nor a preset/],
  [['solve', shuttle, '--bases', 'MOON'], /MOON is not a station/],
  [['solve', shuttle, '--bases', 'HUB', '--base-share', 'HUB=10-20'], /add up to under 100%/],
  [['solve', shuttle, '--bases', 'HUB', '--base-share', 'FAR=0-20'], /FAR, which is not a base/],
  [['solve', shuttle, '--repair'], /no plan to repair/],
  [['solve', shuttle, '--out', 'no/such/folder/plan.csv'], /folder does not exist/],
  [['roster', shuttle], /needs a crew list/],
  [['audit', shuttle], /no plan to audit/],
])('exits 2 on usage %#', async ([args, message]) => {
  expect(await cli(...args)).toMatchObject({ code: 2, stdout: '', stderr: expect.stringMatching(message) });
});
