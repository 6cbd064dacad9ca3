// Branch and cut by HiGHS over a core: the program with only some of its columns.
import type { Highs } from 'highs';
import { sparseMatrix } from './highs.ts';
import { gather, solutionCost, type Program } from './program.ts';

export interface CoreWatcher {
  shouldStop(): boolean;
  /** A bound on the solutions within the core. */
  bounded(bound: number): void;
  /** Columns of the program. They meet the rows only to HiGHS's tolerances. */
  found(columns: readonly number[]): void;
}

/**
 * Returns true once the core's best solution has gone to `found` or it is proved to have none, and
 * false when stopped. `start` is a solution within the core.
 */
export function searchCore(
  highs: Highs,
  program: Program,
  core: readonly number[],
  start: readonly number[] | null,
  watcher: CoreWatcher,
): boolean {
  const { callbackType, modelStatus } = highs.constants;
  const columns = gather(program, core);
  const chosen = (values: Float64Array): number[] => core.filter((_, at) => values[at] > 0.5);

  return highs.withModel((model) => {
    model.options.set({ output_flag: false, mip_rel_gap: 0, mip_abs_gap: 0 });
    model.passModel({
      numCols: core.length,
      numRows: program.lower.length,
      colCost: columns.costs,
      colLower: new Float64Array(core.length),
      colUpper: new Float64Array(core.length).fill(1),
      rowLower: program.lower,
      rowUpper: program.upper,
      matrix: sparseMatrix(columns, program.lower.length),
      integrality: new Int32Array(core.length).fill(highs.constants.variableType.integer),
    });
    if (start !== null) {
      const used = new Set(start);
      model.setSolution({ colValue: Float64Array.from(core, (column) => Number(used.has(column))) });
    }
    for (;;) {
      const { modelStatus: status } = model.run({
        [callbackType.mipImprovingSolution]({ data }) {
          if (data.mip_solution?.length === core.length) watcher.found(chosen(data.mip_solution));
        },
        [callbackType.mipInterrupt](event) {
          watcher.bounded(event.data.mip_dual_bound ?? -Infinity);
          if (watcher.shouldStop()) event.interrupt();
        },
      });
      if (status === modelStatus.infeasible) return true;
      if (status === modelStatus.interrupted) return false;
      if (status !== modelStatus.optimal) throw new Error(`HiGHS ended with status ${status}.`);
      const { colValue } = model.getSolution();
      const solution = chosen(colValue);
      if (solutionCost(program, solution) < Infinity) {
        watcher.found(solution);
        return true;
      }
      // HiGHS let a side row miss its limit by a hair. Cut off that one point and search again.
      model.addRow(-Infinity, solution.length - 1, {
        indices: core.map((_, at) => at),
        values: colValue.map((value) => (value > 0.5 ? 1 : -1)),
      });
    }
  });
}
