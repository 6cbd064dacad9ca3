import { describe, expect, test } from 'vitest';
import { legsOf, readWith, refusalWith } from './support.ts';

const table = (rows, extra = '') =>
  `date,from,to,std,sta${extra}\n${rows.map((row) => `2026-01-14,${row}`).join('\n')}`;
const zonesOf = ({ schedule }) => schedule.stations.map(({ zone }) => zone);
const OPEN = table(['LHR,ZRH,08:00,10:20']);

describe('evidence', () => {
  test.each([
    [
      'a block time, local',
      table(['JFK,ORD,08:00,09:30,150'], ',block'),
      'JFK-ORD 2026-01-14 13:00 2:30',
      /local.*stated block time/,
    ],
    [
      'a block time, one clock',
      table(['JFK,ORD,08:00,10:30,150'], ',block'),
      'JFK-ORD 2026-01-14 08:00 2:30',
      /one clock.*stated block time/,
    ],
    [
      'out and back, local',
      table(['JFK,LAX,08:00,11:15', 'LAX,JFK,13:00,21:20']),
      'JFK-LAX 2026-01-14 13:00 6:15',
      /local.*out and back/,
    ],
    [
      'out and back, one clock',
      table(['JFK,LAX,08:00,14:15', 'LAX,JFK,15:00,20:20']),
      'JFK-LAX 2026-01-14 08:00 6:15',
      /one clock.*out and back/,
    ],
    [
      'ICAO codes',
      table(['EGLL,LSZH,08:00,10:40', 'LSZH,EGLL,11:30,12:15']),
      'EGLL-LSZH 2026-01-14 08:00 1:40',
      /local.*out and back/,
    ],
    [
      'distance',
      table(['ATL,BHM,10:00,09:55']),
      'ATL-BHM 2026-01-14 15:00 0:55',
      /local.*can every leg be flown/,
    ],
    ['a single zone', table(['DEL,BOM,08:00,10:10']), 'DEL-BOM 2026-01-14 02:30 2:10', /local.*one zone/],
    [
      'codes that collide with airports',
      table(['AAA,BBB,08:00,09:00', 'BBB,CCC,10:00,11:00']),
      'AAA-BBB 2026-01-14 08:00 1:00',
      /one clock.*do not fit/,
    ],
    [
      'names that are no codes',
      table(['BASE1,AIR1,08:00,09:00']),
      'BASE1-AIR1 2026-01-14 08:00 1:00',
      /one clock.*no airport/,
    ],
    ['a title', `All times UTC\n${OPEN}`, 'LHR-ZRH 2026-01-14 08:00 2:20', /as "All times UTC" says/],
  ])('%s', async (_, text, leg, decision) => {
    expect((await legsOf(text))[0]).toBe(leg);
    expect((await readWith({}, text)).decisions).toContainEqual(expect.stringMatching(decision));
  });

  test('an open case is asked, and each answer gives its own reading', async () => {
    expect(await refusalWith({}, OPEN)).toEqual([expect.stringMatching(/line 2: .*local or UTC.*--times/)]);
    expect(await legsOf(OPEN, { times: 'local' })).toEqual(['LHR-ZRH 2026-01-14 08:00 1:20']);
    expect(await legsOf(OPEN, { times: 'utc' })).toEqual(['LHR-ZRH 2026-01-14 08:00 2:20']);
    expect(zonesOf(await readWith({ times: 'utc' }, OPEN))).toEqual(['Europe/London', 'Europe/Zurich']);
    expect(zonesOf(await readWith({ times: 'one-clock' }, OPEN))).toEqual(['UTC', 'UTC']);
  });

  test('made-up stations whose legs take longer one way are not put on one clock', async () => {
    expect(await refusalWith({}, table(['BASE1,AIR1,08:00,09:00', 'AIR1,BASE1,10:00,15:00']))).toEqual([
      expect.stringMatching(/--times/),
    ]);
  });

  test.each([
    ['std (UTC),sta (UTC)', '08:00 2:20'],
    ['STD LT,STA LT', '08:00 1:20'],
    ['std,sta,std utc,sta utc', '08:00 1:20'],
    ['dep_local,arr_utc', '08:00 2:20'],
    ['std (UTC+2),sta (UTC+2)', '06:00 2:20'],
  ])('the headers %s', async (headers, times) => {
    expect(await legsOf(OPEN.replace('std,sta', headers))).toEqual([`LHR-ZRH 2026-01-14 ${times}`]);
  });
});

describe('zones', () => {
  const UNKNOWN = table(['ZRH,AIR1,08:00,10:30']);

  test('local times need one for every station, which the user or a list of stations can give', async () => {
    expect(await refusalWith({ times: 'local' }, UNKNOWN)).toEqual([
      expect.stringMatching(/line 2: .*"AIR1".*--zone/),
    ]);
    expect(
      await legsOf(UNKNOWN, {
        times: 'local',
        zones: [
          ['air1', 'Europe/Athens'],
          ['ZRH', '+02:00'],
        ],
      }),
    ).toEqual(['ZRH-AIR1 2026-01-14 06:00 2:30']);
    const listed = await readWith({ times: 'local' }, UNKNOWN, 'station,time zone\nAIR1,Europe/Athens');
    expect([zonesOf(listed), listed.bases]).toEqual([['Europe/Zurich', 'Europe/Athens'], null]);
    expect(await refusalWith({ zones: [['ZRH', 'Europe/Atlantis']], times: 'utc' }, UNKNOWN)).toEqual([
      expect.stringMatching(/not a time zone/),
    ]);
  });

  test('block times give the offset of an unknown station', async () => {
    expect(zonesOf(await readWith({ times: 'local' }, table(['ZRH,AIR1,08:00,10:30,90'], ',block')))).toEqual(
      ['Europe/Zurich', '+02:00'],
    );
  });

  test.each([
    ['2026-03-08,JFK,BOS,02:30,04:40', 'JFK-BOS 2026-03-08 07:30 1:10', /skip that time/],
    ['2026-11-01,JFK,BOS,01:40,01:35', 'JFK-BOS 2026-11-01 05:40 0:55', /twice/],
  ])('a departure at a clock change: %s', async (row, leg, warning) => {
    const text = `date,from,to,std,sta\n${row}`;
    expect(await legsOf(text, { times: 'local' })).toEqual([leg]);
    expect((await readWith({ times: 'local' }, text)).warnings).toContainEqual(
      expect.stringMatching(warning),
    );
  });

  test('a block time that disagrees with the clocks is named', async () => {
    const { warnings } = await readWith(
      {},
      table(['ZRH,VIE,08:00,09:20,80', 'VIE,ZRH,10:00,11:50,80'], ',block'),
    );
    expect(warnings).toEqual([expect.stringMatching(/line 3: .*1:50 by its clocks.*1:20/)]);
  });
});
