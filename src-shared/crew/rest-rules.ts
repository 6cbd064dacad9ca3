// The rules on a person's time off: rest, days off, recovery, and nights in a row.
import { recoveryStart } from '../rules/spans.ts';
import { DAY, dateText, lengthText } from '../schedule/clock.ts';
import { daysTouched, localDay, type Spell } from './calendar.ts';
import { blame, type RosterViolation, type Workload } from './violation.ts';

const days = (count: number): string => `${count} ${count === 1 ? 'day' : 'days'}`;

export function betweenPairings({ trips, rules, calendar }: Workload): RosterViolation[] {
  return trips.slice(1).flatMap((next, at) => {
    const before = trips.slice(0, at + 1).reduce((last, trip) => (trip.release > last.release ? trip : last));
    const [both, one, other] = [[before, next], before.pairing.id, next.pairing.id] as const;
    const rest = next.report - before.release;
    if (rest < 0) return blame('overlap', both, `${one} and ${other} overlap.`);

    const lastDuty = before.duties[before.duties.length - 1];
    const needed = Math.max(rules.roster.restBetween, rules.rest.atBase, lastDuty.restAfter);
    if (rest < needed) {
      const message = `Rest between ${one} and ${other} is ${lengthText(rest)}; ${lengthText(needed)} is required.`;
      return blame('rest-between', both, message);
    }
    const off = Math.max(0, localDay(calendar, next.report) - localDay(calendar, before.release - 1) - 1);
    if (off < rules.roster.daysOffBetween) {
      const message = `${one} and ${other} have ${days(off)} off between them; the least is ${rules.roster.daysOffBetween}.`;
      return blame('days-off-between', both, message);
    }
    const day = localDay(calendar, next.legs[0].departure);
    if (
      rules.duty.splitAt === null &&
      day === localDay(calendar, before.legs[before.legs.length - 1].departure)
    )
      return blame('one-duty-a-day', both, `${one} and ${other} both have a duty on ${dateText(day * DAY)}.`);
    return [];
  });
}

export function aroundGroundDuties({ trips, spells, rules }: Workload): RosterViolation[] {
  return spells
    .filter(({ trip }) => trip === null)
    .flatMap((ground) =>
      trips.flatMap((trip) => {
        const isBefore = trip.release <= ground.report;
        const rest = isBefore ? ground.report - trip.release : trip.report - ground.release;
        const needed = Math.max(
          rules.rest.atBase,
          isBefore ? trip.duties[trip.duties.length - 1].restAfter : 0,
        );
        if (rest < 0 || rest >= needed) return [];
        const between = `${trip.pairing.id} and ${ground.name}`;
        const message = `Rest between ${between} is ${lengthText(rest)}; ${lengthText(needed)} is required.`;
        return blame('rest-between', [trip], message);
      }),
    );
}

export function daysInRow({ spells, rules, calendar }: Workload): RosterViolation[] {
  const limit = rules.roster.maxDaysInRow;
  if (limit === null) return [];
  const byDay = new Map<number, Spell[]>();
  for (const spell of spells) {
    const day = localDay(calendar, spell.report);
    byDay.set(day, [...(byDay.get(day) ?? []), spell]);
  }
  return [...byDay.keys()]
    .filter((day) => !byDay.has(day - 1))
    .flatMap((first) => {
      const run: Spell[][] = [];
      for (let day; (day = byDay.get(first + run.length));) run.push(day);
      if (run.length <= limit) return [];
      const message = `${days(run.length)} of duty in a row from ${dateText(first * DAY)}; the limit is ${limit}.`;
      return blame(
        'days-in-row',
        run.flat().map(({ trip }) => trip),
        message,
      );
    });
}

/** A day on a layover is not a day off; a day of leave is. The share of the period is rounded down. */
export function daysOff({ trips, spells, rules, calendar }: Workload): RosterViolation[] {
  if (rules.roster.minDaysOff === null) return [];
  const { firstDay, lastDay } = calendar;
  const length = lastDay - firstDay + 1;
  const needed = Math.floor((rules.roster.minDaysOff * length) / 28);
  const busy = [...trips, ...spells].flatMap(({ report, release }) => daysTouched(calendar, report, release));
  const off = length - new Set(busy.filter((day) => day >= firstDay && day <= lastDay)).size;
  if (off >= needed) return [];
  return blame('days-off', trips, `${days(off)} off in a period of ${days(length)}; the least is ${needed}.`);
}

/** The time off before each spell. Before the first, the person has been off for as long as any rule asks. */
function restsBefore({ spells, calendar }: Workload): { from: number; to: number; zone: string }[] {
  let last = { release: (spells[0]?.report ?? 0) - 60 * DAY, zone: calendar.zone };
  return spells.map((spell) => {
    const rest = { from: last.release, to: spell.report, zone: last.zone };
    if (spell.release > last.release) last = spell;
    return rest;
  });
}

/** Where the rule book has no recovery rest, this much time off ends a run of nights. */
const NIGHT_RUN_BREAK = { length: 36 * 60, localNights: 0 };

function recovers({ rules }: Workload, zone: string, from: number, to: number): boolean {
  return recoveryStart(rules.rest.recovery ?? NIGHT_RUN_BREAK, zone, [from, to]) !== null;
}

export function recoveryRest(load: Workload): RosterViolation[] {
  const { spells, rules, calendar } = load;
  if (rules.rest.recovery === null) return [];
  const { kind, length, within } = rules.rest.recovery;
  const rests = restsBefore(load);
  for (const [at, spell] of spells.entries()) {
    if (kind === 'before-duty' && spell.flightDutyEnd === null) continue;
    const opens = (kind === 'apart' ? spell.release : spell.report) - within;
    const isRested = rests
      .slice(0, at + 1)
      .some(({ from, to, zone }) =>
        kind === 'apart'
          ? to >= opens && recovers(load, zone, from, to)
          : recovers(load, zone, Math.max(from, opens), to),
      );
    if (isRested) continue;
    const date = dateText(localDay(calendar, spell.report) * DAY);
    const found = blame(
      'recovery-rest',
      spells.slice(0, at + 1).map(({ trip, release }) => (release > opens ? trip : null)),
      `No recovery rest of ${lengthText(length)} in the ${lengthText(within)} up to ${spell.name} on ${date}.`,
    );
    if (found.length > 0) return found;
  }
  return [];
}

export function nightRuns(load: Workload): RosterViolation[] {
  const { spells, rules, calendar } = load;
  if (rules.night === null) return [];
  const { maxInRow, maxSectorsInRow } = rules.night;
  const runs: Spell[][] = [];
  for (const [at, { from, to, zone }] of restsBefore(load).entries()) {
    if (!spells[at].night) continue;
    if (at > 0 && spells[at - 1].night && !recovers(load, zone, from, to))
      runs[runs.length - 1].push(spells[at]);
    else runs.push([spells[at]]);
  }
  return runs.flatMap((run) => {
    const trips = run.map(({ trip }) => trip);
    const nights = `${run.length} night duties in a row from ${dateText(localDay(calendar, run[0].report) * DAY)}`;
    if (run.length > (maxInRow ?? Infinity))
      return blame('night-run', trips, `${nights}; the limit is ${maxInRow}.`);
    const sectors = Math.max(...run.map((spell) => spell.sectors));
    if (run.length === 1 || sectors <= (maxSectorsInRow ?? Infinity)) return [];
    return blame(
      'night-run',
      trips,
      `${nights}, one of ${sectors} sectors; the limit is ${maxSectorsInRow}.`,
    );
  });
}
