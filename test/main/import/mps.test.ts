import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { importFiles } from '../../../src-main/import/import-files.ts';
import { readMps } from '../../../src-main/import/mps.ts';
import { InputError } from '../../../src-shared/failure.ts';
import { textFile } from '../../support/data.ts';
import { seeded } from '../../support/models.ts';

const TEXT = `* Two flights
NAME demo
ROWS
 N cost
 E F1
 E F2
 L hours
COLUMNS
 m 'MARKER' 'INTORG'
 P1 cost 3.5 F1 1
 P1 hours 2
 P2 cost -1e1 F2 1.0
 P3 F1 1 F2 1
 P3 hours 0.5D1
 m 'MARKER' 'INTEND'
RHS
 rhs F1 1 F2 1
 rhs hours 4
BOUNDS
 UP b P1 1
ENDATA
`;

const read = (text) => readMps(textFile('a.mps', text));
const changed = (...pairs) => pairs.reduce((text, [from, to]) => text.replaceAll(from, to), TEXT);
const limitsOf = ({ model }) => model.sideRows.map(({ name, lower, upper }) => [name, lower, upper]);

test('reads legs, pairings and side rows', () => {
  const { model, cover, warnings } = read(TEXT);
  expect({ cover, warnings }).toEqual({ cover: false, warnings: [] });
  expect(model).toEqual({
    matrix: {
      rowCount: 2,
      costs: Float64Array.of(3.5, -10, 0),
      starts: Int32Array.of(0, 1, 2, 4),
      rows: Int32Array.of(0, 1, 0, 1),
    },
    rowIds: ['F1', 'F2'],
    columnIds: ['P1', 'P2', 'P3'],
    details: new Map(),
    sideRows: [
      {
        name: 'hours',
        lower: -Infinity,
        upper: 4,
        columns: Int32Array.of(0, 2),
        values: Float64Array.of(2, 5),
      },
    ],
  });
});

