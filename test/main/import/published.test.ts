import { describe, expect, test } from 'vitest';
import { readFiles } from '../../../src-main/cli/read-files.ts';
import { importFiles } from '../../../src-main/import/import-files.ts';
import { dataPath, hasData } from '../../support/data.ts';
import { describeLeg, TODAY } from './support.ts';

const read = (name, choices = {}) =>
  importFiles(readFiles([dataPath(name)]), choices, undefined, { today: TODAY });

describe.skipIf(!hasData)('public files, with no choices made', { timeout: 60_000 }, () => {
  test.each([
    ['contest-a-flights.csv', 206, 'PGX-NKX 2021-08-12 10:10 1:30'],
    ['contest-b-flights.csv', 13_954, 'HOM-SXA 2019-08-01 00:05 2:00'],
    ['bts-one-day.csv', 2359, 'LAX-SFO 2026-01-05 13:00 1:30'],
    ['icao-codes.csv', 1274, 'RJAA-LTBA 2014-09-11 13:30 12:30'],
    ['weekly-frequency.csv', 441, 'AMD-BLR 2026-01-06 03:25 2:20'],
    ['hour-minute-columns.csv', 42, 'ATL-JFK 2026-01-05 13:10 2:30'],
    ['daily-38.csv', 38, 'IST-ANK 2026-01-05 07:00 1:00'],
    ['daily-96.csv', 96, 'IST-ANK 2026-01-05 04:00 1:05'],
    ['day-first-dates.csv', 1000, 'CCU-BOM 2025-05-19 01:45 4:30'],
    ['sample.ssim', 3070, 'RUN-DZA 2005-06-09 17:30 2:10'],
    ['time-cells.xlsx', 305, 'ANU-YYZ 2026-01-05 04:15 4:42'],
    ['second-sheet.xlsx', 215, 'ATL-SLC 2023-04-04 21:33 4:16'],
  ])('%s', async (name, count, first) => {
    const { schedule, timetable } = await read(`schedules/${name}`);
    expect(timetable ?? schedule.legs).toHaveLength(count);
    expect(describeLeg(schedule.legs[0])).toBe(first);
  });

  test.each([
    ['contest-a-crew.csv', 21],
    ['contest-b-crew.csv', 465],
    ['day-first-crew.csv', 300],
  ])('%s', async (name, count) => {
    expect((await read(`schedules/${name}`)).crew).toHaveLength(count);
  });

  test('no-arrival-times.txt', async () => {
    await expect(read('schedules/no-arrival-times.txt')).rejects.toThrow(/arrival times/);
  });

  test('a month, with its published plan only on request', async () => {
    const { schedule, bases, plan } = await read('months/month1');
    expect([schedule.legs.length, bases.length, plan]).toEqual([1013, 3, null]);
    expect((await read('months/month1', { plan: true })).plan).toHaveLength(172);
  });
});
