import { matrixOf, problemOf, seeded } from '../../../support/models.ts';

export const sideRow = (lower, upper, values) => ({
  name: 'hours',
  lower,
  upper,
  columns: Int32Array.from(values.keys()),
  values: Float64Array.from(values),
});

/** Random columns of two to five legs around one dear partition, which also meets the side rows. */
export function plantedProblem(
  seed,
  { legs, columns, cover = false, sides = 0, cost = (random) => random.int(10, 60) },
) {
  const random = seeded(seed);
  const planted = Array.from({ length: legs / 2 }, (_, at) => [70, [2 * at, 2 * at + 1]]);
  const others = Array.from({ length: columns }, () => [
    cost(random),
    [...new Set(Array.from({ length: random.int(2, 5) }, () => random.int(0, legs - 1)))],
  ]);
  const matrix = matrixOf(legs, [...planted, ...others]);
  const sideRows = Array.from({ length: sides }, (_, side) => {
    const values = Array.from(matrix.costs, () =>
      random() < 0.4 ? 0 : random.int(-20, 90) / (side % 2 ? 1 : 10),
    );
    const total = values.slice(0, planted.length).reduce((sum, value) => sum + value, 0);
    return sideRow(
      total - random.int(0, 6) - 0.25,
      side === 2 ? Infinity : total + random.int(0, 6) + 0.25,
      values,
    );
  });
  return problemOf(matrix, { cover, sideRows });
}
