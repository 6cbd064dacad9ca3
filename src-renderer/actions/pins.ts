// Locks and bans on a model's columns, which go by id.
import type { Pin } from '../../src-shared/plan/pins.ts';
import type { Pairing } from '../../src-shared/plan/plan.ts';
import type { Scenario } from '../../src-shared/scenario.ts';
import { scenarios } from '../state/scenarios.svelte.ts';

/** Sets a pin in the chosen scenario, or lifts it. A pairing is never both locked and banned. */
export function togglePin(pin: Pin, pairing: Pairing): Promise<void> {
  const others = (list: readonly Pairing[]): Pairing[] => list.filter(({ id }) => id !== pairing.id);
  return scenarios.update((settings) => {
    const lists = { locked: others(settings.locked), banned: others(settings.banned) };
    if (lists[pin].length === settings[pin].length) lists[pin].push(pairing);
    return lists;
  });
}

/** Carries every scenario's pins over to a pairing that has changed. */
export async function movePins(id: string, pairing: Pairing): Promise<void> {
  const moved = (list: readonly Pairing[]): Pairing[] =>
    list.map((other) => (other.id === id ? pairing : other));
  for (const scenario of pinning((other) => other.id === id)) {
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
