// Just enough of the zip format for a workbook. Node's own inflater stops at a set size, whatever the
// archive claims, which is what keeps a zip bomb harmless.
import { inflateRawSync } from 'node:zlib';
import { LIMITS } from '../../../src-shared/limits.ts';
import type { Report } from '../report.ts';

const DAMAGED = 'This workbook is damaged or cut short. Save it again.';
const TOO_LARGE = `This workbook unpacks to more than the limit of ${LIMITS.unpackedBytes / 2 ** 20} MB.`;

export const isZip = (bytes: Uint8Array): boolean =>
  String.fromCharCode(...bytes.subarray(0, 4)) === 'PK\x03\x04';

/** Returns the reader of a part's text by its path, which gives null for a part that is not there. */
export function openZip(bytes: Uint8Array, report: Report): (path: string) => string | null {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const number = (at: number, size: number): number => {
    if (at < 0 || at + size > buffer.length) throw report.fatal(null, DAMAGED);
    return buffer.readUIntLE(at, size);
  };
  const end = buffer.lastIndexOf('PK\x05\x06', undefined, 'latin1');
  if (end < 0) throw report.fatal(null, DAMAGED);
  const entries = new Map<string, { isPacked: boolean; packed: number; size: number; header: number }>();
  for (let at = number(end + 16, 4); number(at, 4) === 0x02014b50;) {
    const [nameEnd, extraLength] = [at + 46 + number(at + 28, 2), number(at + 30, 2)];
    let wide = nameEnd;
    while (wide < nameEnd + extraLength && number(wide, 2) !== 1) wide += 4 + number(wide + 2, 2);
    // Streaming writers keep these three in a zip64 field, in this order.
    const [size, packed, header] = [24, 20, 42].map((field) =>
      number(at + field, 4) === 0xffffffff ? number((wide += 8) - 4, 6) : number(at + field, 4),
    );
    const name = buffer
      .toString('utf8', at + 46, nameEnd)
      .replaceAll('\\', '/')
      .toLowerCase();
    entries.set(name, { isPacked: number(at + 10, 2) !== 0, packed, size, header });
    at = nameEnd + extraLength + number(at + 32, 2);
  }

  let room: number = LIMITS.unpackedBytes;
  return (path) => {
    const entry = entries.get(path.toLowerCase());
    if (entry === undefined) return null;
    if ((room -= entry.size) < 0) throw report.fatal(null, TOO_LARGE);
    const start = entry.header + 30 + number(entry.header + 26, 2) + number(entry.header + 28, 2);
    let content = buffer.subarray(start, start + entry.packed);
    try {
      if (entry.isPacked) content = inflateRawSync(content, { maxOutputLength: entry.size + 1 });
    } catch {
      throw report.fatal(null, DAMAGED);
    }
    if (content.length !== entry.size) throw report.fatal(null, DAMAGED);
    return content.toString('utf8');
  };
}
