import type { SideRow } from '../../src-shared/model/model.ts';

/** A side row as JSON can hold it: an infinite limit is null. */
export interface PlainSideRow {
  readonly name: string;
  readonly lower: number | null;
  readonly upper: number | null;
  readonly columns: readonly number[];
  readonly values: readonly number[];
}

export function toPlainSideRow({ name, lower, upper, columns, values }: SideRow): PlainSideRow {
  const limit = (value: number): number | null => (Number.isFinite(value) ? value : null);
  return { name, lower: limit(lower), upper: limit(upper), columns: [...columns], values: [...values] };
}

export function fromPlainSideRow({ name, lower, upper, columns, values }: PlainSideRow): SideRow {
  return {
    name,
    lower: lower ?? -Infinity,
    upper: upper ?? Infinity,
    columns: Int32Array.from(columns),
    values: Float64Array.from(values),
  };
}
