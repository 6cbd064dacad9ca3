// Reads an MPS file, plain or gzipped, as a model. Rows of ones that must sum to 1, or to at least 1,
// are the legs. Every other row is a side row, and so are the columns that the file fixes.
import { gunzipSync } from 'node:zlib';
import { InputError } from '../../src-shared/failure.ts';
import { LIMITS } from '../../src-shared/limits.ts';
import type { Model, SideRow } from '../../src-shared/model/model.ts';
import { onlyModel, type Imported, type InputFile } from './input-file.ts';
import { MpsLines } from './mps-lines.ts';
import { readSections, type Mps, type MpsRow } from './mps-sections.ts';

const GENERAL = 'This is a general MIP, not a model of partitioning or covering';

export function unpacked({ name, bytes }: InputFile): InputFile {
  try {
    return { name, bytes: gunzipSync(bytes, { maxOutputLength: LIMITS.unpackedBytes }) };
  } catch (error) {
    const isLarge = (error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE';
    const limit = `unpacks to more than the limit of ${LIMITS.unpackedBytes / 2 ** 20} MB`;
    throw InputError.at(name, null, `This gzip archive ${isLarge ? limit : 'is damaged or cut short'}.`);
  }
}

export function readMps(file: InputFile): Imported {
  const mps = readEitherLayout(file);
  const limits = mps.rows.map(limitsOf);
  const { isLeg, signs, cover } = findLegs(mps, limits);
  if (mps.columnNames.list.length === 0) throw InputError.at(file.name, null, 'The file has no columns.');
  if (!isLeg.includes(true)) {
    throw InputError.at(file.name, null, `${GENERAL}: no row of ones must sum to 1, or to at least 1.`);
  }
  const fixed = fixedColumns(file.name, mps, limits, signs, isLeg);
  const model = modelOf(mps, limits, isLeg, fixed);
  const constant = mps.rows[mps.objective]?.rightSide ?? 0;
  const messages = [
    mps.isMaximised &&
      'The file asks for a maximum. Its costs were negated, so the cheapest plan is its best.',
    constant !== 0 && `The objective's constant of ${-constant} is left out of costs and bounds.`,
  ];
  const warnings = messages.flatMap((message) => (message ? [{ file: file.name, line: null, message }] : []));
  return { ...onlyModel({ model, cover }), warnings };
}

/** The free layout also reads any fixed file without spaces in its names. The reading that gets further complains. */
function readEitherLayout(file: InputFile): Mps {
  const free = new MpsLines(file, false);
  try {
    return readSections(free);
  } catch (complaint) {
    if (!(complaint instanceof InputError)) throw complaint;
    const fixed = new MpsLines(file, true);
    try {
      return readSections(fixed);
    } catch (other) {
      throw fixed.line > free.line ? other : complaint;
    }
  }
}

type Limits = readonly [lower: number, upper: number];

function limitsOf({ type, rightSide, range }: MpsRow): Limits {
  if (type === 'N') return [-Infinity, Infinity];
  const reach = Math.abs(range ?? (type === 'E' ? 0 : Infinity));
  const isUpward = type === 'G' || (type === 'E' && (range ?? 0) > 0);
  if (isUpward) return [rightSide, reach === Infinity ? Infinity : rightSide + reach];
  return [reach === Infinity ? -Infinity : rightSide - reach, rightSide];
}

/** `signs` has 1 for a row of ones, −1 for a row of minus ones, and otherwise 0. */
function findLegs(
  mps: Mps,
  limits: readonly Limits[],
): { isLeg: boolean[]; signs: Int8Array; cover: boolean } {
  const signs = Int8Array.from(limits, ([, upper]) => (upper < 0 ? -1 : 1));
  for (let at = 0; at < mps.entryCount; at++) {
    if (mps.entryValues[at] !== signs[mps.entryRows[at]]) signs[mps.entryRows[at]] = 0;
  }
  const legsUpTo = (most: number): boolean[] =>
    limits.map(([lower, upper], row) =>
      signs[row] > 0 ? lower === 1 && upper === most : signs[row] < 0 && upper === -1 && lower === -most,
    );
  const [exact, covered] = [legsUpTo(1), legsUpTo(Infinity)];
  const cover = covered.filter(Boolean).length > exact.filter(Boolean).length;
  return { isLeg: cover ? covered : exact, signs, cover };
}

/** Refuses a column that is not binary in effect, and returns those that are fixed at 0 and at 1. */
function fixedColumns(
  name: string,
  { columns, columnNames, entryRows, entryCount, isMaximised }: Mps,
  limits: readonly Limits[],
  signs: Int8Array,
  isLeg: readonly boolean[],
): number[][] {
  const isOnceEnough = (column: number): boolean => {
    const rows = entryRows.subarray(columns.starts[column], columns.starts[column + 1] ?? entryCount);
    if (rows.some((row) => signs[row] !== 0 && signs[row] * limits[row][signs[row] > 0 ? 1 : 0] < 2))
      return true;
    return rows.every((row) => isLeg[row]) && columns.costs[column] * (isMaximised ? -1 : 1) >= 0;
  };
  const fixed: number[][] = [[], []];
  for (let column = 0; column < columns.costs.length; column++) {
    const lower = columns.lower[column];
    const upper = Number.isNaN(columns.upper[column]) ? 1 : columns.upper[column];
    let fault: string | null = null;
    if (!columns.isInteger[column] && !(lower === upper && Number.isInteger(lower)))
      fault = 'is not marked as integer';
    else if (Math.ceil(lower) > Math.floor(upper)) fault = 'has no whole value between its bounds';
    else if (lower <= -1) fault = 'may be negative';
    else if (lower > 1 || (upper >= 2 && !isOnceEnough(column))) fault = 'may be more than 1';
    if (fault !== null) {
      throw InputError.at(
        name,
        columns.lines[column],
        `${GENERAL}: column ${columnNames.list[column]} ${fault}.`,
      );
    }
    if (upper < 1) fixed[0].push(column);
    else if (lower > 0) fixed[1].push(column);
  }
  return fixed;
}

function modelOf(
  mps: Mps,
  limits: readonly Limits[],
  isLeg: readonly boolean[],
  fixed: readonly number[][],
): Model {
  const { columns, entryRows, entryValues, entryCount, rowNames } = mps;
  const rowIds: string[] = [];
  const legs = Int32Array.from(isLeg, (is, row) => (is ? rowIds.push(rowNames.list[row]) - 1 : -1));
  const sides = limits.map(([lower, upper], row) =>
    isLeg[row] || (lower === -Infinity && upper === Infinity)
      ? null
      : { name: rowNames.list[row], lower, upper, columns: [] as number[], values: [] as number[] },
  );
  const starts = new Int32Array(columns.costs.length + 1);
  let size = 0;
  for (let column = 0, at = 0; column < columns.costs.length; column++) {
    for (const end = columns.starts[column + 1] ?? entryCount; at < end; at++) {
      const row = entryRows[at];
      if (legs[row] >= 0) entryRows[size++] = legs[row];
      sides[row]?.columns.push(column);
      sides[row]?.values.push(entryValues[at]);
    }
    starts[column + 1] = size;
  }
  fixed.forEach((members, value) => {
    const total = value * members.length;
    const values = members.map(() => 1);
    if (members.length > 0)
      sides.push({ name: `Fixed at ${value}`, lower: total, upper: total, columns: members, values });
  });
  const sideRows = sides.flatMap((side): SideRow[] =>
    side === null
      ? []
      : [{ ...side, columns: Int32Array.from(side.columns), values: Float64Array.from(side.values) }],
  );
  const costs = new Float64Array(mps.isMaximised ? columns.costs.map((cost) => 0 - cost) : columns.costs);
  const matrix = { rowCount: rowIds.length, costs, starts, rows: entryRows.slice(0, size) };
  return { matrix, rowIds, columnIds: mps.columnNames.list, details: new Map(), sideRows };
}
