import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createChecker } from '../../../src-shared/rules/checker.ts';
import { PRESETS } from '../../../src-shared/rules/presets.ts';
import { workWithin } from '../../../src-shared/rules/spans.ts';
import { DAY } from '../../../src-shared/schedule/clock.ts';
import { at, broken, chain, changed, check, LOOSE, trip } from './trips.ts';

const out = ['H A', at(8), at(9)];
const back = (departure, extra) => ['A H', departure, departure + 60, extra];
const table = (...limits) => [{ from: 0, limits }];
const night = (limits) => ({
  night: { from: at(2), to: at(6), maxInRow: null, maxSectorsInRow: null, ...limits },
});
const recovery = (kind) => ({ rest: { recovery: { kind, length: at(30), within: at(72), localNights: 0 } } });
const twoDays = [out, ['A B', at(30), at(31)]];

// Each case gives a pairing that is `over` its limit by that many minutes, or by that count.
const LIMITS = [
  ['min-connection', '', { connection: { minimum: 30 } }, (over) => [out, back(at(9, 30) - over)]],
  [
    'min-connection',
    'with an aircraft change',
    { connection: { aircraftChange: 50 } },
    (over) => [[...out, { tail: 'X' }], back(at(9, 50) - over, { tail: 'Y' })],
  ],
  [
    'min-connection',
    'at a station of its own',
    { connection: { minimum: 60, stations: [{ station: 'A', minimum: 20, aircraftChange: 20 }] } },
    (over) => [out, back(at(9, 20) - over)],
  ],
  ['max-connection', '', { connection: { maximum: 180 } }, (over) => [out, back(at(12) + over)]],
  ['duty-legs', '', { duty: { maxLegs: 4 } }, (over) => chain(4 + over, at(8), 60)],
  [
    'duty-length',
    'from report to release',
    { duty: { maxLength: at(6), report: 60, release: 15 } },
    (over) => [out, back(at(11, 45) + over)],
  ],
  [
    'duty-length',
    'with the report of a deadhead',
    { duty: { maxLength: at(6), report: 60, reportDeadhead: 30 } },
    (over) => [['H~A', at(8), at(9)], back(at(12, 30) + over)],
  ],
  [
    'flight-duty',
    'by sectors',
    { duty: { maxFlightDuty: table(at(9), at(5)), release: 20 } },
    (over) => [out, back(at(12) + over)],
  ],
  [
    'flight-duty',
    'with a deadhead before, which is no sector',
    { duty: { maxFlightDuty: table(at(5), at(2)) } },
    (over) => [['H~A', at(8), at(9)], back(at(12) + over)],
  ],
  [
    'flight-duty',
    'without a deadhead after',
    { duty: { maxFlightDuty: table(at(5)) } },
    (over) => [
      ['H A', at(8), at(13) + over],
      ['A~H', at(14), at(18)],
    ],
  ],
  [
    'flying',
    'without deadheads',
    { duty: { maxFlying: table(at(8)) } },
    (over) => [
      ['H A', at(1), at(9) + over],
      ['A~H', at(10), at(14)],
    ],
  ],
  [
    'min-rest',
    '',
    { rest: { minimum: at(10) }, duty: { report: 60, release: 15 } },
    (over) => [out, back(at(20, 15) - over)],
  ],
  [
    'min-rest',
    'at base',
    { rest: { atBase: at(12) }, pairing: { mayRestAtBase: true } },
    (over) => [out, back(at(10)), ...chain(2, at(23) - over, 60)],
  ],
  [
    'min-rest',
    'as long as the duty',
    { rest: { matchesDuty: true } },
    (over) => [['H A', at(1), at(12)], back(at(23) - over)],
  ],
  [
    'min-rest',
    'after a long deadhead',
    { rest: { matchesLongDeadhead: true }, duty: { maxFlightDuty: table(at(9)) } },
    (over) => [['H~A', at(1), at(12)], back(at(23) - over)],
  ],
  [
    'min-rest',
    'across zones',
    { rest: { acrossZones: { difference: at(4), minimum: at(14) } } },
    (over) => [
      ['H E4', at(1), at(6)],
      ['E4 H', at(20) - over, at(25)],
    ],
  ],
  ['max-rest', '', { rest: { maximum: at(24) } }, (over) => [out, back(at(33) + over)]],
  [
    'recovery-rest',
    'before each duty',
    recovery('before-duty'),
    (over) => [...twoDays, ['B H', at(50) + over, at(52)]],
  ],
  [
    'recovery-rest',
    'apart',
    recovery('apart'),
    (over) => [...twoDays, ['B C', at(54), at(55)], ['C H', at(78), at(80) + over]],
  ],
  [
    'rolling-limit',
    'on flying',
    { rolling: [{ measure: 'flying', window: DAY, limit: 150 }] },
    (over) => [
      ['H A', at(8), at(10)],
      ['A H', at(31, 30) - over, at(33, 30) - over],
    ],
  ],
  [
    'rolling-limit',
    'on duty',
    { rolling: [{ measure: 'duty', window: 7 * DAY, limit: at(4) }], duty: { report: 30, release: 30 } },
    (over) => [out, ['A H', at(30), at(31) + over]],
  ],
  [
    'rolling-limit',
    'on flight duty',
    {
      rolling: [{ measure: 'flight-duty', window: 7 * DAY, limit: at(3) }],
      duty: { report: 30, release: 30 },
    },
    (over) => [out, ['A H', at(30), at(31) + over]],
  ],
  ['nights-in-row', '', night({ maxInRow: 3 }), (over) => chain(3 + over, at(3), DAY)],
  [
    'night-sectors',
    '',
    night({ maxSectorsInRow: 2 }),
    (over) => [...chain(3 + over, at(3), 60).slice(0, -1), [`S${2 + over} H`, at(27), at(28)]],
  ],
  ['pairing-duties', '', { pairing: { maxDuties: 3 } }, (over) => chain(3 + over, at(8), DAY)],
  ['pairing-days', '', { pairing: { maxDays: 3 } }, (over) => [out, back((2 + over) * DAY + at(8))]],
  [
    'deadheads',
    '',
    { deadhead: { maxPerPairing: 2 } },
    (over) =>
      chain(4, at(8), 60).map((leg, index) =>
        index < 2 + over ? leg.with(0, leg[0].replace(' ', '~')) : leg,
      ),
  ],
  ['days-in-row', '', { roster: { maxDaysInRow: 4 } }, (over) => chain(4 + over, at(8), DAY)],
  ['time-away', '', { roster: { maxAway: at(30) } }, (over) => [out, back(at(37) + over)]],
];

