// Files that could be read in a wrong way with nothing to show for it.
import { describe, expect, test } from 'vitest';
import { workbook } from './formats.ts';
import { daysOf, legsOf, read, readWith, refusal } from './support.ts';

describe('schedules', () => {
  test.each([
    ['strange headers', 'flight,p,q,r,s\nX1,18,49,07:00,08:20', /stations of departure/],
    [
      'weekdays under a strange header',
      'from,to,std,sta,Xyz\nZRH,VIE,0700,0820,135\nVIE,ZRH,0900,1020,246',
      /"Xyz" may hold weekdays/,
    ],
    [
      'days of a month alone',
      'day,from,to,std,sta\n1,ZRH,VIE,0700,0820\n12,VIE,ZRH,0900,1020',
      /days of a month/,
    ],
    [
      'dates for arrivals alone',
      'from,to,std,arrival date,sta\nZRH,VIE,0700,2026-03-02,0820',
      /those of the departures/,
    ],
    [
      'dates and times on different clocks',
      'date UTC,from,to,STD LT,STA LT\n2026-03-03,JFK,ORD,21:00,22:30',
      /a day out/,
    ],
    [
      'no time that can be read',
      'date,from,to,dep,arr\n2026-03-02,JFK,ORD,08:00 EST,09:30 CST',
      /line 2: .*"08:00 EST"/,
    ],
    [
      'one missing date',
      'date,from,to,std,sta\n2026-03-02,ZRH,VIE,0700,0820\n,VIE,ZRH,0900,1020',
      /line 3: The date is missing/,
    ],
  ])('%s stop the import', async (_, text, message) => {
    expect((await refusal(text))[0]).toMatch(message);
  });

  test.each([
    [
      'AM and PM in columns',
      'date,from,to,dep,,arr,\n2026-03-02,ZRH,VIE,11:30,AM,12:50,PM',
      'ZRH-VIE 2026-03-02 10:30 1:20',
    ],
    [
      'an evening in columns',
      'date,from,to,dep,,arr,\n2026-03-02,ZRH,VIE,11:30,PM,12:50,AM',
      'ZRH-VIE 2026-03-02 22:30 1:20',
    ],
    [
      'a UTC date beside both clocks',
      'date UTC,from,to,STD LT,STA LT,STD UTC,STA UTC\n2026-03-03,JFK,ORD,21:00,22:30,02:00,04:30',
      'JFK-ORD 2026-03-03 02:00 2:30',
    ],
    [
      'an on-time file of one day',
      'FL_DATE,ORIGIN,DEST,CRS_DEP_TIME,CRS_ARR_TIME\n1/2/2026 12:00:00 AM,JFK,ORD,805,935',
      'JFK-ORD 2026-01-02 13:05 2:30',
    ],
    [
      'clipped headers',
      'depapt,arrapt,deptim,arrtim,efffrom,effto\nZRH,VIE,0700,0820,20260302,20260302',
      'ZRH-VIE 2026-03-02 06:00 1:20',
    ],
    [
      'whole lines in quotation marks',
      '"date,from,to,std,sta"\n"2026-03-02,ZRH,VIE,0700,0820"',
      'ZRH-VIE 2026-03-02 06:00 1:20',
    ],
    [
      'whole lines in one column of a sheet',
      workbook({ A: [['date;from;to;std;sta'], ['2026-03-02;ZRH;VIE;0700;0820']] }),
      'ZRH-VIE 2026-03-02 06:00 1:20',
    ],
  ])('%s', async (_, content, leg) => {
    expect(await legsOf(content)).toEqual([leg]);
  });

  test.each([
    ['Date (MM/DD/YYYY)', '03/04/2026', ['2026-03-04']],
    ['Datum (TT/MM/JJ)', '03/04/26', ['2026-04-03']],
    ['Date (YY/MM/DD)', '26/03/04', ['2026-03-04']],
    ['Date (MM/DD/YYYY)', '13/04/2026', ['2026-04-13']],
    ['date,weekday', '03/04/2026,Wed', ['2026-03-04']],
    ['date,weekday', '03/04/2026,5', ['2026-04-03']],
    [
      'start date,end date',
      '2026-03-01,2026-03-04',
      ['2026-03-01', '2026-03-02', '2026-03-03', '2026-03-04'],
    ],
    ['days,period', '135,01MAR26-05MAR26', ['2026-03-02', '2026-03-04']],
    ['days,valid from', '135,13/03/2026 - 17/03/2026', ['2026-03-13', '2026-03-16']],
  ])('under %s, %s', async (header, cells, days) => {
    expect(await daysOf(`${header},from,to,std,sta\n${cells},ZRH,VIE,0700,0820`)).toEqual(days);
  });

  test.each([
    ['M,T,W,T,F,S,S', 'x,,x,,,,x', '1.3...7'],
    ['S,M,T,W,T,F,S', 'x,,x,,,,x', '.2...67'],
    ['Day1,Day2,Day3,Day4,Day5,Day6,Day7', 'Y,N,Y,N,N,N,N', '1.3....'],
    ['Mon,Tue,Wed,Thu,Fri', 'x,,,,x', '1...5..'],
    ['days', 'S-T---S', '.2...67'],
    ['days', '------S', '......7'],
    ['Days (SMTWTFS)', '1010001', '.2...67'],
    ['Days (1=Sun)', '12', '1.....7'],
    ['days', 'MWF', '1.3.5..'],
    ['days', 'M-F', '12345..'],
    ['days', '周一、三、日', '1.3...7'],
  ])('weekdays under %s, as %s', async (header, cells, days) => {
    const { timetable } = await readWith({}, `from,to,std,sta,${header}\nZRH,VIE,0700,0820,${cells}`);
    expect(timetable.map((row) => row.days)).toEqual([days]);
  });

  test.each([
    ['dep offset,arr offset', '330,240', '01:30 3:50'],
    ['dep offset,arr offset', '5.5,4.0', '01:30 3:50'],
    ['dep offset,arr offset', '530,400', '01:30 3:50'],
    ['Xyz', 'UTC', '07:00 2:20'],
  ])('zones under %s, as %s', async (header, cells, times) => {
    expect(await legsOf(`date,from,to,std,sta,${header}\n2026-03-02,DEL,DXB,0700,0920,${cells}`)).toEqual([
      `DEL-DXB 2026-03-02 ${times}`,
    ]);
  });

  test('a row of units is skipped, and its clock is used', async () => {
    expect(await legsOf('date,from,to,std,duration\n,IATA,IATA,UTC,min\n2026-03-02,ZRH,VIE,0700,80')).toEqual(
      ['ZRH-VIE 2026-03-02 07:00 1:20'],
    );
  });

  test('merged date cells', async () => {
    const day = (date) => `${date},ZRH,VIE,0700,0820\n,VIE,ZRH,0900,1020`;
    expect(await daysOf(`date,from,to,std,sta\n${day('2026-03-02')}\n${day('2026-03-05')}`)).toEqual([
      '2026-03-02',
      '2026-03-02',
      '2026-03-05',
      '2026-03-05',
    ]);
  });

  test('cancelled flights are kept, and named', async () => {
    const { schedule, warnings } = await readWith(
      {},
      'date,from,to,std,sta,status\n2026-03-02,ZRH,VIE,0700,0820,ok\n2026-03-02,VIE,ZRH,0900,1020,Cancelled',
    );
    expect(schedule.legs).toHaveLength(2);
    expect(warnings).toContainEqual(expect.stringMatching(/line 3: "status" marks 1 of the rows/));
  });
});

