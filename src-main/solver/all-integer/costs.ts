/**
 * Decimal costs as whole multiples of one unit. A cost is taken to be the shortest decimal that
 * reads back as the same double, which is what the user typed: 0.1 is exactly one tenth.
 */

/** digits × 10^exponent */
export interface Decimal {
  readonly digits: bigint;
  readonly exponent: number;
}

export interface ScaledCosts {
  readonly costs: readonly bigint[];
  /** The largest amount that divides every cost. */
  readonly unit: Decimal;
}

function toDecimal(value: number): Decimal {
  if (Number.isSafeInteger(value)) return { digits: BigInt(value), exponent: 0 };
  const [mantissa, power = '0'] = String(value).split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return { digits: BigInt(whole + fraction), exponent: Number(power) - fraction.length };
}

function greatestCommonDivisor(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

export function scaleCosts(values: Float64Array): ScaledCosts {
  const decimals = Array.from(values, toDecimal);
  const exponent = decimals.reduce((least, decimal) => Math.min(least, decimal.exponent), 0);
  const whole = decimals.map((decimal) => decimal.digits * 10n ** BigInt(decimal.exponent - exponent));
  const digits = whole.reduce(greatestCommonDivisor, 0n) || 1n;
  return { costs: whole.map((cost) => cost / digits), unit: { digits, exponent } };
}

/** The double nearest to so many units. */
export function unscale(units: bigint, unit: Decimal): number {
  return Number(`${units * unit.digits}e${unit.exponent}`);
}
