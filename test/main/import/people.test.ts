import { describe, expect, test } from 'vitest';
import { clockText, dateText } from '../../../src-shared/schedule/clock.ts';
import { readWith, refusalWith } from './support.ts';

const SCHEDULE =
  'flight,date,from,to,std,sta\nX1,2026-03-02,ZRH,VIE,0700,0820\nX2,2026-03-02,VIE,ZRH,0900,1020\nX1,2026-03-03,ZRH,VIE,0700,0820';
const memberOf = async (header, cells) =>
  (await readWith({}, `id,base,rank,${header}\nC1,ZRH,FO,${cells}`)).crew[0];
const stamp = (minute) => `${dateText(minute).slice(5)} ${clockText(minute)}`;

describe('crew', () => {
  test('every field', async () => {
    const header =
      'Staff No,First name,Surname,Home base,Ranks,Fleets,FTE,Pay rate,Per diem,Max hours,Hours flown,Duty hours,Hours this year,Requested off';
    const { crew, warnings } = await readWith(
      {},
      `${header}\n007,Test,Person,zrh,F/O + Captain,A320/A321,80%,$120.50,3,70,62:30,110.5,"1,000",2026-03-07..2026-03-08`,
    );
    expect(crew).toEqual([
      {
        id: '007',
        name: 'Test Person',
        base: 'ZRH',
        ranks: ['captain', 'first-officer'],
        fleets: ['A320', 'A321'],
        share: 0.8,
        payRate: 120.5,
        awayRate: 3,
        mayDeadhead: true,
        firstDay: null,
        lastDay: null,
        maxFlying: 4200,
        activities: [],
        requestedOff: [20519, 20520],
        worked: { flying: 3750, duty: 6630, flyingInYear: 60_000 },
      },
    ]);
    expect(warnings).toEqual([expect.stringMatching(/"1,000" was read as 1000/)]);
  });

  test('ranks as columns of ticks', async () => {
    const { crew } = await readWith({}, 'EmpNo,Captain,FirstOfficer,Deadhead,Base\nA,Y,Y,Y,HUB\nB,,Y,,HUB');
    expect(crew.map(({ ranks, mayDeadhead }) => [ranks, mayDeadhead])).toEqual([
      [['captain', 'first-officer'], true],
      [['first-officer'], false],
    ]);
  });

  test.each([
    [
      'leave',
      '2026-03-02..2026-03-06; 2026-03-10',
      ['leave Leave 03-02 00:00 03-07 00:00', 'leave Leave 03-10 00:00 03-11 00:00'],
    ],
    ['Urlaub', '02.03.2026 - 06.03.2026', ['leave Leave 03-02 00:00 03-07 00:00']],
    [
      'vacation',
      '"3/2/2026-3/16/2026, 3/20/2026"',
      ['leave Leave 03-02 00:00 03-17 00:00', 'leave Leave 03-20 00:00 03-21 00:00'],
    ],
    ['leave from,leave to', '2Mar26,6Mar26', ['leave Leave 03-02 00:00 03-07 00:00']],
    ['training', 'Simulator 2026-03-10 08:00-12:00', ['duty Simulator 03-10 08:00 03-10 12:00']],
  ])('%s: %s', async (header, cells, expected) => {
    const { activities } = await memberOf(header, cells);
    expect(
      activities.map(({ kind, label, from, to }) => `${kind} ${label} ${stamp(from)} ${stamp(to)}`),
    ).toEqual(expected);
  });

  test.each(['0.5', '50', '50 %', '"0,5"'])('a share of %s', async (cell) =>
    expect((await memberOf('share', cell)).share).toBe(0.5),
  );

  test('every bad row is located', async () => {
    const rows = [
      'A,ZRH,CPT,1,',
      'A,ZRH,FO,1,',
      'B,ZRH,Navigator,1,',
      'C,,FO,1,',
      'D,ZRH,FO,0,',
      'E,ZRH,FO,1,soon',
      'F,ZRH,FO,1,2026-03-06..2026-03-02',
    ];
    expect(await refusalWith({}, `id,base,rank,share,leave\n${rows.join('\n')}`)).toEqual(
      [
        /3: .*already on line 2/,
        /4: .*"Navigator"/,
        /5: The base is missing/,
        /6: The share/,
        /7: The leave/,
        /8: The leave/,
      ].map((each) => expect.stringMatching(each)),
    );
  });

  test('a base that no leg serves is named', async () => {
    expect((await readWith({}, SCHEDULE, 'id,base,rank\nA,GVA,CPT')).warnings).toContainEqual(
      expect.stringMatching(/b.csv, line 2: .*"GVA"/),
    );
  });
});

describe('bases', () => {
  test.each([
    ['airport , status , nbEmployees\nZRH , 1 , 7\nVIE , 0 , 0', [0, 1]],
    ['Airport,Base\nZRH,yes\nVIE,', [0, 1]],
    ['base\nzrh', [0, 1]],
    ['base;min share;max share\nZRH;20%;0,8', [0.2, 0.8]],
  ])('%j', async (text, [minShare, maxShare]) => {
    expect((await readWith({}, SCHEDULE, text)).bases).toEqual([{ station: 'ZRH', minShare, maxShare }]);
  });
});

describe('an existing plan', () => {
  const legs = [
    { id: 'X1_2026-03-02', deadhead: false },
    { id: 'X2_2026-03-02', deadhead: true },
  ];
  const GERAD = 'Solution = {\n\nPairing A : Base ZRH : X1_2026-03-02 , TDH_X2_2026-03-02;\n\n};';

  test.each([
    ['GERAD', GERAD],
    ['JSON', JSON.stringify({ pairings: [{ id: 'A', base: 'ZRH', legs }] })],
    ['a list', 'pairing,legs\nA,X1_2026-03-02 DH:X2'],
    ['a row for each leg', 'Pairing,Leg,Deadhead\nA,X2_2026-03-02,yes\nA,X1_2026-03-02,no'],
    [
      'flights and dates',
      'Pairing,Leg,Flight,Date,From,To,STD,STA,DH\nA,1,X 1,2Mar26,ZRH,VIE,0700,0820,\n,2,X2,2Mar26,VIE,ZRH,0900,1020,DH',
    ],
    [
      'assignments',
      'Flight,Pairing,Pairing cost,Deadheading pairings\nX1_2026-03-02,A,0,\nX2_2026-03-02,,,A\nX1_2026-03-03,,,',
    ],
  ])('%s', async (_, text) => {
    expect((await readWith({}, SCHEDULE, text)).plan).toEqual([{ id: 'A', base: 'ZRH', cost: 0, legs }]);
  });

  test('pairings with costs are candidates, unless a plan is asked for', async () => {
    const text = 'pairing,cost,legs\nA,5,X1_2026-03-02';
    expect(await readWith({}, SCHEDULE, text)).toMatchObject({ plan: null, model: { columnIds: ['A'] } });
    expect(await readWith({ plan: true }, SCHEDULE, text)).toMatchObject({
      plan: [{ id: 'A', cost: 5 }],
      model: null,
    });
    expect((await readWith({ plan: false }, SCHEDULE, GERAD)).plan).toBeNull();
  });

  test('unknown and doubtful flights are named', async () => {
    expect(await refusalWith({}, SCHEDULE, 'pairing,legs\nA,X9\nB,X1\nC,X2 X2')).toEqual(
      [/line 2: .*"X9", which is not in/, /line 3: .*fits 2 legs/, /line 4: .*twice/].map((each) =>
        expect.stringMatching(each),
      ),
    );
  });
});
