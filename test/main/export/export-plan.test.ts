import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { readFiles } from '../../../src-main/cli/read-files.ts';
import { exportPlan, formatOfFile, PLAN_FILE_ENDINGS } from '../../../src-main/export/export-plan.ts';
import { importFiles } from '../../../src-main/import/import-files.ts';
import { assessPlan } from '../../../src-shared/plan/assess.ts';
import { PRESETS } from '../../../src-shared/rules/presets.ts';
import { EMPTY_SCHEDULE } from '../../../src-shared/schedule/schedule.ts';
import { root } from '../../support/data.ts';

const rules = PRESETS.default;
const READABLE = ['xlsx', 'pairings-csv', 'assignments-csv', 'json'];
const text = async (source, format) => new TextDecoder().decode(await exportPlan(source, format));
const route = (...ids) => ids.map((id) => ({ id: id.replace(/^~/, ''), deadhead: id.startsWith('~') }));
const byId = (pairings) => pairings.toSorted((one, other) => (one.id < other.id ? -1 : 1));
const fileOf = async (source, format) => ({
  name: `plan${PLAN_FILE_ENDINGS[format]}`,
  bytes: await exportPlan(source, format),
});

const files = readFiles([path.join(root, 'examples/tamarack-schedule.csv')]);
const { schedule } = await importFiles(files);
const settings = { rules, bases: [] };
const plan = assessPlan(
  [
    {
      id: '007',
      base: 'DEN',
      legs: route('XT202_2027-05-03', 'XT203_2027-05-03', 'XT204_2027-05-03', 'XT201_2027-05-04'),
    },
    { id: '=P2', base: 'DEN', legs: route('XT101_2027-05-03', 'XT102_2027-05-03') },
    {
      id: 'P3',
      base: 'DEN',
      legs: route('XT103_2027-05-03', 'XT104_2027-05-03', 'XT806_2027-05-04', 'XT801_2027-05-05'),
    },
    { id: 'P4', base: 'DEN', legs: route('~XT101_2027-05-03', '~XT102_2027-05-03', 'XT403_2027-05-04') },
  ],
  schedule,
  settings,
);
const scheduled = { title: 'Tamarack', plan, flightIds: [], schedule, rules };

const HOSTILE = ['=1+1', '@SUM(A1)', '-2', '<script>alert(1)</script>', 'a,"b";c', '_x0041_', 'Zürich ✈'];
const bare = {
  title: '</title><img src=x>',
  flightIds: [...HOSTILE, 'F9'],
  schedule: EMPTY_SCHEDULE,
  rules,
  plan: {
    status: 'infeasible',
    cost: 1250.625,
    bound: null,
    pairings: [
      { id: '+A', cost: 1250.125, base: null, legs: route(...HOSTILE.slice(0, 4)) },
      { id: '<b>B', cost: 0.5, base: null, legs: route(...HOSTILE.slice(4)) },
    ],
    uncovered: [{ id: 'F9', cause: 'no-pairing', reason: '<i>None.' }],
    notes: [],
  },
};

describe.each(READABLE)('%s imports again', (format) => {
  test('to the same plan and cost, with a schedule', async () => {
    const read = await importFiles([...files, await fileOf(scheduled, format)], { plan: true });
    const again = assessPlan(byId(read.plan), schedule, settings);
    expect(again.pairings).toEqual(byId(plan.pairings));
    expect(again.cost).toBe(plan.cost);
  });

  test('to the same pairings and costs, for a bare model with hostile names', async () => {
    const read = await importFiles([await fileOf(bare, format)], { plan: true });
    expect(byId(read.plan)).toEqual(byId(bare.plan.pairings));
  });
});

test('CSV has a byte-order mark, CRLF, and both clocks', async () => {
  expect((await exportPlan(scheduled, 'pairings-csv')).slice(0, 3)).toEqual(Uint8Array.of(0xef, 0xbb, 0xbf));
  const lines = (await text(scheduled, 'pairings-csv')).split('\r\n');
  expect(lines[4]).toBe(
    `007,DEN,${plan.pairings[0].cost},2,4,XT201_2027-05-04,no,XT201,AUS,DEN,` +
      '2027-05-04 06:15,2027-05-04 07:30,2027-05-04 11:15,2027-05-04 13:30,2:15,A320,XT-A02',
  );
});

test('assignments list every leg once, with its riders or the reason that it is uncovered', async () => {
  const lines = (await text(scheduled, 'assignments-csv')).trim().split('\r\n');
  expect(lines).toHaveLength(schedule.legs.length + 1);
  expect(lines.find((line) => line.startsWith('XT101_2027-05-03'))).toMatch(/,'=P2,DEN,[\d.]+,P4,$/);
  expect(lines.find((line) => line.startsWith('XT101_2027-05-05'))).toMatch(
    /No pairing of this plan operates it\.$/,
  );
});

test.each(['pairings-csv', 'assignments-csv'])('no cell of %s begins a formula', async (format) => {
  expect(await text(bare, format)).not.toMatch(/(^|,)"?[=+\-@]/m);
});

test('the pairing book shows duties, rests and faults in local time', async () => {
  const book = await text(scheduled, 'book');
  expect(book).toContain(
    '<td>Tue 2027-05-04</td><td>XT201</td><td>AUS</td><td>06:15</td><td>DEN</td><td>07:30</td>',
  );
  expect(book).toContain('rest 10:40 at AUS');
  expect(book).toContain('Illegal: The pairing ends at ORD, not at its base DEN.');
});

test('the pairing book keeps text as text', async () => {
  const book = await text(bare, 'book');
  expect(book).not.toMatch(/<script|<img|<i>|<b>B/);
  expect(book).toContain('&#60;script&#62;alert(1)');
});

test('JSON gains rosters and open seats only with a roster', async () => {
  const rosters = [{ crew: 'CA001', pairings: [{ id: '007', seat: 'captain' }] }];
  const open = [{ pairing: '007', seat: 'cabin', reason: 'Nobody is free.' }];
  const crewed = { ...scheduled, plan: { ...plan, roster: { rosters, open, seatBound: 1, legBound: null } } };
  expect(JSON.parse(await text(crewed, 'json'))).toMatchObject({ cost: plan.cost, rosters, open });
  expect(Object.keys(JSON.parse(await text(scheduled, 'json')))).toEqual([
    'status',
    'cost',
    'bound',
    'gap',
    'pairings',
    'uncovered',
    'notes',
  ]);
});

test('a format follows the ending unless one is asked for', () => {
  expect(['a.XLSX', 'a.json', 'a.htm', 'a.csv', 'a'].map((name) => formatOfFile(name))).toEqual([
    'xlsx',
    'json',
    'book',
    'assignments-csv',
    'assignments-csv',
  ]);
  expect(formatOfFile('a.csv', 'pairings-csv')).toBe('pairings-csv');
  expect(() => formatOfFile('a.csv', 'paper')).toThrow('There is no format paper');
  expect(() => formatOfFile('a.pdf')).toThrow('a.pdf: A plan is written as');
});
