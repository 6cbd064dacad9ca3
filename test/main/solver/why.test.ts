import { expect, test } from 'vitest';
import { pricePin } from '../../../src-main/solver/why/pairing-cost.ts';
import { partAround } from '../../../src-main/solver/why/part.ts';
import { explainUncovered } from '../../../src-main/solver/why/uncovered.ts';
import { assessPlan } from '../../../src-shared/plan/assess.ts';
import { DEFAULT_SETTINGS } from '../../../src-shared/scenario.ts';
import { baseAt } from '../../../src-shared/schedule/bases.ts';
import { DAY } from '../../../src-shared/schedule/clock.ts';
import { route, shuttleLegs } from '../../support/shuttle.ts';

const control = {
  threads: 1,
  shouldStop: () => false,
  secondsLeft: () => Infinity,
  progress() {},
  improved() {},
};
const stations = ['HUB', 'NTH', 'STH'].map((code) => ({ code, zone: 'UTC', longitude: null }));
const settings = { ...DEFAULT_SETTINGS, bases: [baseAt('HUB')] };

/** The shuttle's first day over and over, a week apart, so that no pairing can join two of them. */
function weeks(count, routesOf = () => ['A1 A2 A3 A4']) {
  const numbers = Array.from({ length: count }, (_, week) => week);
  const legs = numbers.flatMap((week) =>
    [...shuttleLegs.values()].slice(0, 4).map((leg) => {
      const [departure, arrival] = [leg.departure, leg.arrival].map((time) => time + week * 7 * DAY);
      return { ...leg, id: `${leg.id}.${week}`, departure, arrival };
    }),
  );
  const routes = numbers.flatMap((week) =>
    routesOf(week).map((text, at) => route(`P${week}.${at}`, text.replaceAll(/A\d/g, `$&.${week}`))),
  );
  const schedule = { legs, stations };
  return {
    schedule,
    settings,
    crew: [],
    model: null,
    isSolvedAfresh: false,
    plan: assessPlan(routes, schedule, settings),
  };
}

test('a large plan is solved again only around the pairing, for the figure that the whole would give', async () => {
  const forbid = (subject) =>
    pricePin({ subject, pairing: subject.plan.pairings[0], action: 'forbid' }, control);
  const subject = weeks(101);
  const [small, large] = [await forbid(weeks(1)), await forbid(subject)];
  expect(small).toMatchObject({ isProved: true, held: 0 });
  expect(large).toMatchObject({ isProved: false, held: 81, free: { cost: subject.plan.cost, uncovered: 0 } });
  expect(small.pinned.cost).toBeGreaterThan(small.free.cost);
  expect(large.pinned.cost - large.free.cost).toBeCloseTo(small.pinned.cost - small.free.cost);
});

test('forcing a pairing made by hand costs what it loses against the best, and an illegal one is refused', async () => {
  const subject = weeks(1, () => ['A1 A2', 'A3']);
  const force = (at) => pricePin({ subject, pairing: subject.plan.pairings[at], action: 'force' }, control);
  const [best, split] = [weeks(1), weeks(1, () => ['A1 A2', 'A3 A4'])].map(({ plan }) => plan.cost);
  expect(await force(0)).toMatchObject({ free: { cost: best }, pinned: { cost: split }, isProved: true });
  await expect(force(1)).rejects.toThrow(/P0.1 cannot be forced/);
});

test('a leg that was merely left out needs no rule changed', async () => {
  const { remedies, fruitless } = await explainUncovered(
    { subject: weeks(1, () => ['A1 A2']), leg: 'A4.0' },
    control,
  );
  expect(remedies).toMatchObject([{ change: expect.stringMatching(/^Change no rule/), consequences: [] }]);
  expect(fruitless).toEqual([]);
});

test('a part holds whoever operates a leg that its crews ride, and counts on no illegal pairing', () => {
  const subject = weeks(1, () => ['A1 (A2)', '(A1) A2', 'A3']);
  const part = partAround(subject, [subject.schedule.legs[0], subject.schedule.legs[2]], 0);
  expect(part.settings.locked.map(({ id }) => id)).toEqual(['P0.1']);
  expect([...part.flown]).toEqual(['A1.0', 'A2.0']);
  expect(part.schedule.legs).toHaveLength(3);
});
