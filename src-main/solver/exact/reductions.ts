// Presolve's rules (Hoffman and Padberg 1993; Borndörfer 1998). Each keeps at least one optimal solution.
// They work on a program without chosen columns, and mark columns in `states` and rows in `isDropped`.
import { legsEnd, type Program } from './program.ts';
import { noise } from './select.ts';
import { CHOSEN, FREE, OUT, type Indexed } from './states.ts';

/** A column outside the side rows is simply worth its cost, where it has no leg or extra cover is allowed. */
export function settleUnconstrained(program: Program, states: Uint8Array): void {
  const { costs, starts, cover } = program;
  for (let column = 0; column < costs.length; column++) {
    const isEmpty = starts[column] === starts[column + 1];
    if (states[column] !== FREE || !(isEmpty || (cover && costs[column] < 0))) continue;
    if (legsEnd(program, column) === starts[column + 1]) states[column] = costs[column] < 0 ? CHOSEN : OUT;
  }
}

/** A partition holds at most one of several equal columns that have a leg, so only the cheapest stays. */
export function dropDuplicates(program: Program, states: Uint8Array): void {
  const { costs, starts, rows, values, legCount } = program;
  const prints = Int32Array.from(program.lower, (_, row) => noise(row) * 2 ** 30);
  const mask = 2 ** Math.ceil(Math.log2(2 * costs.length + 1)) - 1;
  const table = new Int32Array(mask + 1).fill(-1);
  const hashes = new Int32Array(costs.length);
  const marks = new Int32Array(prints.length).fill(-1);
  const isSame = (one: number, other: number): boolean => {
    const shift = starts[other] - starts[one];
    if (starts[other + 1] - starts[one + 1] !== shift) return false;
    for (let at = starts[one]; at < starts[one + 1]; at++) marks[rows[at]] = one;
    for (let at = starts[other]; at < starts[other + 1]; at++) {
      if (marks[rows[at]] !== one || (values !== null && values[at] !== values[at - shift])) return false;
    }
    return true;
  };
  for (let column = 0; column < costs.length; column++) {
    if (states[column] !== FREE || starts[column] === starts[column + 1] || rows[starts[column]] >= legCount)
      continue;
    let hash = 0;
    for (let at = starts[column]; at < starts[column + 1]; at++) {
      hash = (hash + prints[rows[at]] * (values === null ? 1 : values[at])) | 0;
    }
    hashes[column] = hash;
    let place = hash & mask;
    while (table[place] >= 0 && !(hashes[table[place]] === hash && isSame(column, table[place]))) {
      place = (place + 1) & mask;
    }
    const twin = table[place];
    if (twin >= 0 && costs[twin] <= costs[column]) states[column] = OUT;
    else {
      if (twin >= 0) states[twin] = OUT;
      table[place] = column;
    }
  }
}

/** In a cover, a column gives way to one that holds all its legs and costs no more. Neither may have side rows. */
export function dropContained({ program, rowLists }: Indexed, states: Uint8Array): void {
  const { costs, starts, rows, legCount } = program;
  const lengthOf = (leg: number): number => rowLists.starts[leg + 1] - rowLists.starts[leg];
  const prints = new Int32Array(costs.length);
  for (let column = 0; column < costs.length; column++) {
    if (legsEnd(program, column) < starts[column + 1]) continue;
    for (let at = starts[column]; at < starts[column + 1]; at++) prints[column] |= 1 << rows[at];
  }
  const marks = new Int32Array(legCount).fill(-1);
  let effort = 50 * rows.length;
  for (let column = 0; column < costs.length && effort > 0; column++) {
    const print = prints[column];
    if (print === 0 || states[column] !== FREE || costs[column] < 0) continue;
    let rarest = rows[starts[column]];
    for (let at = starts[column]; at < starts[column + 1]; at++) {
      marks[rows[at]] = column;
      if (lengthOf(rows[at]) < lengthOf(rarest)) rarest = rows[at];
    }
    effort -= lengthOf(rarest);
    for (let entry = rowLists.starts[rarest]; entry < rowLists.starts[rarest + 1]; entry++) {
      const other = rowLists.columns[entry];
      if ((print & ~prints[other]) !== 0 || other === column) continue;
      if (states[other] === OUT || costs[other] > costs[column]) continue;
      let missing = starts[column + 1] - starts[column];
      for (let at = starts[other]; at < starts[other + 1]; at++) if (marks[rows[at]] === column) missing--;
      if (missing > 0) continue;
      states[column] = OUT;
      break;
    }
  }
}

