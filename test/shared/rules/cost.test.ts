import { expect, test } from 'vitest';
import { PRESETS } from '../../../src-shared/rules/presets.ts';
import { at, changed, check, LOOSE } from './trips.ts';

const paying = (cost) => changed(LOOSE, { cost: { tripRig: null, dutyMinimum: 0, ...cost } });

test.each([
  [14, 20.57],
  [22, 22],
])('72 hours away at a trip rig of 3.5, with %i flown, pay %d', (flown, hours) => {
  const report = check(
    paying({ tripRig: 3.5 }),
    ['H A', 0, at(flown / 2)],
    ['A H', at(72 - flown / 2), at(72)],
  );
  expect(report.credit / 60).toBeCloseTo(hours, 2);
});

test.each([
  [7, 11, 7],
  [2, 7, 3.5],
])('%i hours of block in a duty of %i pay %d at a duty rig of 2', (block, duty, hours) => {
  expect(
    check(paying({ dutyRig: 2 }), ['H A', 0, at(1)], ['A H', at(duty - block + 1), at(duty)]).credit,
  ).toBe(at(hours));
});

test('the minimum holds for each duty, and the guarantee on average', () => {
  const legs = [
    ['H A', 0, at(8)],
    ['A H', at(24), at(25)],
  ];
  const credits = [{ dutyMinimum: at(5) }, { averageGuarantee: at(5) }].map(
    (cost) => check(paying(cost), ...legs).credit,
  );
  expect(credits).toEqual([at(13), at(10)]);
});

test('every line of a cost', () => {
  const rules = changed(PRESETS.default, {
    connection: { aircraftChange: 30 },
    cost: { dutyRate: 10, deadheadRate: 20, hotels: [{ station: 'B', price: 180 }] },
  });
  const report = check(
    rules,
    ['H A', at(8), at(11), { tail: 'X' }],
    ['A B', at(11, 30), at(14, 45), { tail: 'Y' }],
    ['B~C', at(26, 45), at(28, 45)],
    ['C H', at(55), at(59, 45)],
  );
  expect(report.violations).toEqual([]);
  expect(
    report.costLines.map(({ label, amount, detail }) => [label, Number(amount.toFixed(2)), detail]),
  ).toEqual([
    ['Credit', 4600, '15:20 by the duty minimum, at 300 an hour'],
    ['Duty pay', 170, '17:00 on duty, at 10 an hour'],
    ['Per diem', 265, '53:00 away, at 5 an hour'],
    ['Hotels', 780, '3 nights'],
    ['Deadheads', 240, '1 leg'],
    ['Tight connections', 20, '0:10 short, at 120 an hour'],
    ['Short rests', 30, '0:30 short, at 60 an hour'],
    ['Aircraft changes', 25, '1 change'],
  ]);
  expect(report.cost).toBeCloseTo(6130, 9);
});

test('extra pilots are paid for the augmented duty alone', () => {
  const { costLines } = check(PRESETS['faa-117'], ['H A', at(8), at(18, 45)], ['A H', at(48), at(50)]);
  expect(costLines.find(({ kind }) => kind === 'extra-pilots').amount).toBe(12 * 120);
});
