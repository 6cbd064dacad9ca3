// The CPLEX LP format. Solvers disagree on rows with two limits, so each limit gets a row of its own.
import type { NamedModel } from './export-model.ts';

/** With one more term, a line stays within the 255 characters that the strictest readers take. */
const LINE_WIDTH = 100;

export function* lpLines({
  matrix,
  sideRows,
  cover,
  legNames,
  columnNames,
  fixed,
}: NamedModel): Generator<string> {
  function* sum(
    name: string,
    columns: Iterable<number>,
    values: Float64Array | null,
    ending: string,
  ): Generator<string> {
    let line = ` ${name}:`;
    let count = 0;
    for (const column of columns) {
      if (line.length > LINE_WIDTH) {
        yield line;
        line = ' ';
      }
      const value = values?.[count] ?? 1;
      line += ` ${value < 0 ? '-' : '+'} ${Math.abs(value) === 1 ? '' : `${Math.abs(value)} `}${columnNames[column]}`;
      count++;
    }
    yield `${line}${count === 0 ? ` 0 ${columnNames[0]}` : ''}${ending}`;
  }

  yield 'Minimize';
  yield* sum('cost', columnNames.keys(), matrix.costs, '');
  yield 'Subject To';
  const holders = legNames.map((): number[] => []);
  for (let column = 0; column < columnNames.length; column++) {
    for (let at = matrix.starts[column]; at < matrix.starts[column + 1]; at++)
      holders[matrix.rows[at]].push(column);
  }
  for (const [leg, name] of legNames.entries())
    yield* sum(name, holders[leg], null, cover ? ' >= 1' : ' = 1');
  for (const { name, lower, upper, columns, values } of sideRows) {
    if (lower === upper) yield* sum(name, columns, values, ` = ${lower}`);
    else {
      if (lower > -Infinity) yield* sum(`${name}.min`, columns, values, ` >= ${lower}`);
      if (upper < Infinity) yield* sum(`${name}.max`, columns, values, ` <= ${upper}`);
    }
  }
  // A column listed as binary would lose its bounds in some readers, so fixed ones are general integers.
  if (fixed.size > 0) yield 'Bounds';
  for (const [column, value] of fixed) yield ` ${columnNames[column]} = ${value}`;
  if (fixed.size > 0) yield 'Generals';
  for (const column of fixed.keys()) yield ` ${columnNames[column]}`;
  if (fixed.size < columnNames.length) yield 'Binaries';
  for (const [column, name] of columnNames.entries()) if (!fixed.has(column)) yield ` ${name}`;
  yield 'End';
}
