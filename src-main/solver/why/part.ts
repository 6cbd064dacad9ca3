// Cuts a small problem out of a plan, so that a question costs the same however large the schedule.
import { pinKey } from '../../../src-shared/plan/pins.ts';
import type { Pairing } from '../../../src-shared/plan/plan.ts';
import { createChecker } from '../../../src-shared/rules/checker.ts';
import { baseAt } from '../../../src-shared/schedule/bases.ts';
import type { Leg } from '../../../src-shared/schedule/schedule.ts';
import { neighbours } from './neighbours.ts';
import type { Subject } from './subject.ts';

export interface Part extends Subject {
  /** Its legs that legal pairings of the plan operate. */
  readonly flown: ReadonlySet<string>;
  /** How many of its pairings may change. */
  readonly freed: number;
}

/**
 * The wanted legs, the pairings that operate them, and `count` legal pairings near them, free to change.
 * Twice as many more are locked in, to give those crews legs to ride, as is whoever operates a leg that
 * is ridden. Base shares speak of the whole plan, and are left out.
 */
export function partAround(subject: Subject, wanted: readonly Leg[], count: number): Part {
  const { plan, schedule, settings } = subject;
  const legs = new Map(schedule.legs.map((leg) => [leg.id, leg]));
  const { check } = createChecker(schedule, settings.rules, settings.bases);
  const legal = new Set(plan.pairings.filter((pairing) => check(pairing).violations.length === 0));
  const operatedBy = ({ legs: held }: Pairing): string[] =>
    held.filter(({ deadhead }) => !deadhead).map(({ id }) => id);
  const operator = new Map(
    plan.pairings.flatMap((pairing) => operatedBy(pairing).map((id) => [id, pairing])),
  );

  const near = neighbours(wanted, [...legal], legs, 3 * count);
  const freed = new Set([...wanted.flatMap(({ id }) => operator.get(id) ?? []), ...near.slice(0, count)]);
  const pairings = new Set([...freed, ...near]);
  const ids = new Set(wanted.map(({ id }) => id));
  // The loop also visits what it adds.
  for (const pairing of pairings) {
    for (const { id } of pairing.legs) {
      ids.add(id);
      pairings.add(operator.get(id) ?? pairing);
    }
  }

  const isWithin = (pairing: Pairing): boolean => pairing.legs.every(({ id }) => ids.has(id));
  const [locked, banned] = [settings.locked.filter(isWithin), settings.banned.filter(isWithin)];
  const taken = new Set(locked.flatMap(operatedBy));
  const bans = new Set(banned.map((pairing) => pinKey(pairing, false)));
  for (const pairing of pairings) {
    const own = operatedBy(pairing);
    if (freed.has(pairing) || !legal.has(pairing) || bans.has(pinKey(pairing, false))) continue;
    if (own.some((id) => taken.has(id))) continue;
    locked.push(pairing);
    own.forEach((id) => taken.add(id));
  }
  return {
    ...subject,
    plan: { ...plan, pairings: [...pairings], uncovered: plan.uncovered.filter(({ id }) => ids.has(id)) },
    schedule: { ...schedule, legs: schedule.legs.filter(({ id }) => ids.has(id)) },
    settings: { ...settings, bases: settings.bases.map(({ station }) => baseAt(station)), locked, banned },
    flown: new Set([...pairings].filter((pairing) => legal.has(pairing)).flatMap(operatedBy)),
    freed: Math.max(0, pairings.size - locked.length),
  };
}
