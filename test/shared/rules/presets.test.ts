import { describe, expect, test } from 'vitest';
import { PRESETS } from '../../../src-shared/rules/presets.ts';
import { at, broken, chain, changed, check } from './trips.ts';

const { easa, 'faa-117': faa } = PRESETS;
const firstDuty = (rules, report, sectors) => check(rules, ...chain(sectors, report + 60, 60)).duties[0];

test.each([
  ['faa-117', at(3, 59), 1, at(9)],
  ['faa-117', at(4), 4, at(10)],
  ['faa-117', at(5), 5, at(11, 30)],
  ['faa-117', at(6, 59), 2, at(13)],
  ['faa-117', at(7), 2, at(14)],
  ['faa-117', at(12), 9, at(11, 30)],
  ['faa-117', at(17), 6, at(9)],
  ['faa-117', at(22, 59), 3, at(10)],
  ['faa-117', at(23), 4, at(9)],
  ['easa', at(4, 59), 2, at(11)],
  ['easa', at(5), 3, at(11, 30)],
  ['easa', at(5, 45), 9, at(9, 15)],
  ['easa', at(13, 29), 1, at(13)],
  ['easa', at(13, 30), 10, at(9)],
  ['easa', at(15, 30), 7, at(9, 15)],
  ['easa', at(16, 59), 4, at(10, 15)],
  ['easa', at(17), 6, at(9)],
])('%s from minute %i with %i sectors allows %i', (name, report, sectors, limit) => {
  expect(firstDuty(PRESETS[name], report, sectors).maxFlightDuty).toBe(limit);
});

test('faa-117 limits flying by the time of report', () => {
  const limits = [at(4, 59), at(5), at(19, 59), at(20)].map((report) => firstDuty(faa, report, 2).maxFlying);
  expect(limits).toEqual([at(8), at(9), at(9), at(8)]);
});

test("a fault is told in a scheduler's words", () => {
  const legs = chain(4, at(7, 10), 180).with(3, ['S3 H', at(18), at(19, 30)]);
  expect(check(easa, ...legs).violations.map(({ message }) => message)).toEqual([
    'Duty 1 lasts 13:20 to its last landing; the limit for 4 sectors from 06:10 is 12:00.',
  ]);
});

describe('acclimatisation', () => {
  /** The second duty reports `hours` after the first, which is released after 7:15. */
  function second(rules, station, minutes) {
    const { clock, acclimatised, maxFlightDuty } = check(
      rules,
      [`H ${station}`, at(8), at(14)],
      [`${station} H`, at(8) + minutes, at(10) + minutes],
    ).duties[1];
    return { state: acclimatised ? clock : 'not', maxFlightDuty };
  }

  test.each([
    ['E2', at(24), '+02:00'],
    ['E3', at(47, 59), 'UTC'],
    ['E3', at(48), '+03:00'],
    ['E4', at(48), 'not'],
    ['E4', at(71, 59), 'not'],
    ['E4', at(72), '+04:00'],
    ['E7', at(95, 59), 'not'],
    ['E7', at(96), '+07:00'],
    ['E10', at(119, 59), 'not'],
    ['E10', at(120), '+10:00'],
  ])('easa at %s after %i minutes: %s', (station, minutes, state) => {
    expect(second(easa, station, minutes).state).toBe(state);
  });

  test('easa allows 11:00 in the unknown state', () => {
    expect(second(easa, 'E7', at(48)).maxFlightDuty).toBe(at(11));
  });

  test('faa-117 takes half an hour off beyond 60 degrees, until a rest of 36 hours', () => {
    expect(second(faa, 'E4', at(24))).toEqual({ state: 'UTC', maxFlightDuty: at(14) });
    expect(second(faa, 'E5', at(24))).toEqual({ state: 'not', maxFlightDuty: at(13, 30) });
    expect([at(43, 14), at(43, 15)].map((minutes) => second(faa, 'E5', minutes).state)).toEqual([
      'not',
      '+05:00',
    ]);
  });

  test('faa-117 acclimatises after 72 hours in the theater', () => {
    const legs = [
      ['H E5', at(8), at(14)],
      ['E5 E7', at(38), at(40)],
      ['E7 E5', at(62), at(64)],
    ];
    const last = (departure) => check(faa, ...legs, ['E5 H', departure, at(93)]).duties[3].acclimatised;
    expect([at(86, 59), at(87)].map(last)).toEqual([false, true]);
  });
});

describe('augmentation', () => {
  const longHaul = (block) => check(faa, ['H A', at(8), at(8) + block], ['A H', at(48), at(50)]);

  test.each([
    [at(9), 0, []],
    [at(9, 1), 1, []],
    [at(13), 1, []],
    [at(13, 1), 2, []],
    [at(17), 2, []],
    [at(17, 1), 2, ['flying']],
  ])('a leg of %i minutes takes %i extra pilots', (block, extraPilots, faults) => {
    const report = longHaul(block);
    expect([report.duties[0].extraPilots, report.seats['first-officer'], broken(report)]).toEqual([
      extraPilots,
      1 + extraPilots,
      faults,
    ]);
  });

  test('it needs a long leg and few sectors', () => {
    const legs = (first) => [
      ['H A', at(8), at(8) + first],
      ['A H', at(15), at(20)],
    ];
    expect([at(5, 59), at(6)].map((first) => broken(check(faa, ...legs(first))))).toEqual([['flying'], []]);
    expect(broken(check(changed(faa, { augmentation: { maxSectors: 1 } }), ...legs(at(6))))).toEqual([
      'flying',
    ]);
  });
});

test('under contest a crew may rest at base, and is paid by duty and time away', () => {
  const report = check(PRESETS.contest, ...chain(2, at(8), 90), ...chain(2, at(32), 90));
  expect([report.violations, report.cost]).toEqual([[], 4 * 1280 + 26 * 40]);
});
