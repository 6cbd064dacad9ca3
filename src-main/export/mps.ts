// Free MPS. The word FREE on the first line is how CBC is told so; other solvers take it as part of the name.
import type { NamedModel } from './export-model.ts';

export function* mpsLines({
  matrix,
  sideRows,
  cover,
  legNames,
  columnNames,
  fixed,
}: NamedModel): Generator<string> {
  yield* ['NAME Tripwright FREE', 'ROWS', ' N cost'];
  for (const name of legNames) yield ` ${cover ? 'G' : 'E'} ${name}`;
  for (const { name, lower, upper } of sideRows)
    yield ` ${lower === upper ? 'E' : lower > -Infinity ? 'G' : 'L'} ${name}`;

  const sideEntries: (string[] | undefined)[] = Array.from({ length: columnNames.length });
  for (const { name, columns, values } of sideRows) {
    columns.forEach((column, at) => (sideEntries[column] ??= []).push(`${name} ${values[at]}`));
  }
  yield* ['COLUMNS', " start 'MARKER' 'INTORG'"];
  for (const [column, name] of columnNames.entries()) {
    const entries = [`cost ${matrix.costs[column]}`];
    for (let at = matrix.starts[column]; at < matrix.starts[column + 1]; at++)
      entries.push(`${legNames[matrix.rows[at]]} 1`);
    for (const entry of sideEntries[column] ?? []) entries.push(entry);
    for (let at = 0; at < entries.length; at += 2) yield ` ${name} ${entries.slice(at, at + 2).join(' ')}`;
  }
  yield* [" end 'MARKER' 'INTEND'", 'RHS'];
  for (const name of legNames) yield ` limit ${name} 1`;
  for (const { name, lower, upper } of sideRows) yield ` limit ${name} ${lower > -Infinity ? lower : upper}`;

  const ranged = sideRows.filter(({ lower, upper }) => lower < upper && upper - lower < Infinity);
  if (ranged.length > 0) yield 'RANGES';
  for (const { name, lower, upper } of ranged) yield ` range ${name} ${upper - lower}`;
  yield 'BOUNDS';
  for (const [column, name] of columnNames.entries()) {
    yield ` ${fixed.has(column) ? 'FX' : 'UP'} bound ${name} ${fixed.get(column) ?? 1}`;
  }
  yield 'ENDATA';
}
