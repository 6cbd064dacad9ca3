import type { CrewMember } from '../../src-shared/crew/crew.ts';
import { buildModel } from '../../src-shared/model/model.ts';
import type { Pairing } from '../../src-shared/plan/plan.ts';
import type { ProjectData } from '../../src-shared/project.ts';
import type { Complement, Leg, Station } from '../../src-shared/schedule/schedule.ts';
import type { Database } from './database.ts';
import { fromPlainSideRow, type PlainSideRow } from './side-rows.ts';

type LegRow = Omit<Leg, 'flight' | 'complement'> & { flight: string | null; complement: string | null };
type PairingRow = Omit<Pairing, 'legs'> & { route: string };

export function readData(database: Database, projectId: number): ProjectData {
  const select = <Row>(columns: string, table: string): IterableIterator<Row> =>
    database
      .prepare<[number], Row>(`SELECT ${columns} FROM ${table} WHERE project_id = ? ORDER BY position`)
      .iterate(projectId);

  const rowIds: string[] = [];
  const legs: Leg[] = [];
  const legColumns = `id, flight, origin AS "from", destination AS "to", departure, arrival, fleet, tail, onward, complement`;
  for (const row of select<LegRow>(legColumns, 'legs')) {
    rowIds.push(row.id);
    if (row.flight === null) continue;
    const complement = row.complement === null ? null : (JSON.parse(row.complement) as Complement);
    legs.push({ ...row, flight: row.flight, complement });
  }
  const stations = [...select<Station>('code, zone, name, latitude, longitude', 'stations')];
  const sideRows = [...select<{ side_row: string }>('side_row', 'side_rows')].map((row) =>
    fromPlainSideRow(JSON.parse(row.side_row) as PlainSideRow),
  );
  const generated = database
    .prepare('SELECT pairings_generated FROM projects WHERE id = ?')
    .pluck()
    .get(projectId);
  const model = buildModel(toPairings(select<PairingRow>('id, cost, base, route', 'pairings')), rowIds);
  return {
    model: { ...model, sideRows, ...(generated === 1 && { generated: true }) },
    schedule: { legs, stations },
    crew: [...select<{ member: string }>('member', 'crew')].map(
      (row) => JSON.parse(row.member) as CrewMember,
    ),
  };
}

function* toPairings(rows: Iterable<PairingRow>): Generator<Pairing> {
  for (const { id, cost, base, route } of rows) {
    const legs = (JSON.parse(route) as (string | [string])[]).map((leg) =>
      typeof leg === 'string' ? { id: leg, deadhead: false } : { id: leg[0], deadhead: true },
    );
    yield { id, cost, base, legs };
  }
}
