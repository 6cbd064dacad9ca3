import { expect, test } from 'vitest';
import { sortRows } from '../../../src-renderer/components/sort-rows.ts';

test('flights sort by their numbers, and equal rows keep their order either way', () => {
  const rows = ['TW10 a', 'TW9 b', 'TW10 c', 'TW100 d'];
  const flight = (row) => row.split(' ')[0];
  expect(sortRows(rows, flight, 1)).toEqual(['TW9 b', 'TW10 a', 'TW10 c', 'TW100 d']);
  expect(sortRows(rows, flight, -1)).toEqual(['TW100 d', 'TW10 a', 'TW10 c', 'TW9 b']);
  expect(sortRows([10, -2, 1.5], Number, 1)).toEqual([-2, 1.5, 10]);
});
