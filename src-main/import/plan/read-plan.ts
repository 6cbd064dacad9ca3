// An existing plan: as a table, as the JSON of `tripwright solve`, or in the GERAD solution format.
import { z } from 'zod';
import { routeSchema, text as textSchema } from '../../../src-shared/api/schemas.ts';
import type { DateOrder } from '../../../src-shared/import/choices.ts';
import type { Mapping } from '../../../src-shared/import/fields.ts';
import type { PairingLeg } from '../../../src-shared/plan/plan.ts';
import { groupBy } from '../group-by.ts';
import { isDeadheadWord, readFlag, readLeg, splitLists } from '../kinds/legs.ts';
import { quote, type Report, type Source } from '../report.ts';
import { readNumberColumn } from '../table/number-column.ts';
import { cellAt, type Table } from '../table/table.ts';
import { stationCode } from '../values/codes.ts';
import { dayIn, type DateEvidence } from '../values/date-order.ts';
import { readMoment, remembering } from '../values/moment.ts';
import { BadCell, readEach } from '../values/row-cells.ts';

/** `id` is a leg's id, or else a flight number that `day` and `from` narrow down. */
export interface NamedLeg extends PairingLeg {
  readonly line: number;
  readonly day?: number | null;
  readonly isUtcDay?: boolean;
  readonly from?: string | null;
}

export interface PlannedPairing extends Source {
  readonly id: string;
  readonly base: string | null;
  readonly cost: number;
  readonly legs: readonly NamedLeg[];
}

