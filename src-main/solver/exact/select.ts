/** A repeatable number in [0, 1) for each whole number. */
export function noise(key: number): number {
  let mixed = Math.imul(key + 1, 0x9e3779b1);
  mixed = Math.imul(mixed ^ (mixed >>> 16), 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return (mixed >>> 2) / 2 ** 30;
}

/** The indexes of the values that are at most `limit`. */
export function indexesUpTo(values: Float64Array, limit: number): Int32Array {
  const indexes = new Int32Array(values.length);
  let count = 0;
  for (let index = 0; index < values.length; index++) if (values[index] <= limit) indexes[count++] = index;
  return indexes.subarray(0, count);
}

/** Reorders `indexes` so that the `count` of least value come first and the next least follows them (Hoare). */
export function selectLeast(indexes: Int32Array, values: Float64Array, count: number): Int32Array {
  for (let low = 0, high = indexes.length - 1; low < high && count <= high;) {
    const pivot = values[indexes[low + Math.floor(noise(low + high) * (high - low))]];
    let left = low;
    let right = high;
    while (left <= right) {
      while (values[indexes[left]] < pivot) left++;
      while (values[indexes[right]] > pivot) right--;
      if (left > right) break;
      const moved = indexes[left];
      indexes[left++] = indexes[right];
      indexes[right--] = moved;
    }
    if (count <= right) high = right;
    else if (count >= left) low = left;
    else break;
  }
  return indexes.subarray(0, count);
}
