/**
 * A whole number of any size: a `number` while it is a safe integer and a `bigint` only beyond.
 * Each value thus has one form, so `===` and `<` are exact.
 *
 * Rounding is monotone, so a sum or product of safe integers that comes out safe was not rounded.
 */
export type Integer = number | bigint;

export const SAFE = Number.MAX_SAFE_INTEGER;

export function fromBigInt(value: bigint): Integer {
  const rounded = Number(value);
  return Math.abs(rounded) <= SAFE ? rounded : value;
}

export function add(a: Integer, b: Integer): Integer {
  if (typeof a === 'number' && typeof b === 'number' && Math.abs(a + b) <= SAFE) return a + b;
  return fromBigInt(BigInt(a) + BigInt(b));
}

export function multiply(a: Integer, b: Integer): Integer {
  // Adding 0 turns −0 into 0.
  if (typeof a === 'number' && typeof b === 'number' && Math.abs(a * b) <= SAFE) return a * b + 0;
  return fromBigInt(BigInt(a) * BigInt(b));
}

export function negate(a: Integer): Integer {
  return typeof a === 'number' ? 0 - a : -a;
}

/** ⌊a / b⌋ for b > 0. */
export function floorDivide(a: Integer, b: Integer): Integer {
  // A fraction a / b is at least 1 / b from a whole number, and rounding moves it by less.
  if (typeof a === 'number' && typeof b === 'number') return Math.floor(a / b);
  const dividend = BigInt(a);
  const divisor = BigInt(b);
  return fromBigInt(dividend / divisor - (dividend % divisor < 0n ? 1n : 0n));
}
