import type { Edit } from '../../../src-shared/edit.ts';
import type { Failure } from '../../../src-shared/failure.ts';
import type { Leg, Station } from '../../../src-shared/schedule/schedule.ts';
import { liftCrewLocks, liftPins } from '../../actions/pins.ts';
import { plural } from '../../format.ts';
import { messages } from '../../state/messages.svelte.ts';
import { project } from '../../state/project.svelte.ts';
import { scenarios } from '../../state/scenarios.svelte.ts';

/** `before` is null for a new leg. */
export async function saveLeg(
  leg: Leg,
  before: Leg | null,
  newStations: readonly Station[],
): Promise<Failure | null> {
  const edits: Edit[] = [
    ...newStations.map((station): Edit => ({ kind: 'put-station', station })),
    { kind: 'put-leg', leg, replaces: before?.id ?? null },
  ];
  for (const edit of edits) {
    const failure = await project.edit(edit);
    if (failure) return failure;
  }
  project.offerInverse(
    `${before ? 'Changed' : 'Added'} ${leg.flight}.`,
    before ? { kind: 'put-leg', leg: before, replaces: leg.id } : { kind: 'delete-flights', ids: [leg.id] },
  );
  return null;
}

/** A lock on a pairing that has lost a leg would make every run fail, so it goes with the leg. */
export async function cancelLegs(legs: readonly Leg[]): Promise<Failure | null> {
  const ids = new Set(legs.map(({ id }) => id));
  const failure = await project.edit({ kind: 'delete-flights', ids: [...ids] });
  if (failure) {
    messages.fail(failure);
    return null;
  }
  const pinCount = (): number =>
    scenarios.all.reduce((sum, { settings }) => sum + settings.locked.length + settings.banned.length, 0);
  const pins = pinCount();
  const restorePins = await liftPins((pairing) => pairing.legs.some(({ id }) => ids.has(id)));
  const seats = await liftCrewLocks((lock) => lock.legs.some(({ id }) => ids.has(id)));
  const lifted = pins - pinCount() + seats.count;
  const also = lifted === 0 ? '' : `, and lifted ${plural(lifted, 'lock or ban', 'locks and bans')}`;
  project.offerUndo(
    `Cancelled ${legs.length === 1 ? legs[0].flight : plural(legs.length, 'leg')}${also}.`,
    () => restorePins().then(seats.restore),
  );
  return null;
}
