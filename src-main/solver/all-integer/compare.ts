/** Solves one model under both transformations, and counts what each did. */
import { type AllIntegerSettings, TRANSFORMATIONS } from '../../../src-shared/scenario.ts';
import type { Attempt, Comparison, Transformation } from '../../../src-shared/tableau/comparison.ts';
import type { Problem, SolveControl } from '../model-solver.ts';
import { solveCountingWork } from './solve.ts';

/** Short runs are repeated and the best time is kept, or the first would pay for warming up the code. */
const MOST_REPEATS = 8;
const REPEAT_WITHIN_MILLISECONDS = 400;

export interface CompareJob extends Omit<Problem, 'warmStart'> {
  readonly form: AllIntegerSettings['form'];
  /** For each transformation. */
  readonly seconds: number;
}

export function compareTransformations(
  job: CompareJob,
  control: Pick<SolveControl, 'shouldStop'>,
): Comparison {
  const { matrix, cover, sideRows, form, seconds } = job;
  function attempt(transformation: Transformation): Attempt {
    const began = performance.now();
    const secondsLeft = (): number => Math.max(0, seconds - (performance.now() - began) / 1000);
    const shouldStop = (): boolean => secondsLeft() === 0 || control.shouldStop();
    const { solution, work } = solveCountingWork(
      { matrix, cover, sideRows, warmStart: null },
      { threads: 1, secondsLeft, shouldStop, progress() {}, improved() {} },
      { form, transformation },
    );
    const { status, columns, bound } = solution;
    const sum = columns?.reduce((total, column) => total + matrix.costs[column], 0) ?? null;
    const cost = status === 'optimal' ? bound : sum;
    return { transformation, status, cost, bound, ...work, seconds: (performance.now() - began) / 1000 };
  }

  const repeatUntil = performance.now() + REPEAT_WITHIN_MILLISECONDS;
  let attempts = TRANSFORMATIONS.map(attempt);
  for (let repeat = 0; repeat < MOST_REPEATS && performance.now() < repeatUntil; repeat++) {
    attempts = attempts.map((best) => {
      const again = attempt(best.transformation);
      return again.status !== 'unfinished' && again.seconds < best.seconds ? again : best;
    });
  }
  return { form, cover, attempts: [attempts[0], attempts[1]] };
}
