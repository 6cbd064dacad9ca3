// The rule book as a list: each rule under the name that its violations, margins and tests carry.
import { clockText, dayOf, lengthText as hm, toLocal } from '../schedule/clock.ts';
import { changesAircraft } from '../schedule/schedule.ts';
import type { Setting } from './duties.ts';
import type { Verdicts } from './findings.ts';
import type { Duty, DutyLeg, Layover, RuleName } from './report.ts';
import { MEASURE_NAMES, nightsInRow, recoveryStart, stretchesOf, workWithin } from './spans.ts';
import { counted, windowText } from './words.ts';

export interface Connection {
  readonly duty: number;
  readonly before: DutyLeg;
  readonly next: DutyLeg;
  readonly gap: number;
}

/** A pairing laid out for the rules to look at. */
export interface Trip extends Setting {
  readonly bases: ReadonlySet<string>;
  readonly unknown: readonly string[];
  readonly legs: readonly DutyLeg[];
  readonly duties: readonly Duty[];
  readonly connections: readonly Connection[];
  readonly layovers: readonly Layover[];
  readonly away: number;
  readonly days: number;
}

const startText = (duty: Duty): string => clockText(toLocal(duty.clock, duty.report));
const crewText = ({ extraPilots }: Duty): string =>
  extraPilots > 0 ? ` with ${counted(extraPilots, 'extra pilot')}` : '';

/** Where the rest before a duty is a recovery rest, the latest moment from which it is one. */
function recoveryBefore({ rules, duties, layovers, base, stationAt }: Trip, at: number): number | null {
  if (rules.rest.recovery === null) return null;
  if (at === 0) return recoveryStart(rules.rest.recovery, base.zone, [-Infinity, duties[0].report]);
  const { station, from, to } = layovers[at - 1];
  return recoveryStart(rules.rest.recovery, stationAt(station).zone, [from, to]);
}

const nightRuns = (trip: Trip): number[] =>
  nightsInRow(trip.duties, (at) => recoveryBefore(trip, at) !== null);

