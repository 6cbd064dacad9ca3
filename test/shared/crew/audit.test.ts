import { describe, expect, test } from 'vitest';
import { assessRoster } from '../../../src-shared/crew/assess.ts';
import { auditRoster } from '../../../src-shared/crew/audit.ts';
import { createRosterChecker } from '../../../src-shared/crew/checker.ts';
import { rosterKpis } from '../../../src-shared/crew/kpis.ts';
import { DEFAULT_SETTINGS } from '../../../src-shared/scenario.ts';
import { laxRules, march, member, on, PAIR, roundTrips } from '../../support/crew.ts';

const crew = [
  member('A', { payRate: 100, awayRate: 10, requestedOff: [march(2), march(3), march(30)] }),
  member('B', { ranks: ['captain', 'first-officer'], share: 0.5, payRate: 80 }),
  member('C', { ranks: ['first-officer'] }),
];
const SEATS = { c: 'captain', f: 'first-officer' };
/** `'T1c T2f'` for each person in turn. */
const rostersOf = (...lines) =>
  lines.map((line, at) => ({
    crew: crew[at].id,
    pairings: (line.match(/\S+/g) ?? []).map((word) => ({ id: word.slice(0, -1), seat: SEATS[word.at(-1)] })),
  }));

/** T2 rides out on a leg that nobody operates. */
function setUp(changes = {}) {
  const rules = laxRules({ ...changes, crew: { complement: PAIR, ...changes.crew } });
  const { schedule, pairings } = roundTrips(
    [
      [on(2, 8), 240],
      [on(4, 8), 120, { ride: true }],
    ],
    rules,
  );
  const checker = createRosterChecker(schedule, rules);
  const assess = (...lines) => assessRoster(pairings, rostersOf(...lines), crew, checker);
  const audit = (roster, crewLocks = []) =>
    auditRoster({ pairings, roster }, schedule, crew, { ...DEFAULT_SETTINGS, rules, crewLocks });
  return { pairings, checker, assess, audit };
}
const rulesOf = ({ violations }) => violations.map(({ rule }) => rule);

describe('rosters made by hand', () => {
  test('are put in order, with their open seats', () => {
    const { roster, violations } = setUp().assess('T2c T1c T9c', '', 'T1f');
    expect(roster.rosters).toEqual(rostersOf('T1c T2c', '', 'T1f'));
    expect(roster.open).toMatchObject([{ pairing: 'T2', seat: 'first-officer' }]);
    expect(violations).toEqual([]);
  });

  test('may not overfill a seat, or put one person in two', () => {
    expect(rulesOf(setUp().assess('T1c', 'T1c', ''))).toEqual(['seats']);
    expect(setUp().assess('', 'T1c T1f', '').violations).toMatchObject([{ rule: 'overlap', crew: 'B' }]);
  });

  test('have whole crews or none, where the rules say so', () => {
    const { assess } = setUp({ crew: { allOrNothing: true } });
    expect(rulesOf(assess('T1c', '', ''))).toEqual(['all-or-nothing']);
    expect(rulesOf(assess('T1c', '', 'T1f'))).toEqual([]);
  });

  test.each([
    [3, []],
    [2, []],
    [1, ['deadhead-seats']],
  ])('two riders on a leg that takes %i', (maxPerLeg, broken) => {
    expect(rulesOf(setUp({ deadhead: { maxPerLeg } }).assess('T2c', '', 'T2f'))).toEqual(broken);
  });

  test('may not ride a flight that nobody flies', () => {
    const { assess } = setUp({ deadhead: { needsCrew: true } });
    expect(rulesOf(assess('T2c', '', 'T2f'))).toEqual(['deadhead-needs-crew']);
    expect(rulesOf(assess('T1c', '', 'T1f'))).toEqual([]);
  });
});

describe('the audit', () => {
  const { pairings, assess, audit } = setUp();
  const { roster } = assess('T1c T2c', '', 'T1f');
  const lock = (id) => [{ crew: id, seat: 'captain', legs: pairings[0].legs }];

  test('passes a sound roster', () =>
    expect(audit({ ...roster, seatBound: 3, legBound: 2 }, lock('A'))).toEqual([]));

  test.each([
    [{ open: [] }, /open seats/],
    [{ rosters: rostersOf('T1c T2c', '') }, /one roster for each/],
    [{ rosters: rostersOf('T2c T1c', '', 'T1f') }, /out of order/],
    [{ rosters: rostersOf('T1c T2c T9c', '', 'T1f') }, /not in the plan/],
    [{ rosters: rostersOf('T1f T2c', '', 'T1c') }, /A: They are not qualified/],
    [{ seatBound: 2 }, /3 seats are filled/],
    [{ legBound: 1 }, /2 legs are fully crewed/],
  ])('finds fault %#', (change, fault) => expect(audit({ ...roster, ...change }).join()).toMatch(fault));

  test('finds a lock that is not kept', () =>
    expect(audit(roster, lock('B')).join()).toMatch(/B is not in the seat/));
});

test('a pairing’s seats come from its legs, else its fleet, else the default', () => {
  const fleets = [{ fleet: 'A320', complement: { ...PAIR, cabin: 4 } }];
  const rules = laxRules({ crew: { complement: PAIR, fleets } });
  const mores = [{}, { fleet: 'A320' }, { fleet: 'A320', complement: { ...PAIR, cabin: 5 } }];
  const { schedule, pairings } = roundTrips(
    mores.map((more) => [on(2, 8), 120, more]),
    rules,
  );
  const { tripOf } = createRosterChecker(schedule, rules);
  expect(pairings.map((pairing) => tripOf(pairing).seats.cabin)).toEqual([0, 4, 5]);
});

test('the figures of a roster', () => {
  const { pairings, checker } = setUp();
  const kpis = rosterKpis(pairings, rostersOf('T1c', 'T2f', 'T1f'), crew, checker);
  expect(kpis).toMatchObject({
    seats: 4,
    seatsFilled: 3,
    legsCrewed: 2,
    deadheads: 1,
    belowRank: 1,
    requests: 2,
    requestsGranted: 1,
  });
  // C has no rates, and B no rate for time away, so they are paid the means: 90 and 10.
  expect(kpis.pay).toBe(4 * 110 + 2 * 90 + 4 * 100);
  expect(kpis.people.map(({ flying, fairFlying }) => [flying, fairFlying])).toEqual([
    [240, 200],
    [60, 100],
    [240, 240],
  ]);
  expect(kpis.worstSpread).toBe(40);
  expect(kpis.spread).toBeCloseTo(Math.sqrt(3200 / 3));
});
