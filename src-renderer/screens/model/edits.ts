import type { Edit } from '../../../src-shared/edit.ts';
import { InputError } from '../../../src-shared/failure.ts';
import { findColumn, pairingAt, type Model } from '../../../src-shared/model/model.ts';
import type { Pairing } from '../../../src-shared/plan/plan.ts';
import { liftPins } from '../../actions/pins.ts';
import { plural } from '../../format.ts';
import { messages } from '../../state/messages.svelte.ts';
import { project } from '../../state/project.svelte.ts';
import { toggleFlight } from './lookup.ts';

export async function toggleCell(flight: string, pairingId: string): Promise<void> {
  const failure = await project.edit(({ model }) => {
    const column = findColumn(model, pairingId);
    if (column < 0) throw new InputError(`There is no pairing ${pairingId}.`);
    return {
      kind: 'put-pairing',
      pairing: toggleFlight(pairingAt(model, column), flight),
      replaces: pairingId,
    };
  });
  if (failure) messages.fail(failure);
}

export function deletePairing(id: string): Promise<void> {
  return remove({ kind: 'delete-pairings', ids: [id] }, () => `Deleted pairing ${id}.`);
}

export function deleteFlight(id: string): Promise<void> {
  return remove({ kind: 'delete-flights', ids: [id] }, (before, after) => {
    const emptied = before.matrix.costs.length - after.matrix.costs.length;
    const shortened = before.matrix.rows.length - after.matrix.rows.length - emptied;
    const also = emptied === 0 ? '' : ` and ${plural(emptied, 'pairing')} that flew nothing else`;
    const effect = shortened === 0 ? '' : ` It was taken out of ${plural(shortened, 'pairing')}.`;
    return `Deleted ${project.rowNoun} ${id}${also}.${effect}`;
  });
}

async function remove(edit: Edit, announce: (before: Model, after: Model) => string): Promise<void> {
  let before = project.model;
  const failure = await project.edit(({ model }) => {
    before = model;
    return edit;
  });
  if (failure) return messages.fail(failure);
  const after = project.model;
  // A generated pairing can be built again, so its pins stand unless one of its legs has gone.
  const isGone = ({ id, legs }: Pairing): boolean =>
    before.generated
      ? legs.some((leg) => !after.rowIds.includes(leg.id))
      : findColumn(before, id) >= 0 && findColumn(after, id) < 0;
  const restorePins = await liftPins(isGone);
  project.offerUndo(announce(before, after), restorePins);
}
