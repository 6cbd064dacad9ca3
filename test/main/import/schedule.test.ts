import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { casePath } from '../../support/data.ts';
import { legsOf, readWith, refusalWith } from './support.ts';

const UTC = { times: 'utc' };
const HEADER = 'flight,date,from,to,departure,arrival\n';
const OUT = 'ZRH-VIE 2026-01-27 07:05 1:20';

describe('the sample cases', () => {
  test('local-times.csv', async () => {
    const file = readFileSync(casePath('local-times.csv'));
    expect(await legsOf(file, { times: 'local' })).toEqual([
      'ATL-BHM 2026-01-14 15:00 0:55',
      'AKL-HNL 2026-01-13 21:00 8:45',
      'LAX-JFK 2026-02-01 08:00 5:20',
      'LAX-JFK 2026-03-08 06:30 5:15',
      'DEL-KTM 2026-01-13 18:35 1:40',
    ]);
  });

  test('shuttle.csv, whose codes are not the airports that have them', async () => {
    const { schedule } = await readWith({}, readFileSync(casePath('shuttle.csv')));
    expect(schedule.legs.map(({ id }) => id)).toEqual(['S1', 'S2', 'S3', 'S4']);
    expect(schedule.stations.map(({ zone }) => zone)).toEqual(['UTC', 'UTC', 'UTC']);
  });
});

describe('headers', () => {
  test.each([
    'FltNum,DptrDate,DptrStn,ArrvStn,DptrTime,ArrvTime',
    'FL_NUM,FL_DATE,ORIGIN,DEST,CRS_DEP_TIME,CRS_ARR_TIME',
    'Flt,DOF,ADEP,ADES,SOBT,SIBT',
    'Flt No.,Day,Dep,Arr,STD,STA',
    'Flight,Date,Dep,Arr,Dep,Arr',
    'Flugnummer,Datum,Von,Nach,Abflugzeit,Ankunft',
    "N° de vol,Date,Aéroport de départ,Aéroport d'arrivée,Heure de départ,Heure d'arrivée",
    'Vuelo,Fecha,Origen,Destino,Hora de salida,Hora de llegada',
    'Volo,Data,Da,A,Partenza,Arrivo',
    'Voo,Data,Origem,Destino,Partida,Chegada',
    'Vlucht,Datum,Van,Naar,Vertrektijd,Aankomsttijd',
    '航班号,日期,起飞机场,到达机场,起飞时间,到达时间',
    'Lento,Päivä,Mistä,Minne,Lähtö,Tulo',
    '',
  ])('%j', async (header) => {
    const text = `${header}\nXX1,2026-01-27,ZRH,VIE,07:05,08:25\nXX2,2026-01-27,VIE,ZRH,09:10,10:30`;
    const { schedule } = await readWith(UTC, text);
    expect(schedule.legs.map(({ id }) => id)).toEqual(['XX1', 'XX2']);
    expect((await legsOf(text, UTC))[0]).toBe(OUT);
  });

  test.each([
    [
      'planned before actual',
      'date,from,to,DEP_TIME,CRS_DEP_TIME,DEP_DELAY,ARR_TIME,CRS_ARR_TIME\n2026-01-27,ZRH,VIE,730,705,25,850,825',
    ],
    [
      'two rows of headers',
      ',Departure,,,Arrival,\nFlight,Station,Date,Time,Station,Time\nX1,ZRH,2026-01-27,07:05,VIE,08:25',
    ],
    ['columns lined up with spaces', 'Date      From To  Dep  Arr\n2026-01-27 ZRH  VIE 0705 0825'],
    ['a route', 'date,route,std,sta\n2026-01-27,ZRH-VIE,0705,0825'],
    ['minutes since midnight', 'date,from,to,dep_min,arr_min\n2026-01-27,ZRH,VIE,425,505'],
    ['hours and minutes', 'date,from,to,DepHour,DepMin,ArrHour,ArrMin\n2026-01-27,ZRH,VIE,7,5,8,25'],
    ['a date in parts', 'YEAR,MONTH,DAY,DAY_OF_WEEK,from,to,std,sta\n2026,1,27,2,ZRH,VIE,705,825'],
    [
      'a code beside a city',
      'date,origin city,origin,dest city,dest,std,sta\n2026-01-27,Zurich,zrh,Vienna,Vienna (VIE),705,825',
    ],
    ['a weekday beside the date', 'day,date,from,to,std,sta\nTue,2026-01-27,ZRH,VIE,705,825'],
  ])('%s', async (_, text) => expect(await legsOf(text, UTC)).toEqual([OUT]));

  test('two columns that could each be the departure are a question, which a choice answers', async () => {
    const text = 'date,from,to,dep time,departure,arrival\n2026-01-27,ZRH,VIE,06:00,07:05,08:25';
    expect(await refusalWith(UTC, text)).toEqual([
      expect.stringMatching(/line 1: .*either could be "departure".*--column/),
    ]);
    const sources = [{ source: 'a.csv', columns: { departure: 'Departure' } }];
    expect(await legsOf(text, { ...UTC, sources })).toEqual([OUT]);
  });

  test('dates that cannot be placed are a question, and do not make a daily timetable', async () => {
    expect(await refusalWith({}, 'from,to,when,std,sta\nZRH,VIE,14 Jan,0705,0825')).toEqual([
      expect.stringMatching(/"when" holds dates/),
    ]);
  });

  test('a missing arrival is named', async () => {
    expect(
      await refusalWith({}, '; a note\nFlight=1,LSZH,LOWW,4,0705,0\nFlight=2,LOWW,LSZH,4,910,0'),
    ).toEqual([expect.stringMatching(/arrival times/)]);
  });
});

