/**
 * Costs as whole multiples of one unit. A cost is taken to be the shortest decimal that reads back
 * as the same double, which is what the user typed: 0.1 is exactly one tenth. Computed costs, such
 * as 33.333333333333336, are taken to be the fractions that they were rounded from, if those have
 * a small common denominator.
 */

const TYPED_DIGITS = 13;
const LARGEST_DENOMINATOR = 1e6;
/** Relative. It allows for a sum of a few dozen rounded terms. */
const ROUNDING = 1e-14;
/** Keeps ROUNDING far below one unit. */
const LARGEST_NUMERATOR = 1e11;

/** digits × 10^exponent, divided by the denominator if there is one. The exponent is not positive. */
export interface Unit {
  readonly digits: bigint;
  readonly exponent: number;
  /** Set where the costs were read as fractions. */
  readonly denominator: number | null;
}

export interface ScaledCosts {
  readonly costs: readonly bigint[];
  /** The largest amount that divides every cost. */
  readonly unit: Unit;
}

function toDecimal(value: number): { digits: bigint; exponent: number } {
  if (Number.isSafeInteger(value)) return { digits: BigInt(value), exponent: 0 };
  const [mantissa, power = '0'] = String(value).split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return { digits: BigInt(whole + fraction), exponent: Number(power) - fraction.length };
}

export function greatestCommonDivisor(a: bigint, b: bigint): bigint {
  if (a === 1n) return a;
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

/** ⌈a / b⌉ for b > 0. */
export function divideUp(a: bigint, b: bigint): bigint {
  return a / b + (a % b > 0n ? 1n : 0n);
}

const looksTyped = (value: number): boolean =>
  Number.isInteger(value) || Number(value.toPrecision(TYPED_DIGITS)) === value;

const isNearlyWhole = (value: number): boolean =>
  Math.abs(value - Math.round(value)) <= ROUNDING * Math.abs(value);

/** Grows the denominator by the continued fraction of each value that it does not yet serve. */
function commonDenominator(values: Float64Array): number | null {
  let common = 1;
  for (const value of values) {
    let [previous, factor, rest] = [0, 1, value * common];
    while (!isNearlyWhole(value * common * factor)) {
      rest = 1 / (rest - Math.floor(rest));
      [previous, factor] = [factor, Math.floor(rest) * factor + previous];
      if (common * factor > LARGEST_DENOMINATOR) return null;
    }
    common *= factor;
  }
  return values.every((value) => Math.abs(value * common) <= LARGEST_NUMERATOR) ? common : null;
}

export function scaleCosts(values: Float64Array): ScaledCosts {
  const denominator = values.every(looksTyped) ? null : commonDenominator(values);
  const decimals = Array.from(values, (value) =>
    toDecimal(denominator === null ? value : Math.round(value * denominator)),
  );
  const exponent = decimals.reduce((least, decimal) => Math.min(least, decimal.exponent), 0);
  const whole = decimals.map((decimal) =>
    decimal.exponent === exponent
      ? decimal.digits
      : decimal.digits * 10n ** BigInt(decimal.exponent - exponent),
  );
  const digits = whole.reduce(greatestCommonDivisor, 0n) || 1n;
  return {
    costs: digits === 1n ? whole : whole.map((cost) => cost / digits),
    unit: { digits, exponent, denominator },
  };
}

/** So many units, as a double. */
export function unscale(units: bigint, { digits, exponent, denominator }: Unit): number {
  return Number(`${units * digits}e${exponent}`) / (denominator ?? 1);
}

/** The fewest units that reach an amount. */
export function unitsReaching(amount: number, unit: Unit): bigint {
  const { digits, exponent } = toDecimal(amount);
  const power = (of: number): bigint => 10n ** BigInt(Math.max(0, of));
  return divideUp(
    digits * BigInt(unit.denominator ?? 1) * power(exponent - unit.exponent),
    unit.digits * power(unit.exponent - exponent),
  );
}
