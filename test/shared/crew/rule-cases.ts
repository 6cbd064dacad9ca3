// Each roster rule under, at and over its limit. A case takes how far over it is, from -1 to 1, and the
// audit's checker and the search are both held to it.
import { laxRules, march, on } from '../../support/crew.ts';

const daily = (dates, hour, minutes) => dates.map((date) => [on(date, hour), minutes]);
const from = (first, count) => Array.from({ length: count }, (_, after) => first + after);
const leave = (date) => ({ kind: 'leave', label: 'leave', from: on(date), to: on(date + 1) });
const training = (date) => ({ kind: 'duty', label: 'training', from: on(date), to: on(date + 1) });
const worked = (hours) => ({ worked: { flying: 0, duty: 0, flyingInYear: 0, ...hours } });
const rolling = (measure, days, hours) => ({
  rolling: [{ measure, window: days * 1440, limit: hours * 60 }],
});
const recovery = (kind, length, localNights) => ({
  rest: { recovery: { kind, length, within: 168 * 60, localNights } },
});
const night = (limits) => ({
  night: { from: 120, to: 360, maxInRow: null, maxSectorsInRow: null, ...limits },
});

const CASES = [
  ['first day', 'availability', (by) => ({ trips: [[on(3, 0, -by), 120]], person: { firstDay: march(3) } })],
  ['last day', 'availability', (by) => ({ trips: [[on(3, 22, by), 120]], person: { lastDay: march(3) } })],
  [
    'leave after',
    'activity',
    (by) => ({ trips: [[on(2, 22, by), 120]], person: { activities: [leave(3)] } }),
  ],
  [
    'leave before',
    'activity',
    (by) => ({ trips: [[on(4, 0, -by), 120]], person: { activities: [leave(3)] } }),
  ],
  [
    'leave on the base’s clock',
    'activity',
    (by) => ({ trips: [[on(3, 3, by), 120]], person: { activities: [leave(3)] }, zone: 'America/New_York' }),
  ],
  [
    'overlap',
    'overlap',
    (by) => ({
      trips: [
        [on(2, 8), 120],
        [on(2, 10, -by), 120],
      ],
    }),
  ],
  [
    'rest between pairings',
    'rest-between',
    (by) => ({
      trips: [
        [on(2, 8), 120],
        [on(2, 22, -by), 120],
      ],
      rules: { roster: { restBetween: 720 } },
    }),
  ],
  [
    'rest at base',
    'rest-between',
    (by) => ({
      trips: [
        [on(2, 8), 120],
        [on(2, 20, -by), 120],
      ],
      rules: { rest: { atBase: 600 } },
    }),
  ],
  [
    'rest as long as the duty',
    'rest-between',
    (by) => ({
      trips: [
        [on(2, 8), 780],
        [on(3, 10, -by), 120],
      ],
      rules: { rest: { atBase: 720, matchesDuty: true } },
    }),
  ],
  [
    'rest before training',
    'rest-between',
    (by) => ({
      trips: [[on(2, 19, by), 120]],
      person: { activities: [training(3)] },
      rules: { rest: { atBase: 720 } },
    }),
  ],
  [
    'rest after training',
    'rest-between',
    (by) => ({
      trips: [[on(4, 5, -by), 120]],
      person: { activities: [training(3)] },
      rules: { rest: { atBase: 720 } },
    }),
  ],
  [
    'whole days off between',
    'days-off-between',
    (by) => ({
      trips: [
        [on(2, 22, by), 120],
        [on(5), 120],
      ],
      rules: { roster: { daysOffBetween: 2 } },
    }),
  ],
  [
    'one duty a day',
    'one-duty-a-day',
    (by) => ({
      trips: [
        [on(2, 6), 120],
        [on(3, 0, -by), 120],
      ],
      rules: { duty: { splitAt: null }, rest: { minimum: 0 } },
    }),
  ],
  [
    'days in a row',
    'days-in-row',
    (by) => ({ trips: daily(from(2, 4 + by), 8, 120), rules: { roster: { maxDaysInRow: 4 } } }),
  ],
  [
    'days in a row with training',
    'days-in-row',
    (by) => ({
      trips: daily(from(3, 3 + by), 8, 120),
      person: { activities: [training(2)] },
      rules: { roster: { maxDaysInRow: 4 } },
    }),
  ],
  [
    'days off',
    'days-off',
    (by) => ({
      trips: daily(from(1, 10 + by), 8, 120),
      rules: { roster: { minDaysOff: 8 } },
      period: [1, 14],
    }),
  ],
  [
    'days off, of which a layover is none',
    'days-off',
    (by) => ({
      trips: [[on(1, 8), 120, { layover: 2880 }], ...daily(from(5, 2 + by), 8, 120)],
      rules: { roster: { minDaysOff: 8 } },
      period: [1, 7],
    }),
  ],
  [
    '30 hours off in the 168 before a duty',
    'recovery-rest',
    (by) => ({
      trips: [...daily(from(1, 3), 8, 120), [on(4, 16, -by), 120], ...daily(from(5, 5), 8, 120)],
      rules: recovery('before-duty', 1800, 0),
    }),
  ],
  [
    '168 hours between recovery rests',
    'recovery-rest',
    (by) => ({
      trips: [...daily(from(1, 7), 8, 120), [on(8, 6, by), 120]],
      rules: recovery('apart', 2160, 2),
    }),
  ],
  [
    'local nights in a recovery rest',
    'recovery-rest',
    (by) => ({
      trips: [...daily(from(1, 3), 8, 120), [on(5, 6, -by), 120], ...daily(from(6, 4), 8, 120)],
      rules: recovery('apart', 2160, 2),
    }),
  ],
  [
    'nights in a row',
    'night-run',
    (by) => ({ trips: daily(from(2, 3 + by), 3, 120), rules: night({ maxInRow: 3 }) }),
  ],
  [
    'sectors on nights in a row',
    'night-run',
    (by) => ({ trips: daily([2, 3], 3, 120), rules: night({ maxSectorsInRow: 2 - by }) }),
  ],
  [
    'flying in a window',
    'rolling-limit',
    (by) => ({
      trips: [
        [on(2, 8), 300],
        [on(4, 8), 300 + by],
      ],
      rules: rolling('flying', 7, 10),
    }),
  ],
  [
    'flight duty in a window',
    'rolling-limit',
    (by) => ({
      trips: [
        [on(2, 8), 240, { layover: 60 }],
        [on(4, 8), 300 + by],
      ],
      rules: rolling('flight-duty', 7, 10),
    }),
  ],
  [
    'duty with a day of training',
    'rolling-limit',
    (by) => ({
      trips: [[on(4, 8), 120 + by]],
      person: { activities: [training(2)] },
      rules: rolling('duty', 7, 10),
    }),
  ],
  [
    'hours already flown',
    'rolling-limit',
    (by) => ({
      trips: [[on(2, 8), 300 + by]],
      person: worked({ flying: 95 * 60 }),
      rules: rolling('flying', 28, 100),
    }),
  ],
  [
    'a week’s part of the duty already worked',
    'rolling-limit',
    (by) => ({
      trips: [[on(2, 8), 180 + by]],
      person: worked({ duty: 28 * 60 }),
      rules: rolling('duty', 7, 10),
    }),
  ],
  [
    'hours flown in the year',
    'rolling-limit',
    (by) => ({
      trips: [[on(20, 8), 300 + by]],
      person: worked({ flyingInYear: 995 * 60 }),
      rules: rolling('flying', 365, 1000),
      period: [1],
    }),
  ],
  [
    'time away',
    'time-away',
    (by) => ({
      trips: [
        [on(2, 8), 120, { layover: 600 }],
        [on(5, 8), 280 + by],
      ],
      rules: { roster: { maxAway: 1000 } },
    }),
  ],
  [
    'own limit, month by month',
    'own-limit',
    (by) => ({
      trips: [
        [on(2, 8), 300],
        [on(31, 8), 300 + by],
        [on(32, 8), 300],
      ],
      person: { maxFlying: 600 },
    }),
  ],
];

export const RULE_CASES = CASES.flatMap(([name, rule, make]) =>
  [-1, 0, 1].map((by) => {
    const { trips, person = {}, rules, ...setting } = make(by);
    return {
      name: `${name}: ${['under', 'at', 'over'][by + 1]}`,
      broken: by > 0 ? [rule] : [],
      trips,
      person,
      rules: laxRules(rules),
      setting,
    };
  }),
);
