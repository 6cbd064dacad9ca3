import { describe, expect, test } from 'vitest';
import { readFiles } from '../../../../src-main/cli/read-files.ts';
import { importFiles } from '../../../../src-main/import/import-files.ts';
import { basesForCrew } from '../../../../src-main/solver/rostering/base-shares.ts';
import { openCampaign } from '../../../../src-main/solver/rostering/campaign.ts';
import { Generation } from '../../../../src-main/solver/rostering/generation.ts';
import { legBound } from '../../../../src-main/solver/rostering/leg-bound.ts';
import { buildRosters } from '../../../../src-main/solver/rostering/roster-job.ts';
import { createRosterChecker } from '../../../../src-shared/crew/checker.ts';
import { rosterKpis } from '../../../../src-shared/crew/kpis.ts';
import { routeKey } from '../../../../src-shared/plan/plan.ts';
import { PRESETS } from '../../../../src-shared/rules/presets.ts';
import { baseAt } from '../../../../src-shared/schedule/bases.ts';
import {
  flight,
  laxRules,
  member,
  on,
  PAIR,
  rosterJob,
  roundTrips,
  scheduleOf,
  SOLO,
  watcher,
} from '../../../support/crew.ts';
import { dataPath, hasData } from '../../../support/data.ts';
import { seeded } from '../../../support/models.ts';
import { bestPlan } from './brute-force.ts';
import { randomMember, randomRules, randomSchedule } from './cases.ts';

async function roster(schedule, crew, settings, control = watcher()) {
  const { plan } = await buildRosters(rosterJob(schedule, crew, settings), control);
  const checker = createRosterChecker(schedule, settings.rules);
  return { plan, kpis: rosterKpis(plan.pairings, plan.roster.rosters, crew, checker) };
}

function tinyCase(seed) {
  const random = seeded(seed);
  const deadhead = { needsCrew: random() < 0.5, maxPerLeg: random() < 0.5 ? 1 : null };
  const rules = randomRules(random, { crew: { complement: SOLO, allOrNothing: true }, deadhead });
  const crew = ['A', 'B'].slice(0, random.int(1, 2)).map((id) => randomMember(random, id, 3, ['captain']));
  return { schedule: randomSchedule(random, 6, 3), crew, rules };
}

describe('tiny seeded cases against brute force', () => {
  const cases = Array.from({ length: 25 }, (_, seed) => tinyCase(seed));
  const best = [];
  const bestOf = (seed) =>
    (best[seed] ??= bestPlan(cases[seed].schedule, cases[seed].crew, cases[seed].rules));

  test('fly as many legs, for as little, and prove it', async () => {
    let short = 0;
    for (const [seed, { schedule, crew, rules }] of cases.entries()) {
      const { plan, kpis } = await roster(schedule, crew, { rules });
      expect([kpis.legsCrewed, plan.roster.legBound, plan.status], `seed ${seed}`).toEqual([
        bestOf(seed).legs,
        bestOf(seed).legs,
        'optimal',
      ]);
      expect(plan.cost).toBeCloseTo(bestOf(seed).cost, 1);
      short += +(kpis.legsCrewed > 0 && plan.uncovered.some(({ cause }) => cause === 'unassigned'));
    }
    expect(short).toBeGreaterThan(5);
  }, 120_000);

  test('the bound from prices is valid from any prices, and often tight from good ones', () => {
    let tight = 0;
    for (const [seed, { schedule, crew, rules }] of cases.entries()) {
      const { shop } = openCampaign(rosterJob(schedule, crew, { rules }), watcher());
      const generation = new Generation(shop, [...schedule.legs.keys()], []);
      for (let heat = 0.3; heat > 0.005; heat *= 0.9) {
        generation.price(heat, heat);
        generation.solve(heat, 20);
      }
      const random = seeded(seed);
      const wild = shop.capacity.limits.map((limit) =>
        limit < Infinity && random() < 0.3 ? random() / Math.max(1, limit) : 0,
      );
      const [good, any] = [generation.prices, wild].map((prices) => legBound(shop, prices, () => 0).legs);
      expect(Math.min(good, any), `seed ${seed}`).toBeGreaterThanOrEqual(bestOf(seed).legs);
      tight += +(good === bestOf(seed).legs && good < schedule.legs.length);
    }
    expect(tight).toBeGreaterThan(8);
  }, 120_000);
});

/** Each day, `turns` flights out from HUB and back. */
function shuttles(days, turns) {
  const legs = Array.from({ length: days * turns }, (_, at) => {
    const [start, spoke] = [on(1 + Math.floor(at / turns), 6, 190 * (at % turns)), `S${at % 2}`];
    return [
      flight(`O${at}`, 'HUB', spoke, start, start + 55),
      flight(`B${at}`, spoke, 'HUB', start + 95, start + 150),
    ];
  });
  return scheduleOf(legs.flat());
}
const pairs = (count) =>
  Array.from({ length: 2 * count }, (_, at) =>
    member(`C${at}`, { ranks: [at % 2 === 0 ? 'captain' : 'first-officer'] }),
  );

