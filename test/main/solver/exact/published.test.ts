import { describe, expect, test } from 'vitest';
import { readOrLibrary } from '../../../../src-main/import/or-library.ts';
import { solveExact } from '../../../../src-main/solver/exact/solve.ts';
import { dataPath, fileAt, hasData, publishedOptima } from '../../../support/data.ts';
import { costOf, isSolution, problemOf, recordingControl } from '../../../support/models.ts';

const wide = publishedOptima().filter(({ file }) => /^(spp(nw|kl)|scp)/.test(file));

describe.skipIf(!hasData)('OR-Library models', () => {
  test('are listed', () => {
    expect(wide.length).toBeGreaterThan(30);
  });

  test.for(wide)('$file is proved at $optimum', { timeout: 300_000 }, async ({ file, optimum }) => {
    const { model, cover } = readOrLibrary(fileAt(dataPath('models', file)));
    const problem = problemOf(model.matrix, { cover });
    const control = recordingControl();
    const { status, columns, bound } = await solveExact(problem, control);
    expect({ status, cost: costOf(problem, columns), bound }).toEqual({
      status: 'optimal',
      cost: optimum,
      bound: optimum,
    });
    expect(isSolution(problem, columns)).toBe(true);
    expect(control.bounds).toEqual(control.bounds.toSorted((a, b) => a - b));
    expect(control.bounds.at(-1)).toBe(optimum);
  });
});