describe.each(LIMITS)('%s %s', (rule, _, changes, legs) => {
  test.each([
    ['just under', -1],
    ['at', 0],
    ['just over', 1],
  ])('%s its limit', (_where, over) => {
    const report = check(changed(LOOSE, changes), ...legs(over));
    expect(broken(report)).toEqual(over > 0 ? [rule] : []);
    const margins = [report, ...report.duties]
      .flatMap((part) => part.margins)
      .filter((margin) => margin.rule === rule);
    expect(Math.min(...margins.map(({ spare }) => spare))).toBe(0 - over);
  });
});

describe('rules without a measure', () => {
  const layover = [out, back(at(30))];
  const mixed = [[...out, { fleet: 'A320' }], back(at(10), { fleet: 'A321' })];
  test.each([
    [['base'], {}, [out]],
    [['continuity'], {}, [out, ['B H', at(10), at(11)]]],
    [
      ['operates'],
      {},
      [
        ['H~A', at(8), at(9)],
        ['A~H', at(10), at(11)],
      ],
    ],
    [['fleet'], {}, mixed],
    [[], { pairing: { fleetGroups: [['A320', 'A321']] } }, mixed],
    [[], {}, [mixed[0], mixed[1].with(0, 'A~H')]],
    [['rest-at-base'], {}, [out, back(at(10)), ...chain(2, at(30), 60)]],
    [[], {}, [out, back(at(10)), ...chain(2, at(12), 60)]],
    [['layover-station'], { rest: { noLayoverAt: ['A'] } }, layover],
    [[], { rest: { noLayoverAt: ['B'] } }, layover],
  ])('case %#: %j', (expected, changes, legs) => {
    expect(broken(check(changed(LOOSE, changes), ...legs))).toEqual(expected);
  });

  test('known-legs and base name what is wrong', () => {
    const { schedule, pairing } = trip(out, back(at(10)));
    const legs = [...pairing.legs, { id: 'L9', deadhead: false }];
    const { violations } = createChecker(schedule, LOOSE, [{ station: 'A' }]).check({ base: 'H', legs });
    expect(violations.map(({ message }) => message)).toEqual([
      'L9 is not a leg of this schedule.',
      'H is not a crew base.',
    ]);
  });
});

