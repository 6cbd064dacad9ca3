// Writes a project's data, whole or an edit at a time. The caller holds the transaction.
import type { Edit } from '../../src-shared/edit.ts';
import { columnId, columnRows, pairingAt, type Model } from '../../src-shared/model/model.ts';
import { routeKey, type Pairing } from '../../src-shared/plan/plan.ts';
import type { ProjectData } from '../../src-shared/project.ts';
import type { Leg } from '../../src-shared/schedule/schedule.ts';
import type { Database } from './database.ts';
import { toPlainSideRow } from './side-rows.ts';

type Values = (string | number | null)[];

/** A table whose rows keep their order and go by an `id`, which is the first of its fields. */
interface ListTable {
  readonly name: string;
  readonly fields: readonly string[];
}

const PAIRINGS: ListTable = { name: 'pairings', fields: ['id', 'cost', 'base', 'route'] };
const LEGS: ListTable = {
  name: 'legs',
  fields: 'id flight origin destination departure arrival fleet tail onward complement'.split(' '),
};
const STATIONS: ListTable = { name: 'stations', fields: ['code', 'zone', 'name', 'latitude', 'longitude'] };
const CREW: ListTable = { name: 'crew', fields: ['id', 'member'] };
const SIDE_ROWS: ListTable = { name: 'side_rows', fields: ['side_row'] };

const pairingValues = ({ id, cost, base, legs }: Pairing): Values => [id, cost, base, routeKey(legs)];

function legValues(id: string, leg: Leg | undefined): Values {
  if (leg === undefined) return LEGS.fields.map((field) => (field === 'id' ? id : null));
  const complement = leg.complement && JSON.stringify(leg.complement);
  return [
    id,
    leg.flight,
    leg.from,
    leg.to,
    leg.departure,
    leg.arrival,
    leg.fleet,
    leg.tail,
    leg.onward,
    complement,
  ];
}

interface ListWriter {
  replaceAll(count: number, valuesAt: (position: number) => Values): void;
  put(replaces: string | null, values: Values): void;
  remove(ids: readonly string[]): void;
}

function listWriter(database: Database, projectId: number, { name, fields }: ListTable): ListWriter {
  const slots = fields.map(() => '?').join();
  const insertSql = `INSERT INTO ${name} (project_id, position, ${fields.join()}) VALUES (?, ?, ${slots})`;
  return {
    replaceAll(count, valuesAt) {
      database.prepare(`DELETE FROM ${name} WHERE project_id = ?`).run(projectId);
      const insert = database.prepare(insertSql);
      for (let position = 0; position < count; position++)
        insert.run(projectId, position, valuesAt(position));
    },
    put(replaces, values) {
      if (replaces === null) {
        const next = database.prepare(
          `SELECT ifnull(max(position), 0) + 1 FROM ${name} WHERE project_id = ?`,
        );
        database.prepare(insertSql).run(projectId, next.pluck().get(projectId), values);
      } else {
        const update = `UPDATE ${name} SET (${fields.join()}) = (${slots}) WHERE project_id = ? AND id = ?`;
        database.prepare(update).run(values, projectId, replaces);
      }
    },
    remove(ids) {
      const statement = database.prepare(`DELETE FROM ${name} WHERE project_id = ? AND id = ?`);
      for (const id of ids) statement.run(projectId, id);
    },
  };
}

/** Writes the parts of `after` that are not the very objects in `before`. */
export function writeData(
  database: Database,
  projectId: number,
  before: ProjectData,
  after: ProjectData,
): void {
  const { model, schedule } = after;
  if (schedule.legs !== before.schedule.legs || model.rowIds !== before.model.rowIds) {
    const legs = new Map(schedule.legs.map((leg) => [leg.id, leg]));
    listWriter(database, projectId, LEGS).replaceAll(model.rowIds.length, (row) =>
      legValues(model.rowIds[row], legs.get(model.rowIds[row])),
    );
  }
  if (model !== before.model) {
    listWriter(database, projectId, PAIRINGS).replaceAll(model.matrix.costs.length, (column) =>
      pairingValues(pairingAt(model, column)),
    );
  }
  writeSmallParts(database, projectId, before, after);
}

