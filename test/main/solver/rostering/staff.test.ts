import { describe, expect, test } from 'vitest';
import { staffPlan } from '../../../../src-main/solver/rostering/staff-job.ts';
import { createRosterChecker } from '../../../../src-shared/crew/checker.ts';
import { rosterKpis } from '../../../../src-shared/crew/kpis.ts';
import { laxRules, march, member, on, PAIR, rosterJob, roundTrips, watcher } from '../../../support/crew.ts';
import { seeded } from '../../../support/models.ts';
import { bestStaffing, goalsOf } from './brute-force.ts';
import { randomMember, randomRules } from './cases.ts';

async function staff(trips, crew, rules = laxRules(), settings = () => ({}), control = watcher()) {
  const { schedule, pairings } = roundTrips(trips, rules);
  const { plan } = await staffPlan(
    rosterJob(schedule, crew, { rules, ...settings(pairings) }, pairings),
    control,
  );
  const checker = createRosterChecker(schedule, rules);
  const held = plan.roster.rosters.map((roster) => roster.pairings.map(({ id }) => id).join(' '));
  return { plan, held, checker, kpis: rosterKpis(plan.pairings, plan.roster.rosters, crew, checker) };
}
const daily = (count, minutes) => Array.from({ length: count }, (_, day) => [on(1 + day, 8), minutes]);

test('small seeded cases equal brute force in every goal', async () => {
  const seen = { open: 0, full: 0, belowRank: 0, refused: 0 };
  for (let seed = 0; seed < 30; seed++) {
    const random = seeded(seed);
    const trips = Array.from({ length: random.int(2, 4) }, () => [
      on(random.int(1, 5), random.int(5, 20)),
      random.int(2, 7) * 60,
      { ride: random() < 0.2 },
    ]);
    const crew = ['A', 'B', 'C', 'D'].map((id) => randomMember(random, id, 5));
    const rules = randomRules(random);
    const { plan, checker, kpis } = await staff(trips, crew, rules);
    const best = bestStaffing(plan.pairings, crew, checker);
    expect(goalsOf(plan.pairings, plan.roster.rosters, crew, checker), `seed ${seed}`).toEqual(best);
    seen[plan.roster.open.length > 0 ? 'open' : 'full']++;
    seen.belowRank += +(kpis.belowRank > 0);
    seen.refused += +(kpis.requestsGranted < kpis.requests);
  }
  expect(Math.min(...Object.values(seen)), JSON.stringify(seen)).toBeGreaterThanOrEqual(3);
}, 120_000);

describe('the goals', () => {
  const shares = [member('A'), member('B'), member('C', { share: 0.5 })];
  test.each([
    [5, 600],
    [25, 120],
  ])(
    'two full-time crew and one half-time share 50 hours in %i pairings as 20, 20 and 10',
    async (count, minutes) => {
      const { kpis } = await staff(daily(count, minutes), shares);
      expect(kpis.people.map(({ flying }) => flying / 60)).toEqual([20, 20, 10]);
    },
  );

  test('pay comes before fair shares', async () => {
    const { held } = await staff(daily(2, 120), [
      member('A', { payRate: 101 }),
      member('B', { payRate: 100 }),
    ]);
    expect(held).toEqual(['', 'T1 T2']);
  });

  test.each([2, 24])('requests are granted among %i pairings', async (count) => {
    const days = (parity) => Array.from({ length: count / 2 }, (_, at) => march(1 + 2 * at + parity));
    const { kpis } = await staff(daily(count, 120), [
      member('A', { requestedOff: days(0) }),
      member('B', { requestedOff: days(1) }),
    ]);
    expect(kpis).toMatchObject({ requests: count, requestsGranted: count, spread: 0 });
  });

  test('a captain flies below rank only where a seat would otherwise be open', async () => {
    const crew = [
      member('A'),
      member('B', { ranks: ['captain', 'first-officer'] }),
      member('C', { ranks: ['first-officer'], firstDay: march(2) }),
    ];
    const { kpis } = await staff(daily(3, 120), crew, laxRules({ crew: { complement: PAIR } }));
    expect(kpis).toMatchObject({ seatsFilled: 6, belowRank: 1 });
  });

  test('time away is packed to the minute', async () => {
    // Eight people with exactly 1,200 minutes each, cut into four pairings.
    const random = seeded(3);
    const lengths = Array.from({ length: 8 }, () => [
      random.int(10, 35),
      random.int(10, 35),
      random.int(10, 35),
    ]).flatMap((parts) => [...parts, 120 - parts[0] - parts[1] - parts[2]]);
    const trips = lengths.map((tens, at) => [on(1 + ((at * 7) % 20), 4), 10 * tens]);
    const crew = Array.from({ length: 8 }, (_, at) => member(`C${at}`));
    const { plan } = await staff(trips, crew, laxRules({ roster: { maxAway: 1200 } }));
    expect(plan.roster.open).toEqual([]);
  });

  test('too much work for too few reaches the bound on seats', async () => {
    const trips = Array.from({ length: 60 }, (_, at) => [on(1 + (at % 20), 6 + (at % 7)), 480]);
    const { plan, kpis } = await staff(
      trips,
      [member('A'), member('B')],
      laxRules({ roster: { restBetween: 600 } }),
    );
    expect([kpis.seatsFilled, plan.roster.seatBound, plan.status]).toEqual([40, 40, 'feasible']);
  });
});

