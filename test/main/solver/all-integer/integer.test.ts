import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  add,
  floorDivide,
  fromBigInt,
  multiply,
  SAFE,
} from '../../../../src-main/solver/all-integer/integer.ts';
import { addMultiple, isTyped, rowOf } from '../../../../src-main/solver/all-integer/row.ts';

const nearAnEdge = fc
  .tuple(fc.constantFrom(0n, 94_906_265n, 2n ** 52n, 2n ** 53n, 2n ** 70n), fc.bigInt(-3n, 3n), fc.boolean())
  .map(([edge, offset, negative]) => (negative ? -edge : edge) + offset);

test('agrees with BigInt on both sides of the safe limit', () => {
  const property = fc.property(nearAnEdge, nearAnEdge, (a, b) => {
    expect(add(fromBigInt(a), fromBigInt(b))).toBe(fromBigInt(a + b));
    expect(multiply(fromBigInt(a), fromBigInt(b))).toBe(fromBigInt(a * b));
    const divisor = (b < 0n ? -b : b) + 1n;
    const remainder = a - divisor * BigInt(floorDivide(fromBigInt(a), fromBigInt(divisor)));
    expect(remainder >= 0n && remainder < divisor).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test('a row moves to BigInt only when it passes the safe limit', () => {
  const row = rowOf(0, [SAFE - 2, 5]);
  const cut = { columns: [0], entries: [1], magnitude: 1 };
  addMultiple(row, 2, cut);
  expect([isTyped(row), row.entries[0]]).toEqual([true, SAFE]);
  addMultiple(row, 2, cut);
  expect(row.entries).toEqual([2n ** 53n + 1n, 5]);
});
