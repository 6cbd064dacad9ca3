import { describe, expect, test } from 'vitest';
import { readOrLibrary } from '../../../src-main/import/or-library.ts';
import { dataPath, fileAt, hasData, publishedOptima, textFile } from '../../support/data.ts';
import { matrixOf } from '../../support/models.ts';

const read = (text, name = 'model.txt') => readOrLibrary(textFile(name, text));
const matrix = matrixOf(3, [
  [10, [0, 2]],
  [7.5, [1]],
]);

describe('OR-Library files', () => {
  test.each([
    ['by column', 'model.txt', '3 2\n10 2 1 3\n7.5 1 2\n', false],
    ['by column on one line', 'model.txt', '3 2 10 2 1 3 7.5 1 2', false],
    ['by column under a misleading name', 'scp.txt', '3 2\r\n10 2 1 3\r\n75e-1 1 2', false],
    ['by column and named rail', 'data/Rail9.txt', '3 2\n10 2 1 3\n7.5 1 2\n', true],
    ['by row', 'model.txt', ' 3 2\n 10 7.5\n 1\n 1\n 1\n 2\n 1\n 1\n', true],
  ])('%s', (_, name, text, cover) => {
    expect(read(text, name)).toMatchObject({
      cover,
      model: { matrix, rowIds: ['1', '2', '3'], columnIds: null },
    });
  });

  test.each([
    ['3 2\n10 2 1 4\n7 1 2\n', /line 2: Expected a row number .* 1 to 3.* "4"/],
    ['3 2\n10 2 1 1\n7 1 2\n', /line 2: .*column 1 names row 1 twice/],
    ['3 2\r10 2 1 3\rx7 1 2\r', /line 3: Expected a cost .* "x7"/],
    ['3 2\n10 2 1 3\n1e13 1 2\n', /line 3: Expected a cost/],
    ['3 3\n10 2 1 3\n7 1 2\n\n', /line 3: The file ends/],
    ['3 2\n10 2 1 3\n7 1 2\n8 1 3\n', /line 4: .*more follows/],
    ['3 9999999999\n', /line 1: Expected the number of columns/],
    ['1 1 5 1 1', /fits both/],
  ])('refuses %j', (text, message) => {
    expect(() => read(text)).toThrow(message);
  });

  test.skipIf(!hasData)('the public models have their published sizes, whatever their names', () => {
    const models = publishedOptima().filter(({ file }) => file.endsWith('.txt'));
    expect(models.length).toBeGreaterThan(0);
    for (const { file, rows, columns } of models) {
      const { model, cover } = readOrLibrary({ ...fileAt(dataPath('models', file)), name: 'model' });
      expect([model.matrix.rowCount, model.matrix.costs.length, cover], file).toEqual([
        rows,
        columns,
        file.startsWith('scp'),
      ]);
    }
  });
});