describe('dates and times', () => {
  test.each([
    '2026-01-27',
    '2026/1/27',
    '20260127',
    '27/01/2026',
    '1/27/26',
    '27.01.26',
    '27Jan26',
    '27-JAN-2026',
    'Jan 27, 2026',
    'Tue 27 Jan 2026',
    '27. Januar 2026',
    '27 de enero de 2026',
    '2026年1月27日',
    '46049',
    '2026-01-27 00:00:00',
  ])('the date %s', async (date) => {
    expect(await legsOf(`${HEADER}X1,"${date}",ZRH,VIE,07:05,08:25`, UTC)).toEqual([OUT]);
  });

  test.each([
    ['7:05', '8:25'],
    ['0705', '0825'],
    ['705', '825'],
    ['705.0', '825.0'],
    ['7.05', '8.25'],
    ['7h05', '8h25'],
    ['07:05:00', '08:24:59.9'],
    ['7:05 AM', '8:25 a.m.'],
    ['0705Z', '0825z'],
    ['0.295138889', '0.350694444'],
    ['1899-12-30 07:05:00', '1899-12-30 08:25:00'],
    ['46049.29513889', '46049.35069444'],
    ['1769497500', '1769502300000'],
    ['2026-01-27T08:05+01:00', '2026-01-27T03:25:00-0500'],
    ['27JAN26 0705', '202601270825'],
  ])('the times %s and %s', async (departure, arrival) => {
    expect(await legsOf(`${HEADER}X1,2026-01-27,ZRH,VIE,${departure},${arrival}`, UTC)).toEqual([OUT]);
  });

  test.each([
    ['12:10 AM', '12:10 PM', '2026-01-27 00:10 12:00'],
    ['2400', '130', '2026-01-28 00:00 1:30'],
    ['5', '130', '2026-01-27 00:05 1:25'],
    ['2230', '2400', '2026-01-27 22:30 1:30'],
    ['23:30', '00:50', '2026-01-27 23:30 1:20'],
    ['23:30', '00:50+1', '2026-01-27 23:30 1:20'],
    ['11:30 PM', '12:50 AM (+1)', '2026-01-27 23:30 1:20'],
    ['480', '570', '2026-01-27 08:00 1:30'],
    ['7', '9', '2026-01-27 07:00 2:00'],
  ])('from %s to %s', async (departure, arrival, leg) => {
    expect(await legsOf(`${HEADER}X1,2026-01-27,ZRH,VIE,${departure},${arrival}`, UTC)).toEqual([
      `ZRH-VIE ${leg}`,
    ]);
  });

  test.each(['80', '1:20', '1h20', '1h 20m', 'PT1H20M', '1.333333', '0120', '80 min'])(
    'a block time of %s in place of the arrival',
    async (block) => {
      expect(await legsOf(`date,from,to,std,block\n2026-01-27,ZRH,VIE,07:05,${block}`, UTC)).toEqual([OUT]);
    },
  );

  test('one date settles the order for the whole file, and for the files beside it', async () => {
    const day = (date) => `X1,${date},ZRH,VIE,07:05,08:25\n`;
    expect((await legsOf(HEADER + day('03/04/2026') + day('13/04/2026'), UTC))[0]).toMatch('2026-04-03');
    expect((await legsOf(HEADER + day('03/04/2026') + day('03/14/2026'), UTC))[0]).toMatch('2026-03-04');
    expect((await readWith(UTC, HEADER + day('03/04/2026'), HEADER + day('03/14/2026'))).flightIds[0]).toBe(
      'X1_2026-03-04',
    );
    expect(await refusalWith(UTC, HEADER + day('03/04/2026'))).toEqual([
      expect.stringMatching(/line 2: .*2026-04-03 .* 2026-03-04 .*--date-order/),
    ]);
    expect((await legsOf(HEADER + day('03/04/2026'), { ...UTC, dateOrder: 'mdy' }))[0]).toMatch('2026-03-04');
    expect(await refusalWith(UTC, HEADER + day('13/04/2026') + day('04/14/2026'))).toContainEqual(
      expect.stringMatching(/line 2: .*line 3 is month first/),
    );
  });
});

