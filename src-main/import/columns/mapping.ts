// From the columns that could hold each field to the one that does.
import type { ColumnChoices } from '../../../src-shared/import/choices.ts';
import { FIELDS, type Field, type Mapping, type TableKind } from '../../../src-shared/import/fields.ts';
import { quote } from '../report.ts';
import { cellAt, type Table } from '../table/table.ts';
import type { NameMatch } from './names.ts';

export const columnName = ({ header }: Table, column: number): string =>
  header.cells[column] ? quote(header.cells[column]) : `column ${column + 1}`;

/** Up to 200 filled cells from all along a column. */
export function sampleOf({ rows }: Table, column: number): string[] {
  const step = Math.max(1, Math.floor(rows.length / 200));
  const cells: string[] = [];
  for (let at = 0; at < rows.length; at += step) cells.push(cellAt(rows[at], column));
  const filled = cells.filter((cell) => cell !== '');
  if (filled.length > 0 || step === 1) return filled;
  const row = rows.find((each) => cellAt(each, column) !== '');
  return row ? [cellAt(row, column)] : [];
}

/** Most, not all: a column is known by its good cells, so that its bad ones are reported by line. */
export const mostly = (cells: readonly string[], test: (cell: string) => unknown): boolean =>
  cells.filter(test).length * 2 > cells.length;

/** The columns that the user has picked: null where a field is to have none. */
export function chosenColumns<Kind extends TableKind>(
  table: Table,
  kind: Kind,
  choices: ColumnChoices,
): Map<Field<Kind>, number | null> {
  const names = table.header.cells.map((name) => name.toLowerCase());
  const chosen = new Map<Field<Kind>, number | null>();
  for (const [field, choice] of Object.entries(choices)) {
    if (!Object.hasOwn(FIELDS[kind], field)) continue;
    let column = typeof choice === 'string' ? names.indexOf(choice.toLowerCase()) : -1;
    if (column < 0 && Number.isInteger(Number(choice))) column = Number(choice) - 1;
    if (choice === null) chosen.set(field as Field<Kind>, null);
    else if (column >= 0 && column < names.length) chosen.set(field as Field<Kind>, column);
    else table.report.error(table.header.line, `There is no column ${quote(String(choice))} for ${field}.`);
  }
  return chosen;
}

/** Gives each field its chosen column, or else its best match. Equal matches that differ are a question. */
export function bestColumns<Kind extends TableKind>(
  table: Table,
  matches: readonly (NameMatch<Field<Kind>> | null)[],
  chosen: ReadonlyMap<Field<Kind>, number | null>,
): Mapping<Kind> {
  const mapping: Mapping<Kind> = {};
  const taken = new Set(chosen.values());
  const ranked = matches
    .flatMap((match, column) =>
      match && !chosen.has(match.field) && !taken.has(column) ? { ...match, column } : [],
    )
    .sort((one, other) => one.rank - other.rank);
  for (const { field, rank, column } of ranked) {
    const first = (mapping[field] ??= column);
    if (first === column || matches[first]?.rank !== rank) continue;
    if (table.rows.every((row) => cellAt(row, first) === cellAt(row, column))) continue;
    const both = `${columnName(table, first)} (${first + 1}) and ${columnName(table, column)} (${column + 1})`;
    table.report.ask(
      'columns',
      table.header.line,
      `The columns ${both} differ, and either could be "${field}".`,
    );
  }
  for (const [field, column] of chosen) if (column !== null) mapping[field] = column;
  return mapping;
}
