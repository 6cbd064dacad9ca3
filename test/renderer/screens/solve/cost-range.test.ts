import { expect, test } from 'vitest';
import { costRange } from '../../../../src-renderer/screens/solve/cost-range.ts';

const range = (...points) => costRange(points.map(([elapsed, cost, bound]) => ({ elapsed, cost, bound })));

test('a weak opening bound is left out, unless it stood for long', () => {
  expect(range([0, null, null], [5, null, 0], [5.5, 200, 100], [15, 150, 120])).toEqual([88, 212]);
  expect(range([5, null, 0], [10, 200, 100], [15, 150, 120])).toEqual([-24, 224]);
});

test('the axis has a height with one value, or none', () => {
  expect(range([1, 17, 17])).toEqual([16, 18]);
  expect(range([1, null, -Infinity])).toEqual([0, 1]);
});
