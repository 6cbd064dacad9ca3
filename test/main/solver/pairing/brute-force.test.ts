import { describe, expect, test } from 'vitest';
import { createRouteJudge } from '../../../../src-main/solver/pairing/judge.ts';
import { routeKey } from '../../../../src-shared/plan/plan.ts';
import { PRESETS } from '../../../../src-shared/rules/presets.ts';
import { baseAt } from '../../../../src-shared/schedule/bases.ts';
import { allRoutes, bruteForce, changed, randomSchedule, solve } from './support.ts';

const SEEDS = 18;
const BASES = [baseAt('A'), baseAt('B')];

/** The presets, and books in which the rules that a small schedule seldom meets bind hard. */
const BOOKS = {
  ...PRESETS,
  'tight faa-117': changed(PRESETS['faa-117'], {
    rolling: [
      { measure: 'flying', window: 1440, limit: 700 },
      { measure: 'flight-duty', window: 2880, limit: 1200 },
    ],
    night: { from: 1380, to: 420, maxInRow: 1 },
    rest: {
      recovery: { kind: 'before-duty', length: 1200, within: 3000, localNights: 0 },
      noLayoverAt: ['D'],
    },
    acclimatisation: { clock: 'local', stay: 1800, rest: 1500 },
    pairing: {
      maxDuties: 3,
      mayRestAtBase: true,
      fleetGroups: [
        ['F0', 'F1'],
        ['F1', 'F2'],
      ],
    },
    cost: { averageGuarantee: 330, hotels: [{ station: 'C', price: 900 }] },
  }),
  'tight easa': changed(PRESETS.easa, {
    rolling: [{ measure: 'duty', window: 2000, limit: 1100 }],
    night: { from: 1200, to: 600, maxSectorsInRow: 1 },
    rest: { recovery: { kind: 'apart', length: 1300, within: 2600, localNights: 1 } },
    acclimatisation: { unknownAfter: 1500 },
    connection: { stations: [{ station: 'B', minimum: 50, aircraftChange: 100 }] },
    deadhead: { maxPerPairing: 1, maxPerLeg: 2, needsCrew: true },
    roster: { maxDaysInRow: 2, maxAway: 5000 },
  }),
  'no deadheads': changed(PRESETS.default, {
    deadhead: { maxPerPairing: 0 },
    duty: { maxLegs: 2 },
    pairing: { maxDuties: 2, maxDays: 2 },
  }),
};

const legal = (routes) => routes.filter(({ report }) => report.violations.length === 0);

function expectBest({ plan, bounds }, best, label) {
  expect(plan.uncovered.length, label).toBe(best.unflown);
  expect(plan.cost, label).toBeCloseTo(best.cost, 5);
  expect(plan.status, label).toBe('optimal');
  for (const { bound } of bounds) expect(bound, label).toBeLessThanOrEqual(best.cost + 1e-6);
}

describe('against brute force over all legal pairings', () => {
  const broken = new Set();

  test.each(Object.keys(BOOKS))('%s', { timeout: 10_000 * SEEDS }, async (name) => {
    const rules = BOOKS[name];
    const met = { pairings: 0, layovers: 0, deadheads: 0, uncovered: 0 };
    for (let seed = 1; seed <= SEEDS; seed++) {
      const schedule = randomSchedule(seed, 3, 4);
      const routes = allRoutes(schedule, rules, BASES);
      const judge = createRouteJudge(schedule, rules);
      const differing = routes.filter(({ base, legs, report }) => {
        const verdict = judge(
          base,
          legs.map(({ id, deadhead }) => (deadhead ? ~id.slice(1) : +id.slice(1))),
        );
        if (new Set(report.violations.map(({ rule }) => rule)).size === 1)
          broken.add(report.violations[0].rule);
        return report.violations.length > 0
          ? verdict !== null
          : !(Math.abs(verdict?.cost - report.cost) < 1e-6);
      });
      expect(differing.slice(0, 1), `seed ${seed}`).toEqual([]);

      const result = await solve(schedule, { rules, bases: BASES });
      expectBest(result, bruteForce(schedule, rules, legal(routes)), `seed ${seed}`);
      const operable = new Set(
        legal(routes).flatMap(({ legs }) => legs.filter(({ deadhead }) => !deadhead).map(({ id }) => id)),
      );
      for (const { id, cause } of result.plan.uncovered)
        if (!rules.deadhead.needsCrew)
          expect(cause === 'conflict', `seed ${seed}, ${id}: ${cause}`).toBe(operable.has(id));

      const chosen = new Set(result.plan.pairings.map(({ legs }) => routeKey(legs)));
      met.pairings += chosen.size;
      met.uncovered += result.plan.uncovered.length;
      for (const { legs, report } of routes.filter((route) => chosen.has(routeKey(route.legs)))) {
        met.layovers += report.layovers.length;
        met.deadheads += legs.filter(({ deadhead }) => deadhead).length;
      }
    }
    expect(met.pairings).toBeGreaterThan(SEEDS / 2);
    expect(Math.min(met.layovers, met.uncovered)).toBeGreaterThan(3);
    expect(met.deadheads > 0).toBe(name !== 'no deadheads');
  });

  test('each rule was by itself the reason to refuse some route', () => {
    const rules = `operates fleet min-connection max-connection duty-legs duty-length flight-duty flying min-rest
      max-rest rest-at-base layover-station recovery-rest rolling-limit nights-in-row night-sectors
      pairing-duties pairing-days deadheads days-in-row time-away`;
    expect(rules.split(/\s+/).filter((rule) => !broken.has(rule))).toEqual([]);
  });

  test('with a ban, and with base shares', { timeout: 10_000 * SEEDS }, async () => {
    const rules = PRESETS.benchmark;
    const bases = [{ station: 'A', minShare: 0.3, maxShare: 0.6 }, baseAt('B')];
    const met = { dearer: 0, unmet: 0 };
    for (let seed = 1; seed <= SEEDS; seed++) {
      const schedule = randomSchedule(3 * seed + 1, 3, 4);
      const routes = legal(allRoutes(schedule, rules, BASES));
      const { plan: free } = await solve(schedule, { bases: BASES });
      const banned = free.pairings.slice(0, 1);
      const allowed = routes.filter(
        ({ legs }) => !banned.some((each) => routeKey(each.legs) === routeKey(legs)),
      );
      expectBest(
        await solve(schedule, { bases: BASES, banned }),
        bruteForce(schedule, rules, allowed),
        `ban ${seed}`,
      );

      const best = bruteForce(schedule, rules, routes, bases);
      const result = await solve(schedule, { bases });
      if (best.unflown === free.uncovered.length) {
        expectBest(result, best, `shares ${seed}`);
        met.dearer += Number(best.cost > free.cost + 1);
      } else {
        expect(result.plan).toMatchObject({
          status: 'feasible',
          notes: [expect.stringMatching(/shares are not met/)],
        });
        expect(result.plan.uncovered).toHaveLength(free.uncovered.length);
        met.unmet++;
      }
    }
    expect(Math.min(met.dearer, met.unmet)).toBeGreaterThan(0);
  });
});
