import { afterEach, expect, test, vi } from 'vitest';
import { superviseJob } from '../../../src-main/app/supervise.ts';
import { launchSolver } from '../../../src-main/cli/launch-solver.ts';
import { EMPTY_MODEL } from '../../../src-shared/model/model.ts';
import { plantedProblem } from '../solver/exact/support.ts';

afterEach(() => vi.restoreAllMocks());

const { matrix } = plantedProblem(3, { legs: 30, columns: 400 });
const rowIds = Array.from({ length: matrix.rowCount }, (_, row) => `F${row}`);
const model = { ...EMPTY_MODEL, matrix, rowIds, columnIds: null };
const job = {
  kind: 'model',
  input: { model, method: 'auto', cover: false, locked: [], banned: [], warmStart: null },
};

async function solveWithClock(tick) {
  let now = 0;
  vi.spyOn(Date, 'now').mockImplementation(() => (now += tick));
  return (await superviseJob(launchSolver, job, { deadline: null, threads: 1 }).ended).result.plan;
}

test(
  'a solve moves to a thread only when it keeps this one from listening',
  { timeout: 30_000 },
  async () => {
    const started = vi.fn();
    process.once('worker', started);
    const here = await solveWithClock(0);
    expect(here.status).toBe('optimal');
    expect(started).not.toHaveBeenCalled();
    expect(await solveWithClock(1000)).toMatchObject({ status: 'optimal', cost: here.cost });
    expect(started).toHaveBeenCalledOnce();
  },
);