/**
 * Where every column of one leg also holds a second, the second's row follows from the first's and is
 * dropped. In a partition, the second leg's other columns go with it.
 */
export function dropImpliedRows(
  { program, rowLists }: Indexed,
  states: Uint8Array,
  isDropped: Uint8Array,
): void {
  const { starts, rows, legCount, cover } = program;
  const holds = (column: number, leg: number): boolean => {
    for (let at = starts[column]; at < starts[column + 1]; at++) if (rows[at] === leg) return true;
    return false;
  };
  for (let leg = 0; leg < legCount; leg++) {
    if (isDropped[leg]) continue;
    let implied: number[] | undefined;
    for (let at = rowLists.starts[leg]; at < rowLists.starts[leg + 1] && implied?.length !== 0; at++) {
      const column = rowLists.columns[at];
      if (states[column] === OUT) continue;
      implied =
        implied?.filter((other) => holds(column, other)) ??
        [...rows.subarray(starts[column], legsEnd(program, column))].filter(
          (other) => other !== leg && !isDropped[other],
        );
    }
    for (const other of implied ?? []) {
      isDropped[other] = 1;
      for (let at = rowLists.starts[other]; !cover && at < rowLists.starts[other + 1]; at++) {
        if (!holds(rowLists.columns[at], leg)) states[rowLists.columns[at]] = OUT;
      }
    }
  }
}

const MOST_WORDS = 2 ** 23;

/** Sets of columns, as `width` words of bits each. */
interface Sets {
  readonly width: number;
  readonly ofLegs: Int32Array;
  readonly suspects: Int32Array;
  /** The words in which suspects are left. */
  readonly words: Int32Array;
}

/** In a partition, a column is out if it lacks some leg and clashes with every column that has it. */
export function dropBlockers(indexed: Indexed, states: Uint8Array): void {
  const { legCount } = indexed.program;
  const width = (states.length + 31) >> 5;
  if (width * legCount > MOST_WORDS) return;
  const ofLegs = new Int32Array(width * legCount);
  const sets = { width, ofLegs, suspects: new Int32Array(width), words: new Int32Array(width) };
  for (let leg = 0; leg < legCount; leg++) fillSet(indexed, leg, sets);
  for (let leg = 0; leg < legCount; leg++) dropBlockersOf(indexed, leg, states, sets);
}

function fillSet({ rowLists: { starts, columns } }: Indexed, leg: number, { width, ofLegs }: Sets): void {
  for (let at = starts[leg]; at < starts[leg + 1]; at++)
    ofLegs[leg * width + (columns[at] >> 5)] |= 1 << columns[at];
}

function dropBlockersOf({ program, rowLists }: Indexed, leg: number, states: Uint8Array, sets: Sets): void {
  const { width, ofLegs, suspects, words } = sets;
  for (let word = 0; word < width; word++) suspects[(words[word] = word)] = ~ofLegs[leg * width + word];
  const first = rowLists.starts[leg];
  const length = rowLists.starts[leg + 1] - first;
  let count = width;
  let isHeld = false;
  // Neighbouring columns are alike, so a prime stride clears the suspects sooner.
  for (let step = 0, at = 0; step < length && count > 0; step++, at = (at + 15_485_863) % length) {
    const column = rowLists.columns[first + at];
    if (states[column] === OUT) continue;
    isHeld = true;
    count = keepClashing(program, column, sets, count);
  }
  for (let at = 0; isHeld && at < count; at++) {
    for (let bits = suspects[words[at]]; bits !== 0; bits &= bits - 1) {
      states[32 * words[at] + 31 - Math.clz32(bits & -bits)] = OUT;
    }
  }
}

function keepClashing(
  program: Program,
  column: number,
  { width, ofLegs, suspects, words }: Sets,
  count: number,
): number {
  const { starts, rows } = program;
  const first = starts[column];
  const end = legsEnd(program, column);
  let left = 0;
  for (let at = 0; at < count; at++) {
    const word = words[at];
    let clashing = 0;
    for (let entry = first; entry < end; entry++) clashing |= ofLegs[rows[entry] * width + word];
    if ((suspects[word] &= clashing) !== 0) words[left++] = word;
  }
  return left;
}
