// Whatever the bytes, an import gives sound records or says in which file the fault lies.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { importFiles } from '../../../src-main/import/import-files.ts';
import { legSchema, pairingSchema, stationSchema } from '../../../src-shared/api/schemas.ts';
import { crewMemberSchema } from '../../../src-shared/crew/crew-schema.ts';
import { InputError } from '../../../src-shared/failure.ts';
import { textFile } from '../../support/data.ts';
import { date, ssimFile, ssimLeg, time, workbookParts, zip } from './formats.ts';

const SCHEDULE =
  'id,date,from,to,std,sta,block,comp\nA,2026-03-02,ZRH,LHR,07:00,07:40,100,C1F1\nB,2026-03-02,LHR,ZRH,09:00,11:40,100,1/1/3\n';
const PARTS = workbookParts({
  Legs: [
    ['date', 'from', 'to', 'std', 'sta'],
    [date(46049), 'ZRH', 'VIE', time(0.25), time(0.3)],
  ],
});
const SEEDS = {
  schedule: SCHEDULE,
  timetable:
    'flight;from;to;dep;arr;days;valid from;valid to\nX1;ZRH;VIE;705;825;1.3.5.7;13/01/26;20/01/26\nX2;VIE;ZRH;2330;0050+1;Mon-Fri;13/01/26;20/01/26\n',
  SSIM: ssimFile('L', [ssimLeg({ onward: 2 }), ssimLeg({ number: 2 })]),
  crew: 'id,base,rank,share,pay rate,leave,hours flown,available from\nA,ZRH,CPT,50%,10.5,2026-03-02..2026-03-06,10:30,2026-01-01\n',
  bases: 'base,min share,max share,zone\nZRH,0.2,0.8,Europe/Zurich\n',
  pairings: 'pairing,cost,flights\nP,1.5,A DH:B\nQ,2,B\n',
  matrix: 'flight,P,Q\nA,1,0\nB,1,1\ncost,3,4\n',
  plan: 'pairing,base,leg,deadhead\nP,ZRH,A,no\nP,ZRH,B,yes\n',
  GERAD: 'Solution = {\nPairing 1 : Base ZRH : A , TDH_B;\n};\n',
  JSON: '{"pairings":[{"id":"P","cost":1,"legs":[{"id":"A","deadhead":false}]}]}',
  'OR-Library': '2 2\n5 2 1 2\n3 1 2\n',
  sheet: PARTS['xl/s0.xml'],
  zip: zip(PARTS).toString('latin1'),
};
const SCRAPS = [
  '',
  ',',
  ';',
  '\n',
  '"',
  ' ',
  '-',
  '+1',
  '0',
  '9',
  '99999999999',
  '1e999',
  '24:00',
  '.',
  ':',
  '/',
  'Z',
  '\0',
  '\xff',
  '<',
  '>',
  '&',
  '__proto__',
  'constructor',
  'x'.repeat(300),
];

const damage = fc.array(
  fc.tuple(
    fc.nat(),
    fc.nat(4),
    fc.oneof(fc.constantFrom(...SCRAPS), fc.string({ unit: 'binary', maxLength: 3 })),
  ),
  { maxLength: 3, minLength: 1 },
);
const damaged = (seed, edits) =>
  edits.reduce(
    (text, [at, cut, scrap]) =>
      text.slice(0, at % text.length) + scrap + text.slice((at % text.length) + cut),
    seed,
  );

async function isRead(files) {
  try {
    const { schedule, crew, plan } = await importFiles(files);
    for (const leg of schedule?.legs ?? [])
      expect(legSchema.parse(leg).arrival).toBeGreaterThan(leg.departure);
    expect(new Set(schedule?.legs.map(({ id }) => id)).size).toBe(schedule?.legs.length ?? 0);
    schedule?.stations.forEach((station) => stationSchema.parse(station));
    crew?.forEach((member) => crewMemberSchema.parse(member));
    plan?.forEach((pairing) => pairingSchema.parse(pairing));
    return true;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(
      error.notices.some(({ file }) => file !== null),
      error.message,
    ).toBe(true);
    return false;
  }
}

test.each(Object.keys(SEEDS))('a damaged %s', { timeout: 60_000 }, async (kind) => {
  const others = ['plan', 'GERAD', 'JSON', 'bases'].includes(kind) ? [textFile('legs.csv', SCHEDULE)] : [];
  const filesOf = (text) => [
    {
      name: 'a',
      bytes: kind === 'sheet' ? zip({ ...PARTS, 'xl/s0.xml': text }) : Buffer.from(text, 'latin1'),
    },
    ...others,
  ];
  expect(await isRead(filesOf(SEEDS[kind]))).toBe(true);
  let refused = 0;
  const property = fc.asyncProperty(
    damage,
    async (edits) => void ((await isRead(filesOf(damaged(SEEDS[kind], edits)))) || refused++),
  );
  await fc.assert(property, { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 120) });
  expect(refused).toBeGreaterThan(5);
});

test('any bytes', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.uint8Array({ maxLength: 300, size: 'max' }),
      async (bytes) => void (await isRead([{ name: 'a', bytes }])),
    ),
    { seed: 1, numRuns: 200 },
  );
});

test('a schedule beyond the limit is refused from its first lines', async () => {
  const file = textFile('a.csv', `from,to,std,sta\n${'A,B,1:00,2:00\n'.repeat(1_100_000)}`);
  await expect(importFiles([file])).rejects.toThrow(/line 1000002: .*limit is 1000000 legs/);
});

test('rows and cells are counted in the bytes, whatever the encoding and the line end', async () => {
  const people = Buffer.from(
    `\ufeffid,base,rank\r${'上一一一一一一一一一一一一一,ZRH,CPT\r'.repeat(102_000)}`,
    'utf16le',
  );
  await expect(importFiles([{ name: 'a.csv', bytes: people }])).rejects.toThrow(
    /line 100002: .*limit is 100000 people/,
  );
  const rows = textFile('a.csv', `flight\r\n${'F\r\n'.repeat(5_002_000)}`);
  await expect(importFiles([rows])).rejects.toThrow(/at most 5000000 rows/);
});
