/** A problem with every number in it made whole. */
import type { Matrix, SideRow } from '../../../src-shared/model/model.ts';
import { scaleCosts, type Unit, unitsReaching } from './costs.ts';

/** Σ value × x ≥ least, with the values by column. A side row gives one for each limit that can bind. */
export interface Limit {
  readonly values: ReadonlyMap<number, bigint>;
  readonly least: bigint;
}

export interface WholeModel {
  readonly matrix: Matrix;
  readonly cover: boolean;
  readonly costs: readonly bigint[];
  readonly unit: Unit;
  readonly limits: readonly Limit[];
}

/** Part of a model: the columns that are still free, and those that are in. The others are out. */
export interface Part {
  /** When partitioning, none shares a row with a fixed column. */
  readonly free: Int32Array;
  readonly fixed: readonly number[];
}

export function wholeModel(matrix: Matrix, cover: boolean, sideRows: readonly SideRow[] = []): WholeModel {
  return { matrix, cover, ...scaleCosts(matrix.costs), limits: sideRows.flatMap(limitsOf) };
}

export function everyColumn({ costs }: WholeModel): Part {
  return { free: new Int32Array(costs.length).map((_, column) => column), fixed: [] };
}

export function positiveSum(values: Iterable<bigint>): bigint {
  let sum = 0n;
  for (const value of values) if (value > 0n) sum += value;
  return sum;
}

export function negativeSum(values: Iterable<bigint>): bigint {
  let sum = 0n;
  for (const value of values) if (value < 0n) sum += value;
  return sum;
}

function limitsOf({ lower, upper, columns, values }: SideRow): Limit[] {
  const { costs: whole, unit } = scaleCosts(values);
  const sides = [
    { sign: 1n, amount: lower },
    { sign: -1n, amount: -upper },
  ];
  return sides.flatMap(({ sign, amount }) => {
    if (amount === -Infinity) return [];
    const signed = new Map<number, bigint>();
    columns.forEach((column, at) => signed.set(column, (signed.get(column) ?? 0n) + sign * whole[at]));
    const outOfReach = positiveSum(signed.values()) + 1n;
    // A limit carries rounding, since the locked pairings were taken off it in floating point.
    const eased = amount - 1e-10 - 1e-15 * Math.abs(amount);
    const least = Number.isFinite(eased) ? unitsReaching(eased, unit) : outOfReach;
    if (least <= negativeSum(signed.values())) return [];
    return [{ values: signed, least: least < outOfReach ? least : outOfReach }];
  });
}
