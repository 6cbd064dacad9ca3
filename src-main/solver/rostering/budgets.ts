// What a person has to spend over the whole period, as sums over their pairings. Each follows from the
// roster rules, so that adding up the allowances of a base's people limits the pairings of that base.
import type { RollingLimit } from '../../../src-shared/rules/rule-book.ts';
import { DAY } from '../../../src-shared/schedule/clock.ts';
import { RANKS } from '../../../src-shared/schedule/schedule.ts';
import type { Route } from './route.ts';
import type { Home, Person, World } from './world.ts';

export interface Budget {
  readonly use: (route: Route) => number;
  /** Infinite where the rules set no limit. */
  readonly allowance: (world: World, person: Person) => number;
  /** False where a legal roster might exceed it, so that it may guide the search but not a bound. */
  readonly isValid: (world: World) => boolean;
}

const daysOf = ({ firstDay, lastDay }: Home): number => lastDay - firstDay + 1;

/** Work can spill past the period's ends, by a report before its first day or a leg after its last. */
const spanOf = (home: Home): number => (daysOf(home) + 2) * DAY;

/** Windows laid end to end cover the period. If one does, the hours worked before that it must hold come off. */
function underRolling({ rules }: World, { home, member }: Person, measure: RollingLimit['measure']): number {
  const limits = rules.rolling.filter(
    (rule) => rule.measure === measure || (measure === 'flying' && rule.measure !== 'flying'),
  );
  return Math.min(
    ...limits.map((rule) => {
      const isYearly = rule.measure === 'flying' && rule.window > Math.max(28 * DAY, spanOf(home));
      return isYearly
        ? Math.max(0, rule.limit - member.worked.flyingInYear)
        : rule.limit * Math.ceil(spanOf(home) / rule.window);
    }),
  );
}

function monthsOf({ firstDay, lastDay }: Home): number {
  const [first, last] = [firstDay, lastDay].map((day) => new Date(day * DAY * 60_000));
  return (last.getUTCFullYear() - first.getUTCFullYear()) * 12 + last.getUTCMonth() - first.getUTCMonth() + 1;
}

function dutyDays({ rules }: World, { home }: Person): number {
  const { maxDaysInRow, minDaysOff } = rules.roster;
  const days = daysOf(home);
  const off = Math.max(
    Math.floor(((minDaysOff ?? 0) * days) / 28),
    Math.floor(days / ((maxDaysInRow ?? Infinity) + 1)),
  );
  return days - off;
}

export const [AWAY, FLYING, DUTY, DUTIES] = [0, 1, 2, 3];

export const BUDGETS: readonly Budget[] = [
  {
    use: ({ report, release }) => release - report,
    allowance: ({ rules }) => rules.roster.maxAway ?? Infinity,
    isValid: () => true,
  },
  {
    use: ({ flying }) => flying,
    allowance: (world, person) =>
      Math.min(
        underRolling(world, person, 'flying'),
        (person.member.maxFlying ?? Infinity) * monthsOf(person.home),
      ),
    isValid: () => true,
  },
  {
    use: ({ duty }) => duty,
    allowance: (world, person) => underRolling(world, person, 'duty'),
    isValid: () => true,
  },
  {
    use: ({ shifts }) => shifts.length,
    allowance: dutyDays,
    // Otherwise two duties may start on one day, or one on the eve of the period.
    isValid: ({ rules: { duty } }) => duty.splitAt === null && duty.report === 0 && duty.reportDeadhead === 0,
  },
];

/**
 * Adds up `amount` over a base's people, in crews. Every pairing takes at least the smallest complement,
 * so for each set of ranks the people who may sit in them, over the seats, is a limit (Hall's condition).
 */
export function createCrewCounter(
  { needs }: World,
  home: Home,
): (amount: (person: Person) => number) => number {
  const sets = Array.from({ length: 2 ** RANKS.length - 1 }, (_, at) => {
    const ranks = [...RANKS.keys()].filter((rank) => (at + 1) & (1 << rank));
    const seats = needs.reduce(
      (least, need) =>
        Math.min(
          least,
          ranks.reduce((sum, rank) => sum + need[rank], 0),
        ),
      Infinity,
    );
    return { seats, people: [...new Set(ranks.flatMap((rank) => home.able[rank]))] };
  }).filter(({ seats }) => seats > 0);
  return (amount) =>
    Math.min(
      ...sets.map(({ seats, people }) => people.reduce((sum, person) => sum + amount(person), 0) / seats),
    );
}
