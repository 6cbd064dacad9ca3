import { expect, test } from 'vitest';
import { answerText } from '../../../../src-renderer/screens/plan/answer-text.ts';
import { clockReader, legTimes } from '../../../../src-renderer/screens/plan/clocks.ts';
import { NO_FILTERS, sieveOf } from '../../../../src-renderer/screens/plan/filters.ts';
import { route, shuttleLegs } from '../../../support/shuttle.ts';

test.each([
  ['utc', '12:00–21:30'],
  ['base', '13:00–22:30'],
  ['local', '13:00–06:30+1'],
])('on the %s clock a leg reads %s', (clock, expected) => {
  const zones = new Map(Object.entries({ HUB: 'Europe/Oslo', FAR: 'Asia/Tokyo' }));
  expect(legTimes(shuttleLegs.get('L1'), clockReader(clock, zones, 'HUB'))).toBe(expected);
});

test.each([
  [{}, 'PQ'],
  [{ query: ' b 2' }, 'Q'],
  [{ query: 'p' }, 'P'],
  [{ station: 'STH' }, 'P'],
  [{ base: 'NTH' }, 'Q'],
  [{ fleet: 'jet' }, 'P'],
  [{ fleet: 'jet', base: 'NTH' }, ''],
])('the filters %j pass %s', (filters, expected) => {
  const legs = new Map(shuttleLegs).set('A1', { ...shuttleLegs.get('A1'), fleet: 'jet' });
  const { passesPairing } = sieveOf({ ...NO_FILTERS, ...filters }, legs);
  const pairings = [route('P', 'A1 A2 A3 A4'), route('Q', '(A1) B2', 'NTH')];
  expect(pairings.filter(passesPairing).map(({ id }) => id)).toEqual([...expected]);
});

test('a saving that comes from flying less says so, and an unproved figure is not called proved', () => {
  const [free, pinned] = [
    { cost: 900, uncovered: 0 },
    { cost: 650.5, uncovered: 2 },
  ];
  expect(answerText('Forbidding P', { free, pinned, isProved: false, held: 40, changed: 1 })).toEqual({
    finding:
      'Forbidding P leaves 2 more legs uncovered and costs 249.50 less: 650.50 against 900 for a free choice, with 1 new pairing.',
    certainty:
      'Best found, not proved, with 40 pairings far from it held as they are and base shares left aside.',
  });
});
