// Sparse LU factorisation of a basis by Markowitz's rule with threshold pivoting (Suhl and Suhl 1990).
// A "slot" is a place in the basis as given; the factors are indexed by row alone.
import { grown, type EtaFile } from './eta-file.ts';
import type { Program } from './program.ts';

const THRESHOLD = 0.1;
const SINGULAR = 1e-9;
const LINES_SEARCHED = 3;

/** The rows or the columns of what remains to be eliminated, chained by their numbers of entries. */
class Lines {
  start = new Int32Array(0);
  length = new Int32Array(0);
  room = new Int32Array(0);
  /** The first line of each length, and each line's neighbours in its chain; -1 for none. */
  first = new Int32Array(0);
  next = new Int32Array(0);
  previous = new Int32Array(0);
  members = new Int32Array(4096);
  values = new Float64Array(4096);
  end = 0;

  reset(count: number): void {
    if (this.first.length <= count) {
      for (const name of ['start', 'length', 'room', 'first', 'next', 'previous'] as const) {
        this[name] = new Int32Array(2 * count + 2);
      }
    }
    this.first.fill(-1, 0, count + 1);
    this.length.fill(0, 0, count);
    this.end = 0;
  }

  /** Moves a line to the end of the pool, where it has `room` places. */
  place(line: number, room: number): void {
    if (this.end + room > this.members.length) {
      this.members = grown(this.members, 2 * (this.end + room));
      this.values = grown(this.values, this.members.length);
    }
    const { members, values, end } = this;
    for (let at = 0, from = this.start[line]; at < this.length[line]; at++) {
      members[end + at] = members[from + at];
      values[end + at] = values[from + at];
    }
    this.start[line] = end;
    this.room[line] = room;
    this.end += room;
  }

  append(line: number, member: number, value: number): void {
    if (this.length[line] === this.room[line]) this.place(line, 2 * this.length[line] + 4);
    const at = this.start[line] + this.length[line]++;
    this.members[at] = member;
    this.values[at] = value;
  }

  find(line: number, member: number): number {
    let at = this.start[line];
    while (this.members[at] !== member) at++;
    return at;
  }

  remove(line: number, member: number): number {
    const at = this.find(line, member);
    const value = this.values[at];
    const last = this.start[line] + --this.length[line];
    this.members[at] = this.members[last];
    this.values[at] = this.values[last];
    return value;
  }

  link(line: number): void {
    const head = this.first[this.length[line]];
    this.next[line] = head;
    this.previous[line] = -1;
    if (head >= 0) this.previous[head] = line;
    this.first[this.length[line]] = line;
  }

  unlink(line: number): void {
    const after = this.next[line];
    const before = this.previous[line];
    if (before >= 0) this.next[before] = after;
    else this.first[this.length[line]] = after;
    if (after >= 0) this.previous[after] = before;
  }
}

// One thread factors one basis at a time, so the work space is kept. Only `columns` and `upper` use values.
const columns = new Lines();
const rows = new Lines();
const upper = new Lines();
let pivotRow = 0;

/**
 * Writes the inverse of the basis to `file`, and returns the slot that pivots on each row. Variable
 * `columnCount + i` is the logical of row i, with the column −eᵢ. A row gets -1 where the basis is
 * singular, and its logical then stands in for a slot that is left out.
 */
export function factor(program: Program, basis: Int32Array, file: EtaFile): Int32Array {
  const size = basis.length;
  const slotOfRow = new Int32Array(size).fill(-1);
  const order = new Int32Array(size);
  const pivots = new Float64Array(size).fill(-1);
  const multipliers = new Float64Array(size);
  const marks = new Int32Array(size);
  load(program, basis, slotOfRow);
  file.count = 0;
  let steps = 0;
  for (let slot = choosePivot(size); slot >= 0; slot = choosePivot(size)) {
    order[steps++] = pivotRow;
    slotOfRow[pivotRow] = slot;
    pivots[pivotRow] = eliminate(slot, pivotRow, file, multipliers, marks);
  }
  while (steps > 0) {
    const row = order[--steps];
    const slot = slotOfRow[row];
    file.reserve(1, upper.length[slot]);
    let end = file.size;
    for (let at = upper.start[slot], last = at + upper.length[slot]; at < last; at++, end++) {
      file.indexes[end] = upper.members[at];
      file.values[end] = upper.values[at];
    }
    if (end > file.size || pivots[row] !== 1) file.close(row, 1 / pivots[row], end);
  }
  if (slotOfRow.includes(-1)) {
    const columnCount = program.costs.length;
    const repaired = slotOfRow.map((slot, row) => (slot < 0 ? columnCount + row : basis[slot]));
    return factor(program, repaired, file).map((slot) => slotOfRow[slot] ?? -1);
  }
  file.reserve(size, 0);
  for (let row = 0; row < size; row++) {
    if (basis[slotOfRow[row]] >= program.costs.length) file.close(row, -1, file.size);
  }
  return slotOfRow;
}

