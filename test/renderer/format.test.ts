import { expect, test } from 'vitest';
import {
  formatBound,
  formatCost,
  formatElapsed,
  formatGap,
  parseNumber,
  plural,
} from '../../src-renderer/format.ts';

test.each([
  [11307, '11,307'],
  [1250.5, '1,250.50'],
  [0.125, '0.125'],
  [-0, '0'],
  [null, '–'],
  [-Infinity, '–'],
])('the cost %s reads %s', (cost, text) => expect(formatCost(cost)).toBe(text));

test('a bound is never rounded up, unless it is the cost itself', () => {
  expect(formatBound(16.999)).toBe('16.99');
  expect(formatBound(-0.001)).toBe('-0.01');
  expect(formatBound(1.15)).toBe('1.15');
  expect(formatBound(0.125, 0.125)).toBe('0.125');
});

test('only a closed gap reads as nothing', () => {
  expect([0, 1e-9, 0.0123, null].map(formatGap)).toEqual(['0%', '< 0.01%', '1.23%', '–']);
});

test('a time that rounds up moves to the next unit', () => {
  expect([0.12, 0.996, 59.96, 3599.6].map(formatElapsed)).toEqual([
    '0.12 s',
    '1.0 s',
    '1 min 0 s',
    '1 h 0 min',
  ]);
});

test('counts take their noun', () => {
  expect([0, 1, 1200].map((count) => plural(count, 'flight'))).toEqual([
    '0 flights',
    '1 flight',
    '1,200 flights',
  ]);
});

test.each([
  [' 1,250.50 ', 1250.5],
  ['-3', -3],
  ['.5', 0.5],
  ['1e3', 1000],
  ['12,5', null],
  ['0,125', null],
  ['', null],
  ['0x10', null],
  ['1e999', null],
])('the typed text "%s" is %s', (text, value) => expect(parseNumber(text)).toBe(value));
