// The dual simplex method with steepest edge (Forrest and Goldfarb 1992) for  min c·x,  Ax − s = 0.
// Variables are the columns x and then the logicals s, one for each row. All have two finite bounds, so
// any basis is dual feasible once each nonbasic variable is at the bound that its reduced cost asks for.
// Nothing here is trusted: bounds are derived from the duals afterwards (lagrangian.ts).
import type { EtaFile } from './eta-file.ts';
import { factor } from './factor.ts';
import type { Meter } from './goal.ts';
import { rowListsOf, type Program, type RowLists } from './program.ts';
import { chooseEntering } from './ratio-test.ts';
import { noise } from './select.ts';
import { CHOSEN, OUT } from './states.ts';

/** For each row, a column j or the logical of row i as ~i, and its steepest-edge weight. */
export interface Basis {
  readonly variables: Int32Array;
  readonly weights: Float64Array;
}

export type Outcome = 'optimal' | 'infeasible' | 'above' | 'unfinished';

const PRIMAL_TOLERANCE = 1e-7;

export class Simplex {
  readonly program: Program;
  readonly rowLists: RowLists;
  /** By variable. */
  readonly moves: Int8Array;
  readonly reduced: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly pivotRow: Float64Array;
  readonly candidates: Int32Array;
  flipCount = 0;
  dualTolerance = 0.5;
  /** With the perturbed costs. It only rises as the method runs. */
  objective = 0.5;
  /** A row of the inverse. After 'infeasible', the duals of the proof. */
  readonly ray: Float64Array;
  readonly #costs: Float64Array;
  readonly #isBasic: Uint8Array;
  /** By row. */
  readonly #basis: Int32Array;
  readonly #weights: Float64Array;
  readonly #values: Float64Array;
  readonly #column: Float64Array;
  readonly #spare: Float64Array;
  readonly #file: EtaFile;
  readonly #meter: Meter;
  #factorSize = 0;
  #updateWork = 0;

  /** Call `setCosts` next. Only the newest simplex on a `file` may be solved. */
  constructor(program: Program, states: Uint8Array, start: Basis | null, file: EtaFile, meter: Meter) {
    const columnCount = program.costs.length;
    const rowCount = program.lower.length;
    const count = columnCount + rowCount;
    this.program = program;
    this.rowLists = rowListsOf(program);
    this.moves = new Int8Array(count);
    this.reduced = new Float64Array(count);
    this.lower = new Float64Array(count);
    this.upper = new Float64Array(count);
    this.pivotRow = new Float64Array(count);
    this.candidates = new Int32Array(count);
    this.ray = new Float64Array(rowCount);
    this.#costs = new Float64Array(count);
    this.#isBasic = new Uint8Array(count);
    this.#basis = new Int32Array(rowCount);
    this.#weights = start?.weights.slice() ?? new Float64Array(rowCount).fill(1);
    this.#values = new Float64Array(rowCount);
    this.#column = new Float64Array(rowCount);
    this.#spare = new Float64Array(rowCount);
    this.#file = file;
    this.#meter = meter;
    for (let row = 0; row < rowCount; row++) {
      const variable = start === null ? ~row : start.variables[row];
      this.#basis[row] = variable < 0 ? columnCount + ~variable : variable;
      const beyondReach = this.rowLists.starts[row + 1] - this.rowLists.starts[row] + 2;
      const [low, high] = [program.lower[row], program.upper[row]];
      this.lower[columnCount + row] = low > -Infinity ? low : Math.min(high, 0) - beyondReach;
      this.upper[columnCount + row] = high < Infinity ? high : Math.max(low, 0) + beyondReach;
    }
    this.#setBounds(states);
    this.#factor();
    meter.work += 8 * program.starts[columnCount] + 20 * count + 5000;
  }

  /** Lowers each cost by up to `perturbation`, by an amount that depends on its key alone, to break ties. */
  setCosts(keys: Int32Array, perturbation: number, dualTolerance: number): void {
    const { costs } = this.program;
    this.#costs.fill(0, costs.length);
    for (let column = 0; column < costs.length; column++) {
      this.#costs[column] = costs[column] - perturbation * noise(keys[column]);
    }
    this.dualTolerance = dualTolerance;
    this.#computeReduced();
    this.#computeValues();
  }

