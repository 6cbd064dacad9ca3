import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { listExamples, readExample } from '../../../src-main/app/examples.ts';
import { importFiles } from '../../../src-main/import/import-files.ts';
import { casePath } from '../../support/data.ts';
import { read, refusal } from './support.ts';

const readCase = (name) => read(readFileSync(casePath(name)));
const LIST = 'pairing,cost,flights\n';

describe('the sample files', () => {
  test.each(['list', 'long', 'matrix'])('paper-%s.csv', async (layout) => {
    const { pairings, warnings } = await readCase(`paper-${layout}.csv`);
    expect(pairings.join(', ')).toBe(
      'P1 3 F1, P2 7 F1+F5, P3 5 F2, P4 8 F2+F5, P5 10 F2+F3, P6 4 F3+F5, P7 6 F3+F4, P8 9 F4',
    );
    expect(warnings).toEqual([]);
  });

  test.each([
    ['excel-german.csv', ['Zürich-1 1250.5 LX10+LX11', 'Zürich-2 700.25 LX10', 'Genève-1 600 LX11']],
    ['hostile-text.csv', ['=1+1 5 F1', '<b>bold</b> 6 F2', "x'); DROP TABLE legs;-- 7 F3", '__proto__ 8 F4']],
    ['no-partition.csv', ['A 10 F1+F2', 'B 11 F2+F3', 'C 12 F1+F3']],
  ])('%s', async (name, pairings) => {
    expect((await readCase(name)).pairings).toEqual(pairings);
  });

  test('every example imports without a warning', async () => {
    expect(listExamples().length).toBeGreaterThan(1);
    for (const { id } of listExamples()) {
      expect((await importFiles(readExample(id).files)).warnings).toEqual([]);
    }
  });
});

describe('layouts', () => {
  test.each([
    ['marks in a list', 'pairing,base,cost,flights\nA,ZRH,1,F1 DH:F2\nB,,2,F2'],
    ['marks after the flight', 'pairing,base,cost,flights\nA,ZRH,1,F1 F2 (DH)\nB,,2,F2'],
    ['a list of deadheads', 'pairing,base,cost,flights,deadheads\nA,ZRH,1,F1 F2,F2\nB,,2,F2,'],
    ['numbered columns', 'trip,base,cost,legs,Leg 1,Leg 2\nA,ZRH,1,2,F1,TDH_F2\nB,,2,1,F2,'],
    [
      'long, out of order',
      'pairing,seq,flight,cost,base,dh\nA,2,F2,1.0,ZRH,yes\nB,1,F2,2,,\nA,1,F1,1,ZRH,no',
    ],
    ['long, with merged cells', 'pairing,flight,cost,base\nA,F1,1,ZRH\n,DH_F2,,\nB,F2,2,'],
    ['a matrix with a blank corner', ',A,B,note\ncost,1,2,\nbase,ZRH,,\nF1,x,,early\nF2,DH,x,'],
    [
      'a matrix that ends in its total cost',
      'leg,A,B,note\nbase,ZRH,,\nF1,1E+00,0.0,a\nF2,DH,１,b\nTotal cost,1,2,',
    ],
    ['a matrix on its side', 'pairing,base,cost,F1,F2\nA,ZRH,1,1,DH\nB,,2,0,1'],
  ])('%s', async (_, text) => {
    const { pairings, model } = await read(text);
    expect(pairings).toEqual(['A@ZRH 1 F1+(F2)', 'B 2 F2']);
    expect([...model.matrix.rows]).toEqual([0, 1]);
  });

  test.each([
    ['LX 10 LX 11', 'LX 10+LX 11'],
    ['B6 10 Mon; B6 11 Mon', 'B6 10 Mon+B6 11 Mon'],
    ['F1 F2, F3', 'F1+F2+F3'],
    ["['F1', 'F2']", 'F1+F2'],
    ['F1 -> F2', 'F1+F2'],
    ['007 7', '007+7'],
  ])('the list %s', async (cell, route) => {
    expect((await read(`${LIST}A,1,"${cell}"`)).pairings).toEqual([`A 1 ${route}`]);
  });

  test('in the long layout, a comma may be part of a flight', async () => {
    expect((await read('pairing,flight,cost\nA,"a,b",1\nA,F2,1\nB,F2,2')).pairings).toEqual([
      'A 1 a,b+F2',
      'B 2 F2',
    ]);
  });

  test('an OR-Library file is recognised in any encoding, and stands alone', async () => {
    const text = '2 2\n5 2 1 2\n3 1 2\n';
    for (const content of [text, Buffer.from(`\ufeff${text}`, 'utf16le')]) {
      expect((await read(content)).pairings).toEqual(['1 5 1+2', '2 3 2']);
    }
    expect(await refusal(text, `${LIST}A,1,F1`)).toEqual([expect.stringMatching(/a.csv: .*on its own/)]);
  });

  test('120,000 pairings', async () => {
    const rows = Array.from({ length: 120_000 }, (_, at) => `P${at},${at}.5,F${at % 500} G${at % 499}`);
    const { model, pairings } = await read(LIST + rows.join('\n'));
    expect(model.matrix.rowCount).toBe(999);
    expect(pairings.at(-1)).toBe('P119999 119999.5 F499+G239');
  }, 60_000);
});

