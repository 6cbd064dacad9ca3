// Dates that leave out their year, and times that leave out their change of day.
import { describe, expect, test } from 'vitest';
import { daysOf, legsOf, readWith, refusalWith } from './support.ts';

const WINTER = { times: 'utc', from: '2027-12-01', to: '2028-03-31' };
const fileOf = (...dates) =>
  `flight,date,from,to,std,sta\n${dates.map((date, at) => `X${at},${date},ZRH,VIE,07:00,08:20\n`).join('')}`;

describe('dates with no year', () => {
  test.each([
    ['28DEC', '07JAN', '29FEB'],
    ['28-Dec', '7-Jan', '29-Feb'],
    ['Dec 28', 'Jan 7', 'Feb 29'],
    ['Tue 28DEC', 'Fri 07JAN', 'Tue 29FEB'],
    ['28/12', '07/01', '29/02'],
    ['12/28', '1/7', '2/29'],
    ['28.12.', '7.1.', '29.2.'],
    ['28.12', '07.01', '29.02'],
  ])('%s takes its year from the period', async (...dates) => {
    expect(await daysOf(fileOf(...dates), WINTER)).toEqual(['2027-12-28', '2028-01-07', '2028-02-29']);
  });

  test.each([{}, { from: '2027-12-01' }, { from: '2027-01-01', to: '2028-01-01' }])(
    'they are a question under the period %o',
    async (period) => {
      expect(await refusalWith(period, fileOf('28DEC'))).toEqual([
        expect.stringMatching(/line 2: The date "28DEC" has no year.*--from DATE and --to DATE/),
      ]);
    },
  );

  test('the decision is stated, and so is a row outside the period', async () => {
    const { decisions, warnings } = await readWith(WINTER, fileOf('28DEC', '30NOV'));
    expect(decisions).toContainEqual(expect.stringMatching(/"28DEC" took their year from 2027-12-01/));
    expect(warnings).toContainEqual(expect.stringMatching(/line 3: This row has no leg/));
  });

  test('an open order of day and month is asked for, in the years of the period', async () => {
    expect(await refusalWith(WINTER, fileOf('02/03'))).toEqual([
      expect.stringMatching(/could be 2028-03-02 \(day first\) or 2028-02-03/),
    ]);
  });

  test('a whole year keeps both its ends, and an arrival passes into the next', async () => {
    const text =
      'date,from,to,std,arrival date,sta\n01JAN,ZRH,VIE,0700,01JAN,0820\n31DEC,VIE,ZRH,2330,01JAN,0050';
    expect(await legsOf(text, { times: 'utc', from: '2027-01-01', to: '2027-12-31' })).toEqual([
      'ZRH-VIE 2027-01-01 07:00 1:20',
      'VIE-ZRH 2027-12-31 23:30 1:20',
    ]);
  });

  test.each(['29FEB', '27.1', '31APR'])('%s is refused in a common year', async (date) => {
    const period = { times: 'utc', from: '2027-01-01', to: '2027-12-31' };
    expect(await refusalWith(period, fileOf('28DEC', date))).toEqual([
      expect.stringContaining(`line 3: The date "${date}"`),
    ]);
  });
});

test('times count on past midnight', async () => {
  const text =
    'date,from,to,std,sta\n2026-01-27,ZRH,VIE,23:50,25:10\n2026-01-27,VIE,ZRH,26:05,27:25:00\n2026-01-28,ZRH,VIE,22:40,24:00';
  expect(await legsOf(text, { times: 'utc' })).toEqual([
    'ZRH-VIE 2026-01-27 23:50 1:20',
    'VIE-ZRH 2026-01-28 02:05 1:20',
    'ZRH-VIE 2026-01-28 22:40 1:20',
  ]);
  expect((await readWith({}, text)).decisions).toContainEqual(expect.stringMatching(/25:10 .* next day/));
});
