import { describe, expect, test } from 'vitest';
import { readWeekdays, weekdaysText } from '../../../src-main/import/values/weekdays.ts';
import { ssimFile, ssimLeg } from './formats.ts';
import { legsOf, readWith, refusalWith } from './support.ts';

const WEEKLY = 'flight,from,to,std,sta,days\nX1,ZRH,VIE,0700,0820,1.3....\nX2,VIE,ZRH,2330,0050,Mon Wed';
const datesOf = (legs) => legs.map((leg) => leg.split(' ')[1].slice(5));

describe('days of operation', () => {
  test.each([
    [
      '1.3.5.7',
      [
        '1.3.5.7',
        '1357',
        '1 3 5 7',
        '1,3,5,7',
        '1030507',
        '1010101',
        'YNYNYNY',
        'M-W-F-S',
        'X246',
        'Mon/Wed/Fri/Sun',
        'Mo Mi Fr So',
        'MoWeFrSu',
        'Mon-Wed-Fri-Sun',
        'Except TUE/THU/SAT',
        'lun, mer, ven et dim',
        '周一周三周五周日',
      ],
    ],
    ['12345..', ['12345', '1-5', 'Mon-Fri', 'Monday to Friday', 'Weekdays', 'daily except weekends']],
    ['1234567', ['Daily', 'täglich', '1234567', '1-5,6,7']],
    ['1...567', ['Fri-Mon']],
    ['.2.....', ['Every TUE', '2', 'Tuesdays']],
  ])('%s', (days, cells) =>
    expect(cells.map((cell) => weekdaysText(readWeekdays(cell)))).toEqual(cells.map(() => days)),
  );

  test.each(['8', '11', '.......', 'Mon-', 'sometimes', 'T', 'except daily'])('%j is refused', (cell) =>
    expect(readWeekdays(cell)).toBeNull(),
  );
});

describe('unrolling', () => {
  test('by default over next week, with each row also listed once', async () => {
    const { flightIds, timetable, decisions } = await readWith({}, WEEKLY);
    expect(flightIds).toEqual(['X1_2026-01-05', 'X1_2026-01-07', 'X2_2026-01-05', 'X2_2026-01-07']);
    expect(timetable).toMatchObject([
      { id: 'X1' },
      { id: 'X2', departure: '23:30', arrival: '00:50', minutes: 80, days: '1.3....' },
    ]);
    expect(decisions).toContainEqual(expect.stringMatching('2026-01-05 to 2026-01-11'));
  });

  test('local times hold across a clock change', async () => {
    const legs = await legsOf(WEEKLY, { from: '2026-03-25', to: '2026-03-30' });
    expect(legs.slice(0, 2)).toEqual(['ZRH-VIE 2026-03-25 06:00 1:20', 'ZRH-VIE 2026-03-30 05:00 1:20']);
  });

  test('block times that fit only in summer move the default week there', async () => {
    const [leg] = await legsOf('from,to,std,sta,block\nPHX,DEN,0800,1050,110');
    expect(leg).toBe('PHX-DEN 2026-04-06 15:00 1:50');
  });

  test.each([
    'from,to,std,sta,days,valid from,valid to\nZRH,VIE,0700,0820,.2...6.,03Feb26,10Feb26',
    'From,To,Days,Orig,Dest,STD,STA\n03Feb26,10Feb26,26,ZRH,VIE,0700,0820',
    'from,to,std,sta,effective,until,Mon,Tue,Wed,Thu,Fri,Sat,Sun\nZRH,VIE,0700,0820,03Feb26,10Feb26,,x,,,,x,',
  ])('a row keeps to its own period: %j', async (text) => {
    expect(datesOf(await legsOf(text))).toEqual(['02-03', '02-07', '02-10']);
  });

  test('a period with no legs, too many days or too many legs is a question', async () => {
    expect(await refusalWith({ from: '2026-01-06', to: '2026-01-06' }, WEEKLY)).toEqual([
      expect.stringMatching(/No leg.*--from/),
    ]);
    expect(await refusalWith({ from: '2026-01-01', to: '2029-01-01' }, WEEKLY)).toEqual([
      expect.stringMatching(/800 days/),
    ]);
    const many = `from,to,std,sta\n${'ZRH,VIE,0700,0820\n'.repeat(1500)}`;
    expect(await refusalWith({ from: '2026-01-01', to: '2027-12-31' }, many)).toEqual([
      expect.stringMatching(/limit of 1000000/),
    ]);
  });

  test('a frequency that may be a count is a question', async () => {
    expect(await refusalWith({}, 'from,to,std,sta,frequency\nZRH,VIE,0700,0820,7')).toEqual([
      expect.stringMatching(/flights a week/),
    ]);
  });

  test('candidate pairings name the rows of an undated timetable', async () => {
    const { model, schedule } = await readWith({}, WEEKLY, 'pairing,cost,flights\nA,1,X1 X2');
    expect([model.rowIds, schedule]).toEqual([['X1', 'X2'], null]);
  });
});

