import { expect, test } from 'vitest';
import { EtaFile } from '../../../../src-main/solver/exact/eta-file.ts';
import { factor } from '../../../../src-main/solver/exact/factor.ts';
import { programOf } from '../../../../src-main/solver/exact/program.ts';
import { seeded } from '../../../support/models.ts';
import { plantedProblem } from './support.ts';

test('the factors invert the basis both ways, with logicals in place of dependent columns', () => {
  const met = { regular: 0, singular: 0 };
  for (let seed = 0; seed < 60; seed++) {
    const problem = plantedProblem(seed, { legs: 12, columns: 60, sides: seed % 3 });
    const program = programOf(problem, problem.matrix.costs);
    const [size, count] = [program.lower.length, program.costs.length];
    const random = seeded(seed);
    const basis = Int32Array.from(program.lower, (_, row) =>
      random() < 0.15 ? count + row : 6 + 4 * row + random.int(0, 3),
    );
    const file = new EtaFile();
    const slots = factor(program, basis, file);
    met[slots.includes(-1) ? 'singular' : 'regular']++;

    const columns = Array.from(slots, (slot, row) => {
      const variable = slot < 0 ? count + row : basis[slot];
      const column = new Float64Array(size);
      if (variable >= count) column[variable - count] = -1;
      for (let at = program.starts[variable]; at < program.starts[variable + 1]; at++) {
        column[program.rows[at]] = program.values?.[at] ?? 1;
      }
      return column;
    });
    let error = 0;
    for (let row = 0; row < size; row++) {
      const solved = columns[row].slice();
      file.forward(solved);
      const inverseRow = new Float64Array(size).fill(1, row, row + 1);
      file.backward(inverseRow);
      columns.forEach((column, other) => {
        const product = column.reduce((sum, value, at) => sum + value * inverseRow[at], 0);
        error = Math.max(
          error,
          Math.abs(product - Number(other === row)),
          Math.abs(solved[other] - Number(other === row)),
        );
      });
    }
    expect(error, `seed ${seed}`).toBeLessThan(1e-9);
  }
  expect(Math.min(met.regular, met.singular)).toBeGreaterThanOrEqual(10);
});