/** Writes only the rows that an edit touches, so that saving it does not take longer as the model grows. */
export function writeEdit(
  database: Database,
  projectId: number,
  edit: Edit,
  before: ProjectData,
  after: ProjectData,
): void {
  const legs = listWriter(database, projectId, LEGS);
  const pairings = listWriter(database, projectId, PAIRINGS);
  const dropsGenerated = before.model.generated && !after.model.generated;
  if (dropsGenerated) pairings.replaceAll(0, () => []);
  const followFlights = (oldIds: readonly string[], newId: string | null): void => {
    const onward = database.prepare(
      'UPDATE legs SET onward = ? WHERE project_id = ? AND onward IN (SELECT value FROM json_each(?))',
    );
    onward.run(newId, projectId, JSON.stringify(oldIds));
    if (!dropsGenerated) rewriteRoutes(pairings, before.model, after.model, new Set(oldIds));
  };

  if (edit.kind === 'put-pairing') pairings.put(edit.replaces, pairingValues(edit.pairing));
  else if (edit.kind === 'delete-pairings') pairings.remove(edit.ids);
  else if (edit.kind === 'delete-flights') {
    legs.remove(edit.ids);
    followFlights(edit.ids, null);
  } else if (edit.kind === 'put-flight' || edit.kind === 'put-leg') {
    const id = edit.kind === 'put-leg' ? edit.leg.id : edit.id;
    if (edit.replaces !== null && edit.replaces !== id) followFlights([edit.replaces], id);
    const leg = after.schedule.legs.find((other) => other.id === id);
    legs.put(edit.replaces, legValues(id, leg));
  }
  writeSmallParts(database, projectId, before, after);
}

/** Updates or removes each pairing that flew or rode one of the flights. */
function rewriteRoutes(
  pairings: ListWriter,
  before: Model,
  after: Model,
  flightIds: ReadonlySet<string>,
): void {
  const isTouched = before.rowIds.map((id) => flightIds.has(id));
  const touched = new Set<string>();
  for (let column = 0; column < before.matrix.costs.length; column++) {
    const rides = before.details.get(column)?.legs.some((leg) => flightIds.has(leg.id));
    if (rides || columnRows(before.matrix, column).some((row) => isTouched[row]))
      touched.add(columnId(before, column));
  }
  for (let column = 0; column < after.matrix.costs.length; column++) {
    const id = columnId(after, column);
    if (touched.delete(id)) pairings.put(id, pairingValues(pairingAt(after, column)));
  }
  pairings.remove([...touched]);
}

function writeSmallParts(
  database: Database,
  projectId: number,
  before: ProjectData,
  after: ProjectData,
): void {
  const { stations } = after.schedule;
  if (stations !== before.schedule.stations) {
    listWriter(database, projectId, STATIONS).replaceAll(stations.length, (at) => {
      const { code, zone, name, latitude, longitude } = stations[at];
      return [code, zone, name, latitude, longitude];
    });
  }
  const { crew } = after;
  if (crew !== before.crew)
    listWriter(database, projectId, CREW).replaceAll(crew.length, (at) => [
      crew[at].id,
      JSON.stringify(crew[at]),
    ]);
  const { sideRows } = after.model;
  if (sideRows !== before.model.sideRows) {
    listWriter(database, projectId, SIDE_ROWS).replaceAll(sideRows.length, (at) => [
      JSON.stringify(toPlainSideRow(sideRows[at])),
    ]);
  }
  database
    .prepare(
      `UPDATE projects SET revision = revision + 1, pairings_generated = ?,
         model_revision = iif(?, revision + 1, model_revision),
         schedule_revision = iif(?, revision + 1, schedule_revision),
         crew_revision = iif(?, revision + 1, crew_revision)
       WHERE id = ?`,
    )
    .run(
      Number(after.model.generated === true),
      Number(after.model !== before.model),
      Number(after.schedule !== before.schedule),
      Number(crew !== before.crew),
      projectId,
    );
}
