// Applies the reductions in rounds, making the program smaller after each, until little more goes.
import type { Meter, Part } from './goal.ts';
import { rowListsOf, type Program } from './program.ts';
import {
  dropBlockers,
  dropContained,
  dropDuplicates,
  dropImpliedRows,
  settleUnconstrained,
} from './reductions.ts';
import { CHOSEN, columnsIn, FREE, propagate } from './states.ts';

export interface Reduced extends Part {
  readonly program: Program;
}

/** `states` says which columns to start from, and which are chosen. Null if there is no solution. */
export function presolve(whole: Program, states: Uint8Array, meter: Meter): Reduced | null {
  let reduced = compact(whole, states, new Uint8Array(whole.lower.length));
  for (let isShrinking = true; isShrinking && !meter.isStopped();) {
    const { program, origins, chosen, chosenCost } = reduced;
    const indexed = { program, rowLists: rowListsOf(program) };
    const marks = new Uint8Array(origins.length);
    const isDropped = new Uint8Array(program.lower.length);
    if (program.cover) dropContained(indexed, marks);
    else {
      dropDuplicates(program, marks);
      dropBlockers(indexed, marks);
    }
    dropImpliedRows(indexed, marks, isDropped);
    settleUnconstrained(program, marks);
    if (!propagate(indexed, marks)) return null;
    meter.work += 60 * program.rows.length + 5000;

    const next = compact(program, marks, isDropped);
    isShrinking =
      next.origins.length < 0.98 * origins.length || next.program.legCount < 0.98 * program.legCount;
    reduced = {
      program: next.program,
      origins: next.origins.map((column) => origins[column]),
      chosen: [...chosen, ...next.chosen.map((column) => origins[column])],
      chosenCost: chosenCost + next.chosenCost,
    };
  }
  return reduced;
}

/** The free columns, on the rows that are neither dropped nor met by a chosen column, which none may clash with. */
export function compact(program: Program, states: Uint8Array, isDropped: Uint8Array): Reduced {
  const { costs, starts, rows, values, legCount, cover } = program;
  const chosen = columnsIn(states, CHOSEN);
  const used = new Float64Array(isDropped.length);
  for (const column of chosen) {
    for (let at = starts[column]; at < starts[column + 1]; at++)
      used[rows[at]] += values === null ? 1 : values[at];
  }
  const keptRows = [...isDropped.keys()].filter(
    (row) => row >= legCount || (!isDropped[row] && used[row] === 0),
  );
  const newRows = new Int32Array(isDropped.length).fill(-1);
  keptRows.forEach((row, at) => (newRows[row] = at));

  let count = 0;
  let size = 0;
  for (let column = 0; column < states.length; column++) {
    if (states[column] !== FREE) continue;
    count++;
    size += starts[column + 1] - starts[column];
  }
  const origins = new Int32Array(count);
  const newCosts = new Float64Array(count);
  const newStarts = new Int32Array(count + 1);
  const entries = new Int32Array(size);
  const newValues = values && new Float64Array(size);
  for (let column = 0, place = 0, end = 0; place < count; column++) {
    if (states[column] !== FREE) continue;
    for (let at = starts[column]; at < starts[column + 1]; at++) {
      if (newRows[rows[at]] < 0) continue;
      if (newValues !== null && values !== null) newValues[end] = values[at];
      entries[end++] = newRows[rows[at]];
    }
    origins[place] = column;
    newCosts[place] = costs[column];
    newStarts[++place] = end;
  }
  return {
    program: {
      legCount: keptRows.length - (isDropped.length - legCount),
      cover,
      lower: Float64Array.from(keptRows, (row) => program.lower[row] - used[row]),
      upper: Float64Array.from(keptRows, (row) => program.upper[row] - used[row]),
      costs: newCosts,
      starts: newStarts,
      rows: entries.subarray(0, newStarts[count]),
      values: newValues,
    },
    origins,
    chosen,
    chosenCost: chosen.reduce((sum, column) => sum + costs[column], 0),
  };
}
