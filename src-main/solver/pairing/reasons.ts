// Why no pairing can fly a leg. The tests here are lenient about the rules, so what they find is certain.
import type { Uncovered, UncoveredCause } from '../../../src-shared/plan/plan.ts';
import type { RuleBook, StartTable } from '../../../src-shared/rules/rule-book.ts';
import { DAY, lengthText } from '../../../src-shared/schedule/clock.ts';
import type { Schedule } from '../../../src-shared/schedule/schedule.ts';
import { dutyLimits, pilotsNeeded } from './duty-limits.ts';
import { flightsOf, reportFor, type Flights } from './flights.ts';

/**
 * For each leg, the latest that a crew can leave `home` and be on it; or, with time reversed, minus the
 * earliest that they can be back. Minus infinity where there is no way.
 */
function reach(flights: Flights, home: number, reversed: boolean): Float64Array {
  const { count, rules } = flights;
  const [from, to] = reversed ? [flights.to, flights.from] : [flights.from, flights.to];
  const off = reversed ? flights.arrival.map((time) => -time) : flights.departure;
  const on = reversed ? flights.departure.map((time) => -time) : flights.arrival;
  const leastRest = Math.min(rules.rest.minimum, rules.rest.atBase);
  const ready = on.map((time, leg) => {
    const { minimum, aircraftChange } = flights.leastConnection[to[leg]];
    return time + Math.min(minimum, aircraftChange, leastRest);
  });
  const inOrder = (times: Int32Array): number[] =>
    Array.from(times.keys()).sort((one, other) => times[one] - times[other]);
  const landings = inOrder(ready);
  const latest = new Float64Array(count).fill(-Infinity);
  const atStation = flights.zone.map(() => -Infinity);
  let landed = 0;
  for (const leg of inOrder(off)) {
    for (; landed < count && ready[landings[landed]] <= off[leg]; landed++)
      atStation[to[landings[landed]]] = Math.max(atStation[to[landings[landed]]], latest[landings[landed]]);
    latest[leg] = from[leg] === home ? off[leg] : atStation[from[leg]];
  }
  return latest;
}

/** The longest leg that a duty could hold, at the best time of day and with the largest crew. */
function longestLeg({ duty, augmentation, acclimatisation }: RuleBook): number {
  const most = (table: StartTable): number =>
    table.length === 0 ? Infinity : Math.max(...table.flatMap(({ limits }) => limits));
  const unknown = acclimatisation.kind === 'zones' ? acclimatisation.unknownLimits : [];
  const report = Math.min(duty.report, duty.reportDeadhead);
  const byCrew = [
    Math.min(Math.max(most(duty.maxFlightDuty), ...unknown) - report, most(duty.maxFlying)),
    ...(augmentation?.crews ?? []).map((crew) =>
      Math.min(most(crew.maxFlightDuty) - report, crew.maxFlying ?? Infinity),
    ),
  ];
  return Math.min((duty.maxLength ?? Infinity) - report - duty.release, Math.max(...byCrew));
}

const tooLong = ({ schedule, block }: Flights, leg: number, when: string): Uncovered => ({
  id: schedule.legs[leg].id,
  cause: 'too-long',
  reason: `At ${lengthText(block[leg])} it is too long for any duty${when}.`,
});

/** For a leg that no pairing was found for: whether a duty of it alone is over a limit. It proves nothing. */
export const tooLongThen = (flights: Flights, homes: readonly number[], leg: number): Uncovered | null =>
  isTooLongAlone(flights, homes, leg) ? tooLong(flights, leg, ' that starts then') : null;

function isTooLongAlone(flights: Flights, homes: readonly number[], leg: number): boolean {
  const { rules, arrival, block } = flights;
  const report = reportFor(flights, leg);
  if (arrival[leg] + rules.duty.release - report > (rules.duty.maxLength ?? Infinity)) return true;
  return homes.every(
    (home) =>
      pilotsNeeded(
        dutyLimits(flights, home, flights.from[leg], report, true),
        arrival[leg] - report,
        block[leg],
        1,
      ) < 0,
  );
}

/** Gives the obstacle to a leg, or null if it finds none. */
export function findObstacles(flights: Flights, homes: readonly number[]): (leg: number) => Uncovered | null {
  const { schedule, rules, departure, arrival } = flights;
  const ways = homes.map((home) => {
    const back = reach(flights, home, true);
    return {
      out: reach(flights, home, false),
      back,
      leftForHome: new Set(flights.from.filter((_, leg) => back[leg] > -Infinity)),
    };
  });
  const longest = rules.pairing.maxDays * DAY + 60;
  const longestBlock = longestLeg(rules);
  const opens = departure.reduce((least, time) => Math.min(least, time), Infinity);
  const closes = arrival.reduce((most, time) => Math.max(most, time), -Infinity);
  // Stations that crews reach at some time in the period.
  const served = new Set(flights.to.filter((_, leg) => ways.some(({ out }) => out[leg] > -Infinity)));

  return (leg) => {
    const { id, from, to } = schedule.legs[leg];
    const because = (cause: UncoveredCause, reason: string): Uncovered => ({ id, cause, reason });
    if (flights.block[leg] > longestBlock) return tooLong(flights, leg, '');
    const reaching = ways.filter(({ out }) => arrival[leg] - out[leg] <= longest);
    if (reaching.length === 0) {
      return served.has(flights.from[leg]) && departure[leg] - opens < longest
        ? because(
            'period-edge',
            `It leaves ${from} before any crew can get there: they would have to set out before the period begins.`,
          )
        : because('unreachable', `No crew can reach ${from} from any base in time for it.`);
    }
    if (reaching.some(({ out, back }) => -back[leg] - out[leg] <= longest)) return null;
    if (reaching.some(({ back }) => back[leg] > -Infinity))
      return because(
        'no-way-home',
        `Its crew cannot get home from ${to} within ${rules.pairing.maxDays} days of setting out.`,
      );
    return reaching.some(({ leftForHome }) => leftForHome.has(flights.to[leg])) &&
      closes - arrival[leg] < longest
      ? because('period-edge', `The period ends before its crew can get home from ${to}.`)
      : because('no-way-home', `No flights lead from ${to} back to the base of a crew that can reach it.`);
  };
}

export const noLegalPairing = (id: string): Uncovered => ({
  id,
  cause: 'no-pairing',
  reason: 'Flights lead to it and home again, but every such pairing breaks a rule or is banned.',
});

export const lostToConflict = (id: string): Uncovered => ({
  id,
  cause: 'conflict',
  reason: 'Each pairing found for it needs a leg, or a deadhead seat, that another pairing takes.',
});

export const notFound = (id: string): Uncovered => ({
  id,
  cause: 'unassigned',
  reason: 'The search found no legal pairing for it, but has not proved that there is none.',
});

/** For legs, given by index, that a plan leaves out. Those with no obstacle count as lost to a conflict. */
export function explainUncovered(
  schedule: Schedule,
  rules: RuleBook,
  bases: readonly string[],
  legs: readonly number[],
): Uncovered[] {
  const flights = flightsOf(schedule, rules);
  const homes = bases.flatMap((base) => flights.stationIndex.get(base) ?? []);
  const obstacleTo = findObstacles(flights, homes);
  return legs.map(
    (leg) => obstacleTo(leg) ?? tooLongThen(flights, homes, leg) ?? lostToConflict(schedule.legs[leg].id),
  );
}