describe('edges', () => {
  test('a gap becomes a rest at splitAt, or at midnight without it', () => {
    const duties = (rules, departure) => check(rules, out, back(departure)).duties.length;
    expect([at(14, 59), at(15)].map((time) => duties(LOOSE, time))).toEqual([1, 2]);
    expect([at(23, 59), at(24)].map((time) => duties(PRESETS.contest, time))).toEqual([1, 2]);
  });

  test.each([
    [at(0), at(1, 59), false],
    [at(0), at(2), true],
    [at(5, 59), at(8), true],
    [at(6), at(8), false],
    [at(20), at(27), true],
  ])('flight duty from minute %i to %i is by night: %s', (from, to, expected) => {
    expect(check(changed(LOOSE, night({})), ['H A', from, to]).duties[0].night).toBe(expected);
  });

  test('a recovery rest ends a run of nights, and needs its local nights', () => {
    const rest = { recovery: { kind: 'apart', length: at(30), within: at(168), localNights: 2 } };
    const rules = changed(LOOSE, { ...night({ maxInRow: 1 }), rest });
    const legs = (arrival) => [
      ['H A', at(3), arrival],
      ['A H', at(54) - 1, at(56)],
    ];
    expect(broken(check(rules, ...legs(at(8))))).toEqual(['nights-in-row']);
    const later = changed(rules, { night: { to: at(7) } });
    expect(broken(check(later, ['H A', at(3), at(24)], ['A H', at(54), at(56)]))).toEqual([]);
    expect(broken(check(later, ['H A', at(3), at(24, 1)], ['A H', at(55) - 1, at(56)]))).toEqual([
      'nights-in-row',
    ]);
  });
});

describe('faults reported of other crew tools', () => {
  test('after an arrival at 06:53 with 15 minutes to connect, only 07:08 does', () => {
    const rules = changed(LOOSE, { connection: { minimum: 15 } });
    const connects = (departure) =>
      check(rules, ['H A', at(6), at(6, 53)], back(departure)).violations.length === 0;
    expect([at(6, 53), at(7, 7), at(7, 8)].map(connects)).toEqual([false, false, true]);
  });

  test('rest starts after the deadhead and the release', () => {
    const report = check(
      PRESETS['faa-117'],
      ['H A', at(18), at(20)],
      ['A~B', at(21), at(22, 30)],
      ['B H', at(32), at(34)],
    );
    expect(report.violations).toEqual([
      { rule: 'min-rest', duty: 0, message: 'The rest at B after duty 1 is 8:15; the least is 10:00.' },
    ]);
  });

  test('the night on which the clocks go forward is an hour short', () => {
    // Release at 22:00 on 7 March and report at 08:00, in New York.
    const report = check(
      PRESETS['faa-117'],
      ['BOS JFK', 6 * DAY + at(1), 6 * DAY + at(2, 45)],
      ['JFK BOS', 6 * DAY + at(13), 6 * DAY + at(14)],
    );
    expect(report.violations.map(({ message }) => message)).toEqual([
      'The rest at JFK after duty 1 is 9:00; the least is 10:00.',
    ]);
  });

  test('a flight across the edge of a window counts in part', () => {
    expect(workWithin([[at(16, 29), at(18, 29)]], at(17, 29), at(41, 29))).toBe(60);
  });
});

test('any route at all gets a report, under every preset', () => {
  const { schedule } = trip(...chain(6, at(3), 400), ['H E7', at(9), at(21)], ['E7 JFK', at(80), at(95)]);
  const leg = fc.record({ id: fc.nat(9).map((number) => `L${number}`), deadhead: fc.boolean() });
  const route = fc.record({ base: fc.constantFrom('H', 'JFK', 'nowhere', null), legs: fc.array(leg) });
  for (const rules of Object.values(PRESETS)) {
    const checker = createChecker(schedule, rules, [{ station: 'H' }]);
    const holds = (given) => {
      const { cost, violations } = checker.check(given);
      return cost >= 0 && cost < Infinity && !/NaN|undefined|Infinity/.test(JSON.stringify(violations));
    };
    fc.assert(fc.property(route, holds), { seed: 1, numRuns: 200 });
  }
});
