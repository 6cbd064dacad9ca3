import { expect, test } from 'vitest';
import {
  countOf,
  DATE,
  LENGTH,
  listOf,
  oneOf,
  optional,
  PERCENT,
  PERIOD,
  read,
  TIME,
} from '../../src-renderer/units.ts';

const STATIONS = listOf(oneOf('station', ['OSL', 'BGO']), 'None');

test.each([
  [LENGTH, '10:30', 630],
  [LENGTH, ':45', 45],
  [LENGTH, '672:00', 40_320],
  [LENGTH, '8h', 480],
  [LENGTH, '8h15', 495],
  [LENGTH, ' 90 min', 90],
  [LENGTH, '28d', 40_320],
  [LENGTH, '0', 0],
  [PERIOD, '672:00', 40_320],
  [PERIOD, '36h', 2160],
  [TIME, '0605', 365],
  [TIME, '23:59', 1439],
  [DATE, '1970-01-03', 2880],
  [PERCENT, '7%', 0.07],
  [optional(LENGTH), ' ', null],
  [STATIONS, 'osl, BGO,', ['OSL', 'BGO']],
  [STATIONS, '', []],
])('reading %#: what is written back reads the same', (unit, text, value) => {
  expect(unit.parse(text)).toEqual(value);
  expect(unit.parse(unit.format(value))).toEqual(value);
});

test.each([
  [LENGTH, '10', 'hours and minutes'],
  [LENGTH, '1:60', 'hours and minutes'],
  [LENGTH, '1.5', 'hours and minutes'],
  [LENGTH, '-1:00', 'hours and minutes'],
  [LENGTH, '', 'hours and minutes'],
  [LENGTH, '9999d', 'at most'],
  [TIME, '24:00', '23:59'],
  [DATE, '2027-02-30', 'a date'],
  [DATE, '1/2/2027', 'a date'],
  [PERCENT, '101', 'from 0 to 100'],
  [countOf('legs', 1), '2.5', 'whole number'],
  [STATIONS, 'OSL, TRD', 'no station TRD'],
  [listOf(LENGTH), '', 'one or more'],
])('refusal %#: says what to type', (unit, text, advice) => {
  expect(read(unit, text)).toEqual({ value: null, error: expect.stringContaining(advice) });
});