  /** Stops early once the objective is above `ceiling`, or after so many pivots. */
  solve(ceiling: number, pivotLimit = 1000 + 50 * this.#basis.length, mayFactor = true): Outcome {
    for (let pivots = 0; pivots < pivotLimit; pivots++) {
      if (this.objective > ceiling) return 'above';
      const row = this.#chooseLeaving();
      if (row < 0) return 'optimal';
      if (this.#meter.isStopped()) break;
      const result = this.#pivot(row);
      if (result === 'infeasible') return result;
      if (result === 'unstable' && !mayFactor) break;
      // Factor again once the updates have cost about as much as doing so.
      if (mayFactor && (result === 'unstable' || this.#updateWork > 40 * this.#factorSize + 2000)) {
        this.#factor();
        this.#computeReduced();
        this.#computeValues();
      }
    }
    return 'unfinished';
  }

  /** Returns a function that tries narrower states for a few pivots, each time from the present basis. */
  prober(): (states: Uint8Array, ceiling: number, pivotLimit: number) => number {
    const parts = [this.moves, this.reduced, this.#costs, this.#isBasic, this.#basis, this.#weights];
    const saved = parts.map((part) => part.slice());
    const { count } = this.#file;
    return (states, ceiling, pivotLimit) => {
      parts.forEach((part, at) => part.set(saved[at]));
      this.#file.count = count;
      this.#setBounds(states);
      this.#computeValues();
      return this.solve(ceiling, pivotLimit, false) === 'infeasible' ? Infinity : this.objective;
    };
  }

  duals(): Float64Array {
    const duals = new Float64Array(this.#basis.length);
    for (let row = 0; row < duals.length; row++) duals[row] = this.#costs[this.#basis[row]];
    this.#file.backward(duals);
    return duals;
  }

  /** The value of each column. */
  solution(): Float64Array {
    const values = new Float64Array(this.program.costs.length);
    for (let column = 0; column < values.length; column++) values[column] = this.#boundOf(column);
    for (let row = 0; row < this.#basis.length; row++) {
      if (this.#basis[row] < values.length) values[this.#basis[row]] = this.#values[row];
    }
    return values;
  }

  basis(): Basis {
    const columnCount = this.program.costs.length;
    const variables = this.#basis.map((variable) =>
      variable < columnCount ? variable : ~(variable - columnCount),
    );
    return { variables, weights: this.#weights.slice() };
  }

  #boundOf(variable: number): number {
    return this.moves[variable] < 0 ? this.upper[variable] : this.lower[variable];
  }

  #setBounds(states: Uint8Array): void {
    const { lower, upper, moves } = this;
    for (let column = 0; column < states.length; column++) {
      lower[column] = states[column] === CHOSEN ? 1 : 0;
      upper[column] = states[column] === OUT ? 0 : 1;
      if (lower[column] === upper[column]) moves[column] = 0;
    }
  }

  #factor(): void {
    const basis = this.#basis.slice();
    const slots = factor(this.program, basis, this.#file);
    this.#spare.set(this.#weights);
    this.#isBasic.fill(0);
    for (let row = 0; row < slots.length; row++) {
      this.#basis[row] = slots[row] < 0 ? this.program.costs.length + row : basis[slots[row]];
      this.#weights[row] = slots[row] < 0 ? 1 : this.#spare[slots[row]];
      this.#isBasic[this.#basis[row]] = 1;
    }
    this.#factorSize = this.#file.size + slots.length;
    this.#updateWork = 0;
    this.#meter.work += 60 * this.#factorSize;
  }

  #computeReduced(): void {
    const { reduced, moves, lower, upper, pivotRow, dualTolerance } = this;
    const costs = this.#costs;
    const isBasic = this.#isBasic;
    this.#multiply(this.duals());
    for (let variable = 0; variable < reduced.length; variable++) {
      const cost = isBasic[variable] ? 0 : costs[variable] - pivotRow[variable];
      reduced[variable] = cost;
      if (isBasic[variable] || lower[variable] === upper[variable]) moves[variable] = 0;
      else if (cost < -dualTolerance) moves[variable] = -1;
      else if (cost > dualTolerance || moves[variable] === 0) moves[variable] = 1;
    }
  }

  #computeValues(): void {
    const values = this.#values.fill(0);
    const isBasic = this.#isBasic;
    let objective = 0;
    for (let variable = 0; variable < isBasic.length; variable++) {
      const value = this.#boundOf(variable);
      if (value === 0 || isBasic[variable]) continue;
      this.#addColumn(values, variable, -value);
      objective += value * this.#costs[variable];
    }
    this.#file.forward(values);
    for (let row = 0; row < values.length; row++) objective += values[row] * this.#costs[this.#basis[row]];
    this.objective = objective;
    this.#meter.work += 4 * isBasic.length + this.#file.size;
  }

  #addColumn(vector: Float64Array, variable: number, times: number): void {
    const { costs, starts, rows, values } = this.program;
    if (variable >= costs.length) vector[variable - costs.length] -= times;
    else {
      for (let at = starts[variable]; at < starts[variable + 1]; at++) {
        vector[rows[at]] += values === null ? times : times * values[at];
      }
    }
  }

