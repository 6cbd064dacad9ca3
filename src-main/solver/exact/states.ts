// What has been decided about each column, and what follows from it.
import { legsEnd, type Program, type RowLists } from './program.ts';

export const FREE = 0;
export const OUT = 1;
export const CHOSEN = 2;

/** A program with its entries by row as well. */
export interface Indexed {
  readonly program: Program;
  readonly rowLists: RowLists;
}

/** A question that splits the solutions in two: does one column hold both legs, or is this column chosen? */
export type Split = { readonly leg: number; readonly otherLeg: number } | { readonly column: number };

/** In a partition, choosing a column rules out all that share a leg with it. */
export function choose({ program, rowLists }: Indexed, states: Uint8Array, column: number): void {
  if (!program.cover) {
    const { starts, columns } = rowLists;
    for (let entry = program.starts[column], end = legsEnd(program, column); entry < end; entry++) {
      const leg = program.rows[entry];
      for (let at = starts[leg]; at < starts[leg + 1]; at++) {
        if (states[columns[at]] === FREE) states[columns[at]] = OUT;
      }
    }
  }
  states[column] = CHOSEN;
}

export function decide(indexed: Indexed, states: Uint8Array, split: Split, answer: boolean): void {
  if ('column' in split) {
    if (answer) choose(indexed, states, split.column);
    else states[split.column] = OUT;
    return;
  }
  const { starts, columns } = indexed.rowLists;
  let one = starts[split.leg];
  let other = starts[split.otherLeg];
  const oneEnd = starts[split.leg + 1];
  const otherEnd = starts[split.otherLeg + 1];
  while (one < oneEnd || other < otherEnd) {
    const first = one < oneEnd ? columns[one] : states.length;
    const second = other < otherEnd ? columns[other] : states.length;
    const column = Math.min(first, second);
    if ((first === second) !== answer && states[column] === FREE) states[column] = OUT;
    if (first === column) one++;
    if (second === column) other++;
  }
}

/** Chooses each column that is the last to hold some leg. False if a leg is left with none. */
export function propagate(indexed: Indexed, states: Uint8Array): boolean {
  const { starts, columns } = indexed.rowLists;
  const { legCount, cover } = indexed.program;
  for (let hasChanged = true; hasChanged;) {
    hasChanged = false;
    for (let leg = 0; leg < legCount; leg++) {
      let count = 0;
      let last = -1;
      for (let at = starts[leg], end = starts[leg + 1]; at < end && count < 2; at++) {
        if (states[columns[at]] === OUT) continue;
        last = columns[at];
        count++;
      }
      if (count === 0) return false;
      if (count > 1 || states[last] === CHOSEN) continue;
      choose(indexed, states, last);
      hasChanged = !cover;
    }
  }
  return true;
}

export function columnsIn(states: Uint8Array, state: number): number[] {
  const columns: number[] = [];
  for (let at = states.indexOf(state); at >= 0; at = states.indexOf(state, at + 1)) columns.push(at);
  return columns;
}
