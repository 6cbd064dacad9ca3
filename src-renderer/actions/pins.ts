// Locks and bans on a model's columns, which go by id.
import type { Pairing } from '../../src-shared/plan/plan.ts';
import { scenarios } from '../state/scenarios.svelte.ts';

export type Pin = 'locked' | 'banned';

/** Sets a pin in the chosen scenario, or lifts it. A pairing is never both locked and banned. */
export function togglePin(pin: Pin, pairing: Pairing): Promise<void> {
  const others = (list: readonly Pairing[]): Pairing[] => list.filter(({ id }) => id !== pairing.id);
  return scenarios.update((settings) => {
    const lists = { locked: others(settings.locked), banned: others(settings.banned) };
    if (lists[pin].length === settings[pin].length) lists[pin].push(pairing);
    return lists;
  });
}

/** Carries every scenario's pins over to a pairing that has changed, or lifts them from one that has gone. */
export async function movePins(id: string, pairing: Pairing | null): Promise<void> {
  const moved = (list: readonly Pairing[]): Pairing[] =>
    list.flatMap((other) => (other.id === id ? (pairing ?? []) : other));
  for (const { id: scenarioId, settings } of scenarios.all) {
    if (![...settings.locked, ...settings.banned].some((other) => other.id === id)) continue;
    await scenarios.update(
      ({ locked, banned }) => ({ locked: moved(locked), banned: moved(banned) }),
      scenarioId,
    );
  }
}
