import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { exportModel } from '../../../src-main/export/export-model.ts';
import { readMps } from '../../../src-main/import/mps.ts';
import { pairingAt } from '../../../src-shared/model/model.ts';
import { highsOptimum, modelOf } from '../../support/highs.ts';
import { bruteForce, problemOf } from '../../support/models.ts';
import { plantedProblem, sideRow } from '../solver/exact/support.ts';

const folder = mkdtempSync(path.join(os.tmpdir(), 'tripwright-test-'));
afterAll(() => rmSync(folder, { recursive: true }));

function cbcOptimum(bytes, format) {
  const file = path.join(folder, `model.${format}`);
  writeFileSync(file, bytes);
  // With its preprocessing, CBC 2.10.8 misses the optimum of one of these models.
  const { stdout } = spawnSync('cbc', [file, '-preprocess', 'off', '-solve'], { encoding: 'utf8' });
  if (/infeasible/i.test(stdout) && !stdout.includes('Optimal solution found')) return null;
  return Number(/^Objective value:\s+(\S+)/m.exec(stdout)?.[1]);
}

function ownOptimum(bytes) {
  const { model, cover } = readMps({ name: 'model.mps', bytes });
  return bruteForce(problemOf(model.matrix, { cover, sideRows: model.sideRows })).cost;
}

const AWKWARD = [
  'a b',
  'a_b',
  'e1',
  '1',
  'End',
  'x: <= -3',
  'München\n',
  '',
  '*',
  "'MARKER'",
  'y'.repeat(200),
];

function expectSameOptima(optimumOf, format) {
  let solved = 0;
  for (let seed = 0; seed < 12; seed++) {
    const cover = seed % 2 === 1;
    const problem = plantedProblem(seed, {
      legs: 4,
      columns: 9,
      cover,
      sides: seed % 4,
      cost: (random) => random.int(-300, 900) / 100,
    });
    const model = { ...modelOf(problem), rowIds: AWKWARD.slice(0, 4), columnIds: AWKWARD };
    const marks =
      seed < 6
        ? { locked: [], banned: [] }
        : { locked: [pairingAt(model, 0)], banned: [pairingAt(model, 5)] };
    const kept = seed < 6 ? [] : [sideRow(1, 1, [1, 0, 0, 0, 0, -1])];
    const { cost } = bruteForce({ ...problem, sideRows: [...problem.sideRows, ...kept] });
    const found = optimumOf(exportModel(model, { cover, ...marks }, format), format);
    expect(found, `seed ${seed}`).toEqual(cost === null ? null : expect.closeTo(cost, 6));
    solved += Number(cost !== null);
  }
  expect(solved).toBeGreaterThan(8);
}

describe.each(['mps', 'lp'])('%s with awkward names, side rows, locks and bans', (format) => {
  test('has the same optimum in HiGHS', () => expectSameOptima(highsOptimum, format));
  test.skipIf(spawnSync('cbc', ['-quit']).status !== 0)(
    'has the same optimum in CBC',
    { timeout: 30_000 },
    () => expectSameOptima(cbcOptimum, format),
  );
});

test('MPS has the same optimum when read back', () => expectSameOptima(ownOptimum, 'mps'));

test('a lock that cannot be kept is refused', () => {
  const model = modelOf(plantedProblem(0, { legs: 4, columns: 3 }));
  const marked = [pairingAt(model, 0)];
  expect(() => exportModel(model, { cover: false, locked: marked, banned: marked }, 'lp')).toThrow(
    'both locked and banned',
  );
});
