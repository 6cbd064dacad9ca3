// One source, handed to the reader of its kind. Dates wait for their order, which other sources may settle.
import type { DateOrder } from '../../src-shared/import/choices.ts';
import type { SourceView } from '../../src-shared/import/preview.ts';
import { countKnown } from './columns/known.ts';
import {
  mapBases,
  mapCrew,
  mapPlan,
  mapScheduleTable,
  meaningsAsMapping,
  withChosenMeanings,
} from './columns/recognise.ts';
import { readBases, type ReadStation } from './kinds/bases.ts';
import type { Content } from './kinds/content.ts';
import { readCrew, type ReadMember } from './kinds/crew.ts';
import { readFlightList } from './kinds/flight-list.ts';
import { readTable } from './kinds/read-table.ts';
import {
  readGerad,
  readJsonPlan,
  readPlanTable,
  looksLikeJson,
  type PlannedPairing,
} from './plan/read-plan.ts';
import type { FlightRow } from './schedule/flight-row.ts';
import { readFlightRows } from './schedule/read-rows.ts';
import { readSsim } from './schedule/ssim.ts';
import type { Opened } from './sources.ts';
import { cellAt, findColumn, type Table } from './table/table.ts';
import type { DateEvidence } from './values/date-order.ts';

export interface Parts {
  readonly rows?: readonly FlightRow[];
  readonly contents?: readonly Content[];
  readonly stations?: readonly ReadStation[];
  readonly crew?: readonly ReadMember[];
  readonly plan?: readonly PlannedPairing[];
}

type AnyMapping = Readonly<Record<string, number | undefined>>;
type Finish = (order: DateOrder) => Parts;
const MOST_SHOWN = 100;

export function readSource(source: Opened, evidence: DateEvidence): { view: SourceView; finish: Finish } {
  const { name, format, content, report, isRemembered } = source;
  let { kind } = source;
  let mapping: AnyMapping = {};
  let count = typeof content === 'string' ? 0 : (content?.rows.length ?? 0);

  function readText(text: string): Finish {
    const parts =
      kind === 'schedule'
        ? { rows: readSsim(text, report) }
        : { plan: (looksLikeJson(text) ? readJsonPlan : readGerad)(text, report) };
    count = (parts.rows ?? parts.plan).length;
    return () => parts;
  }

  function readKind(table: Table): Finish {
    if (
      table.rows.length === 0 &&
      (kind !== null || countKnown(table.header.cells) > 1) &&
      report.errorCount === 0
    )
      throw report.fatal(table.header.line, 'There are no rows under the header.');
    if (kind === 'schedule') {
      const finish = readFlightRows(table, (mapping = mapScheduleTable(table, source.columns)), evidence);
      return (order) => ({ rows: finish(order) });
    }
    if (kind === 'crew') {
      const finish = readCrew(table, (mapping = mapCrew(table, source.columns)), evidence);
      return (order) => ({ crew: finish(order) });
    }
    if (kind === 'plan') {
      const finish = readPlanTable(table, (mapping = mapPlan(table, source.columns)), evidence);
      return (order) => ({ plan: finish(order) });
    }
    if (kind === 'bases') {
      const stations = readBases(table, (mapping = mapBases(table, source.columns)));
      return () => ({ stations });
    }
    const chosen = withChosenMeanings(table, kind === 'flights' ? 'flights' : 'pairings', source.columns);
    mapping = meaningsAsMapping(chosen, kind === 'flights' ? 'flights' : 'pairings');
    const flight = kind === 'flights' ? findColumn(chosen, 'flight', 'flights', 'id') : null;
    const read = flight === null ? readTable(chosen) : readFlightList(chosen, flight);
    kind = read.kind;
    mapping = meaningsAsMapping(chosen, kind);
    return () => ({ contents: [read] });
  }

  const isRead = content !== null && kind !== 'skip' && kind !== 'model';
  const finish = isRead
    ? report.attempt(() => (typeof content === 'string' ? readText(content) : readKind(content)))
    : null;
  const table = typeof content === 'string' ? null : content;
  const columns = (table?.header.cells.slice(0, MOST_SHOWN) ?? []).map((header, column) => ({
    header: header.slice(0, 200),
    field: Object.keys(mapping).find((field) => mapping[field] === column) ?? null,
    samples: table?.rows.slice(0, 3).map((row) => cellAt(row, column).slice(0, 60)) ?? [],
  }));
  return { view: { name, kind, format, rows: count, columns, isRemembered }, finish: finish ?? (() => ({})) };
}
