// The search's reading of the roster rules. A person's line of pairings has a strain: 0 where it is
// legal, infinite where two pairings clash, and otherwise roughly the minutes by which it is over its
// limits. A finite strain lets the search pass through rosters that are a little too full.
import type { RollingLimit } from '../../../src-shared/rules/rule-book.ts';
import { DAY, dayOf, toLocal, toUtc } from '../../../src-shared/schedule/clock.ts';
import { monthAt, type Route } from './route.ts';
import { midnightAt, type Person, type Shift, type World } from './world.ts';

export type Bar = 'fleet' | 'unavailable' | 'activity' | 'deadhead';
export type Limit = 'busy' | 'away' | 'days-in-row' | 'days-off' | 'rolling' | 'own' | 'recovery' | 'nights';

/** Pairings in order of report. */
export type Line = readonly { readonly route: Route }[];

/** The strain of a day too many, or of a rest too few. */
const ONE_DAY = 600;

/** What keeps a person of the right base and rank off a pairing, whatever else they fly. */
export function barOf({ rules }: World, person: Person, route: Route): Bar | null {
  const { fleets, mayDeadhead } = person.member;
  if (fleets.length > 0) for (const fleet of route.fleets) if (!fleets.includes(fleet)) return 'fleet';
  if (route.report < person.from || route.release > person.to) return 'unavailable';
  for (const [from, to] of person.blocked) if (from < route.release && route.report < to) return 'activity';
  for (const { report, release } of person.ground)
    if (report < route.restedAt && route.report < release + rules.rest.atBase) return 'activity';
  return route.ridden.length > 0 && !mayDeadhead ? 'deadhead' : null;
}

function mayFollow({ rules }: World, first: Route, next: Route): boolean {
  return (
    next.report >= first.freeAt && (rules.duty.splitAt !== null || next.firstFlightDay > first.lastFlightDay)
  );
}

type Measure = (world: World, person: Person, line: Line, shifts: readonly Shift[]) => number;

const away: Measure = ({ rules }, _, line) => {
  let total = 0;
  for (const { route } of line) total += route.release - route.report;
  return Math.max(0, total - (rules.roster.maxAway ?? Infinity));
};

const daysInRow: Measure = ({ rules }, _person, _line, shifts) => {
  const limit = rules.roster.maxDaysInRow ?? Infinity;
  let [over, run, last, flies] = [0, 0, -Infinity, false];
  for (const { day, onGround } of shifts) {
    if (day > last + 1) {
      if (flies && run > limit) over += run - limit;
      run = 0;
      flies = false;
    }
    if (day > last) run++;
    last = day;
    flies ||= !onGround;
  }
  return ONE_DAY * (flies && run > limit ? over + run - limit : over);
};

const daysOff: Measure = ({ rules }, { home, ground }, line) => {
  const days = home.lastDay - home.firstDay + 1;
  let [busy, counted] = [0, home.firstDay - 1];
  for (let at = 0, other = 0; at < line.length || other < ground.length;) {
    const flies =
      other === ground.length || (at < line.length && line[at].route.firstDay <= ground[other].day);
    const first = flies ? line[at].route.firstDay : ground[other].day;
    const last = Math.min(home.lastDay, flies ? line[at++].route.lastDay : ground[other++].day);
    busy += Math.max(0, last - Math.max(first - 1, counted));
    counted = Math.max(counted, last);
  }
  return ONE_DAY * Math.max(0, Math.floor(((rules.roster.minDaysOff ?? 0) * days) / 28) - (days - busy));
};

/** Hours already worked are spread over the 28 days before the period, a whole day at a time. */
function carriedInto({ member }: Person, { measure, window }: RollingLimit, before: number): number {
  if (before <= 0) return 0;
  const { flying, duty, flyingInYear } = member.worked;
  if (measure !== 'flying') return (duty * Math.min(28, Math.ceil(before / DAY))) / 28;
  return window > 28 * DAY ? Math.max(flying, flyingInYear) : (flying * Math.ceil(before / DAY)) / 28;
}

const rolling: Measure = ({ rules }, person, _, shifts) => {
  const opening = midnightAt(person.home, person.home.firstDay);
  let over = 0;
  for (const rule of rules.rolling) {
    const [starts, ends, inAir]: number[][] = [[], [], []];
    for (const { report, release, flightDutyEnd, flights, onGround } of shifts) {
      const end = rule.measure === 'duty' ? release : flightDutyEnd;
      const times = rule.measure === 'flying' ? flights : end === null ? [] : [report, end];
      for (let at = 0; at < times.length; at += 2) {
        starts.push(times[at]);
        ends.push(times[at + 1]);
        inAir.push(onGround ? 0 : 1);
      }
    }
    // The window closes with each stretch in turn; `sum` holds those from `first` on, whole.
    let [worst, sum, first, lastInAir] = [0, 0, 0, -1];
    for (let last = 0; last < ends.length; last++) {
      const opens = ends[last] - rule.window;
      sum += ends[last] - starts[last];
      if (inAir[last]) lastInAir = last;
      for (; first < last && ends[first] <= opens; first++) sum -= ends[first] - starts[first];
      if (lastInAir < first) continue;
      let total = sum + carriedInto(person, rule, opening - opens);
      for (let at = first; at <= last && starts[at] < opens; at++)
        total -= Math.min(opens, ends[at]) - starts[at];
      worst = Math.max(worst, total - rule.limit);
    }
    if (worst > 1e-9) over += worst;
  }
  return over;
};

