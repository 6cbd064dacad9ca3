import { describe, expect, test } from 'vitest';
import { read, refusal } from './support.ts';

const PLAIN = 'pairing,cost,flights\nZürich,3,F1 F2\nB,4.5,F2\n';
const PAIRINGS = ['Zürich 3 F1+F2', 'B 4.5 F2'];
const utf16 = (text) => Buffer.from(text, 'utf16le');
const bytes = (text) => Buffer.from(text, 'latin1');

describe('decoding', () => {
  test.each([
    ['a UTF-8 mark', `\ufeff${PLAIN}`],
    ['UTF-16LE', utf16(`\ufeff${PLAIN}`)],
    ['UTF-16BE', utf16(`\ufeff${PLAIN}`).swap16()],
    ['unmarked UTF-16LE', utf16(PLAIN)],
    ['unmarked UTF-16BE', utf16(PLAIN).swap16()],
    ['decomposed accents', PLAIN.normalize('NFD')],
    ['CR', PLAIN.replaceAll('\n', '\r')],
    ['mixed line ends and Ctrl-Z', `${PLAIN.replace('\n', '\r\n')}\x1a`],
  ])('%s', async (_, content) => {
    expect(await read(content)).toMatchObject({ pairings: PAIRINGS, warnings: [] });
  });

  test.each([
    ['windows-1252', 'Gen\xe8ve \x80', 'Genève €'],
    ['windows-1250', '\xa3\xf3d\x9f Wroc\xb3aw', 'Łódź Wrocław'],
    ['windows-1251', '\xcc\xee\xf1\xea\xe2\xe0', 'Москва'],
    ['windows-1254', 'Elaz\xfd\xf0 Mu\xfe \xddzmir G\xfcm\xfc\xfe', 'Elazığ Muş İzmir Gümüş'],
    ['macintosh', 'Z\x9frich Gen\x8fve', 'Zürich Genève'],
    ['gb18030', '\xb1\xb1\xbe\xa9', '北京'],
    ['shift_jis', '\x93\x8c\x8b\x9e', '東京'],
  ])('%s is recognised, and the guess is stated', async (name, raw, id) => {
    const { pairings, warnings } = await read(bytes(`pairing,cost,flights\n${raw},1,F1\n`));
    expect(pairings).toEqual([`${id} 1 F1`]);
    expect(warnings).toEqual([expect.stringMatching(`line 2: .* read as ${name}`)]);
  });

  test('bare carriage returns settle a tie for the Mac', async () => {
    expect((await read(bytes('pairing,cost,flights\rZ\x9frich,1,F1\r'))).pairings).toEqual(['Zürich 1 F1']);
  });

  test.each([
    [bytes('PK\x03\x04rest'), /workbook/],
    [bytes('pairing,cost,flights\nA,1,F\0\n'), /line 2: .*binary/],
    [Buffer.concat([Buffer.from(`${PLAIN}Genève,1,F1\n`), bytes('K\xf6ln,1,F1')]), /line 5: .*UTF-8/],
    [' \n,,\n', /empty/],
  ])('refuses what is not sound text (%#)', async (content, message) => {
    expect(await refusal(content)).toEqual([expect.stringMatching(message)]);
  });
});

