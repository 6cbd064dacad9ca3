import { expect, test } from 'vitest';
import { date, formula, time, workbook, workbookParts, zip } from './formats.ts';
import { legsOf, readWith, refusalWith } from './support.ts';

const UTC = { times: 'utc' };
const HEADER = ['flight', 'date', 'from', 'to', 'std', 'sta'];
const legs = (day, arrival = formula(8.5 / 24)) => [
  ['A title'],
  [],
  HEADER,
  ['R&D1', date(day), 'ZRH', 'VIE', time(7 / 24), arrival],
];

test('date, time and formula cells, on any sheet, in both date systems', async () => {
  for (const book of [
    workbook({ Notes: [['Hello']], Legs: legs(46049) }),
    workbook({ Legs: legs(46049 - 1462) }, 'date1904="1"'),
  ]) {
    expect(await legsOf(book, UTC)).toEqual(['ZRH-VIE 2026-01-27 07:00 1:30']);
    expect((await readWith(UTC, book)).flightIds).toEqual(['R&D1']);
  }
});

test('a sum of times that passes midnight, and a stamp that falls on it', async () => {
  const rows = [
    HEADER,
    ['X1', date(46049), 'ZRH', 'VIE', time(23.5 / 24), formula(25 / 24)],
    ['X2', date(46049), 'VIE', 'ZRH', date(46050), date(46050.0625)],
  ];
  expect(await legsOf(workbook({ Legs: rows }), UTC)).toEqual([
    'ZRH-VIE 2026-01-27 23:30 1:30',
    'VIE-ZRH 2026-01-28 00:00 1:30',
  ]);
});

test('one sheet of each kind is read, and two of a kind are a question', async () => {
  const book = workbook({
    Winter: legs(46049),
    Summer: legs(46200),
    People: [
      ['id', 'base', 'rank'],
      [7, 'ZRH', 'CPT'],
    ],
  });
  expect(await refusalWith(UTC, book)).toEqual([expect.stringMatching(/"Winter", "Summer".*--sheet/)]);
  const { schedule, crew } = await readWith({ ...UTC, sheets: ['summer', '3'] }, book);
  expect([schedule.legs.length, crew[0].id]).toEqual([1, '7']);
  expect(await refusalWith({ sheets: ['Spring'] }, book)).toEqual([
    expect.stringMatching(/no sheet "Spring"/),
  ]);
});

test('a formula with no saved value is located', async () => {
  expect(await refusalWith(UTC, workbook({ Legs: legs(46049, formula(null)) }))).toEqual([
    expect.stringMatching(/line 4: .*#NO VALUE/),
  ]);
});

test.each([
  ['says that it is too large', 2 ** 30, /unpacks to more than/],
  ['is larger than it says', 100, /damaged/],
])('a sheet that %s is not unpacked', async (_, size, message) => {
  expect(await refusalWith(UTC, zip(workbookParts({ Legs: legs(46049) }), { 'xl/s0.xml': size }))).toEqual([
    expect.stringMatching(message),
  ]);
});
