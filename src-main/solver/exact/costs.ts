// Costs in their greatest common unit, so that a better solution is better by at least 1.

export interface ScaledCosts {
  readonly costs: Float64Array;
  /** A scaled cost × `unit` / `scale` is the problem's own. */
  readonly unit: number;
  readonly scale: number;
  /** Whether every scaled cost is a whole number, so that a bound may be rounded up. */
  readonly whole: boolean;
}

export function scaleCosts(given: Float64Array): ScaledCosts {
  let largest = 0;
  for (let column = 0; column < given.length; column++) largest = Math.max(largest, Math.abs(given[column]));
  const costs = new Float64Array(given.length);
  for (let scale = 1; scale === 1 || (largest * scale <= 1e13 && scale < 1e20); scale *= 10) {
    const unit = commonUnit(given, scale, costs);
    if (unit === null) continue;
    if (unit > 1) for (let column = 0; column < costs.length; column++) costs[column] /= unit;
    return { costs, unit, scale, whole: true };
  }
  return { costs: given, unit: 1, scale: 1, whole: false };
}

/** Fills `scaled` and returns its greatest common divisor, or null at the first cost that is not whole. */
function commonUnit(given: Float64Array, scale: number, scaled: Float64Array): number | null {
  let unit = 0;
  for (let column = 0; column < given.length; column++) {
    const value = given[column] * scale;
    scaled[column] = Math.round(value);
    if (Math.abs(value - scaled[column]) > 2 * Number.EPSILON * Math.abs(value)) return null;
    for (let other = Math.abs(scaled[column]); unit !== 1 && other !== 0;) {
      const rest = unit % other;
      unit = other;
      other = rest;
    }
  }
  return unit || 1;
}

/** The median size of a sample of the costs that are not zero. Tolerances are relative to it. */
export function typicalCost(costs: Float64Array): number {
  const sample: number[] = [];
  const stride = Math.ceil(costs.length / 64);
  for (let at = 0; at < costs.length; at += stride) if (costs[at] !== 0) sample.push(Math.abs(costs[at]));
  return sample.sort((one, other) => one - other)[sample.length >> 1] ?? 1;
}
