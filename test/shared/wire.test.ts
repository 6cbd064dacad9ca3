import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildModel } from '../../src-shared/model/model.ts';
import { decodeFrame, encodeFrame } from '../../src-shared/wire.ts';

const cross = (value) => decodeFrame(encodeFrame(value));
const many = (item) => Array.from({ length: 1200 }, (_, index) => item(index));

test('any value crosses as it would by structured clone', () => {
  const anything = fc.anything({
    key: fc.stringMatching(/^[a-z]{0,4}$/),
    stringUnit: 'binary',
    withMap: true,
    withSet: true,
    withBigInt: true,
    withTypedArray: true,
    withSparseArray: true,
  });
  fc.assert(
    fc.property(anything, (value) => void expect(cross(value)).toStrictEqual(structuredClone(value))),
    { seed: 1, numRuns: 300 },
  );
});

test.each([Infinity, NaN, -0, undefined, new Map([[1, 2]]), Int32Array.of(7), new Date(0), '\ud800'])(
  'a long list or map keeps %o, which JSON might lose',
  (odd) => {
    const list = many((index) => ({ value: index === 1100 ? odd : index }));
    expect(cross(list)).toStrictEqual(list);
    expect(cross(new Map(list.entries()))).toStrictEqual(new Map(list.entries()));
  },
);

test('a large model crosses whole', () => {
  const legs = (index) => [0, 1].map((step) => ({ id: `Zürich ${index + step}`, deadhead: step === 1 }));
  const model = buildModel(
    many((index) => ({ id: `P${index}`, cost: index / 3, base: 'ZRH', legs: legs(index) })),
  );
  expect(cross(model)).toStrictEqual(model);
});

test('a view brings only its own bytes, and a Buffer arrives as a plain array', () => {
  const part = new Float64Array(100_000).fill(1.5).subarray(3, 5);
  expect(encodeFrame(part).length).toBeLessThan(100);
  const frame = Buffer.concat([Buffer.of(0), encodeFrame([Buffer.from('a'), part])]).subarray(1);
  const [bytes, numbers] = decodeFrame(frame);
  expect(bytes).toStrictEqual(Uint8Array.of(97));
  expect(numbers).toStrictEqual(Float64Array.of(1.5, 1.5));
  expect(numbers.buffer.byteLength).toBe(16);
});

test('a frame that is cut short is refused', () => {
  const frame = encodeFrame({ bytes: new Uint8Array(10) });
  expect(() => decodeFrame(frame.subarray(0, -1))).toThrow('cut short');
});

test('a long list of like records names its keys once', () => {
  const list = many((index) => ({ departure: index, seats: index % 2 ? null : { captain: 1 } }));
  expect(cross(list)).toStrictEqual(list);
  expect(new TextDecoder().decode(encodeFrame(list)).match(/departure/g)).toHaveLength(1);
});

test.each([{ a: 1 }, { a: 1, b: 2, c: 3 }, { b: 2, a: 1 }, {}, [1, 2], null, 'ab'])(
  'a long list of records keeps the unlike item %j',
  (odd) => {
    for (const place of [0, 1199]) {
      const list = many((index) => (index === place ? odd : { a: index, b: 0 }));
      expect(JSON.stringify(cross(list))).toBe(JSON.stringify(list));
    }
  },
);