describe('flight lists', () => {
  test.each(['Flight No\n101\n102', '101\n102\n', 'Flight,Leg ID\nX,101\nX,102'])(
    '%j alone',
    async (text) => {
      expect(await read(text)).toMatchObject({ model: null, flightIds: ['101', '102'] });
    },
  );

  test('a listed flight that no pairing holds is an empty row', async () => {
    const { model, warnings } = await read(`${LIST}A,1,F1`, 'flight\nF2\nF1');
    expect(model.rowIds).toEqual(['F2', 'F1']);
    expect([...model.matrix.rows]).toEqual([1]);
    expect(warnings).toEqual(['b.csv, line 2: No pairing operates "F2", so it will be uncovered.']);
  });

  test('a flight that is not listed is named', async () => {
    expect(await refusal('flight\nF1', 'flight,A,B\nF1,1,1\nF9,0,1\ncost,1,2')).toEqual([
      'b.csv, line 3: Pairing "B" names "F9", which is not in the flight list.',
    ]);
  });

  test('likely slips in ids are pointed out', async () => {
    expect((await read(`${LIST}A,1,F1\nB,1,f1\nC,1,F1-F2 F3`)).warnings).toEqual([
      expect.stringMatching(/line 3: .*different flights/),
      expect.stringMatching(/line 4: .*one flight/),
    ]);
  });
});

describe('bad input', () => {
  test('every problem of every file is listed', async () => {
    const first = `${LIST}A,1,F1 F2\nA,2,F1\nB,free,F1\nC,,F1\n,1,F1\nD,1,F1 F1`;
    expect(await refusal(first, '', `${LIST}B,1,F2`)).toEqual([
      'a.csv, line 3: The pairing "A" is already on line 2.',
      'a.csv, line 4: The cost "free" is not a number.',
      'a.csv, line 5: The cost is missing.',
      'a.csv, line 6: The pairing has no id.',
      'a.csv, line 7: Pairing "D" holds "F1" twice.',
      'b.csv: The file is empty.',
      'c.csv, line 2: The pairing "B" is already on line 4 of a.csv.',
    ]);
  });

  test.each([
    ['pairing,flight,cost\nA,F1,1\nA,F2,2', /line 3: .*"2" here, but "1" on line 2/],
    ['pairing,flight,cost\nA,F1,1\nA,F1,1', /line 3: .*twice, here and on line 2/],
    ['pairing,flight,cost\nA,F1,\nA,F2,', /line 2: .*no cost/],
    [`${LIST}A,1,F1\nA,1,F2`, /line 3: .*already on line 2/],
    ['flight,A,B\nF1,1,2\nF2,0,1\ncost,1,2', /line 2: Under "B"/],
    ['flight,A,B\nF1,1,1\nF2,0\ncost,1,2', /line 3: .*2 cells/],
    ['flight,A,B\nF1,1,1\nF2,0,1\ncost,1,', /line 4: The cost is missing/],
    ['flight,A,B\nF1,1,1\nF2,0,1', /no costs/],
    ['pairing,flights\nA,F1', /name it "cost"/],
    ['pairing,cost\nA,5', /name it "flights"/],
    ['flight\nF1\nF1', /line 3: .*already on line 2/],
    ['colour,size\nred,4', /not a table of pairings/],
    [LIST, /no rows/],
    [`${LIST}${'A'.repeat(201)},1,F1`, /longer than 200/],
  ])('%j', async (text, message) => {
    expect(await refusal(text)).toEqual([expect.stringMatching(message)]);
  });

  test('a flood of problems is counted', async () => {
    const notices = await refusal(LIST + Array.from({ length: 250 }, (_, at) => `P${at},x,F1`).join('\n'));
    expect(notices.slice(200)).toEqual(['a.csv: Further errors not listed: 50.']);
  });
});