describe('a week of shuttles', () => {
  const schedule = shuttles(6, 4);

  test.each(['default', 'faa-117', 'easa'])(
    'is crewed in full under %s by enough people',
    async (preset) => {
      const { plan, kpis } = await roster(schedule, pairs(4), { rules: PRESETS[preset], workLimit: 0.3 });
      expect([kpis.legsCrewed, plan.roster.legBound, plan.roster.open.length]).toEqual([48, 48, 0]);
    },
    60_000,
  );

  test('gets long pairings where days off between them leave no crew for short ones', async () => {
    // One crew flies four days in a row, and cannot fly the fifth.
    const { plan, kpis } = await roster(schedule, pairs(1), { rules: PRESETS.contest });
    expect(kpis.legsCrewed).toBe(40);
    expect(plan.roster.legBound).toBe(40);
    expect(new Set(plan.uncovered.map(({ cause }) => cause))).toEqual(new Set(['unassigned']));
    expect(plan.status).toBe('feasible');
  }, 60_000);

  test('keeps what nobody can fly as open pairings, where seats are filled one by one', async () => {
    const { plan, kpis } = await roster(schedule, [member('A'), ...pairs(1)], {
      rules: PRESETS.default,
      workLimit: 0.5,
    });
    expect(plan.uncovered).toEqual([]);
    expect(kpis.legsCrewed).toBeGreaterThanOrEqual(20);
    expect(plan.roster.open.length).toBeGreaterThan(0);
    for (const { reason } of plan.roster.open) expect(reason).toMatch(/^Of the [12] at HUB/);
  }, 60_000);

  test('honours locked and banned pairings and locked seats', async () => {
    const route = (...ids) => ids.map((id) => ({ id, deadhead: false }));
    const settings = { rules: PRESETS.contest, workLimit: 0.2 };
    const free = await roster(schedule, pairs(3), settings);
    const locked = [{ id: 'P2', base: 'HUB', cost: 0, legs: route('O5', 'B5') }];
    const crewLocks = [{ crew: 'C4', seat: 'captain', legs: route('O14', 'B14') }];
    const { plan } = await roster(schedule, pairs(3), {
      ...settings,
      locked,
      crewLocks,
      banned: free.plan.pairings,
    });
    const idOf = (legs) => plan.pairings.find((pairing) => routeKey(pairing.legs) === routeKey(legs))?.id;
    expect(idOf(locked[0].legs)).toBe('P2');
    expect(plan.roster.rosters[4].pairings).toContainEqual({ id: idOf(crewLocks[0].legs), seat: 'captain' });
    expect(free.plan.pairings.filter(({ legs }) => idOf(legs))).toEqual([]);
  }, 60_000);

  test('is the same for the same seed and work limit', async () => {
    const run = async () =>
      (await roster(shuttles(10, 4), pairs(2), { rules: PRESETS.contest, seed: 7, workLimit: 0.1 })).plan;
    expect(await run()).toEqual(await run());
  }, 60_000);

  test('ends at Stop with the last plan handed over', async () => {
    const control = watcher(1);
    const { plan } = await roster(schedule, pairs(2), { rules: PRESETS.contest }, control);
    expect(plan.pairings).toEqual(control.plans[0].pairings);
    expect(plan).toEqual(control.plans.at(-1));
  });
});

test('each base’s share of a plain pairing run follows its whole crews', () => {
  const rules = laxRules({ crew: { complement: PAIR } });
  const { schedule } = roundTrips(
    [
      [on(1, 8), 120],
      [on(2, 8), 120, { base: 'AWY' }],
    ],
    rules,
  );
  const crew = [
    ...pairs(3),
    ...[...pairs(1), member('X')].map((person) => ({ ...person, id: `${person.id}a`, base: 'AWY' })),
  ];
  const shares = (bases) =>
    basesForCrew(schedule, crew, { rules, bases }).map(({ maxShare }) => Number(maxShare.toFixed(6)));
  expect(shares(['HUB', 'AWY', 'S1'].map(baseAt))).toEqual([0.9, 0.3, 0]);
  expect(shares([{ ...baseAt('HUB'), minShare: 0.2 }, baseAt('AWY')])).toEqual([1, 1]);
});

test('a plan that misses the bases’ shares for want of crew says so, and claims no bound', async () => {
  const rules = laxRules({ crew: { allOrNothing: true } });
  const legs = [1, 2].flatMap((day) => [
    flight(`O${day}`, 'HUB', 'AWY', on(day, 8), on(day, 9)),
    flight(`B${day}`, 'AWY', 'HUB', on(day, 10), on(day, 11)),
  ]);
  const bases = [baseAt('HUB'), { ...baseAt('AWY'), minShare: 0.4 }];
  const { plan, kpis } = await roster(scheduleOf(legs), [member('A')], { rules, bases });
  expect([kpis.legsCrewed, plan.status, plan.bound]).toEqual([4, 'feasible', null]);
  expect(plan.notes).toEqual(['The base shares are not met at AWY: crewing the flights came first.']);
});

test.skipIf(!hasData)(
  'every flight of contest set A is crewed',
  async () => {
    const { schedule, crew } = await importFiles(
      readFiles(['flights', 'crew'].map((part) => dataPath(`schedules/contest-a-${part}.csv`))),
    );
    const { plan, kpis } = await roster(schedule, crew, { rules: PRESETS.contest });
    expect([kpis.legsCrewed, plan.roster.legBound]).toEqual([206, 206]);
  },
  120_000,
);
