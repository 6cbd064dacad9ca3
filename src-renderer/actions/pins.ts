// Locks and bans on a model's columns, which go by id unless the model was generated.
import type { CrewLock } from '../../src-shared/crew/roster.ts';
import { pinKey, type Pin } from '../../src-shared/plan/pins.ts';
import type { Pairing } from '../../src-shared/plan/plan.ts';
import type { Scenario } from '../../src-shared/scenario.ts';
import { formatCount } from '../format.ts';
import { messages } from '../state/messages.svelte.ts';
import { project } from '../state/project.svelte.ts';
import { scenarios } from '../state/scenarios.svelte.ts';

const keyOf = (pairing: Pairing): string => pinKey(pairing, !project.model.generated);

export function isPinned(pin: Pin, pairing: Pairing, settings = scenarios.settings): boolean {
  return settings[pin].some((other) => keyOf(other) === keyOf(pairing));
}

/** Sets a pin in the chosen scenario, or lifts it. A pairing is never both locked and banned. */
export function togglePin(pin: Pin, pairing: Pairing): Promise<void> {
  const others = (list: readonly Pairing[]): Pairing[] =>
    list.filter((other) => keyOf(other) !== keyOf(pairing));
  return scenarios.update((settings) => {
    const lists = { locked: others(settings.locked), banned: others(settings.banned) };
    if (!isPinned(pin, pairing, settings)) lists[pin].push(pairing);
    return lists;
  });
}

/** Lifts some of the chosen scenario's locks or bans, and offers to undo that. */
export async function liftScenarioPins(pin: Pin, pairings: readonly Pairing[]): Promise<void> {
  // Plans number their pairings afresh, so two pins may share an id.
  const fullKey = (pairing: Pairing): string => pairing.id + pinKey(pairing, false);
  const scenarioId = scenarios.current?.id;
  const gone = new Set(pairings.map(fullKey));
  const others = (list: readonly Pairing[]): Pairing[] => list.filter((other) => !gone.has(fullKey(other)));
  await scenarios.update((now) => ({ [pin]: others(now[pin]) }));
  const subject =
    pairings.length === 1 ? `${pairings[0].id} is` : `${formatCount(pairings.length)} pairings are`;
  messages.offerUndo(`${subject} no longer ${pin}.`, () =>
    scenarios.update((now) => ({ [pin]: [...others(now[pin]), ...pairings] }), scenarioId),
  );
}

/** Carries every scenario's pins over to a pairing that has changed. */
export async function movePins(before: Pairing, pairing: Pairing): Promise<void> {
  const isIt = (other: Pairing): boolean => keyOf(other) === keyOf(before);
  const moved = (list: readonly Pairing[]): Pairing[] => list.map((other) => (isIt(other) ? pairing : other));
  for (const scenario of pinning(isIt)) {
    await scenarios.update(
      ({ locked, banned }) => ({ locked: moved(locked), banned: moved(banned) }),
      scenario.id,
    );
  }
}

/** Lifts every scenario's pins from pairings that have gone. Gives the function that sets them again. */
export async function liftPins(isGone: (pairing: Pairing) => boolean): Promise<() => Promise<void>> {
  const affected = pinning(isGone);
  const kept = (list: readonly Pairing[]): Pairing[] => list.filter((pairing) => !isGone(pairing));
  for (const { id } of affected) {
    await scenarios.update(({ locked, banned }) => ({ locked: kept(locked), banned: kept(banned) }), id);
  }
  return async () => {
    for (const { id, settings: before } of affected) {
      await scenarios.update(
        ({ locked, banned }) => ({
          locked: [...locked, ...before.locked.filter(isGone)],
          banned: [...banned, ...before.banned.filter(isGone)],
        }),
        id,
      );
    }
  };
}

function pinning(test: (pairing: Pairing) => boolean): Scenario[] {
  return scenarios.all.filter(({ settings }) => settings.locked.some(test) || settings.banned.some(test));
}

/** Lifts every scenario's locks on seats that have gone. Gives their number, and the function that sets them again. */
export async function liftCrewLocks(
  isGone: (lock: CrewLock) => boolean,
): Promise<{ count: number; restore: () => Promise<void> }> {
  const lifted = scenarios.all
    .map(({ id, settings }) => ({ id, locks: settings.crewLocks.filter(isGone) }))
    .filter(({ locks }) => locks.length > 0);
  for (const { id } of lifted)
    await scenarios.update(({ crewLocks }) => ({ crewLocks: crewLocks.filter((lock) => !isGone(lock)) }), id);
  const restore = async (): Promise<void> => {
    for (const { id, locks } of lifted)
      await scenarios.update(({ crewLocks }) => ({ crewLocks: [...crewLocks, ...locks] }), id);
  };
  return { count: lifted.flatMap(({ locks }) => locks).length, restore };
}
