// What a project holds after an import. Each part that the files bring takes the place of the old one.
import { buildModel, pairingAt, type Model } from '../../src-shared/model/model.ts';
import type { Pairing } from '../../src-shared/plan/plan.ts';
import type { ProjectData } from '../../src-shared/project.ts';
import { EMPTY_SCHEDULE, type Schedule } from '../../src-shared/schedule/schedule.ts';
import type { Imported } from './input-file.ts';

function* pairingsOf(model: Model, keeps: (pairing: Pairing) => boolean = () => true): Generator<Pairing> {
  for (let column = 0; column < model.matrix.costs.length; column++) {
    const pairing = pairingAt(model, column);
    if (keeps(pairing)) yield pairing;
  }
}

function withRows(model: Model, ids: readonly string[]): Model {
  const rowIds = [...new Set([...model.rowIds, ...ids])];
  if (rowIds.length === model.rowIds.length) return model;
  return { ...model, rowIds, matrix: { ...model.matrix, rowCount: rowIds.length } };
}

/** The user's own pairings outlive a new schedule if all their legs do. Generated ones may no longer be legal. */
function modelFor(schedule: Schedule, before: Model, flightIds: readonly string[]): Model {
  const ids = new Set(schedule.legs.map(({ id }) => id));
  const kept = before.generated ? [] : pairingsOf(before, ({ legs }) => legs.every(({ id }) => ids.has(id)));
  return buildModel(kept, flightIds);
}

export function mergeImport(before: ProjectData, imported: Imported): ProjectData {
  const { model, flightIds } = imported;
  const crew = imported.crew ?? before.crew;
  if (imported.schedule !== null) {
    const isSame =
      imported.schedule.legs.length === before.schedule.legs.length &&
      JSON.stringify(imported.schedule) === JSON.stringify(before.schedule);
    const schedule = isSame ? before.schedule : imported.schedule;
    return {
      schedule,
      crew,
      model:
        model ?? (isSame ? withRows(before.model, flightIds) : modelFor(schedule, before.model, flightIds)),
    };
  }
  if (model === null) return { ...before, crew, model: withRows(before.model, flightIds) };

  const legIds = before.schedule.legs.map(({ id }) => id);
  const isLeg = new Set(legIds);
  if (model.sideRows.length === 0 && model.rowIds.some((id) => isLeg.has(id)))
    return {
      ...before,
      crew,
      model: buildModel(pairingsOf(model), [...new Set([...legIds, ...model.rowIds])]),
    };
  // Pairings that name none of the schedule's legs are another problem altogether.
  const listed = before.model.matrix.costs.length === 0 && legIds.length === 0 ? before.model.rowIds : [];
  return {
    schedule: legIds.length === 0 ? before.schedule : EMPTY_SCHEDULE,
    crew,
    model: withRows(model, listed),
  };
}

/** What the user would lose, as sentences. Changes to the legs themselves are the revision's to tell. */
export function describeLosses(before: ProjectData, imported: Imported): string[] {
  if (before.model.rowIds.length + before.model.matrix.costs.length + before.crew.length === 0) return [];
  const after = mergeImport(before, imported);
  const own = before.model.generated ? 0 : before.model.matrix.costs.length;
  const lost = imported.model === null ? own - after.model.matrix.costs.length : 0;
  return [
    imported.model !== null && own > 0 && `The project's ${own} pairings are replaced.`,
    lost > 0 && `${lost} of the project's pairings name legs that are not in this schedule, and are removed.`,
    before.schedule.legs.length > 0 &&
      after.schedule.legs.length === 0 &&
      "These pairings name none of the project's legs, so its schedule is removed.",
    imported.crew !== null &&
      before.crew.length > 0 &&
      `The project's ${before.crew.length} crew are replaced.`,
    imported.bases !== null && before.schedule.legs.length > 0 && 'These become the bases of every scenario.',
  ].filter((sentence) => sentence !== false);
}
