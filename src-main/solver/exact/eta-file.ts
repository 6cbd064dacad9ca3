// The inverse of a basis as a product of elementary matrices: those of L, those of U, and one for each
// pivot since (the product form of Dantzig and Orchard-Hays 1954). Each scales the pivot's element of a
// vector, and then subtracts multiples of it from others. Undoing pivots is only a matter of `count`.

const TINY = 1e-13;

export function grown<Items extends Int32Array | Float64Array>(items: Items, length: number): Items {
  const larger = (items instanceof Int32Array ? new Int32Array(length) : new Float64Array(length)) as Items;
  larger.set(items);
  return larger;
}

export class EtaFile {
  count = 0;
  pivots = new Int32Array(64);
  scales = new Float64Array(64);
  starts = new Int32Array(65);
  indexes = new Int32Array(1024);
  values = new Float64Array(1024);

  get size(): number {
    return this.starts[this.count];
  }

  /** Makes room for more matrices, with so many entries between them. */
  reserve(matrices: number, entries: number): void {
    if (this.count + matrices > this.pivots.length) {
      const length = 2 * (this.count + matrices);
      this.pivots = grown(this.pivots, length);
      this.scales = grown(this.scales, length);
      this.starts = grown(this.starts, length + 1);
    }
    if (this.size + entries > this.indexes.length) {
      const length = 2 * (this.size + entries);
      this.indexes = grown(this.indexes, length);
      this.values = grown(this.values, length);
    }
  }

  /** Ends a matrix whose entries have been written up to `end`. */
  close(pivot: number, scale: number, end: number): void {
    this.pivots[this.count] = pivot;
    this.scales[this.count] = scale;
    this.starts[++this.count] = end;
  }

  /** v ← B⁻¹v */
  forward(vector: Float64Array): void {
    const { count, pivots, scales, starts, indexes, values } = this;
    for (let eta = 0; eta < count; eta++) {
      const value = vector[pivots[eta]] * scales[eta];
      vector[pivots[eta]] = value;
      if (Math.abs(value) < TINY) continue;
      for (let at = starts[eta], end = starts[eta + 1]; at < end; at++) {
        vector[indexes[at]] -= value * values[at];
      }
    }
  }

  /** `forward` for two vectors, reading the file once. */
  forwardBoth(one: Float64Array, other: Float64Array): void {
    const { count, pivots, scales, starts, indexes, values } = this;
    for (let eta = 0; eta < count; eta++) {
      const pivot = pivots[eta];
      const first = (one[pivot] *= scales[eta]);
      const second = (other[pivot] *= scales[eta]);
      if (Math.abs(first) + Math.abs(second) < TINY) continue;
      for (let at = starts[eta], end = starts[eta + 1]; at < end; at++) {
        const index = indexes[at];
        const value = values[at];
        one[index] -= first * value;
        other[index] -= second * value;
      }
    }
  }

  /** v ← vB⁻¹ */
  backward(vector: Float64Array): void {
    const { pivots, scales, starts, indexes, values } = this;
    for (let eta = this.count - 1; eta >= 0; eta--) {
      let sum = vector[pivots[eta]];
      let otherSum = 0;
      let at = starts[eta];
      const last = starts[eta + 1] - 1;
      for (; at < last; at += 2) {
        sum -= vector[indexes[at]] * values[at];
        otherSum -= vector[indexes[at + 1]] * values[at + 1];
      }
      if (at === last) sum -= vector[indexes[at]] * values[at];
      vector[pivots[eta]] = (sum + otherSum) * scales[eta];
    }
  }
}
