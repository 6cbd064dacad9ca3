import { describe, expect, it } from 'vitest';
import { solveModel } from '../../../src-main/solver/model-job.ts';
import { EMPTY_MODEL, pairingAt } from '../../../src-shared/model/model.ts';
import {
  costOf,
  matrixOf,
  randomMatrix,
  recordingControl,
  seeded,
  subsets,
  timesHeld,
} from '../../support/models.ts';

const modelOf = (matrix) => ({
  ...EMPTY_MODEL,
  matrix,
  rowIds: Array.from({ length: matrix.rowCount }, (_, row) => `F${row}`),
  columnIds: null,
});

async function solve(model, more = {}) {
  const job = { model, method: 'auto', cover: false, locked: [], banned: [], warmStart: null, ...more };
  return (await solveModel(job, recordingControl({ improved: () => {} }))).plan;
}

/** The fewest rows left out, and the least cost at that. */
function bestByHand(matrix, cover, locked, banned) {
  let best = { uncovered: Infinity, cost: Infinity };
  for (const columns of subsets(matrix.costs.length)) {
    if (
      !locked.every((column) => columns.includes(column)) ||
      banned.some((column) => columns.includes(column))
    )
      continue;
    const held = timesHeld({ matrix }, columns);
    if (!cover && held.some((times) => times > 1)) continue;
    const found = {
      uncovered: held.filter((times) => times === 0).length,
      cost: costOf({ matrix }, columns),
    };
    if (found.uncovered < best.uncovered || (found.uncovered === best.uncovered && found.cost < best.cost))
      best = found;
  }
  return best;
}

describe.each(['auto', 'all-integer'])('%s', (method) => {
  it('flies as many flights as brute force, as cheaply, under locks and bans', async () => {
    const met = { optimal: 0, conflict: 0, 'no-pairing': 0, locked: 0, deadhead: 0 };
    for (let seed = 0; seed < 300; seed++) {
      const random = seeded(seed);
      const matrix = randomMatrix(random, { maxColumns: 10, cost: () => random.int(-2, 40) / 4 });
      const model = modelOf(matrix);
      const [cover, locked, banned] = [random() < 0.25, random() < 0.3 ? [0] : [], random() < 0.3 ? [1] : []];
      const marked = (columns) => columns.map((column) => pairingAt(model, column));
      const plan = await solve(model, { method, cover, locked: marked(locked), banned: marked(banned) });

      const best = bestByHand(matrix, cover, locked, banned);
      expect({ uncovered: plan.uncovered.length, cost: plan.cost }, `seed ${seed}`).toEqual(best);
      expect(plan.status).toBe(best.uncovered === 0 ? 'optimal' : 'infeasible');
      met[plan.uncovered[0]?.cause ?? 'optimal']++;
      met.locked += locked.length;
      met.deadhead += Number(plan.pairings.some(({ legs }) => legs.some((leg) => leg.deadhead)));
    }
    expect(Math.min(...Object.values(met))).toBeGreaterThan(20);
  });
});

describe('locks', () => {
  const model = modelOf(
    matrixOf(2, [
      [1, [0]],
      [5, [0, 1]],
      [1, [1]],
    ]),
  );
  const [first, both] = [pairingAt(model, 0), pairingAt(model, 1)];

  it.each([
    [{ locked: [first, both] }, 'The locked pairings 1 and 2 both fly F0.'],
    [{ locked: [first], banned: [first] }, 'both locked and banned'],
    [
      { locked: [{ ...first, id: 'gone', legs: [{ id: 'F7', deadhead: false }] }] },
      'gone is not in the model',
    ],
  ])('refuses %j', async (more, message) => {
    await expect(solve(model, more)).rejects.toThrow(message);
  });

  it('counts a locked pairing towards a side row', async () => {
    const side = {
      name: 'trips',
      lower: 0,
      upper: 1,
      columns: Int32Array.of(0, 2),
      values: Float64Array.of(1, 1),
    };
    const plan = await solve({ ...model, sideRows: [side] }, { locked: [first] });
    expect(plan).toMatchObject({ status: 'infeasible', cost: 1, uncovered: [{ id: 'F1' }] });
  });
});
