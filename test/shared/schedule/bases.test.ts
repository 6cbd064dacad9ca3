import { expect, test } from 'vitest';
import { baseAt, basesInUse, suggestBases } from '../../../src-shared/schedule/bases.ts';
import { EMPTY_SCHEDULE } from '../../../src-shared/schedule/schedule.ts';
import { trip } from '../rules/trips.ts';

const star = (hub, spokes, fleet = null) =>
  [...spokes].flatMap((spoke) =>
    [`${hub} ${spoke}`, `${spoke} ${hub}`].map((route) => [route, 0, 60, { fleet }]),
  );
const codes = (bases) => bases.map(({ station }) => station);
const suggested = (...legs) => codes(suggestBases(trip(...legs.flat()).schedule));

test('hubs are bases, and a busy spoke is not', () => {
  expect(suggested(star('H', 'AAAAAABCD'), star('G', 'ABCD'))).toEqual(['H', 'G']);
  expect(suggestBases(EMPTY_SCHEDULE)).toEqual([]);
});

test('a network or a fleet that no hub reaches gets a base of its own', () => {
  expect(suggested(star('H', 'ABCDE'), star('X', 'YZ'))).toEqual(['H', 'X']);
  expect(suggested(star('H', 'ABCDE', 'jet'), star('A', 'YZ', 'prop'))).toEqual(['H', 'A']);
});

test('a round trip is based where it starts', () => {
  expect(
    suggested([
      ['BGO OSL', 600, 660],
      ['OSL BGO', 480, 540],
    ]),
  ).toEqual(['OSL']);
});

test('a run uses the bases given, or those of the crew, or those suggested', () => {
  const { schedule } = trip(...star('H', 'AB'));
  expect(codes(basesInUse(schedule, [baseAt('A')], [{ base: 'B' }]))).toEqual(['A']);
  expect(codes(basesInUse(schedule, [], [{ base: 'B' }]))).toEqual(['B']);
  expect(codes(basesInUse(schedule, []))).toEqual(['H']);
  expect(() => basesInUse(schedule, [baseAt('Q')])).toThrow('Q is not a station');
  expect(() => basesInUse(schedule, [{ ...baseAt('H'), maxShare: 0.5 }])).toThrow('under 100%');
});
