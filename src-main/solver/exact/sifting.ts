// The linear relaxation by sifting (Bixby, Gregory, Lustig, Marsten and Shanno 1992): solve over a
// working set of columns, price them all, add the most attractive and repeat. The first phase
// minimises artificial columns, which let any row miss its limits; the second fixes them at zero.
import type { Highs, Model } from 'highs';
import { sparseMatrix } from './highs.ts';
import { price, type Pricing } from './lagrangian.ts';
import { gather, type Program } from './program.ts';

export interface SiftingWatcher {
  shouldStop(): boolean;
  bounded(bound: number): void;
}

const ATTRACTIVE = -1e-7;
const INFEASIBLE = 1e-6;

/** Returns the pricing with the best bound met, also when stopped early. */
export function sift(highs: Highs, program: Program, watcher: SiftingWatcher): Pricing | 'infeasible' {
  const rowCount = program.lower.length;
  let best = price(program, new Float64Array(rowCount), 1);
  if (rowCount === 0) return best;
  const batch = Math.max(200, 2 * rowCount);
  const working: number[] = [];
  const isWorking = new Uint8Array(program.costs.length);

  return highs.withModel((model) => {
    const artificialCount = addArtificials(model, program);
    for (const costWeight of [0, 1] as const) {
      if (costWeight === 1) {
        const none = new Float64Array(artificialCount);
        const costs = Float64Array.from(working, (column) => program.costs[column]);
        const end = artificialCount + working.length - 1;
        model.changeColsBounds({ kind: 'range', from: 0, to: artificialCount - 1 }, none, none);
        if (working.length > 0)
          model.changeColsCost({ kind: 'range', from: artificialCount, to: end }, costs);
      }
      for (;;) {
        // Whatever ends the simplex early, the best pricing so far stays valid.
        if (watcher.shouldStop() || !solveRelaxation(highs, model, watcher)) return best;
        if (costWeight === 0 && model.getObjectiveValue() < 1e-9) break;
        const pricing = price(program, model.getSolution().rowDual, costWeight);
        if (costWeight === 0 && pricing.bound > INFEASIBLE) return 'infeasible';
        if (costWeight === 1 && pricing.bound > best.bound) {
          best = pricing;
          watcher.bounded(best.bound);
        }
        const entering = mostAttractive(pricing.reducedCosts, isWorking, batch);
        if (entering.length === 0) break;
        const columns = gather(program, entering);
        model.addCols({
          cost: columns.costs.map((cost) => cost * costWeight),
          lower: new Float64Array(entering.length),
          upper: new Float64Array(entering.length).fill(1),
          matrix: sparseMatrix(columns, rowCount),
        });
        for (const column of entering) {
          working.push(column);
          isWorking[column] = 1;
        }
      }
    }
    return best;
  });
}

/** Starts the model with two columns for each row, +1 and −1, and returns their number. */
function addArtificials(model: Model, { lower, upper }: Program): number {
  const length = 2 * lower.length;
  const columns = {
    costs: new Float64Array(length).fill(1),
    starts: Int32Array.from({ length: length + 1 }, (_, at) => at),
    rows: Int32Array.from({ length }, (_, at) => at >> 1),
    values: Float64Array.from({ length }, (_, at) => (at % 2 === 0 ? 1 : -1)),
  };
  model.options.set({ output_flag: false, presolve: 'off' });
  model.passModel({
    numCols: length,
    numRows: lower.length,
    colCost: columns.costs,
    colLower: new Float64Array(length),
    colUpper: new Float64Array(length).fill(Infinity),
    rowLower: lower,
    rowUpper: upper,
    matrix: sparseMatrix(columns, lower.length),
  });
  return length;
}

function solveRelaxation(highs: Highs, model: Model, watcher: SiftingWatcher): boolean {
  const { modelStatus } = model.run({
    [highs.constants.callbackType.simplexInterrupt](event) {
      if (watcher.shouldStop()) event.interrupt();
    },
  });
  return modelStatus === highs.constants.modelStatus.optimal;
}

function mostAttractive(reducedCosts: Float64Array, isWorking: Uint8Array, limit: number): number[] {
  const found: number[] = [];
  for (let column = 0; column < reducedCosts.length; column++) {
    if (reducedCosts[column] < ATTRACTIVE && !isWorking[column]) found.push(column);
  }
  return found.toSorted((a, b) => reducedCosts[a] - reducedCosts[b]).slice(0, limit);
}
