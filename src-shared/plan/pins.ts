// Locks and bans. Pairings that were given go by id; those that were built are named afresh by each
// run, and go by base and route.
import type { ScenarioSettings } from '../scenario.ts';
import { routeKey, type Pairing } from './plan.ts';

export type Pin = 'locked' | 'banned';
type Named = Omit<Pairing, 'cost'>;

export const pinKey = ({ id, base, legs }: Named, byId: boolean): string =>
  byId ? id : `${base}${routeKey(legs)}`;

/** Whether two pairings operate the same leg, and so cannot be in one plan. */
function clashes(one: Named, other: Named): boolean {
  return one.legs.some(
    (leg) => !leg.deadhead && other.legs.some(({ id, deadhead }) => !deadhead && id === leg.id),
  );
}

/** The settings with a pairing locked, banned or, for null, neither. A lock displaces those that it clashes with. */
export function withPin(
  settings: ScenarioSettings,
  pairing: Pairing,
  pin: Pin | null,
  byId: boolean,
): ScenarioSettings {
  const key = pinKey(pairing, byId);
  const others = (list: readonly Pairing[]): Pairing[] => list.filter((other) => pinKey(other, byId) !== key);
  const [locked, banned] = [others(settings.locked), others(settings.banned)];
  if (pin !== 'locked') return { ...settings, locked, banned: pin ? [...banned, pairing] : banned };
  const mayShare = byId && settings.cover;
  return {
    ...settings,
    banned,
    locked: [...locked.filter((other) => mayShare || !clashes(other, pairing)), pairing],
  };
}
