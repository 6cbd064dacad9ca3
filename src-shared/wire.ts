// How values cross the loopback socket: as they would by structured clone. A frame is the length of
// its text (four bytes), the text in devalue's format, and then the attachments that the text points
// into. Typed arrays go as attachments, byte for byte, since both ends are on one machine.
import { parse, stringify } from 'devalue';
import type { AppEvent, Outcome } from './api.ts';
import { LIMITS } from './limits.ts';

// Every runtime has these, though the language's own library does not.
declare const TextEncoder: new () => { encode(text: string): Uint8Array };
declare const TextDecoder: new () => { decode(bytes: Uint8Array): string };

/** The socket's address, relative to the page. */
export const SOCKET_PATH = 'bridge';
export const MOST_REQUEST_BYTES = 2 * LIMITS.fileBytes;

export interface ToServer {
  readonly id: number;
  readonly name: string;
  readonly input: unknown;
}

export type FromServer =
  | { readonly type: 'reply'; readonly id: number; readonly outcome: Outcome<unknown> }
  | { readonly type: 'event'; readonly event: AppEvent };

const HEADER_BYTES = 4;
/** From this many items on, a list or map of plain data goes as JSON, which is several times quicker. */
const BULK = 1000;

const VIEWS = new Map<string, new (buffer: ArrayBuffer) => ArrayBufferView>(
  [Int8Array, Uint8Array, Int16Array, Uint16Array, Int32Array, Uint32Array, Float32Array, Float64Array].map(
    (View) => [View.name, View],
  ),
);

type Span = readonly [start: number, end: number];

/** Whether JSON gives this value back unchanged. The limit on depth ends any cycle. */
function isJson(value: unknown, depth = 8): boolean {
  if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0);
  if (typeof value !== 'object') return typeof value === 'string' || typeof value === 'boolean';
  if (value === null) return true;
  if (depth === 0) return false;
  if (Array.isArray(value)) {
    for (const item of value) if (!isJson(item, depth - 1)) return false;
    return true;
  }
  if (Object.getPrototypeOf(value) !== Object.prototype) return false;
  for (const key in value) if (!isJson((value as Record<string, unknown>)[key], depth - 1)) return false;
  return true;
}

/** Records that all have the same keys, with those named once. That more than halves a list of legs. */
function packRecords(items: readonly unknown[]): [keys: string[], cells: unknown[]] | null {
  const isRecord = (item: unknown): item is Record<string, unknown> =>
    typeof item === 'object' && item !== null && Object.getPrototypeOf(item) === Object.prototype;
  const keys = isRecord(items[0]) ? Object.keys(items[0]) : [];
  if (keys.length === 0 || keys.includes('__proto__')) return null;
  const cells: unknown[] = [];
  for (const item of items) {
    if (!isRecord(item)) return null;
    let at = 0;
    for (const key in item) {
      if (key !== keys[at++]) return null;
      cells.push(item[key]);
    }
    if (at < keys.length) return null;
  }
  return [keys, cells];
}

function unpackRecords(keys: readonly string[], cells: readonly unknown[]): unknown[] {
  if (keys.length === 0 || keys.some((key) => typeof key !== 'string' || key === '__proto__'))
    throw new Error('The frame holds records with impossible keys.');
  const records: unknown[] = [];
  for (let at = 0; at < cells.length;) {
    const record: Record<string, unknown> = {};
    for (const key of keys) record[key] = cells[at++];
    records.push(record);
  }
  return records;
}

export function encodeFrame(message: unknown): Uint8Array<ArrayBuffer> {
  const encoder = new TextEncoder();
  const attachments: Uint8Array[] = [];
  let size = 0;
  function attach(bytes: Uint8Array): Span {
    attachments.push(bytes);
    return [size, (size += bytes.length)];
  }
  const attachJson = (items: unknown[]): Span | false =>
    isJson(items) && attach(encoder.encode(JSON.stringify(items)));

  const text = encoder.encode(
    stringify(message, {
      View(value: unknown) {
        if (!ArrayBuffer.isView(value)) return false;
        const name = (value as Uint8Array)[Symbol.toStringTag];
        const bytes = new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
        return VIEWS.has(name) && [name, attach(bytes)];
      },
      JsonRecords(value: unknown) {
        const packed = Array.isArray(value) && value.length >= BULK && packRecords(value);
        return packed ? attachJson(packed) : false;
      },
      JsonList: (value: unknown) => Array.isArray(value) && value.length >= BULK && attachJson(value),
      JsonMap: (value: unknown) => value instanceof Map && value.size >= BULK && attachJson([...value]),
    }),
  );

  const frame = new Uint8Array(HEADER_BYTES + text.length + size);
  new DataView(frame.buffer).setUint32(0, text.length);
  let offset = HEADER_BYTES;
  for (const part of [text, ...attachments]) {
    frame.set(part, offset);
    offset += part.length;
  }
  return frame;
}

/** @throws if the frame is malformed */
export function decodeFrame(frame: Uint8Array): unknown {
  const decoder = new TextDecoder();
  const textEnd = HEADER_BYTES + new DataView(frame.buffer, frame.byteOffset, frame.length).getUint32(0);
  function attachment([start, end]: Span): Uint8Array {
    if (!(start >= 0 && start <= end && textEnd + end <= frame.length))
      throw new Error('The frame is cut short.');
    return frame.subarray(textEnd + start, textEnd + end);
  }
  const json = (span: Span): never[] => JSON.parse(decoder.decode(attachment(span))) as never[];

  return parse(decoder.decode(frame.subarray(HEADER_BYTES, textEnd)), {
    View([name, span]: [string, Span]) {
      const View = VIEWS.get(name);
      if (View === undefined) throw new Error('The frame holds an unknown kind of array.');
      // The copy is aligned, and does not drag the whole frame along when it is cloned.
      return new View(new Uint8Array(attachment(span)).buffer);
    },
    JsonRecords(span: Span) {
      const [keys, cells] = json(span);
      return unpackRecords(keys, cells);
    },
    JsonList: json,
    JsonMap: (span: Span) => new Map(json(span)),
  });
}
