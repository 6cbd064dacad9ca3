import { expect, test } from 'vitest';
import { comparePlans } from '../../../src-shared/plan/compare.ts';

/** Each letter is a leg; a capital is ridden. */
const pairing = (id, route, cost, base = 'OSL') => ({
  id,
  cost,
  base,
  legs: [...route].map((letter) => ({ id: letter.toLowerCase(), deadhead: letter < 'a' })),
});
const ids = (pairings) => pairings.map(({ id }) => id).join(' ');
const outline = ({ exchanges }) =>
  exchanges.map(({ before, after, costChange }) => [ids(before), ids(after), costChange]);

test('pairings match by route, and the rest fall into exchanges of legs', () => {
  const before = {
    pairings: [
      pairing('P1', 'ab', 5),
      pairing('P2', 'cd', 5),
      pairing('P3', 'ef', 5),
      pairing('P4', 'gh', 9),
    ],
  };
  const after = {
    pairings: [
      pairing('Q1', 'cf', 4),
      pairing('Q2', 'ab', 6),
      pairing('Q3', 'de', 4),
      pairing('Q4', 'gCi', 20),
    ],
  };
  const comparison = comparePlans(before, after);
  expect(comparison.shared.map(ids)).toEqual(['P1 Q2']);
  expect(outline(comparison)).toEqual([
    ['P4', 'Q4', 11],
    ['P2 P3', 'Q1 Q3', -2],
  ]);
  expect([comparison.flownBeforeOnly, comparison.flownAfterOnly]).toEqual([['h'], ['i']]);
});

test.each([
  ['another base', pairing('P1', 'ab', 5, 'BGO')],
  ['a leg ridden instead of flown', pairing('P1', 'aB', 5)],
])('%s makes another pairing', (_, changed) => {
  expect(outline(comparePlans({ pairings: [pairing('P1', 'ab', 5)] }, { pairings: [changed] }))).toEqual([
    ['P1', 'P1', 0],
  ]);
});
