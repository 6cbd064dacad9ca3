import { InputError } from '../../../src-shared/failure.ts';
import { findColumn, pairingAt } from '../../../src-shared/model/model.ts';
import { movePins } from '../../actions/pins.ts';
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

export async function deletePairing(id: string): Promise<void> {
  await project.delete({ kind: 'delete-pairings', ids: [id] }, `Deleted pairing ${id}.`);
  if (findColumn(project.model, id) < 0) await movePins(id, null);
}

export function deleteFlight(id: string): Promise<void> {
  const row = project.model.rowIds.indexOf(id);
  const holders = project.model.matrix.rows.reduce((count, other) => count + Number(other === row), 0);
  const effect = holders === 0 ? '' : `, and took it out of ${plural(holders, 'pairing')}`;
  return project.delete({ kind: 'delete-flights', ids: [id] }, `Deleted flight ${id}${effect}.`);
}
