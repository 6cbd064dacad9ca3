// HiGHS as an oracle that shares nothing with the solver.
import createHighs from 'highs';

const highs = await createHighs();

/** The optimum of the model in a file, or null if it has no solution. */
export function highsOptimum(bytes, format = 'mps') {
  return highs.withModel((model) => {
    model.options.set({ output_flag: false, mip_rel_gap: 0, mip_abs_gap: 0, presolve: 'off' });
    model.readModel({ format, data: format === 'lp' ? new TextDecoder().decode(bytes) : bytes });
    const { modelStatus } = model.run();
    if (modelStatus === highs.constants.modelStatus.infeasible) return null;
    if (modelStatus !== highs.constants.modelStatus.optimal)
      throw new Error(`HiGHS ended with ${modelStatus}.`);
    return model.getObjectiveValue();
  });
}

export const modelOf = ({ matrix, sideRows }) => ({
  matrix,
  sideRows,
  rowIds: Array.from({ length: matrix.rowCount }, (_, row) => String(row + 1)),
  columnIds: null,
  details: new Map(),
});
