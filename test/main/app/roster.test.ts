import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { scratchFolder, startApp } from '../../support/app.ts';
import { cli } from '../../support/cli.ts';
import { textFile } from '../../support/data.ts';
import { route, shuttleFile } from '../../support/shuttle.ts';

const FILES = [
  shuttleFile('L1', 'L2'),
  textFile(
    'crew.csv',
    'id,base,rank,leave\nC1,HUB,captain,\nC2,HUB,captain,2026-01-05 to 2026-01-06\nF1,HUB,first officer,',
  ),
];

async function rosteredShuttle() {
  const app = startApp();
  const [{ id: scenarioId }] = (await app.open(...FILES)).scenarios;
  const { run, plan } = await app.solve(scenarioId, 'roster');
  const first = plan.pairings.find(({ legs }) => legs[0].id === 'A1');
  const seat = (crew) => ({ crew, pairing: first.id, seat: 'captain' });
  return { ...app, run, plan, first, seat };
}

test('a change of seats is judged in main, saved in one manual run, and can be taken back', async () => {
  const { ask, attempt, run, plan, first, seat } = await rosteredShuttle();
  const change = { before: [seat('C1')], after: [seat('C2')] };
  const edited = await ask('roster.edit', { runId: run.id, change });
  expect(edited.run).toMatchObject({
    kind: 'manual',
    basedOn: run.id,
    plan: { status: 'illegal', openSeats: 0 },
  });
  expect(edited.plan.notes[0]).toBe(`C2: ${first.id} overlaps Leave from 2026-01-05.`);
  expect((await ask('run.detail', { runId: edited.run.id })).plan).toEqual(edited.plan);
  expect((await ask('run.detail', { runId: run.id })).plan).toEqual(plan);

  const runId = edited.run.id;
  const refusal = async (before, after) =>
    (await attempt('roster.edit', { runId, change: { before, after } })).failure.message;
  expect(await refusal([seat('C1')], [])).toMatch(/has changed since/);
  expect(await refusal([], [seat('C9')])).toMatch(/C9 is not in/);
  expect(await refusal([], [seat('C2')])).toMatch(/already/);
  expect(await refusal([], [{ ...seat('C1'), pairing: 'Z' }])).toMatch(/Z is not a pairing/);
  expect((await attempt('export.calendar', { runId, crew: 'C9' })).failure.message).toMatch(/C9 is not in/);

  const opened = await ask('roster.edit', { runId, change: { before: [seat('C2')], after: [] } });
  expect(opened.plan.status).toBe('feasible');
  expect(opened.plan.roster.open).toEqual([
    { pairing: first.id, seat: 'captain', reason: 'Left open by an edit by hand.' },
  ]);
  const restored = await ask('roster.edit', { runId, change: { before: [], after: [seat('C1')] } });
  expect(restored.run.id).toBe(runId);
  expect(restored.plan.roster).toEqual(plan.roster);
});

test('an edit of pairings leaves no stale roster', async () => {
  const { ask, run, plan, first } = await rosteredShuttle();
  const change = { before: [first], after: [route('New', 'A1 A2')] };
  const { roster, pairings } = (await ask('plan.edit', { runId: run.id, change })).plan;
  const kept = pairings.filter(({ id }) => id !== 'New').map(({ id }) => id);
  expect(kept).toHaveLength(plan.pairings.length - 1);
  expect(kept).not.toEqual([]);
  expect(roster.rosters.map((each) => each.pairings.map(({ id }) => id))).toEqual([kept, [], kept]);
  expect(roster.open.map(({ pairing, seat }) => `${pairing} ${seat}`)).toEqual([
    'New captain',
    'New first-officer',
  ]);
  expect(roster).toMatchObject({ seatBound: null, legBound: null });
});

test('the command writes the roster by person, or its calendars; solve refuses calendars', async () => {
  const folder = scratchFolder();
  const at = (name) => path.join(folder, name);
  for (const { name, bytes } of FILES) writeFileSync(at(name), bytes);
  const write = (command, out) => cli(command, ...FILES.map(({ name }) => at(name)), '--out', at(out));
  expect((await write('roster', 'out.csv')).code).toBe(0);
  expect(readFileSync(at('out.csv'), 'utf8')).toMatch(
    /^\ufeffCrew,Name,Base,Pairing,Seat,.*\r\nC1,,HUB,\w+,captain,1,/,
  );
  expect((await write('roster', 'out.zip')).code).toBe(0);
  expect(Object.keys(unzipSync(readFileSync(at('out.zip'))))).toEqual(['C1.ics', 'C2.ics', 'F1.ics']);
  expect(await write('solve', 'no.zip')).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/needs a roster/),
  });
});