/** Logicals pivot on their own rows at once, so entries in those rows go straight to U. */
function load(
  { costs, starts, rows: entries, values }: Program,
  basis: Int32Array,
  slotOfRow: Int32Array,
): void {
  const size = basis.length;
  for (const lines of [columns, rows, upper]) lines.reset(size);
  for (let slot = 0; slot < size; slot++) {
    if (basis[slot] >= costs.length) slotOfRow[basis[slot] - costs.length] = slot;
    rows.place(slot, 12);
  }
  for (let slot = 0; slot < size; slot++) {
    const column = basis[slot];
    if (column >= costs.length) continue;
    columns.place(slot, starts[column + 1] - starts[column] + 2);
    upper.place(slot, columns.room[slot]);
    for (let at = starts[column]; at < starts[column + 1]; at++) {
      const row = entries[at];
      const value = values === null ? 1 : values[at];
      if (slotOfRow[row] >= 0) upper.append(slot, row, value);
      else {
        columns.append(slot, row, value);
        rows.append(row, slot, 0);
      }
    }
    columns.link(slot);
  }
  for (let row = 0; row < size; row++) if (slotOfRow[row] < 0) rows.link(row);
}

function leastPivot(slot: number): number {
  let largest = 0;
  for (let at = columns.start[slot], end = at + columns.length[slot]; at < end; at++) {
    largest = Math.max(largest, Math.abs(columns.values[at]));
  }
  return Math.max(SINGULAR, THRESHOLD * largest);
}

/** Returns the slot and sets `pivotRow`; -1 once no pivot is left. */
function choosePivot(size: number): number {
  let best = -1;
  let leastFill = 2 ** 30;
  let searched = 0;
  for (let length = 1; length <= size; length++) {
    for (let slot = columns.first[length]; slot >= 0; slot = columns.next[slot]) {
      const least = leastPivot(slot);
      for (let at = columns.start[slot], end = at + length; at < end; at++) {
        const fill = (length - 1) * (rows.length[columns.members[at]] - 1);
        if (fill >= leastFill || Math.abs(columns.values[at]) < least) continue;
        leastFill = fill;
        best = slot;
        pivotRow = columns.members[at];
      }
      if (best >= 0 && (leastFill === 0 || ++searched >= LINES_SEARCHED)) return best;
    }
    for (let row = rows.first[length]; row >= 0; row = rows.next[row]) {
      for (let at = rows.start[row], end = at + length; at < end; at++) {
        const slot = rows.members[at];
        const fill = (length - 1) * (columns.length[slot] - 1);
        if (fill >= leastFill || Math.abs(columns.values[columns.find(slot, row)]) < leastPivot(slot))
          continue;
        leastFill = fill;
        best = slot;
        pivotRow = row;
      }
      if (best >= 0 && (leastFill === 0 || ++searched >= LINES_SEARCHED)) return best;
    }
  }
  return best;
}

/** Writes a column of L, updates the columns that meet the pivot's row, and returns the pivot. */
function eliminate(
  slot: number,
  row: number,
  file: EtaFile,
  multipliers: Float64Array,
  marks: Int32Array,
): number {
  columns.unlink(slot);
  rows.unlink(row);
  const pivot = columns.remove(slot, row);
  rows.remove(row, slot);
  file.reserve(1, columns.length[slot]);
  const { indexes, size: from } = file;
  const to = from + columns.length[slot];
  for (let at = from, entry = columns.start[slot]; at < to; at++, entry++) {
    const other = (indexes[at] = columns.members[entry]);
    multipliers[other] = file.values[at] = columns.values[entry] / pivot;
    marks[other] = 1;
    rows.unlink(other);
    rows.remove(other, slot);
  }
  if (to > from) file.close(row, 1, to);

  for (let index = 0; index < rows.length[row]; index++) {
    const met = rows.members[rows.start[row] + index];
    columns.unlink(met);
    const value = columns.remove(met, row);
    upper.append(met, row, value);
    if (to > from) {
      const { members, values } = columns;
      for (let at = columns.start[met] + columns.length[met] - 1; at >= columns.start[met]; at--) {
        const other = members[at];
        if (marks[other] === 0) continue;
        marks[other] = 2;
        values[at] -= value * multipliers[other];
        if (Math.abs(values[at]) > 1e-13) continue;
        // Entries of ±1 cancel often.
        columns.remove(met, other);
        rows.remove(other, met);
      }
      for (let at = from; at < to; at++) {
        const other = indexes[at];
        if (marks[other] === 1) {
          columns.append(met, other, -value * multipliers[other]);
          rows.append(other, met, 0);
        } else marks[other] = 1;
      }
    }
    columns.link(met);
  }
  for (let at = from; at < to; at++) {
    marks[indexes[at]] = 0;
    rows.link(indexes[at]);
  }
  return pivot;
}
