import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readFiles } from '../../../src-main/cli/read-files.ts';
import { importFiles } from '../../../src-main/import/import-files.ts';
import { assessPlan } from '../../../src-shared/plan/assess.ts';
import { auditSchedulePlan, SHARES_NOT_MET } from '../../../src-shared/plan/audit-schedule.ts';
import { planKpis } from '../../../src-shared/plan/kpis.ts';
import { PRESETS } from '../../../src-shared/rules/presets.ts';
import { baseAt, suggestBases } from '../../../src-shared/schedule/bases.ts';
import { dataPath, hasData } from '../../support/data.ts';
import { at, changed, trip } from '../rules/trips.ts';

const rules = PRESETS.benchmark;
const { schedule } = trip(
  ['H A', at(8), at(10)],
  ['A H', at(11), at(13)],
  ['H A', at(14), at(16)],
  ['A H', at(32), at(34)],
  ['H A', at(6), at(7)],
  ['B H', at(1), at(2)],
);
const route = (...ids) => ids.map((id) => ({ id: id.replace('~', ''), deadhead: id.startsWith('~') }));
const pairings = [
  { id: 'P1', base: 'H', legs: route('L1', 'L2') },
  { id: 'P2', base: 'H', legs: route('L3', 'L4') },
  { id: 'P3', base: null, legs: route('L5', '~L2') },
];
const settings = { rules, bases: [baseAt('H'), baseAt('A')], locked: [], banned: [] };
const plan = assessPlan(pairings, schedule, settings);
const audit = (ofPlan, ofSettings) =>
  auditSchedulePlan({ ...plan, ...ofPlan }, schedule, { ...settings, ...ofSettings });

describe('assessPlan', () => {
  test('costs pairings and lists what they leave', () => {
    expect(plan).toMatchObject({
      status: 'feasible',
      cost: 1460,
      bound: null,
      notes: [],
      uncovered: [{ id: 'L6', cause: 'unassigned' }],
    });
    expect(plan.pairings.map(({ base, cost }) => [base, cost])).toEqual([
      ['H', 240],
      ['H', 480],
      ['H', 740],
    ]);
  });

  test('says why a plan is illegal', () => {
    expect(
      assessPlan([...pairings, { id: 'P4', base: 'H', legs: route('L1') }], schedule, settings),
    ).toMatchObject({
      status: 'illegal',
      notes: [
        'Pairing P4: The pairing ends at A, not at its base H.',
        'L1 is operated by both pairing P1 and pairing P4.',
      ],
    });
  });
});

describe('auditSchedulePlan', () => {
  const shared = [{ ...baseAt('H'), maxShare: 0.9 }];
  const capped = (maxPerLeg) => ({ rules: changed(rules, { deadhead: { maxPerLeg } }) });
  test.each([
    [{}, {}, []],
    [{ uncovered: [] }, {}, ['L6 is accounted for 0 times']],
    [
      { cost: 1461, pairings: plan.pairings.with(0, { ...plan.pairings[0], cost: 241 }) },
      {},
      ['pairing P1 costs 240, not 241'],
    ],
    [
      {},
      { rules: changed(rules, { pairing: { maxDuties: 1 } }) },
      ['pairing P2 breaks pairing-duties: The pairing has 2 duties; the limit is 1'],
    ],
    [
      {},
      { locked: [{ id: 'X', legs: route('L1', 'L2') }], banned: [{ id: 'P1', legs: route('L1', '~L2') }] },
      [],
    ],
    [{}, { locked: [{ id: 'P1', legs: route('L1', 'L4') }] }, ['the locked pairing P1 is missing']],
    [{}, { banned: [{ id: 'X', legs: route('L1', 'L2') }] }, ['the banned pairing X is used']],
    [{}, { bases: shared }, ['H flies 100% of the block time, outside 0% to 90%']],
    [{ notes: [`${SHARES_NOT_MET}.`] }, { bases: shared }, []],
    [{}, capped(2), []],
    [{}, capped(1), ['2 people ride L2 as a deadhead; the limit is 1']],
  ])('case %#', (ofPlan, ofSettings, faults) => {
    expect(audit(ofPlan, ofSettings)).toEqual(faults);
  });

  test('a leg that nobody operates may carry nobody', () => {
    const needsCrew = { rules: changed(rules, { deadhead: { needsCrew: true } }) };
    expect(audit(assessPlan(pairings.slice(1), schedule, settings), needsCrew)).toEqual([
      'L2 is ridden as a deadhead, but nobody operates it',
    ]);
  });
});

test('planKpis', () => {
  expect(planKpis(plan, schedule, rules)).toEqual({
    cost: 1460,
    costLines: [
      { kind: 'credit', label: 'Credit', amount: 960 },
      { kind: 'deadheads', label: 'Deadheads', amount: 500 },
    ],
    pairings: 3,
    illegalPairings: 0,
    legsFlown: 5,
    uncovered: 1,
    block: 540,
    credit: 960,
    softCredit: 420,
    softCreditShare: 420 / 540,
    dutyDays: 4,
    dutyTime: 960,
    creditPerDay: 240,
    legsPerDuty: 1.25,
    away: at(32),
    tripLengths: [
      { days: 1, pairings: 2 },
      { days: 2, pairings: 1 },
    ],
    hotelNights: 1,
    hotels: [{ station: 'A', nights: 1, cost: 0 }],
    deadheads: 1,
    deadheadTime: 120,
    aircraftChanges: 0,
    bases: [{ base: 'H', pairings: 3, block: 540, credit: 960, cost: 1460, share: 1 }],
    closeToLimit: 0,
  });
  const close = (maxLength) => planKpis(plan, schedule, changed(rules, { duty: { maxLength } })).closeToLimit;
  expect([at(7, 29), at(7, 30)].map(close)).toEqual([1, 0]);
});

test.skipIf(!hasData).each([
  [1, 163_419, 0],
  [2, 174_604.75, 0],
  [4, 736_427.5, 2],
  [5, 1_140_785.5, 0],
  [7, 1_568_253.33, 3],
])('the published plan of month %i costs %d, with %i illegal pairings', async (month, cost, illegal) => {
  const folder = `months/month${month}`;
  const read = await importFiles(
    readFiles(readdirSync(dataPath(folder)).map((name) => dataPath(folder, name))),
  );
  const kpis = planKpis(
    assessPlan(read.plan, read.schedule, { rules, bases: read.bases }),
    read.schedule,
    rules,
  );
  expect(kpis.cost).toBeCloseTo(cost, 2);
  expect(kpis.illegalPairings).toBe(illegal);

  const suggested = suggestBases(read.schedule);
  expect(suggested.length).toBeGreaterThanOrEqual(2);
  expect(read.bases).toEqual(expect.arrayContaining(suggested));
});