export const looksLikeGerad = (text: string): boolean =>
  /^\s*Solution\s*=\s*\{|^\s*Pairing \w+ *: *Base /im.test(text.slice(0, 4096));
export const looksLikeJson = (text: string): boolean => /^\s*(\[\s*)?\{\s*"/.test(text.slice(0, 4096));

export function readGerad(text: string, report: Report): PlannedPairing[] {
  const pairings: PlannedPairing[] = [];
  for (const [index, whole] of text.split('\n').entries()) {
    const [line, content] = [index + 1, whole.trim()];
    if (/^(Solution\s*=\s*\{|\};?|)$/i.test(content)) continue;
    const parts = /^Pairing\s+([^\s:]+)\s*:\s*Base\s+([^\s:]+)\s*:([^;:]*);$/i.exec(content);
    if (parts === null)
      report.error(line, `Expected "Pairing N : Base B : LEG, LEG;" but found ${quote(content)}.`);
    else {
      const legs = parts[3].split(',').map((leg) => ({ ...readLeg(leg.trim()), line }));
      pairings.push({ id: parts[1], base: stationCode(parts[2]), cost: 0, legs, report, line });
    }
  }
  return pairings;
}

const planSchema = z.object({
  pairings: z.array(
    z.object({ id: textSchema, cost: z.number().optional(), base: textSchema.nullish(), legs: routeSchema }),
  ),
});

export function readJsonPlan(text: string, report: Report): PlannedPairing[] {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    const position = /position (\d+)/.exec(String(error))?.[1] ?? text.length;
    throw report.fatal(text.slice(0, Number(position)).split('\n').length, 'This is not valid JSON.');
  }
  const { data, error } = planSchema.safeParse(value);
  if (error)
    throw report.fatal(
      null,
      `This JSON is not a plan: at ${error.issues[0].path.join('.') || 'its start'}, ${error.issues[0].message}.`,
    );
  return data.pairings.map(({ id, cost = 0, base = null, legs }) => ({
    id,
    cost,
    base,
    report,
    line: 1,
    legs: legs.map((leg) => ({ ...leg, line: 1 })),
  }));
}

const readDeadhead = (cell: string): boolean | null =>
  /^(op|operat(e|ed|ing))$/i.test(cell) ? false : isDeadheadWord(cell) || readFlag(cell);

export function readPlanTable(
  table: Table,
  mapping: Mapping<'plan'>,
  evidence: DateEvidence,
): (order: DateOrder) => PlannedPairing[] {
  const { rows, report, header } = table;
  const single = mapping.leg === undefined ? 'flight' : 'leg';
  const series = header.cells.flatMap((name, column) => (/^(leg|flight) ?_?\d+$/i.test(name) ? column : []));
  if (mapping.pairing === undefined || (mapping[single] ?? mapping.legs ?? series[0]) === undefined) {
    report.ask(
      'columns',
      header.line,
      'A plan needs a column for the "pairing", and one for its "legs" or for each "leg".',
    );
    return () => [];
  }
  evidence.addHeader(cellAt(header, mapping.date));
  const readDate = remembering(readMoment);
  for (const row of rows)
    evidence.add(row.line, cellAt(row, mapping.date), readDate(cellAt(row, mapping.date))?.date);
  const readCost = readNumberColumn(table, mapping.cost, 'cost', { isCost: true });
  const isListed =
    mapping[single] === undefined ||
    (mapping.legs !== undefined && rows.some((row) => /\D/.test(cellAt(row, mapping.legs))));
  const lists = splitLists(rows.map((row) => (isListed ? cellAt(row, mapping.legs) : '')));
  const ridden = splitLists(rows.map((row) => (isListed ? cellAt(row, mapping.deadhead) : '')));
  const places = new Map(rows.map((row, at) => [row, at]));
  const isUtcDay = /utc|gmt/i.test(cellAt(header, mapping.date));

  return (order) => {
    let above = '';
    const parts = readEach(table, mapping, (cells, row) => {
      const { line } = row;
      const at = places.get(row) ?? 0;
      const shared = {
        report,
        line,
        base: cells.optional('base', stationCode, ''),
        cost: readCost(cellAt(row, mapping.cost)) ?? 0,
      };
      // A blank is a merged cell, unless the table lists every leg, flown or not.
      const id = cells.text('pairing') || (mapping.riders === undefined && !isListed ? above : '');
      above = id;
      if (id === '' && mapping.riders === undefined) throw new BadCell('The pairing has no id.');
      if (isListed) {
        const own =
          series.length > 0
            ? series.flatMap((column) => (cellAt(row, column) ? readLeg(cellAt(row, column)) : []))
            : lists[at];
        const legs = own.map((leg) => ({
          id: leg.id,
          deadhead: leg.deadhead || ridden[at].some((other) => other.id === leg.id),
          line,
        }));
        return [{ ...shared, id, legs, place: 0 }];
      }
      const named = cells.required(single, readLeg, '');
      const leg: NamedLeg = {
        id: named.id,
        deadhead: cells.optional('deadhead', readDeadhead, 'yes or no') === true || named.deadhead,
        line,
        // An id needs no date, so a date that cannot be read is no fault beside one.
        day:
          single === 'leg'
            ? null
            : cells.optional('date', (cell) => dayIn(order, readDate(cell)?.date ?? null), 'a date'),
        isUtcDay: isUtcDay || readDate(cellAt(row, mapping.date))?.zone === 'UTC',
        from: cells.optional('from', stationCode, ''),
      };
      const riders = cellAt(row, mapping.riders)
        .split(' | ')
        .filter((rider) => rider !== '');
      const place =
        cells.optional('sequence', (cell) => (/^\d+$/.test(cell) ? Number(cell) : null), 'a number') ?? 0;
      return [
        ...(id === '' ? [] : [{ ...shared, id, legs: [leg], place }]),
        ...riders.map((rider) => ({
          report,
          line,
          base: null,
          cost: 0,
          id: rider,
          legs: [{ ...leg, deadhead: true }],
          place,
        })),
      ];
    }).flat();
    if (isListed) return parts;
    return Array.from(groupBy(parts, ({ id }) => id).values(), (own) => ({
      ...own[0],
      base: own.find(({ base }) => base !== null)?.base ?? null,
      cost: own.find(({ cost }) => cost !== 0)?.cost ?? 0,
      legs: own.toSorted((one, other) => one.place - other.place).flatMap(({ legs }) => legs),
    }));
  };
}
