// An MPS file as the linear program that it states, whatever kind that is.
import { LIMITS } from '../../src-shared/limits.ts';
import { Names, type MpsLines } from './mps-lines.ts';

export interface MpsRow {
  readonly type: string;
  rightSide: number;
  range: number | null;
}

export interface Mps {
  readonly rowNames: Names;
  readonly rows: MpsRow[];
  /** The row of costs, or -1. */
  objective: number;
  isMaximised: boolean;
  readonly columnNames: Names;
  /** By column. `upper` is NaN for an integer column with no bound given, which by custom is binary. */
  readonly columns: Record<'costs' | 'starts' | 'lower' | 'upper' | 'lines', number[]> & {
    isInteger: boolean[];
  };
  /** The first `entryCount` are in use. Costs and zeros are not among them. */
  readonly entryRows: Int32Array;
  readonly entryValues: Float64Array;
  entryCount: number;
}

const NOT_LINEAR =
  /^(SOS|SETS|QUADOBJ|QMATRIX|QSECTION|QCMATRIX|CSECTION|INDICATORS|GENCONS|PWLOBJ|LAZYCONS|USERCUTS)$/;

export function readSections(lines: MpsLines): Mps {
  // An entry takes at least four bytes. Pages that are never written cost no memory.
  const room = Math.min(LIMITS.nonZeros, lines.bytes.length >> 2);
  const mps: Mps = {
    rowNames: new Names(lines),
    rows: [],
    objective: -1,
    isMaximised: false,
    columnNames: new Names(lines),
    columns: { costs: [], starts: [], lower: [], upper: [], lines: [], isInteger: [] },
    entryRows: new Int32Array(room),
    entryValues: new Float64Array(room),
    entryCount: 0,
  };
  let objectiveName: string | null = null;
  const sections: Record<string, () => (field: number) => void> = {
    NAME: () => () => {},
    OBJSENSE: () => (field) => readSense(lines, field, mps),
    OBJNAME: () => (field) => (objectiveName = lines.text(field)),
    ROWS: () => () => readRow(lines, objectiveName, mps),
    COLUMNS: () => columnReader(lines, mps),
    RHS: () => limitReader(lines, mps, 'rightSide'),
    RANGES: () => limitReader(lines, mps, 'range'),
    BOUNDS: () => () => readBound(lines, mps),
  };
  const seen = new Set<string>();
  let read: ((field: number) => void) | undefined;
  while (lines.next()) {
    const word = lines.isFlush ? lines.text(0).toUpperCase() : '';
    if (word === 'ENDATA') return mps;
    if (NOT_LINEAR.test(word) && lines.count <= 2) {
      lines.refuse(
        `This is a general MIP, not a model of partitioning or covering: it has a ${word} section.`,
      );
    }
    // Free MPS lets data start in the first column too, so a section's name is a heading only once.
    if (Object.hasOwn(sections, word) && !seen.has(word) && (lines.count <= 2 || word === 'NAME')) {
      if (word === 'ROWS' && seen.has('COLUMNS')) lines.refuse('ROWS must come before COLUMNS.');
      seen.add(word);
      read = sections[word]();
      if (word.startsWith('OBJ') && lines.count === 2) read(1);
    } else if (read !== undefined) read(0);
    else lines.refuse(`Expected NAME or ROWS but found "${lines.text(0)}".`);
  }
  return lines.refuse('The file ends without ENDATA. It may be cut short.');
}

function readSense(lines: MpsLines, field: number, mps: Mps): void {
  const sense = lines.text(field);
  if (!/^(min|max)(imi[sz]e)?$/i.test(sense)) lines.refuse(`Expected MIN or MAX but found "${sense}".`);
  mps.isMaximised = /^max/i.test(sense);
}

function readRow(lines: MpsLines, objectiveName: string | null, mps: Mps): void {
  const type = lines.text(0).toUpperCase();
  if (lines.count !== 2 || !/^[NELG]$/.test(type))
    lines.refuse('Expected a type (N, E, L or G) and a row name.');
  if (mps.rowNames.find(1) >= 0) lines.refuse(`There is already a row ${lines.text(1)}.`);
  if (mps.rows.length > LIMITS.legs) lines.refuse(`A model may have at most ${LIMITS.legs} rows.`);
  const row = mps.rowNames.add(1);
  mps.rows.push({ type, rightSide: 0, range: null });
  if (type === 'N' && mps.objective < 0 && (objectiveName ?? lines.text(1)) === lines.text(1))
    mps.objective = row;
}

