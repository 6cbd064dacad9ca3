import { describe, expect, test } from 'vitest';
import { importFiles } from '../../../../src-main/import/import-files.ts';
import { solveExact } from '../../../../src-main/solver/exact/solve.ts';
import { dataPath, fileAt, hasData, publishedOptima } from '../../../support/data.ts';
import { costOf, isSolution, problemOf, recordingControl } from '../../../support/models.ts';

// These three take seconds each, and are left to the benchmark.
const quick = publishedOptima().filter(({ file }) => !/^(sppaa0[14]|eil)/.test(file));

describe.skipIf(!hasData)('published models', () => {
  test('are listed', () => {
    expect(quick.length).toBeGreaterThan(30);
  });

  test.for(quick)('$file is proved at $optimum', { timeout: 300_000 }, async ({ file, optimum }) => {
    const { model, cover } = await importFiles([fileAt(dataPath('models', file))]);
    const problem = problemOf(model.matrix, { cover, sideRows: model.sideRows });
    const control = recordingControl({ threads: 2 });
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