const own: Measure = (_, { member, home }, line, shifts) => {
  const limit = member.maxFlying;
  if (limit === null || line.reduce((sum, { route }) => sum + route.flying, 0) <= limit) return 0;
  const months = new Map<string, number>();
  for (const { flights } of shifts) {
    for (let at = 0; at < flights.length; at += 2) {
      const month = monthAt(home, flights[at]);
      months.set(month, (months.get(month) ?? 0) + flights[at + 1] - flights[at]);
    }
  }
  return [...months.values()].reduce((sum, flying) => sum + Math.max(0, flying - limit), 0);
};

/** Whether the time off is long enough, with eight hours of enough nights from 22:00 to 08:00. */
function isRecovery({ rules }: World, zone: string, from: number, to: number): boolean {
  if (to - from < (rules.rest.recovery?.length ?? 2160)) return false;
  let missing = rules.rest.recovery?.localNights ?? 0;
  for (let day = dayOf(toLocal(zone, from)); missing > 0; day++) {
    const begins = Math.max(from, toUtc(zone, day * DAY - 120));
    if (begins + 480 > to) return false;
    if (begins + 480 <= toUtc(zone, day * DAY + 480)) missing--;
  }
  return true;
}

const recovery: Measure = (world, { home }, _, shifts) => {
  const { kind, within } = world.rules.rest.recovery!;
  // The latest recovery rest. Each is long enough whole, so an earlier one never serves where it fails.
  let [from, to, zone] = [shifts[0].report - 60 * DAY, shifts[0].report, home.zone];
  let [missed, flownUntil, before] = [0, -Infinity, shifts[0]];
  for (const shift of shifts) {
    if (isRecovery(world, before.zone, before.release, shift.report))
      [from, to, zone] = [before.release, shift.report, before.zone];
    if (shift.release > before.release) before = shift;
    if (!shift.onGround) flownUntil = shift.release;
    if (kind === 'apart') {
      if (shift.release - to > within && flownUntil > shift.release - within) missed++;
    } else if (
      shift.flightDutyEnd !== null &&
      !isRecovery(world, zone, Math.max(from, shift.report - within), to)
    )
      missed++;
  }
  return ONE_DAY * missed;
};

const nights: Measure = (world, _person, _line, shifts) => {
  const { maxInRow, maxSectorsInRow } = world.rules.night!;
  let [over, run] = [0, 0];
  for (const [at, { night, report, flights }] of shifts.entries()) {
    const before = shifts[at - 1];
    run = !night ? 0 : run > 0 && !isRecovery(world, before.zone, before.release, report) ? run + 1 : 1;
    if (run > (maxInRow ?? Infinity)) over++;
    if (run > 1 && Math.max(flights.length, before.flights.length) / 2 > (maxSectorsInRow ?? Infinity))
      over++;
  }
  return ONE_DAY * over;
};

export interface Gauge {
  /** Gives up once the strain is known to exceed `most`. */
  strain(person: Person, line: Line, most?: number): number;
  /** The first limit that the line breaks. */
  limitBroken(person: Person, line: Line): Limit | null;
}

export function createGauge(world: World): Gauge {
  const { roster, rest, night } = world.rules;
  const all: [Limit, Measure, inForce: boolean][] = [
    ['days-off', daysOff, roster.minDaysOff !== null],
    ['days-in-row', daysInRow, roster.maxDaysInRow !== null],
    ['own', own, world.people.some(({ member }) => member.maxFlying !== null)],
    ['recovery', recovery, rest.recovery !== null],
    ['nights', nights, night !== null],
    ['rolling', rolling, world.rules.rolling.length > 0],
  ];
  const measures = all.filter(([, , inForce]) => inForce);
  let broken: Limit = 'busy';
  const strain: Gauge['strain'] = (person, line, most = Infinity) => {
    if (line.length === 0) return 0;
    broken = 'busy';
    for (let at = 1; at < line.length; at++)
      if (!mayFollow(world, line[at - 1].route, line[at].route)) return Infinity;
    broken = 'away';
    const shifts: Shift[] = [];
    let total = away(world, person, line, shifts);
    if (total > most) return total;
    for (const { route } of line) for (const shift of route.shifts) shifts.push(shift);
    if (person.ground.length > 0) {
      shifts.push(...person.ground);
      shifts.sort((one, other) => one.report - other.report);
    }
    for (const [limit, measure] of measures) {
      broken = limit;
      total += measure(world, person, line, shifts);
      if (total > most) break;
    }
    return total;
  };
  return { strain, limitBroken: (person, line) => (strain(person, line, 0) > 0 ? broken : null) };
}
