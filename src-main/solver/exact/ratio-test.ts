// The dual ratio test with bound flipping (Fourer 1994) and Harris's tolerance. As the dual step grows,
// each variable whose reduced cost changes sign moves to its other bound, which uses up some of the
// leaving row's infeasibility. The variable that would use up the rest enters the basis.

const LEAST_PIVOT = 1e-7;

export interface Nonbasics {
  /** +1 at the lower bound, −1 at the upper, and 0 for a basic or fixed variable. */
  readonly moves: Int8Array;
  readonly reduced: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** The pivot row, signed so that a step t takes t × its element from each reduced cost. */
  readonly pivotRow: Float64Array;
  /** Work space. The first `flipCount` variables are those to flip. */
  readonly candidates: Int32Array;
  flipCount: number;
  readonly dualTolerance: number;
}

/** Returns the entering variable, or -1 if flipping them all still leaves the row infeasible. */
export function chooseEntering(lp: Nonbasics, infeasibility: number): number {
  const { moves, reduced, lower, upper, pivotRow, candidates, dualTolerance } = lp;
  const count = gatherCandidates(lp, infeasibility);
  let slope = infeasibility;
  for (let passed = 0; passed < count;) {
    let step = Infinity;
    for (let at = passed; at < count; at++) {
      const variable = candidates[at];
      const ratio = (reduced[variable] + moves[variable] * dualTolerance) / pivotRow[variable];
      if (ratio < step) step = ratio;
    }
    lp.flipCount = passed;
    let entering = -1;
    let largest = 0;
    for (let at = passed; at < count; at++) {
      const variable = candidates[at];
      if (reduced[variable] / pivotRow[variable] > step) continue;
      const size = Math.abs(pivotRow[variable]);
      slope -= size * (upper[variable] - lower[variable]);
      candidates[at] = candidates[passed];
      candidates[passed++] = variable;
      if (size > largest) {
        largest = size;
        entering = variable;
      }
    }
    if (slope <= 1e-9) return entering;
  }
  return -1;
}

/** No step passes a variable that alone uses up the infeasibility, which rules out nearly all others. */
function gatherCandidates(lp: Nonbasics, infeasibility: number): number {
  const { moves, reduced, lower, upper, pivotRow, candidates, dualTolerance } = lp;
  let longest = 1e100;
  let count = 0;
  for (let variable = 0; variable < moves.length; variable++) {
    const move = moves[variable];
    const size = move * pivotRow[variable];
    const room = move * reduced[variable];
    if (room >= longest * size || size < LEAST_PIVOT) continue;
    candidates[count++] = variable;
    if (size * (upper[variable] - lower[variable]) >= infeasibility) {
      longest = Math.min(longest, (Math.max(0, room) + dualTolerance) / size);
    }
  }
  return count;
}