describe('crew and bases', () => {
  test('people with no rank are not taken for bases', async () => {
    expect(await refusal('crew_id,base\nC1,ZRH\nC2,VIE')).toEqual([expect.stringMatching(/"rank"/)]);
    expect((await readWith({}, 'base,crew\nZRH,12\nVIE,8')).bases).toHaveLength(2);
  });

  test('ranks are found by their look, and a count of days is no list of them', async () => {
    const { crew } = await readWith(
      {},
      'id,name,qualification,base_airport,days off\n1,A,Sr. First Officer,ZRH,8\n2,B,Lead Attendant,ZRH,10',
    );
    expect(crew).toMatchObject([
      { ranks: ['first-officer'], base: 'ZRH', fleets: [], requestedOff: [] },
      { ranks: ['cabin'], base: 'ZRH', fleets: [], requestedOff: [] },
    ]);
  });

  test('a person may have a row for each leave, but not two bases', async () => {
    const list = (base) => `id,base,rank,leave\n1,ZRH,CPT,2026-03-02\n1,${base},CPT,2026-03-12`;
    const { crew } = await readWith({}, list('ZRH'));
    expect(crew.map(({ activities }) => activities.length)).toEqual([2]);
    expect(await refusal(list('VIE'))).toEqual([expect.stringMatching(/line 3: .*already on line 2/)]);
  });

  test('ticks under part time are pointed out', async () => {
    const { warnings } = await readWith({}, 'id,base,rank,part time\n1,ZRH,CPT,1\n2,ZRH,FO,');
    expect(warnings).toEqual([expect.stringMatching(/read as a share of 100%/)]);
  });

  test('a person called Price is no row of costs', async () => {
    expect((await readWith({}, 'name,base,rank\nPrice,ZRH,CPT')).crew).toMatchObject([{ id: 'Price' }]);
  });

  test('a list of airports says that it made bases of them', async () => {
    const { warnings } = await readWith({}, 'airport,country\nZRH,CH\nVIE,AT');
    expect(warnings).toContainEqual(expect.stringMatching(/all 2 stations were read as bases/));
  });
});

describe('pairings', () => {
  test.each([
    ['flight\nP1,3,"F1,a"\nP1,3,"F2,a"\nP2,4,"F1,a"', ['P1 3 F1,a+F2,a', 'P2 4 F1,a']],
    ['flights\nP1,3,101-203-406\nP2,4,101-407', ['P1 3 101+203+406', 'P2 4 101+407']],
    ['flights\nP1,3,F1/F2\nP2,4,F2/F3', ['P1 3 F1+F2', 'P2 4 F2+F3']],
    ['flights\nP1,3,101-1\nP2,4,101-2', ['P1 3 101-1', 'P2 4 101-2']],
    ['flights\nP1,3,LX1-2\nP2,4,LX2', ['P1 3 LX1-2', 'P2 4 LX2']],
  ])('%j', async (rest, pairings) => {
    expect((await read(`pairing,cost,${rest}`)).pairings).toEqual(pairings);
  });

  test('a matrix whose pairings are named like the columns of a schedule', async () => {
    const { pairings } = await read('flight,A,AB,AN,DE\nF1,1,0,1,0\nF2,0,1,1,1\ncost,1,2,3,4');
    expect(pairings).toEqual(['A 1 F1', 'AB 2 F2', 'AN 3 F1+F2', 'DE 4 F2']);
  });

  test('a repeated id among lists is still a fault', async () => {
    expect((await refusal('pairing,cost,flight\nP1,3,"F1,F2"\nP1,4,"F3,F4"'))[0]).toMatch(
      /already on line 2/,
    );
  });
});
