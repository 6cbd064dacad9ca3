import { PLAN_FORMATS, type PlanFormat } from '../../src-shared/api/export.ts';
import { InputError } from '../../src-shared/failure.ts';
import { planJson } from './plan-json.ts';
import { assignmentsTable, legsTable } from './plan-tables.ts';
import { viewOf, type PlanToExport } from './plan-view.ts';
import { tableCsv } from './table.ts';

export const PLAN_FILE_ENDINGS: Record<PlanFormat, string> = {
  xlsx: '.xlsx',
  'pairings-csv': ' pairings.csv',
  'assignments-csv': ' assignments.csv',
  book: ' pairing book.html',
  json: '.json',
};

const BY_ENDING: readonly (readonly [RegExp, PlanFormat])[] = [
  [/\.json$/i, 'json'],
  [/\.xlsx$/i, 'xlsx'],
  [/\.html?$/i, 'book'],
];

/**
 * The format that is asked for, or else the one that the file's ending names, or else assignments as CSV.
 * @throws InputError if there is no such format, or the ending promises one that is not written
 */
export function formatOfFile(name: string, asked?: string): PlanFormat {
  const format = PLAN_FORMATS.find((each) => each === asked);
  if (format) return format;
  if (asked !== undefined)
    throw new InputError(`There is no format ${asked}. Choose from ${PLAN_FORMATS.join(', ')}.`);
  if (/\.(xls[mb]?|ods|pdf|docx?|xml|tsv)$/i.test(name))
    throw InputError.at(name, null, 'A plan is written as .csv, .xlsx, .json or .html.');
  return BY_ENDING.find(([ending]) => ending.test(name))?.[1] ?? 'assignments-csv';
}

export async function exportPlan(source: PlanToExport, format: PlanFormat): Promise<Uint8Array> {
  switch (format) {
    case 'xlsx':
      return (await import('./plan-workbook.ts')).planWorkbook(viewOf(source));
    case 'pairings-csv':
      return tableCsv(legsTable(viewOf(source)));
    case 'assignments-csv':
      return tableCsv(assignmentsTable(viewOf(source)));
    case 'book':
      return new TextEncoder().encode((await import('./pairing-book.ts')).pairingBook(viewOf(source)));
    case 'json':
      return new TextEncoder().encode(planJson(source.plan));
  }
}