function rowAt(lines: MpsLines, field: number, mps: Mps): number {
  const row = mps.rowNames.find(field);
  return row >= 0 ? row : lines.refuse(`There is no row ${lines.text(field)} under ROWS.`);
}

function columnReader(lines: MpsLines, mps: Mps): () => void {
  const { columns, columnNames } = mps;
  const lastColumn = new Int32Array(mps.rows.length).fill(-1);
  let isInteger = false;
  return () => {
    if (lines.count >= 3 && mps.rowNames.find(1) < 0 && /MARKER/i.test(lines.text(lines.count - 2))) {
      const marker = lines.text(lines.count - 1);
      if (!/INT(ORG|END)/i.test(marker)) lines.refuse(`Expected 'INTORG' or 'INTEND' but found ${marker}.`);
      isInteger = /ORG/i.test(marker);
      return;
    }
    if (lines.count !== 3 && lines.count !== 5)
      lines.refuse('Expected a column name and one or two rows with values.');
    let column = columnNames.find(0);
    if (column < 0) {
      if (columns.costs.length === LIMITS.columns)
        lines.refuse(`A model may have at most ${LIMITS.columns} columns.`);
      column = columnNames.add(0);
      columns.costs.push(0);
      columns.starts.push(mps.entryCount);
      columns.lower.push(0);
      columns.upper.push(isInteger ? NaN : Infinity);
      columns.lines.push(lines.line);
      columns.isInteger.push(isInteger);
    } else if (column < columns.costs.length - 1) {
      lines.refuse(
        `Column ${lines.text(0)} began on line ${columns.lines[column]}. Its lines must stand together.`,
      );
    }
    for (let field = 1; field < lines.count; field += 2) {
      const row = rowAt(lines, field, mps);
      const value = lines.number(field + 1);
      if (Math.abs(value) > LIMITS.cost) lines.refuse(`A value may be no larger than ${LIMITS.cost}.`);
      if (lastColumn[row] === column)
        lines.refuse(`Column ${lines.text(0)} names row ${lines.text(field)} twice.`);
      lastColumn[row] = column;
      if (row === mps.objective) columns.costs[column] = value;
      else if (value !== 0) {
        if (mps.entryCount === LIMITS.nonZeros)
          lines.refuse(`A model may have at most ${LIMITS.nonZeros} entries.`);
        mps.entryRows[mps.entryCount] = row;
        mps.entryValues[mps.entryCount++] = value;
      }
    }
  };
}

function limitReader(lines: MpsLines, mps: Mps, limit: 'rightSide' | 'range'): () => void {
  const given = new Set<number>();
  return () => {
    if (lines.count < 2 || lines.count > 5) lines.refuse('Expected one or two rows with values.');
    // The name of the set may be left out.
    for (let field = lines.count % 2; field < lines.count; field += 2) {
      const row = rowAt(lines, field, mps);
      if (given.has(row)) lines.refuse(`Row ${lines.text(field)} already has a value in this section.`);
      given.add(row);
      mps.rows[row][limit] = lines.number(field + 1);
    }
  };
}

function readBound(lines: MpsLines, { columns, columnNames }: Mps): void {
  const type = lines.text(0).toUpperCase();
  if (type === 'SC' || type === 'SI') {
    lines.refuse(
      'This is a general MIP, not a model of partitioning or covering: it has a semi-continuous column.',
    );
  }
  const hasValue = /^(UP|LO|FX|UI|LI)$/.test(type);
  if (!(hasValue || /^(BV|FR|MI|PL)$/.test(type)) || lines.count < (hasValue ? 3 : 2) || lines.count > 4) {
    lines.refuse('Expected a type of bound, such as UP or BV, a column name and a value.');
  }
  // The name of the set may be left out, and a type that needs no value may still have one.
  const field = hasValue ? lines.count - 2 : lines.count > 2 && columnNames.find(2) >= 0 ? 2 : 1;
  const column = columnNames.find(field);
  if (column < 0)
    lines.refuse(
      `There is no column ${lines.text(hasValue ? field : Math.min(2, lines.count - 1))} under COLUMNS.`,
    );
  const value = hasValue ? lines.number(field + 1) : 0;
  if (/^(BV|UI|LI)$/.test(type)) columns.isInteger[column] = true;
  if (/^(LO|LI|FX|BV)$/.test(type)) columns.lower[column] = value;
  else if (type === 'FR' || type === 'MI') columns.lower[column] = -Infinity;
  if (/^(UP|UI|FX)$/.test(type)) columns.upper[column] = value;
  else if (type === 'BV') columns.upper[column] = 1;
  else if (type === 'FR' || type === 'PL' || Number.isNaN(columns.upper[column]))
    columns.upper[column] = Infinity;
}
