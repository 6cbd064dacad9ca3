import { expect, test } from 'vitest';
import {
  clockText,
  dateText,
  isoTime,
  lengthText,
  offsetAt,
  timeOfDay,
  toLocal,
  toUtc,
} from '../../../src-shared/schedule/clock.ts';

const minute = (text) => Date.parse(`${text}Z`) / 60_000;

test.each([
  ['America/New_York', '2026-03-08T06:59', -300],
  ['America/New_York', '2026-03-08T07:00', -240],
  ['Australia/Lord_Howe', '2026-04-04T14:59', 660],
  ['Australia/Lord_Howe', '2026-04-04T15:00', 630],
  ['Asia/Kathmandu', '2026-01-01T00:00', 345],
  ['-00:30', '2026-01-01T00:00', -30],
])('%s at %s is %i minutes ahead', (zone, time, offset) => {
  expect(offsetAt(zone, minute(time))).toBe(offset);
});

test('a time that is skipped, and one that comes twice', () => {
  expect(isoTime(toUtc('America/New_York', minute('2026-03-08T02:30')))).toBe('2026-03-08T07:30:00Z');
  expect(isoTime(toUtc('America/New_York', minute('2026-11-01T01:30')))).toBe('2026-11-01T05:30:00Z');
});

test.each(['Europe/Oslo', 'Pacific/Kiritimati', 'Pacific/Pago_Pago'])(
  '%s reads back across a change of clocks',
  (zone) => {
    const times = Array.from({ length: 200 }, (_, step) => minute('2026-03-27T00:00') + 29 * step);
    expect(times.map((utc) => toUtc(zone, toLocal(zone, utc)))).toEqual(times);
  },
);

test('an unknown zone is refused', () => {
  expect(() => offsetAt('Nowhere/Land', 0)).toThrow('is not a time zone');
});

test('times and lengths as text', () => {
  expect([495, 6000, 59.6, -5, -0.2].map(lengthText)).toEqual(['8:15', '100:00', '1:00', '-0:05', '0:00']);
  expect([dateText(-1), clockText(-1), clockText(370), timeOfDay(-1)]).toEqual([
    '1969-12-31',
    '23:59',
    '06:10',
    1439,
  ]);
});
