// Writers of small SSIM files and workbooks.
import { crc32, deflateRawSync } from 'node:zlib';

/** Times are `hhmm±hhmm`. The passenger times are left at 0000, so that reading them would show. */
export function ssimLeg({
  number = 1,
  period = '05JAN2611JAN26',
  days = '1',
  rate = ' ',
  from = 'JFK',
  departure = '1800-0500',
  to = 'ZRH',
  arrival = '0730+0100',
  onward = null,
  sequence = 1,
  variation = '',
}) {
  const flight = (each) => `XX ${String(each).padStart(4)}`;
  const start = `3 ${flight(number)}010${sequence}J${period}${days.padEnd(7)}${rate}${from}0000${departure}  ${to}${arrival.slice(0, 4)}0000${arrival.slice(4)}  333`;
  return (start.padEnd(137) + (onward === null ? '' : flight(onward))).padEnd(192) + variation;
}

export const ssimFile = (mode, legs) =>
  ['1AIRLINE STANDARD SCHEDULE DATA SET', `2${mode}XX`, ...legs, '5 XX']
    .map((record) => (record.length === 50 ? record : record.padEnd(200)))
    .join('\n');

/** `claimedSize` overrides the unpacked size that the directory gives for a part. */
export function zip(parts, claimedSize = {}) {
  const [bodies, directory] = [[], []];
  let offset = 0;
  for (const [path, text] of Object.entries(parts)) {
    const [name, packed] = [Buffer.from(path), deflateRawSync(text)];
    const shared = Buffer.alloc(26);
    shared.writeUInt16LE(8, 4);
    [crc32(text), packed.length, claimedSize[path] ?? Buffer.byteLength(text), name.length].forEach(
      (value, at) => shared.writeUInt32LE(value, 10 + 4 * at),
    );
    const place = Buffer.alloc(14);
    place.writeUInt32LE(offset, 10);
    bodies.push(Buffer.from('PK\x03\x04'), shared, name, packed);
    directory.push(Buffer.from('PK\x01\x02\0\0'), shared, place, name);
    offset += 30 + name.length + packed.length;
  }
  const end = Buffer.alloc(22);
  end.write('PK\x05\x06');
  end.writeUInt32LE(offset, 16);
  return Buffer.concat([...bodies, ...directory, end]);
}

export const [date, time] = [1, 2].map((style) => (value) => ({ xml: `s="${style}"><v>${value}</v>` }));
export const formula = (value) => ({ xml: `s="2"><f>A1+1</f>${value === null ? '' : `<v>${value}</v>`}` });

/** Sheets are rows of text, numbers and the cells above. */
export function workbookParts(sheets, properties = '') {
  const strings = [];
  const content = (cell) =>
    cell.xml ?? (typeof cell === 'number' ? `><v>${cell}</v>` : `t="s"><v>${strings.push(cell) - 1}</v>`);
  const rowXml = (cells, row) =>
    `<row r="${row + 1}">${cells.map((cell, column) => (cell === '' ? '' : `<c r="${'ABCDEFGHIJ'[column]}${row + 1}" ${content(cell)}</c>`)).join('')}</row>`;
  const names = Object.keys(sheets);
  return {
    ...Object.fromEntries(
      names.map((name, at) => [
        `xl/s${at}.xml`,
        `<worksheet><sheetData>${sheets[name].map(rowXml).join('')}</sheetData></worksheet>`,
      ]),
    ),
    'xl/workbook.xml': `<workbook><workbookPr ${properties}/><sheets>${names.map((name, at) => `<sheet name="${name}" r:id="r${at}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, at) => `<Relationship Id="r${at}" Target="s${at}.xml"/>`).join('')}</Relationships>`,
    'xl/sharedStrings.xml': `<sst>${strings.map((text) => `<si><t>${text.replaceAll('&', '&amp;')}</t></si>`).join('')}</sst>`,
    'xl/styles.xml':
      '<styleSheet><numFmts><numFmt numFmtId="170" formatCode="dd/mm/yy\\ hh:mm"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="170"/><xf numFmtId="20"/></cellXfs></styleSheet>',
  };
}

export const workbook = (sheets, properties) => zip(workbookParts(sheets, properties));