test.each([
  ['gzipped', gzipSync(TEXT)],
  ['with CRLF and a byte-order mark', Buffer.from(`\ufeff${TEXT.replaceAll('\n', '\r\n')}`)],
  ['in UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['with tabs', Buffer.from(TEXT.replaceAll(' ', '\t'))],
  ['with data in the first column', Buffer.from(TEXT.replaceAll('\n ', '\n'))],
  ['with sets unnamed', Buffer.from(changed([' rhs ', ' '], [' b ', ' ']))],
  [
    'with a spare objective',
    Buffer.from(changed([' N cost', ' N other\n N cost'], ['ROWS', 'OBJNAME\n cost\nROWS'])),
  ],
  ['with no upper bound on a column that a flight bounds', Buffer.from(changed(['UP b P1 1', 'PL b P1']))],
])('is recognised and read %s', async (_name, bytes) => {
  expect((await importFiles([{ name: 'model', bytes }])).model).toEqual(read(TEXT).model);
});

test('names in the fixed layout may hold spaces', () => {
  const line = (type, ...fields) =>
    ` ${type.padEnd(3)}${fields.map((field, at) => field.padEnd([10, 10, 15, 10, 0][at])).join('')}`;
  const text = [
    'NAME',
    'ROWS',
    line('N', 'COST'),
    line('G', 'LH 400'),
    'COLUMNS',
    line('', 'TRIP 1', 'COST', '7', 'LH 400', '1'),
    'RHS',
    line('', '', 'LH 400', '1'),
    'BOUNDS',
    line('BV', '', 'TRIP 1'),
    'ENDATA',
  ].join('\n');
  expect(read(text)).toMatchObject({ cover: true, model: { rowIds: ['LH 400'], columnIds: ['TRIP 1'] } });
});

test.each([
  ['L', -3, 1, 4],
  ['G', -3, 4, 7],
  ['E', 3, 4, 7],
  ['E', -3, 1, 4],
])('a row of type %s with the range %s lies from %s to %s', (type, range, lower, upper) => {
  const text = changed([' L hours', ` ${type} hours`], ['BOUNDS', `RANGES\n r hours ${range}\nBOUNDS`]);
  expect(limitsOf(read(text))).toEqual([['hours', lower, upper]]);
});

test('fixed columns become side rows', () => {
  const imported = read(changed(['UP b P1 1', 'FX b P1 1\n LO b P2 1\n UP b P2 1\n UP b P3 0']));
  expect(limitsOf(imported).slice(1)).toEqual([
    ['Fixed at 0', 0, 0],
    ['Fixed at 1', 2, 2],
  ]);
});

test.each(['OBJSENSE MAX', 'OBJSENSE\n    MAXIMIZE'])('%j negates the costs, and says so', (sense) => {
  const { model, warnings } = read(changed(['ROWS', `${sense}\nROWS`], ['hours 4', 'hours 4 cost 9']));
  expect([...model.matrix.costs]).toEqual([-3.5, 10, 0]);
  expect(warnings.map(({ message }) => message)).toEqual([
    expect.stringContaining('negated'),
    expect.stringContaining('constant of -9'),
  ]);
});

test.each([
  [/line 10: .*general MIP.*P1 is not marked as integer/, ["'INTORG'", "'INTEND'"]],
  [/line 10: .*general MIP.*P1 may be negative/, ['UP b P1 1', 'MI b P1']],
  [/line 10: .*general MIP.*P1 may be more than 1/, [' E F', ' G F'], ['P1 1\n', 'P1 3\n']],
  [/general MIP.*no row of ones/, [' E F', ' L F']],
  [/line 21: .*general MIP.*SOS section/, ['ENDATA', 'SOS\nENDATA']],
  [/line 11: There is no row days/, ['P1 hours', 'P1 days']],
  [/line 10: Expected a number but found "3,5"/, ['3.5', '3,5']],
  [/line 11: Column P1 names row F1 twice/, ['P1 hours', 'P1 F1']],
  [/line 14: Column P1 began on line 10/, ['P3 hours', 'P1 F2']],
  [/line 6: There is already a row F1/, [' E F2', ' E F1']],
  [/line 20: There is no column P9/, ['b P1', 'b P9']],
  [/line 20: The file ends without ENDATA/, ['ENDATA\n', '']],
])('refuses with %s', (message, ...pairs) => {
  expect(() => read(changed(...pairs))).toThrow(message);
});

test('refuses a damaged archive', async () => {
  await expect(importFiles([{ name: 'a.gz', bytes: gzipSync(TEXT).subarray(0, 60) }])).rejects.toThrow(
    /a\.gz: .*damaged/,
  );
});

test('any damage gives a sound model or a located message', () => {
  const words = [
    ...TEXT.split(/\s+/),
    '\n',
    '\n ',
    'RANGES',
    'inf',
    '-1e30',
    'nan',
    '__proto__',
    '$',
    '\0',
    'é',
    'FR',
    'x'.repeat(300),
  ];
  const met = { read: 0, refused: 0 };
  for (let seed = 0; seed < 3000; seed++) {
    const random = seeded(seed);
    const parts = TEXT.split(/(\s+)/);
    for (let edits = random.int(1, 3); edits > 0; edits--) {
      const word =
        random() < 0.2 ? String.fromCharCode(random.int(0, 255)) : words[random.int(0, words.length - 1)];
      parts.splice(random.int(0, parts.length), random.int(0, 2), word);
    }
    let model;
    try {
      ({ model } = read(parts.join('')));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      expect(error.notices[0].file).toBe('a.mps');
      met.refused++;
      continue;
    }
    const { matrix, sideRows, columnIds } = model;
    expect([...matrix.costs, ...sideRows.flatMap(({ values }) => [...values])].every(Number.isFinite)).toBe(
      true,
    );
    expect(sideRows.every(({ lower, upper }) => lower <= upper)).toBe(true);
    expect(matrix.rows.every((row) => row >= 0 && row < matrix.rowCount)).toBe(true);
    expect(new Set(columnIds).size).toBe(matrix.costs.length);
    met.read++;
  }
  expect(Math.min(met.read, met.refused)).toBeGreaterThan(50);
});
