// The search and the audit read the roster rules in code of their own, and must agree.
import { expect, test } from 'vitest';
import { readPlan } from '../../../../src-main/solver/rostering/staff-job.ts';
import { barOf, createGauge } from '../../../../src-main/solver/rostering/strain.ts';
import { createWorld } from '../../../../src-main/solver/rostering/world.ts';
import { createRosterChecker } from '../../../../src-shared/crew/checker.ts';
import { RULE_CASES } from '../../../shared/crew/rule-cases.ts';
import { laxRules, member, on, roundTrips } from '../../../support/crew.ts';
import { seeded } from '../../../support/models.ts';
import { randomMember } from './cases.ts';

function isLegalToSearch(schedule, pairings, rules, crewMember) {
  const world = createWorld(schedule, [crewMember], rules);
  const { ids, refused } = readPlan(world, pairings);
  const line = [...ids.keys()].sort((one, other) => one.report - other.report).map((route) => ({ route }));
  const [person] = world.people;
  return (
    refused.length === 0 &&
    line.every(({ route }) => barOf(world, person, route) === null) &&
    createGauge(world).strain(person, line) === 0
  );
}

test.each(RULE_CASES)('$name', ({ trips, person, rules, setting, broken }) => {
  const { schedule, pairings } = roundTrips(trips, rules, setting);
  expect(isLegalToSearch(schedule, pairings, rules, member('A', person))).toBe(broken.length === 0);
});

const ONE_RULE = {
  'days-in-row': { roster: { maxDaysInRow: 4 } },
  'days-off': { roster: { minDaysOff: 3 } },
  'rolling-limit': {
    rolling: ['flying', 'duty'].map((measure, at) => ({
      measure,
      window: (3 + at) * 1440,
      limit: 1000 + 600 * at,
    })),
  },
  'recovery-rest': {
    rest: { recovery: { kind: 'before-duty', length: 1800, within: 6000, localNights: 1 } },
  },
  'recovery-rest apart': {
    rest: { recovery: { kind: 'apart', length: 1900, within: 9000, localNights: 2 } },
  },
  'night-run': { night: { from: 120, to: 720, maxInRow: 2, maxSectorsInRow: null } },
};

test.each(Object.entries(ONE_RULE))('%s, on random rosters across a change of clocks', (name, changes) => {
  const rules = laxRules(changes);
  const seen = { legal: 0, broken: 0 };
  for (let seed = 0; seed < 150; seed++) {
    const random = seeded(seed);
    const trips = [];
    for (let time = on(2); time < on(13);) {
      const [start, minutes, layover] = [
        time + random.int(10, 36) * 60,
        random.int(2, 7) * 60,
        random() < 0.2 ? 900 : 0,
      ];
      trips.push([start, minutes, { layover }]);
      time = start + minutes + layover;
    }
    const person = { ...randomMember(random, 'A', 14, ['captain']), maxFlying: null };
    const { schedule, pairings } = roundTrips(trips, rules, { zone: 'America/Chicago' });
    const found = createRosterChecker(schedule, rules).check(
      person,
      pairings.map((pairing) => ({ pairing, seat: 'captain' })),
    );
    expect(isLegalToSearch(schedule, pairings, rules, person), `seed ${seed}`).toBe(found.length === 0);
    if (found.length === 0) seen.legal++;
    if (found.some(({ rule }) => name.startsWith(rule))) seen.broken++;
  }
  expect(Math.min(seen.legal, seen.broken), JSON.stringify(seen)).toBeGreaterThan(10);
});