describe('finding the table', () => {
  test.each([
    ['tabs', PLAIN.replaceAll(',', '\t')],
    ['bars', PLAIN.replaceAll(',', '|')],
    ['sep=', `sep=~\n${PLAIN.replaceAll(',', '~')}`],
    ['more commas than semicolons', 'pairing;cost;flights\nZürich;3,0;F1,F2\nB;4,5;F2,\n'],
    ['padded quotes', ' pairing , cost , flights\n Zürich , 3 , "F1, F2" \n"B" , 4.5\u00a0, F2'],
    ['blank rows and columns', ',,,,\n,pairing,cost,flights,\n\n,Zürich,3,F1 F2,\n,,,,\n,B,4.5,F2,,\n'],
    ['other words', 'FLÜGE,Umlauf-Nr.,Kosten (EUR)\nF1 F2,Zürich,3\nF2,B,4.5'],
    ['Chinese', '任务环编号,成本,航班\nZürich,3,F1、F2\nB,4.5,F2'],
  ])('%s', async (_, text) => {
    expect(await read(text)).toMatchObject({ pairings: PAIRINGS, warnings: [] });
  });

  test('names everything that it leaves out', async () => {
    const { pairings, warnings } = await read(
      'Pairings\n\n,pairing,cost,flights,note\n0,Zürich,3,F1 F2,x\n# later\n,pairing,cost,flights,note\n' +
        '1,B,4.5,F2,\n,Total,7.5,,\nExported on Monday',
    );
    expect(pairings).toEqual(PAIRINGS);
    expect(warnings).toEqual([
      'a.csv, line 1: Skipped "Pairings" above the header.',
      'a.csv, line 3: Columns not used: "column 1", "note".',
      'a.csv, line 5: Skipped the remark "# later".',
      'a.csv, line 6: Skipped a repeat of the header.',
      'a.csv, line 8: Skipped "Total 7.5" below the table.',
      'a.csv, line 9: Skipped "Exported on Monday" below the table.',
    ]);
  });

  test('a pasted Markdown table', async () => {
    const text =
      '```\n| pairing | cost | flights |\n|:---|---:|---|\n| Zürich | 3 | F1 F2 |\n| B | 4.5 | F2 |\n```';
    expect((await read(text)).pairings).toEqual(PAIRINGS);
  });

  test('a whole row is data whatever it is called', async () => {
    expect((await read(`${PLAIN}#3,1,F1\nTotal,2,F1`)).pairings.slice(2)).toEqual(['#3 1 F1', 'Total 2 F1']);
  });

  test.each([
    ['a last row cut short', `${PLAIN}C,5`, /line 4: .*no flights/],
    ['an unquoted list', `${PLAIN}C,5,F1,F2`, /line 4: .*4 cells/],
    ['a list spread over unnamed columns', 'pairing,cost,flights,\nA,1,F1,F2\nB,1,F2,', /line 2: .*no name/],
    ['an open quote', `${PLAIN}"C,5,F1\nD,6,F2`, /line 4: .*quotation/],
    ['lines after a cell of two', 'sep=,\npairing,cost,flights\nA,1,"F1\nF2"\n\nB,x,F1', /line 6: /],
    ['two cost columns', 'pairing,cost,flights,Cost\nA,1,F1,2', /line 1: Columns 2 and 4/],
  ])('%s', async (_, text, message) => {
    expect(await refusal(text)).toEqual([expect.stringMatching(message)]);
  });
});

describe('numbers', () => {
  const column = (values, separator = ';') =>
    ['pairing;cost;flights', ...values.map((value, at) => `P${at};"${value}";F1`)]
      .join('\n')
      .replaceAll(';', separator);

  test.each([
    [
      ['1.250', '7,5'],
      [1250, 7.5],
    ],
    [
      ['1.250', '7.5'],
      [1.25, 7.5],
    ],
    [
      ['1,250', '1,000,000'],
      [1250, 1e6],
    ],
    [
      ['1,250', '0,125'],
      [1.25, 0.125],
    ],
    [
      ['1\u202f250,50 €', 'EUR 3', '12,-'],
      [1250.5, 3, 12],
    ],
    [
      ['CHF 1’250.50', '1,25,000'],
      [1250.5, 125000],
    ],
    [
      ['$1,250.50', '-$3', '($4.00)', '−5', '6-', '1.5E+3', '１２'],
      [1250.5, -3, -4, -5, -6, 1500, 12],
    ],
  ])('%j', async (values, costs) => {
    expect([...(await read(column(values))).model.matrix.costs]).toEqual(costs);
  });

  test.each([
    [['900', '1.250'], /line 3: .*could be 1.25 or 1250/],
    [['1.5', '2,5', '3.5'], /line 3: .*decimal point/],
    [['€5', '$5'], /line 3: .*not in EUR/],
    [['1e13'], /limit/],
    ...['1,2,3', '12 34', '0x10', 'Infinity', '5%', '12:30', '1€5', '#N/A'].map((text) => [
      [text],
      /not a number/,
    ]),
  ])('refuses %j', async (values, message) => {
    expect(await refusal(column(values))).toEqual([expect.stringMatching(message)]);
  });

  test('between commas, an open case takes the decimal point and says so', async () => {
    expect(await read(column(['1,250'], ','))).toMatchObject({
      pairings: ['P0 1250 F1'],
      warnings: ['a.csv, line 2: The cost "1,250" was read as 1250, not as 1.25.'],
    });
  });
});