export const RULES: Readonly<Record<RuleName, (trip: Trip, say: Verdicts) => void>> = {
  'known-legs'({ unknown }, say) {
    for (const id of unknown) say.fail(null, `${id} is not a leg of this schedule.`);
  },

  base({ legs, base: { code }, bases }, say) {
    if (legs.length === 0) return;
    const [{ from }, { to }] = [legs[0], legs[legs.length - 1]];
    if (!bases.has(code)) say.fail(null, `${code} is not a crew base.`);
    if (from !== code) say.fail(null, `The pairing starts at ${from}, not at its base ${code}.`);
    if (to !== code) say.fail(null, `The pairing ends at ${to}, not at its base ${code}.`);
  },

  continuity({ duties }, say) {
    let before: DutyLeg | null = null;
    for (const [at, { legs }] of duties.entries()) {
      for (const leg of legs) {
        if (before?.id === leg.id) say.fail(at, `${leg.id} is listed twice.`);
        else if (before && before.to !== leg.from)
          say.fail(at, `${before.id} arrives at ${before.to}, but ${leg.id} leaves from ${leg.from}.`);
        before = leg;
      }
    }
  },

  operates({ legs, unknown }, say) {
    if (unknown.length === 0 && legs.every(({ deadhead }) => deadhead))
      say.fail(null, 'The pairing operates no leg.');
  },

  fleet({ legs, rules }, say) {
    const fleets = [...new Set(legs.flatMap(({ fleet, deadhead }) => (deadhead ? [] : (fleet ?? []))))];
    const isGroup = (group: readonly string[]): boolean => fleets.every((fleet) => group.includes(fleet));
    if (fleets.length > 1 && !rules.pairing.fleetGroups.some(isGroup))
      say.fail(null, `The pairing operates ${fleets.join(' and ')}, which one crew may not mix.`);
  },

  'min-connection'({ connections, rules }, say) {
    for (const { duty, before, next, gap } of connections) {
      const here = rules.connection.stations.find(({ station }) => station === next.from) ?? rules.connection;
      const changes = changesAircraft(before, next);
      say.atLeast(duty, {
        label: 'Tightest connection',
        value: gap,
        limit: changes ? here.aircraftChange : here.minimum,
        explain: (limit) =>
          gap < 0
            ? `${next.id} leaves ${hm(-gap)} before ${before.id} arrives.`
            : `The connection from ${before.id} to ${next.id} at ${next.from} is ${hm(gap)}; ` +
              `the least${changes ? ' with an aircraft change' : ''} is ${hm(limit)}.`,
      });
    }
  },

  'max-connection'({ connections, rules }, say) {
    for (const { duty, before, next, gap } of connections) {
      say.atMost(duty, {
        label: 'Longest connection',
        value: gap,
        limit: rules.connection.maximum,
        explain: (limit) =>
          `The connection from ${before.id} to ${next.id} at ${next.from} is ${hm(gap)}; the limit is ${hm(limit)}.`,
      });
    }
  },

  'duty-legs'({ duties, rules }, say) {
    for (const [at, { legs }] of duties.entries()) {
      say.atMost(at, {
        label: 'Legs',
        unit: 'count',
        value: legs.length,
        limit: rules.duty.maxLegs,
        explain: (limit) => `Duty ${at + 1} has ${legs.length} legs; the limit is ${limit}.`,
      });
    }
  },

  'duty-length'({ duties, rules }, say) {
    for (const [at, { report, release }] of duties.entries()) {
      say.atMost(at, {
        label: 'Duty',
        value: release - report,
        limit: rules.duty.maxLength,
        explain: (limit) => `Duty ${at + 1} lasts ${hm(release - report)}; the limit is ${hm(limit)}.`,
      });
    }
  },

  'flight-duty'({ duties }, say) {
    for (const [at, duty] of duties.entries()) {
      if (duty.flightDutyEnd === null) continue;
      const value = duty.flightDutyEnd - duty.report;
      say.atMost(at, {
        label: 'Flight duty period',
        value,
        limit: duty.maxFlightDuty,
        explain: (limit) =>
          `Duty ${at + 1} lasts ${hm(value)} to its last landing; the limit for ${counted(duty.sectors, 'sector')} ` +
          `from ${startText(duty)}${crewText(duty)}${duty.acclimatised ? '' : ', not acclimatised,'} is ${hm(limit)}.`,
      });
    }
  },

  flying({ duties }, say) {
    for (const [at, duty] of duties.entries()) {
      if (duty.sectors === 0) continue;
      say.atMost(at, {
        label: 'Flying',
        value: duty.flying,
        limit: duty.maxFlying,
        explain: (limit) =>
          `Duty ${at + 1} flies ${hm(duty.flying)}; the limit from ${startText(duty)}${crewText(duty)} is ${hm(limit)}.`,
      });
    }
  },

  'min-rest'({ layovers, duties }, say) {
    for (const [at, { station, from, to }] of layovers.entries()) {
      say.atLeast(at, {
        label: 'Rest after',
        value: to - from,
        limit: duties[at].restAfter,
        explain: (limit) =>
          `The rest at ${station} after duty ${at + 1} is ${hm(to - from)}; the least is ${hm(limit)}.`,
      });
    }
  },

  'max-rest'({ layovers, rules }, say) {
    for (const [at, { station, from, to }] of layovers.entries()) {
      say.atMost(at, {
        label: 'Layover',
        value: to - from,
        limit: rules.rest.maximum,
        explain: (limit) =>
          `The rest at ${station} after duty ${at + 1} is ${hm(to - from)}; the limit is ${hm(limit)}.`,
      });
    }
  },

  'rest-at-base'({ layovers, rules, base }, say) {
    for (const [at, { station }] of layovers.entries()) {
      if (station === base.code && !rules.pairing.mayRestAtBase)
        say.fail(at, `The crew rest at their base ${station} after duty ${at + 1}; a pairing ends there.`);
    }
  },

  'layover-station'({ layovers, rules, base }, say) {
    for (const [at, { station }] of layovers.entries()) {
      if (station !== base.code && rules.rest.noLayoverAt.includes(station))
        say.fail(at, `Duty ${at + 1} ends at ${station}, where no layover is allowed.`);
    }
  },

  'recovery-rest'(trip, say) {
    if (trip.rules.rest.recovery === null) return;
    const { kind, length, within } = trip.rules.rest.recovery;
    let [began, ended] = [0, 0];
    for (const [at, duty] of trip.duties.entries()) {
      const start = recoveryBefore(trip, at);
      if (start !== null) [began, ended] = [start, duty.report];
      if (kind === 'before-duty' && duty.sectors === 0) continue;
      say.atMost(at, {
        label: 'Since recovery rest',
        value: kind === 'apart' ? duty.release - ended : duty.report - began,
        limit: within,
        explain: () =>
          kind === 'apart'
            ? `Duty ${at + 1} ends ${hm(duty.release - ended)} after the last recovery rest; the limit is ${hm(within)}.`
            : `Duty ${at + 1} has no recovery rest of ${hm(length)} in the ${hm(within)} before it.`,
      });
    }
  },

  // A window holds most when it closes with a stretch of work, so only those are tried.
  'rolling-limit'({ duties, rules }, say) {
    for (const { measure, window, limit } of rules.rolling) {
      const work = duties.flatMap((duty) => stretchesOf(duty, measure));
      const value = work.reduce((most, [, to]) => Math.max(most, workWithin(work, to - window, to)), 0);
      const label = `${MEASURE_NAMES[measure]} in ${windowText(window)}`;
      say.atMost(null, {
        label,
        value,
        limit,
        explain: () => `${label} reaches ${hm(value)}; the limit is ${hm(limit)}.`,
      });
    }
  },

  'nights-in-row'(trip, say) {
    for (const [at, run] of nightRuns(trip).entries()) {
      if (run === 0) continue;
      say.atMost(at, {
        label: 'Night duties in a row',
        unit: 'count',
        value: run,
        limit: trip.rules.night?.maxInRow ?? null,
        explain: (limit) => `Duty ${at + 1} makes ${run} night duties in a row; the limit is ${limit}.`,
      });
    }
  },

  'night-sectors'(trip, say) {
    const runs = nightRuns(trip);
    for (const [at, { sectors }] of trip.duties.entries()) {
      if (runs[at] < 2 && runs[at + 1] !== 2) continue;
      say.atMost(at, {
        label: 'Sectors by night',
        unit: 'count',
        value: sectors,
        limit: trip.rules.night?.maxSectorsInRow ?? null,
        explain: (limit) =>
          `Duty ${at + 1} has ${sectors} sectors; the limit for night duties in a row is ${limit}.`,
      });
    }
  },

  'pairing-duties'({ duties, rules }, say) {
    say.atMost(null, {
      label: 'Duties',
      unit: 'count',
      value: duties.length,
      limit: rules.pairing.maxDuties,
      explain: (limit) => `The pairing has ${duties.length} duties; the limit is ${limit}.`,
    });
  },

  'pairing-days'({ days, rules }, say) {
    say.atMost(null, {
      label: 'Calendar days',
      unit: 'count',
      value: days,
      limit: rules.pairing.maxDays,
      explain: (limit) => `The pairing touches ${days} calendar days; the limit is ${limit}.`,
    });
  },

  deadheads({ legs, rules }, say) {
    const value = legs.filter(({ deadhead }) => deadhead).length;
    say.atMost(null, {
      label: 'Deadheads',
      unit: 'count',
      value,
      limit: rules.deadhead.maxPerPairing,
      explain: (limit) => `The pairing has ${counted(value, 'deadhead')}; the limit is ${limit}.`,
    });
  },

  // The last two are limits on a person. A pairing that breaks one alone could be given to nobody.
  'days-in-row'({ duties, rules, base }, say) {
    let [value, run, before] = [0, 0, -Infinity];
    for (const { report } of duties) {
      const day = dayOf(toLocal(base.zone, report));
      if (day !== before) run = day === before + 1 ? run + 1 : 1;
      [value, before] = [Math.max(value, run), day];
    }
    say.atMost(null, {
      label: 'Duty days in a row',
      unit: 'count',
      value,
      limit: rules.roster.maxDaysInRow,
      explain: (limit) => `The pairing has duties on ${value} days in a row; the limit is ${limit}.`,
    });
  },

  'time-away'({ away, rules }, say) {
    say.atMost(null, {
      label: 'Time away',
      value: away,
      limit: rules.roster.maxAway,
      explain: (limit) => `The pairing is away for ${hm(away)}; the limit for one person is ${hm(limit)}.`,
    });
  },
};