  /** pivotRow ← v·[A −I], row by row, so that zeros in v cost nothing and legs need no multiplication. */
  #multiply(vector: Float64Array): void {
    const { starts, columns, values } = this.rowLists;
    const { legCount, costs } = this.program;
    const product = this.pivotRow.fill(0);
    let work = 0;
    for (let row = 0; row < vector.length; row++) {
      const value = vector[row];
      if (Math.abs(value) < 1e-12) continue;
      product[costs.length + row] = -value;
      const end = starts[row + 1];
      work += end - starts[row];
      if (row < legCount || values === null)
        for (let at = starts[row]; at < end; at++) product[columns[at]] += value;
      else for (let at = starts[row]; at < end; at++) product[columns[at]] += value * values[at];
    }
    this.#meter.work += work;
  }

  #chooseLeaving(): number {
    const { lower, upper } = this;
    const basis = this.#basis;
    const values = this.#values;
    const weights = this.#weights;
    let best = -1;
    let steepest = 0;
    for (let row = 0; row < basis.length; row++) {
      const below = lower[basis[row]] - values[row];
      const above = values[row] - upper[basis[row]];
      // The sum of their positive parts, with no branch to mispredict.
      const excess = 0.5 * (below + Math.abs(below) + (above + Math.abs(above)));
      if (excess * excess > steepest * weights[row] && excess > PRIMAL_TOLERANCE) {
        steepest = (excess * excess) / weights[row];
        best = row;
      }
    }
    return best;
  }

  #pivot(row: number): 'done' | 'infeasible' | 'unstable' {
    const { ray, reduced, pivotRow, moves } = this;
    const file = this.#file;
    const leaving = this.#basis[row];
    const sign = this.#values[row] > this.upper[leaving] ? 1 : -1;
    const target = sign > 0 ? this.upper[leaving] : this.lower[leaving];
    ray.fill(0)[row] = sign;
    file.backward(ray);
    this.#multiply(ray);
    const entering = chooseEntering(this, sign * (this.#values[row] - target));
    this.#meter.work += 3 * (file.size + moves.length) + 12 * ray.length + 200;
    if (entering < 0) return 'infeasible';

    const column = this.#column.fill(0);
    this.#addColumn(column, entering, 1);
    this.#spare.set(ray);
    file.forwardBoth(column, this.#spare);
    const pivot = column[row];
    const isStable = Math.abs(sign * pivot - pivotRow[entering]) <= 1e-6 * Math.abs(pivot);
    if (!isStable && this.#updateWork > 0) return 'unstable';
    this.#updateWeightsAndFile(row, sign);
    if (this.flipCount > 0) this.#flip();

    if (moves[entering] * reduced[entering] < 0) {
      // Harris's tolerance let this reduced cost pass zero. Shifting its cost keeps the step forward.
      this.#costs[entering] -= reduced[entering];
      reduced[entering] = 0;
    }
    const step = (this.#values[row] - target) / pivot;
    this.objective += step * reduced[entering];
    subtractMultiple(this.#values, step, column);
    this.#values[row] = this.#boundOf(entering) + step;
    subtractMultiple(reduced, reduced[entering] / pivotRow[entering], pivotRow);
    reduced[entering] = moves[entering] = this.#isBasic[leaving] = 0;
    moves[leaving] = this.lower[leaving] === this.upper[leaving] ? 0 : -sign;
    this.#isBasic[entering] = 1;
    this.#basis[row] = entering;
    file.count++;
    this.#updateWork += 1 + file.size + ray.length - this.#factorSize;
    return 'done';
  }

  /** The new matrix is written but not yet counted, since flips are solved with the old basis. */
  #updateWeightsAndFile(row: number, sign: number): void {
    const { ray } = this;
    const column = this.#column;
    const products = this.#spare;
    const weights = this.#weights;
    const file = this.#file;
    file.reserve(1, column.length);
    const { indexes, values } = file;
    const pivot = column[row];
    let weight = 0;
    for (let other = 0; other < ray.length; other++) weight += ray[other] * ray[other];
    weight /= pivot * pivot;
    const cross = (2 * sign) / pivot;
    let end = file.size;
    column[row] = 0;
    for (let other = 0; other < column.length; other++) {
      const value = column[other];
      indexes[end] = other;
      values[end] = value;
      end += Number(Math.abs(value) > 1e-12);
      const updated = weights[other] + value * (value * weight - cross * products[other]);
      weights[other] = updated > 1e-4 ? updated : 1e-4;
    }
    column[row] = pivot;
    weights[row] = weight;
    file.close(row, 1 / pivot, end);
    file.count--;
  }

  #flip(): void {
    const change = this.#spare.fill(0);
    for (let at = 0; at < this.flipCount; at++) {
      const variable = this.candidates[at];
      const distance = this.moves[variable] * (this.upper[variable] - this.lower[variable]);
      this.#addColumn(change, variable, distance);
      this.objective += distance * this.reduced[variable];
      this.moves[variable] *= -1;
    }
    this.#file.forward(change);
    subtractMultiple(this.#values, 1, change);
    this.#meter.work += this.#file.size;
  }
}

function subtractMultiple(vector: Float64Array, times: number, other: Float64Array): void {
  for (let at = 0; at < vector.length; at++) vector[at] -= times * other[at];
}
