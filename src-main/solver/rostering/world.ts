// The job in the search's own terms. Legs, ranks and people are known by their index.
import type { CrewMember } from '../../../src-shared/crew/crew.ts';
import type { RuleBook } from '../../../src-shared/rules/rule-book.ts';
import { DAY, dayOf, toLocal, toUtc } from '../../../src-shared/schedule/clock.ts';
import { RANKS, type Leg, type Schedule } from '../../../src-shared/schedule/schedule.ts';

/** A station where crew live or pairings start, with the period on its clock. */
export interface Home {
  readonly station: string;
  readonly zone: string;
  readonly firstDay: number;
  readonly lastDay: number;
  readonly people: Person[];
  /** By rank, those who may sit in its seat. */
  readonly able: readonly Person[][];
}

/** A duty, in the air or on the ground. */
export interface Shift {
  readonly report: number;
  readonly release: number;
  readonly flightDutyEnd: number | null;
  /** The departure and arrival of each operated leg, in turn. */
  readonly flights: readonly number[];
  readonly night: boolean;
  readonly onGround: boolean;
  /** The home's day on which it starts, and the clock of the station where it ends. */
  readonly day: number;
  readonly zone: string;
}

export interface Person {
  readonly index: number;
  readonly member: CrewMember;
  readonly home: Home;
  readonly ownRank: number;
  /** For a minute of duty, and a minute away. */
  readonly payRate: number;
  readonly awayRate: number;
  /** In UTC: no pairing may start before `from`, end after `to`, or touch a `blocked` stretch. */
  readonly from: number;
  readonly to: number;
  readonly blocked: readonly (readonly [from: number, to: number])[];
  readonly ground: readonly Shift[];
  readonly requestedOff: readonly number[];
}

export interface World {
  readonly schedule: Schedule;
  readonly legs: readonly Leg[];
  readonly rules: RuleBook;
  readonly people: readonly Person[];
  readonly homes: ReadonlyMap<string, Home>;
  readonly zones: ReadonlyMap<string, string>;
  /** By leg, the seats of each rank. */
  readonly needs: readonly (readonly number[])[];
}

export const dayAt = ({ zone }: Home, utc: number): number => dayOf(toLocal(zone, utc));
export const midnightAt = ({ zone }: Home, day: number): number => toUtc(zone, day * DAY);

export function createWorld(schedule: Schedule, crew: readonly CrewMember[], rules: RuleBook): World {
  const { legs } = schedule;
  const zones = new Map(schedule.stations.map(({ code, zone }) => [code, zone]));
  const departures = Float64Array.from(legs, ({ departure }) => departure).sort();
  const homes = new Map<string, Home>();
  for (const station of [...zones.keys(), ...crew.map(({ base }) => base)]) {
    if (homes.has(station)) continue;
    const zone = zones.get(station) ?? 'UTC';
    const [firstDay, lastDay] = [0, -1].map((at) => dayOf(toLocal(zone, departures.at(at) ?? 0)));
    homes.set(station, { station, zone, firstDay, lastDay, people: [], able: RANKS.map(() => []) });
  }

  const [meanPay, meanAway] = (['payRate', 'awayRate'] as const).map((key) => {
    const stated = crew.filter((member) => member[key] !== null);
    return stated.reduce((sum, member) => sum + (member[key] ?? 0) / stated.length, 0);
  });
  const people = crew.map((member, index): Person => {
    const home = homes.get(member.base)!;
    const person: Person = {
      index,
      member,
      home,
      ownRank: RANKS.indexOf(member.ranks[0]),
      payRate: (member.payRate ?? meanPay) / 60,
      awayRate: (member.awayRate ?? meanAway) / 60,
      from: member.firstDay === null ? -Infinity : midnightAt(home, member.firstDay),
      to: member.lastDay === null ? Infinity : midnightAt(home, member.lastDay + 1),
      blocked: member.activities.map(({ from, to }) => [toUtc(home.zone, from), toUtc(home.zone, to)]),
      ground: groundShifts(member, home),
      requestedOff: [...new Set(member.requestedOff)].filter(
        (day) => day >= home.firstDay && day <= home.lastDay,
      ),
    };
    home.people.push(person);
    for (const rank of new Set(rules.crew.belowRank === null ? [member.ranks[0]] : member.ranks))
      home.able[RANKS.indexOf(rank)].push(person);
    return person;
  });

  const byFleet = new Map(rules.crew.fleets.toReversed().map(({ fleet, complement }) => [fleet, complement]));
  const needs = legs.map(({ complement, fleet }) => {
    const seats = complement ?? (fleet === null ? null : byFleet.get(fleet)) ?? rules.crew.complement;
    return RANKS.map((rank) => seats[rank]);
  });
  return { schedule, legs, rules, people, homes, zones, needs };
}

/** One shift for each day of a duty on the ground; a whole day is worked from 09:00 to 17:00. */
function groundShifts({ activities }: CrewMember, { zone }: Home): Shift[] {
  const shifts: Shift[] = [];
  for (const { from, to } of activities.filter(({ kind }) => kind === 'duty')) {
    for (let day = dayOf(from); day <= dayOf(to - 1); day++) {
      const isWhole = from <= day * DAY && to >= (day + 1) * DAY;
      const report = toUtc(zone, isWhole ? day * DAY + 540 : Math.max(from, day * DAY));
      const release = toUtc(zone, isWhole ? day * DAY + 1020 : Math.min(to, (day + 1) * DAY));
      shifts.push({
        report,
        release,
        flightDutyEnd: null,
        flights: [],
        night: false,
        onGround: true,
        day,
        zone,
      });
    }
  }
  return shifts.sort((one, other) => one.report - other.report);
}
