import fc from 'fast-check';
import { expect, test } from 'vitest';
import { measureAxis, offsetOf, startAt, startShowing } from '../../../../src-renderer/screens/model/axis.ts';
import { LIMITS } from '../../../../src-shared/limits.ts';

test('any cell of any model can be scrolled into view', () => {
  const sizes = [
    fc.integer({ min: 1, max: LIMITS.columns }),
    fc.integer({ min: 26, max: 140 }),
    fc.nat(4000),
  ];
  fc.assert(
    fc.property(...sizes, fc.nat(), fc.nat(), (count, cellSize, viewSize, from, to) => {
      const axis = measureAxis(count, cellSize, viewSize);
      const index = to % count;
      const start = startAt(axis, offsetOf(axis, startShowing(axis, from % (axis.lastStart + 1), index)));
      expect(index).toBeGreaterThanOrEqual(start);
      expect(index).toBeLessThan(start + axis.page);
    }),
  );
});

test('a step scrolls as little as it can, and a jump centres the cell', () => {
  const axis = measureAxis(1000, 50, 500);
  expect([25, 30, 19, 500].map((index) => startShowing(axis, 20, index))).toEqual([20, 21, 19, 495]);
});