describe('bad rows', () => {
  const GOOD = `${HEADER}X1,2026-01-27,ZRH,VIE,07:05,08:25\nX2,2026-01-27,VIE,ZRH,09:10,10:30\n`;

  test.each([
    ['X1,2026-01-27,ZRH,VIE,07:05,08:25', /duplicate of line 2/],
    ['X3,2026-01-27,ZRH,VIE,10:00,09:30', /arrives before it departs/],
    ['X3,2026-01-27,ZRH,VIE,10:00,2026-01-27 09:30', /0:30 before it departs/],
    ['X3,2026-01-27,ZRH,VIE,10:00,10:00', /at the moment/],
    ['X3,2026-02-30,ZRH,VIE,10:00,11:00', /"2026-02-30" is not a date/],
    ['X3,,ZRH,VIE,10:00,11:00', /date is missing/],
    ['X3,2026-01-27,ZRH,VIE,25:10,11:00', /"25:10" is past 24:00, but the arrival is not/],
    ['X3,2026-01-27,ZRH,VIE,10:00,37:00', /"37:00" is not a time/],
    ['X3,27JAN,ZRH,VIE,10:00,11:00', /"27JAN" has no year/],
    ['X3,2026-01-27,ZRH,VIE,27JAN 10:00,11:00', /"27JAN 10:00" has no year/],
    ['X3,2026-01-27,ZRH,VIE,7,11:00', /"7" is not a time/],
    ['X3,2026-01-27,ZRH,VIE,10:00 EST,11:00', /names its zone by letters/],
    ['X3,2026-01-27,#REF!,VIE,10:00,11:00', /spreadsheet error/],
    ['X3,2026-01-27,ZRH,VIE,10:00', /arrival time is missing/],
  ])('%s', async (row, message) => {
    const [error, ...others] = await refusalWith(UTC, GOOD + row);
    expect([error, others]).toEqual([expect.stringMatching(message), []]);
    expect(error).toMatch('a.csv, line 4: ');
    const { schedule, warnings } = await readWith({ ...UTC, skipBadRows: true }, GOOD + row);
    expect(schedule.legs).toHaveLength(2);
    expect(warnings).toEqual([expect.stringMatching(/line 4: Left out/)]);
  });

  test('stations that do not balance are named', async () => {
    expect((await readWith(UTC, `${GOOD}X3,2026-01-27,ZRH,GVA,12:00,12:50`)).warnings).toEqual([
      expect.stringMatching(/ZRH \(2 out, 1 in\), GVA \(0 out, 1 in\)/),
    ]);
  });

  test('a slip in a year is a question', async () => {
    expect(await refusalWith(UTC, `${GOOD}X3,2062-01-27,ZRH,VIE,10:00,11:00`)).toEqual([
      expect.stringMatching(/lines 2 and 4.*800 days/),
    ]);
  });
});

describe('what else a leg carries', () => {
  test('ids stay the same when a leg is retimed', async () => {
    const rows =
      'X1,2026-01-27,ZRH,VIE,0700,0820\nX1,2026-01-27,VIE,BUD,0900,0950\nX1,2026-01-28,ZRH,VIE,0700,0820';
    for (const text of [rows, rows.replace('0900', '0905')])
      expect((await readWith(UTC, HEADER + text)).flightIds).toEqual([
        'X1_2026-01-27_ZRH',
        'X1_2026-01-27_VIE',
        'X1_2026-01-28',
      ]);
  });

  test.each([
    ['comp', 'C1F2', [1, 2, 0]],
    ['complement', '1/1/4', [1, 1, 4]],
    ['crew complement', '2CP 1FO 8CC', [2, 1, 8]],
    ['captains,first officers,cabin crew', '1,2,3', [1, 2, 3]],
  ])('the complement %s: %s', async (header, cells, seats) => {
    const { schedule } = await readWith(
      UTC,
      `date,from,to,std,sta,A/C type,reg,${header}\n2026-01-27,ZRH,VIE,705,825,A320,HB-XXA,${cells}`,
    );
    expect(schedule.legs[0]).toMatchObject({ fleet: 'A320', tail: 'HB-XXA' });
    expect(Object.values(schedule.legs[0].complement)).toEqual(seats);
  });
});
