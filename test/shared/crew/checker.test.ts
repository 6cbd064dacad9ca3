import { describe, expect, test } from 'vitest';
import { createRosterChecker } from '../../../src-shared/crew/checker.ts';
import { flight, laxRules, member, on, roundTrips, scheduleOf } from '../../support/crew.ts';
import { RULE_CASES } from './rule-cases.ts';

function check(trips, person = {}, rules = laxRules(), setting = {}, seat = 'captain') {
  const { schedule, pairings } = roundTrips(trips, rules, setting);
  const assignments = pairings.map((pairing) => ({ pairing, seat })).reverse();
  return createRosterChecker(schedule, rules).check(member('A', person), assignments);
}
const messages = (violations) => violations.map(({ message }) => message);

test.each(RULE_CASES)('$name', ({ trips, person, rules, setting, broken }) => {
  expect(check(trips, person, rules, setting).map(({ rule }) => rule)).toEqual(broken);
});

describe('who may take a seat', () => {
  const trip = (more) => [[on(2, 8), 120, more]];
  const both = { ranks: ['captain', 'first-officer'] };
  test.each([
    [trip({ base: 'AWY' }), {}, 'T1 belongs to AWY, and they are based at HUB.'],
    [trip(), { ranks: ['first-officer'] }, 'They are not qualified as captain, the seat on T1.'],
    [trip({ fleet: 'A320' }), { fleets: ['E175'] }, 'They are not qualified on the A320, which T1 flies.'],
    [trip({ ride: true }), { mayDeadhead: false }, 'T1 has a deadhead, and they may not deadhead.'],
  ])('%#: refused', (trips, person, message) => expect(messages(check(trips, person))).toEqual([message]));

  test('no list of fleets means every fleet', () => expect(check(trip({ fleet: 'A320' }))).toEqual([]));

  test('below rank only where the rules allow it', () => {
    expect(check(trip(), both, laxRules(), {}, 'first-officer')).toEqual([]);
    expect(check(trip(), both, laxRules({ crew: { belowRank: null } }), {}, 'first-officer')).toMatchObject([
      { rule: 'rank' },
    ]);
  });
});

describe('faults reported of other crew tools', () => {
  test('a flight from 16:29 to 18:29 counts 1:00 in a window that opens at 17:29', () => {
    const rules = laxRules({ rolling: [{ measure: 'flying', window: 7 * 1440, limit: 299 }] });
    expect(
      messages(
        check(
          [
            [on(2, 16, 29), 120],
            [on(9, 13, 29), 240],
          ],
          {},
          rules,
        ),
      ),
    ).toEqual(['Flying in the 7 days to 2026-03-09 17:29 is 5:00; the limit is 4:59.']);
  });

  test('a leg from 22:00 on 2 March to 05:00 is not for someone off on 3 March', () => {
    const schedule = scheduleOf([flight('N', 'HUB', 'HUB', on(2, 22), on(3, 5))]);
    const pairing = { id: 'P1', cost: 0, base: 'HUB', legs: [{ id: 'N', deadhead: false }] };
    const person = member('A', {
      activities: [{ kind: 'leave', label: 'a day off', from: on(3), to: on(4) }],
    });
    expect(
      messages(createRosterChecker(schedule, laxRules()).check(person, [{ pairing, seat: 'captain' }])),
    ).toEqual(['P1 overlaps a day off from 2026-03-03.']);
  });

  test('101 hours of duty break a user’s own limit of 100 in 14 days', () => {
    const trips = Array.from({ length: 10 }, (_, day) => [on(2 + day, 8), day === 0 ? 660 : 600]);
    const rules = laxRules({ rolling: [{ measure: 'duty', window: 14 * 1440, limit: 6000 }] });
    expect(messages(check(trips, {}, rules))).toEqual([
      'Duty in the 14 days to 2026-03-11 18:00 is 101:00; the limit is 100:00.',
    ]);
    expect(check(trips)).toEqual([]);
  });

  test('in New York, 22:00 on 7 March to 08:00 is a rest of 9 hours', () => {
    const rules = laxRules({ roster: { restBetween: 600 } });
    expect(
      messages(
        check(
          [
            [on(8, 1), 120],
            [on(8, 12), 120],
          ],
          {},
          rules,
          { zone: 'America/New_York' },
        ),
      ),
    ).toEqual(['Rest between T1 and T2 is 9:00; 10:00 is required.']);
  });

  test('rest starts at release after a last deadhead: 22:45 to 07:00 is 8:15', () => {
    const rules = laxRules({ duty: { report: 60, release: 15 }, roster: { restBetween: 600 } });
    const { schedule, pairings } = roundTrips(
      [
        [on(2, 17, 30), 300],
        [on(3, 8), 120],
      ],
      rules,
    );
    pairings[0].legs[1].deadhead = true;
    const assignments = pairings.map((pairing) => ({ pairing, seat: 'captain' }));
    expect(messages(createRosterChecker(schedule, rules).check(member('A'), assignments))).toEqual([
      'Rest between T1 and T2 is 8:15; 10:00 is required.',
    ]);
  });
});

test('fixed activities alone break no rule', () => {
  const activities = [{ kind: 'duty', label: 'course', from: on(1), to: on(11) }];
  const rules = laxRules({
    roster: { maxDaysInRow: 4 },
    rolling: [{ measure: 'duty', window: 7 * 1440, limit: 2400 }],
  });
  expect(check([[on(25, 8), 120]], { activities }, rules, { period: [1] })).toEqual([]);
});