describe('SSIM', () => {
  test('aircraft times, an overnight leg and the onward flight', async () => {
    const back = {
      number: 2,
      days: ' 2',
      from: 'ZRH',
      departure: '1300+0100',
      to: 'JFK',
      arrival: '1600-0500',
    };
    const text = ssimFile('L', [ssimLeg({ onward: 2 }), ssimLeg(back)]);
    expect(await legsOf(text)).toEqual(['JFK-ZRH 2026-01-05 23:00 7:30', 'ZRH-JFK 2026-01-06 12:00 9:00']);
    expect((await readWith({}, text)).schedule.legs[0]).toMatchObject({
      id: 'XX1',
      fleet: '333',
      onward: 'XX2',
    });
    expect(await legsOf(text.replaceAll('\n', ''))).toEqual(await legsOf(text));
  });

  test('in UTC mode, the days are UTC days too', async () => {
    expect(await legsOf(ssimFile('U', [ssimLeg({ departure: '0100-0500', arrival: '0830+0100' })]))).toEqual([
      'JFK-ZRH 2026-01-05 01:00 7:30',
    ]);
  });

  test('every second week, with an open end clipped to the period', async () => {
    const text = ssimFile('L', [ssimLeg({ period: '05JAN2600XXX00', rate: '2' })]);
    expect(datesOf(await legsOf(text, { from: '2026-01-10', to: '2026-02-10' }))).toEqual(['01-19', '02-02']);
  });

  test.each([
    ['days of its own', { period: '06JAN2612JAN26', days: ' 2', variation: '11' }, false],
    ["the first leg's days and a date variation", { variation: '11' }, true],
    ["the first leg's days and no date variation", {}, true],
  ])('a second leg on the next day, with %s', async (_, written, isMoved) => {
    const second = { sequence: 2, from: 'ZRH', departure: '0900+0100', to: 'VIE', arrival: '1020+0100' };
    const text = ssimFile('L', [ssimLeg({ variation: '01' }), ssimLeg({ ...second, ...written })]);
    expect(await legsOf(text)).toEqual(['JFK-ZRH 2026-01-05 23:00 7:30', 'ZRH-VIE 2026-01-06 08:00 1:20']);
    const { warnings } = await readWith({}, text);
    expect(warnings.filter((warning) => /line \d/.test(warning))).toEqual(
      isMoved ? [expect.stringMatching(/line 4: .*moved by 24 hours/)] : [],
    );
  });

  test('a date variation that contradicts the times is named', async () => {
    const { warnings } = await readWith({}, ssimFile('L', [ssimLeg({ variation: '02' })]));
    expect(warnings).toContainEqual(expect.stringMatching(/line 3: The date variation "02"/));
  });

  test('a damaged record is located', async () => {
    expect(
      await refusalWith({}, ssimFile('L', [ssimLeg({ departure: '2500-0500' }), ssimLeg({}).slice(0, 50)])),
    ).toEqual([expect.stringMatching(/line 3: Columns 44–47/), expect.stringMatching(/line 4: .*cut short/)]);
  });
});
