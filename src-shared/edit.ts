import type { CrewMember } from './crew/crew.ts';
import { InputError } from './failure.ts';
import { addRow, deleteColumns, deleteRows, putColumn, renameRow } from './model/edit.ts';
import { buildModel } from './model/model.ts';
import type { Pairing } from './plan/plan.ts';
import type { ProjectData } from './project.ts';
import type { Leg, Schedule, Station } from './schedule/schedule.ts';

/** One change to a project. `replaces` is the id of what is being changed, or null to add. */
export type Edit =
  | { readonly kind: 'put-pairing'; readonly pairing: Pairing; readonly replaces: string | null }
  | { readonly kind: 'delete-pairings'; readonly ids: readonly string[] }
  | { readonly kind: 'put-flight'; readonly id: string; readonly replaces: string | null }
  | { readonly kind: 'delete-flights'; readonly ids: readonly string[] }
  | { readonly kind: 'put-leg'; readonly leg: Leg; readonly replaces: string | null }
  | { readonly kind: 'put-station'; readonly station: Station }
  | { readonly kind: 'put-crew'; readonly member: CrewMember; readonly replaces: string | null }
  | { readonly kind: 'delete-crew'; readonly ids: readonly string[] };

/**
 * The project after an edit. The renderer and main both apply it, so they hold the same data
 * without sending it. Parts that the edit leaves alone keep their identity.
 * @throws InputError if the edit is not allowed
 */
export function applyEdit(data: ProjectData, edit: Edit): ProjectData {
  const after = change(data, edit);
  // Generated pairings were legal for the schedule as it was, and may be so no longer.
  const isStale = data.model.generated && after.schedule !== data.schedule;
  return isStale ? { ...after, model: buildModel([], after.model.rowIds) } : after;
}

function change(data: ProjectData, edit: Edit): ProjectData {
  switch (edit.kind) {
    case 'put-pairing':
      return { ...data, model: putColumn(data.model, edit.pairing, edit.replaces) };
    case 'delete-pairings':
      return { ...data, model: deleteColumns(data.model, edit.ids) };
    case 'put-flight':
      return putFlight(data, edit.id, edit.replaces);
    case 'delete-flights':
      return {
        ...data,
        model: deleteRows(data.model, edit.ids),
        schedule: withoutLegs(data.schedule, edit.ids),
      };
    case 'put-leg':
      return putLeg(putFlight(data, edit.leg.id, edit.replaces), edit.leg);
    case 'put-station': {
      const stations = upsert(data.schedule.stations, edit.station, ({ code }) => code === edit.station.code);
      return { ...data, schedule: { ...data.schedule, stations } };
    }
    case 'put-crew':
      return { ...data, crew: putCrew(data.crew, edit.member, edit.replaces) };
    case 'delete-crew':
      edit.ids.forEach((id) => crewIndex(data.crew, id));
      return { ...data, crew: data.crew.filter(({ id }) => !edit.ids.includes(id)) };
  }
}

function upsert<Item>(items: readonly Item[], item: Item, isSame: (other: Item) => boolean): Item[] {
  const index = items.findIndex(isSame);
  return index < 0 ? [...items, item] : items.with(index, item);
}

function crewIndex(crew: readonly CrewMember[], id: string): number {
  const index = crew.findIndex((member) => member.id === id);
  if (index < 0) throw new InputError(`There is no crew member ${id}.`);
  return index;
}

function putCrew(crew: readonly CrewMember[], member: CrewMember, replaces: string | null): CrewMember[] {
  if (member.id !== replaces && crew.some(({ id }) => id === member.id))
    throw new InputError(`There is already a crew member ${member.id}.`);
  return replaces === null ? [...crew, member] : crew.with(crewIndex(crew, replaces), member);
}

function putFlight(data: ProjectData, id: string, replaces: string | null): ProjectData {
  if (replaces === null) return { ...data, model: addRow(data.model, id) };
  const model = renameRow(data.model, replaces, id);
  if (id === replaces || !data.schedule.legs.some((leg) => leg.id === replaces)) return { ...data, model };
  const legs = data.schedule.legs.map((leg) => {
    if (leg.id === replaces) return { ...leg, id };
    return leg.onward === replaces ? { ...leg, onward: id } : leg;
  });
  return { ...data, model, schedule: { ...data.schedule, legs } };
}

function putLeg(data: ProjectData, leg: Leg): ProjectData {
  if (leg.arrival <= leg.departure) throw new InputError(`Leg ${leg.id} must arrive after it departs.`);
  const unknown = [leg.from, leg.to].find((code) => !data.schedule.stations.some((at) => at.code === code));
  if (unknown !== undefined) throw new InputError(`Add the station ${unknown} before a leg that uses it.`);
  const { onward } = leg;
  if (onward !== null && (onward === leg.id || !data.schedule.legs.some(({ id }) => id === onward)))
    throw new InputError(`The aircraft of ${leg.id} cannot go on to ${onward}: there is no such other leg.`);
  // Legs keep the order of their rows, which is the order in which they are stored.
  const byId = new Map([...data.schedule.legs, leg].map((each) => [each.id, each]));
  const legs = data.model.rowIds.flatMap((id) => byId.get(id) ?? []);
  return { ...data, schedule: { ...data.schedule, legs } };
}

function withoutLegs(schedule: Schedule, ids: readonly string[]): Schedule {
  const gone = new Set(ids);
  if (!schedule.legs.some((leg) => gone.has(leg.id))) return schedule;
  const legs = schedule.legs
    .filter((leg) => !gone.has(leg.id))
    .map((leg) => (leg.onward !== null && gone.has(leg.onward) ? { ...leg, onward: null } : leg));
  return { ...schedule, legs };
}
