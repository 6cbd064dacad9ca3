import { expect, test } from 'vitest';
import { axisDays } from '../../../../src-renderer/components/timeline/axis.ts';
import { barAt, packLanes, stepSpot } from '../../../../src-renderer/components/timeline/rows.ts';

const bar = (key, start, end, kind = 'leg') => ({ key, kind, start, end });
const bars = [bar('', 0, 100, 'duty'), bar('a', 10, 20), bar('b', 50, 60, 'deadhead')];

test('the pointer finds a leg before the duty behind it', () => {
  expect([15, 22, 35, 49, 200].map((minute) => barAt(bars, minute, 3)?.kind)).toEqual([
    'leg',
    'leg',
    'duty',
    'deadhead',
    undefined,
  ]);
});

test('lanes keep overlapping spans apart, and are reused', () => {
  const lanes = packLanes([bar('c', 10, 30), bar('a', 0, 10), bar('b', 5, 12), bar('d', 12, 13)]);
  expect(lanes.map((lane) => lane.map(({ key }) => key).join(''))).toEqual(['ac', 'bd']);
});

test.each([
  [null, 'ArrowDown', ['one', null]],
  [['one', null], 'ArrowRight', ['one', 'a']],
  [['one', 'b'], 'ArrowRight', ['one', 'b']],
  [['one', 'a'], 'ArrowLeft', ['one', null]],
  [['one', 'a'], 'PageDown', ['two', null]],
  [['two', null], 'ArrowRight', ['two', null]],
  [['two', null], 'Home', ['one', null]],
])('from %j, %s goes to %j', (from, key, [row, to]) => {
  const rows = [
    { key: 'one', bars },
    { key: 'two', bars: [] },
  ];
  expect(stepSpot(rows, from && { row: from[0], bar: from[1] }, key, 10)).toEqual({ row, bar: to });
});

test('the day on which the clocks go forward is an hour short, and lacks that hour', () => {
  const noon = Date.UTC(2026, 2, 29, 12) / 60_000;
  const [day] = axisDays({ start: noon, end: noon }, 'Europe/Oslo', 1);
  expect(day).toMatchObject({ labels: ['Sun 29 Mar', 'Sun 29', '29'], isWeekend: true });
  expect(day.end - day.start).toBe(23 * 60);
  expect(day.hours.slice(0, 3).map(({ label }) => label)).toEqual(['00:00', '01:00', '03:00']);
});