describe('why a seat is open', () => {
  const reasons = async (...args) => (await staff(...args)).plan.roster.open.map(({ reason }) => reason);

  test('each person’s obstacle is counted', async () => {
    const leave = [{ kind: 'leave', label: 'leave', from: on(1), to: on(2) }];
    const crew = [
      member('A'),
      member('B', { activities: leave }),
      member('C', { fleets: ['E175'] }),
      member('D', { maxFlying: 60 }),
      member('E', { activities: leave }),
    ];
    const trip = [on(1, 8), 120, { fleet: 'A320' }];
    expect(await reasons([trip, trip], crew)).toEqual([
      'Of the 5 at HUB who can fly as captain, 2 have leave or another fixed activity; 1 is on another pairing or must rest; ' +
        '1 is not qualified on the fleet; 1 would exceed their own limit on flying.',
    ]);
  });

  test('a missing rank grounds the whole crew, where the rules say so', async () => {
    expect(
      await reasons(
        daily(1, 120),
        [member('A')],
        laxRules({ crew: { complement: PAIR, allOrNothing: true } }),
      ),
    ).toEqual([
      'The pairing flies only with a whole crew, and it has no first officer.',
      'Nobody based at HUB can fly as first officer.',
    ]);
  });
});

describe('locks', () => {
  const crew = [member('A', { payRate: 200 }), member('B', { payRate: 100 })];
  const lock =
    (id, ...which) =>
    (pairings) => ({
      crewLocks: which.map((at) => ({ crew: id, seat: 'captain', legs: pairings[at].legs })),
    });

  test.each([3, 20])('hold against the goals, among %i pairings', async (count) => {
    expect((await staff(daily(count, 120), crew, laxRules(), lock('A', 1))).held[0]).toBe('T2');
  });

  test('that cannot hold are refused', async () => {
    const twice = [
      [on(1, 8), 120],
      [on(1, 9), 120],
    ];
    await expect(staff(twice, crew, laxRules(), lock('Z', 0))).rejects.toThrow(/not in the crew list/);
    await expect(staff(twice, crew, laxRules(), lock('A', 0, 1))).rejects.toThrow(/break the roster rules/);
    const whole = laxRules({ crew: { complement: PAIR, allOrNothing: true } });
    await expect(staff(twice, crew, whole, lock('A', 0))).rejects.toThrow(/no whole crew was found/);
  });
});

test('an augmented duty seats its extra pilot', async () => {
  const augmentation = {
    maxSectors: 3,
    minLongestLeg: 300,
    crews: [{ extraPilots: 1, maxFlightDuty: [], maxFlying: 780 }],
  };
  const rules = laxRules({
    crew: { complement: PAIR },
    duty: { maxFlying: [{ from: 0, limits: [480] }] },
    augmentation,
  });
  const crew = [member('A'), ...['B', 'C'].map((id) => member(id, { ranks: ['first-officer'] }))];
  expect((await staff(daily(1, 720), crew, rules)).held).toEqual(['T1', 'T1', 'T1']);
});

test('a pairing that the rules no longer allow is left out, and said to be', async () => {
  const { plan } = await staff(
    [
      [on(1, 8), 120],
      [on(2, 8), 700],
    ],
    [member('A')],
    laxRules({ duty: { maxLength: 600 } }),
  );
  expect(plan.pairings.map(({ id }) => id)).toEqual(['T1']);
  expect(plan.uncovered.map(({ id }) => id)).toEqual(['O2', 'B2']);
  expect(plan.notes[0]).toMatch(/T2/);
});

test('Stop keeps the roster so far', async () => {
  const control = watcher(1);
  const { plan } = await staff(daily(25, 120), [member('A'), member('B')], laxRules(), undefined, control);
  expect(plan).toEqual(control.plans.at(-1));
  expect(plan.roster.open).toEqual([]);
});
