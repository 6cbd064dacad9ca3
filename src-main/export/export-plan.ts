import { ALL_FORMATS, PLAN_FORMATS, type PlanFormat } from '../../src-shared/api/export.ts';
import { InputError } from '../../src-shared/failure.ts';
import { planJson } from './plan-json.ts';
import { assignmentsTable, legsTable } from './plan-tables.ts';
import { viewOf, type PlanToExport } from './plan-view.ts';
import { byFlightTable, byPersonTable } from './roster-tables.ts';
import { rosterViewOf } from './roster-view.ts';
import { tableCsv } from './table.ts';

export const PLAN_FILE_ENDINGS: Record<PlanFormat, string> = {
  xlsx: '.xlsx',
  'pairings-csv': ' pairings.csv',
  'assignments-csv': ' assignments.csv',
  book: ' pairing book.html',
  json: '.json',
  'by-person-csv': ' by person.csv',
  'by-flight-csv': ' by flight.csv',
  calendars: ' calendars.zip',
};

const BY_ENDING: readonly (readonly [RegExp, PlanFormat])[] = [
  [/\.json$/i, 'json'],
  [/\.xlsx$/i, 'xlsx'],
  [/\.html?$/i, 'book'],
  [/\.zip$/i, 'calendars'],
];

/**
 * The format that is asked for, or else the one that the file's ending names, or else CSV: by person
 * for a roster, and assignments for any other plan.
 * @throws InputError if there is no such format for this plan, or the ending promises one that is not written
 */
export function formatOfFile(name: string, asked?: string, hasRoster = false): PlanFormat {
  if (asked === undefined && /\.(xls[mb]?|ods|pdf|docx?|xml|tsv|ics)$/i.test(name)) {
    const calendars = hasRoster ? ', and its calendars as .zip' : '';
    throw InputError.at(name, null, `A plan is written as .csv, .xlsx, .json or .html${calendars}.`);
  }
  const wanted =
    asked ??
    BY_ENDING.find(([ending]) => ending.test(name))?.[1] ??
    (hasRoster ? 'by-person-csv' : 'assignments-csv');
  const formats: readonly PlanFormat[] = hasRoster ? ALL_FORMATS : PLAN_FORMATS;
  const format = formats.find((each) => each === wanted);
  if (format) return format;
  if (ALL_FORMATS.some((each) => each === wanted))
    throw InputError.at(
      name,
      null,
      `The format ${wanted} needs a roster, which \`tripwright roster\` makes.`,
    );
  throw new InputError(`There is no format ${wanted}. Choose from ${formats.join(', ')}.`);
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
    case 'by-person-csv':
      return tableCsv(byPersonTable(rosterViewOf(viewOf(source))));
    case 'by-flight-csv':
      return tableCsv(byFlightTable(rosterViewOf(viewOf(source))));
    case 'calendars':
      return (await import('./calendar.ts')).calendarsZip(rosterViewOf(viewOf(source)));
  }
}
