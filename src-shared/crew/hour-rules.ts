// The rules on how much a person works: rolling limits, time away, and their own limit.
import type { RollingLimit } from '../rules/rule-book.ts';
import { MEASURE_NAMES, stretchesOf, workWithin } from '../rules/spans.ts';
import { DAY, clockText, dateText, lengthText, toLocal, toUtc } from '../schedule/clock.ts';
import type { CrewMember } from './crew.ts';
import type { Trip } from './trip.ts';
import { blame, type RosterViolation, type Workload } from './violation.ts';

/**
 * The hours already worked that fall in a window which opens `before` minutes before the period. The
 * list does not say when they were worked, so each of the 28 days has an equal part, and counts if the
 * window touches it. A longer window on flying takes the year's hours whole.
 */
function carried({ worked }: CrewMember, { measure, window }: RollingLimit, before: number): number {
  if (before <= 0) return 0;
  if (measure === 'flying' && window > 28 * DAY) return Math.max(worked.flying, worked.flyingInYear);
  return ((measure === 'flying' ? worked.flying : worked.duty) * Math.min(28, Math.ceil(before / DAY))) / 28;
}

/** A window holds most when it closes with a stretch of work, so only those are tried. Gives each limit's worst. */
export function rollingLimits({ person, spells, rules, calendar }: Workload): RosterViolation[] {
  const periodStart = toUtc(calendar.zone, calendar.firstDay * DAY);
  return rules.rolling.flatMap((rule) => {
    const work = spells.flatMap((spell) => stretchesOf(spell, rule.measure));
    let worst = { total: rule.limit + 1e-9, earlier: 0, closes: 0, trips: [] as (Trip | null)[] };
    for (const [, closes] of work) {
      const opens = closes - rule.window;
      const earlier = carried(person, rule, periodStart - opens);
      const total = earlier + workWithin(work, opens, closes);
      if (total <= worst.total) continue;
      const inside = spells.filter(
        (spell) => spell.trip && workWithin(stretchesOf(spell, rule.measure), opens, closes) > 0,
      );
      if (inside.length > 0) worst = { total, earlier, closes, trips: inside.map(({ trip }) => trip) };
    }
    const window =
      rule.window % DAY === 0 && rule.window > DAY ? `${rule.window / DAY} days` : lengthText(rule.window);
    const end = toLocal(calendar.zone, worst.closes);
    const ofWhich = worst.earlier > 0 ? `, with ${lengthText(worst.earlier)} already worked` : '';
    return blame(
      'rolling-limit',
      worst.trips,
      `${MEASURE_NAMES[rule.measure]} in the ${window} to ${dateText(end)} ${clockText(end)} is ` +
        `${lengthText(worst.total)}${ofWhich}; the limit is ${lengthText(rule.limit)}.`,
    );
  });
}

export function timeAway({ trips, rules }: Workload): RosterViolation[] {
  const limit = rules.roster.maxAway;
  const away = trips.reduce((sum, { report, release }) => sum + release - report, 0);
  if (limit === null || away <= limit) return [];
  return blame(
    'time-away',
    trips,
    `Time away from base is ${lengthText(away)}; the limit is ${lengthText(limit)}.`,
  );
}

/** A leg counts in the month in which it departs. */
export function ownLimit({ person, spells, calendar }: Workload): RosterViolation[] {
  const limit = person.maxFlying;
  if (limit === null) return [];
  const months = new Map<string, { flying: number; trips: (Trip | null)[] }>();
  for (const { legs, trip } of spells) {
    for (const { departure, arrival } of legs.filter(({ deadhead }) => !deadhead)) {
      const month = dateText(toLocal(calendar.zone, departure)).slice(0, 7);
      const { flying, trips } = months.get(month) ?? { flying: 0, trips: [] };
      months.set(month, { flying: flying + arrival - departure, trips: [...trips, trip] });
    }
  }
  return [...months].flatMap(([month, { flying, trips }]) =>
    flying > limit
      ? blame(
          'own-limit',
          trips,
          `Flying in ${month} is ${lengthText(flying)}; their own limit is ${lengthText(limit)}.`,
        )
      : [],
  );
}
