// Seeded crews and schedules.
import { flight, laxRules, march, member, on, PAIR, scheduleOf } from '../../../support/crew.ts';

const pick = (random, items) => items[random.int(0, items.length - 1)];

export function randomMember(
  random,
  id,
  days,
  ranks = pick(random, [['captain'], ['captain', 'first-officer'], ['first-officer']]),
) {
  const from = on(random.int(1, days));
  return member(id, {
    ranks,
    share: pick(random, [1, 1, 0.5]),
    payRate: pick(random, [100, 100, 120, null]),
    mayDeadhead: random() < 0.85,
    maxFlying: random() < 0.2 ? 100 * days : null,
    activities:
      random() < 0.3 ? [{ kind: pick(random, ['leave', 'duty']), label: 'away', from, to: from + 1440 }] : [],
    requestedOff: [march(random.int(1, days))],
    worked: { flying: random.int(0, 3000), duty: random.int(0, 3000), flyingInYear: 0 },
  });
}

export const randomRules = (random, changes = {}) =>
  laxRules({
    crew: {
      complement: PAIR,
      allOrNothing: random() < 0.5,
      belowRank: pick(random, [null, 0, 50]),
      ...changes.crew,
    },
    roster: {
      restBetween: 600,
      daysOffBetween: pick(random, [0, 0, 1]),
      maxDaysInRow: pick(random, [null, 2]),
      maxAway: pick(random, [null, 900, 2400]),
    },
    rolling: random() < 0.4 ? [{ measure: 'flying', window: 3 * 1440, limit: 800 }] : [],
    deadhead: changes.deadhead ?? {},
  });

/** Legs to and from HUB, mostly as a flight out and one back. */
export function randomSchedule(random, count, days) {
  const legs = [];
  while (legs.length < count) {
    const [spoke, start, block] = [
      pick(random, ['X', 'Y']),
      on(random.int(1, days), random.int(5, 16)),
      random.int(6, 15) * 10,
    ];
    const back = start + block + pick(random, [40, 60, 900]);
    if (random() < 0.9) legs.push(flight(`L${legs.length}`, 'HUB', spoke, start, start + block));
    if (random() < 0.9) legs.push(flight(`L${legs.length}`, spoke, 'HUB', back, back + block));
  }
  return scheduleOf(legs.slice(0, count));
}
