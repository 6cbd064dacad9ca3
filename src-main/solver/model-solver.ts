import type { Matrix, SideRow } from '../../src-shared/model/model.ts';
import type { AllIntegerSettings } from '../../src-shared/scenario.ts';

/**
 * Choose columns of least total cost so that each row is held exactly once, or at least once with
 * `cover`, and every side row is within its limits. Costs may be decimal, zero or negative. There
 * may be no rows or no columns, and a row or a column may be empty. Locks and bans are already
 * worked into the matrix.
 */
export interface Problem {
  readonly matrix: Matrix;
  readonly cover: boolean;
  readonly sideRows: readonly SideRow[];
  /** Columns of an earlier plan. A hint only: they need not be a solution. */
  readonly warmStart: readonly number[] | null;
  /** For the exact method: only solutions that cost less are wanted, and `infeasible` means that there is none. */
  readonly cutoff?: number;
  /**
   * For the exact method: it stops, `unfinished`, after about so much work, of which a core does roughly
   * 5 × 10⁸ a second. With one thread the result is then the same on every run and machine.
   */
  readonly workLimit?: number;
}

export interface Solution {
  /** `optimal` and `infeasible` are proved. `unfinished` has the best found and a valid bound. */
  readonly status: 'optimal' | 'infeasible' | 'unfinished';
  readonly columns: readonly number[] | null;
  readonly bound: number | null;
  /** A sentence for the user, such as why the method gave up. */
  readonly note?: string;
  /** What the calling thread spent, in the units of `workLimit`. */
  readonly work?: number;
}

export interface SolveControl {
  /** True once the user has stopped the run or its time is up. Ask at least ten times a second. */
  shouldStop(): boolean;
  /** Infinity without a time limit. */
  secondsLeft(): number;
  /** How many threads may compute, this one included. */
  readonly threads: number;
}

export interface ModelControl extends SolveControl {
  /** Names the phase and gives a bound that is valid for the whole problem, or null. Cheap to call. */
  progress(phase: string, bound: number | null): void;
  /** Hands over a solution that is better than every earlier one. */
  improved(columns: readonly number[]): void;
}

/** @throws InputError for a problem that the method cannot take */
export type ModelSolver = (
  problem: Problem,
  control: ModelControl,
  allInteger?: AllIntegerSettings,
) => Promise<Solution>;
