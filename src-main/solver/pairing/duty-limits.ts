// The limits on flight duty and flying for one report, with two pilots and with more.
import { timeOfDay, toLocal } from '../../../src-shared/schedule/clock.ts';
import { freshBody, possibleReadings, readClock, type Reading } from './body-clock.ts';
import { legOf, limitBySectors, reportFor, rowAt, type Flights, type Step } from './flights.ts';

/** Each list is by sectors, as in a row of a table. */
export interface CrewLimits {
  readonly extraPilots: number;
  readonly maxSectors: number;
  readonly flightDuty: readonly number[];
  readonly flying: readonly number[];
}

/** The basic crew first, then the augmented ones in the rule book's order. */
export function crewLimits(
  { rules }: Flights,
  { zone, acclimatised }: Reading,
  report: number,
): CrewLimits[] {
  const { acclimatisation: rule, augmentation, duty } = rules;
  const time = timeOfDay(toLocal(zone, report));
  const reduced = (limits: readonly number[]): readonly number[] =>
    acclimatised || rule.kind !== 'theater' ? limits : limits.map((limit) => limit - rule.reduction);
  const isUnknown = !acclimatised && rule.kind === 'zones';
  const flightDuty = isUnknown ? rule.unknownLimits : reduced(rowAt(duty.maxFlightDuty, time));
  const crews = [{ extraPilots: 0, maxSectors: Infinity, flightDuty, flying: rowAt(duty.maxFlying, time) }];
  if (augmentation === null) return crews;
  for (const { extraPilots, maxFlightDuty, maxFlying } of augmentation.crews) {
    const flying = [maxFlying ?? Infinity];
    crews.push({
      extraPilots,
      maxSectors: augmentation.maxSectors,
      flightDuty: reduced(rowAt(maxFlightDuty, time)),
      flying,
    });
  }
  return crews;
}

export const allows = (crew: CrewLimits, flightDuty: number, flying: number, sectors: number): boolean =>
  sectors <= crew.maxSectors &&
  flightDuty <= limitBySectors(crew.flightDuty, sectors) &&
  flying <= limitBySectors(crew.flying, sectors);

/** Limits for building duties: they never rise with the sectors, so a duty over them stays over them. */
export interface DutyLimits {
  /** The fewest pilots first. */
  readonly crews: readonly CrewLimits[];
  readonly leastFlying: number;
  readonly bySectors: boolean;
}

const falling = (limits: readonly number[]): number[] => limits.map((_, at) => Math.max(...limits.slice(at)));

/** With `lenient`, no legal duty is over them. Otherwise they are those of a crew fresh from `home`. */
export function dutyLimits(
  flights: Flights,
  home: number,
  station: number,
  report: number,
  lenient: boolean,
): DutyLimits {
  const readings = lenient
    ? possibleReadings(flights, home, station, report)
    : [readClock(flights, freshBody(home), station, report, null)];
  const crews = readings
    .flatMap((reading) => crewLimits(flights, reading, report))
    .filter(({ extraPilots }) => extraPilots === 0 || flights.hasLongHaul)
    .map(({ extraPilots, maxSectors, flightDuty, flying }) => ({
      extraPilots,
      maxSectors,
      flightDuty: falling(flightDuty),
      flying: falling(flying),
    }))
    .sort((one, other) => one.extraPilots - other.extraPilots);
  return {
    crews,
    leastFlying: Math.min(...crews.map(({ flying }) => flying.at(-1) ?? Infinity)),
    bySectors: crews.some(
      (crew) => crew.extraPilots > 0 || crew.flightDuty.length > 1 || crew.flying.length > 1,
    ),
  };
}

const remembered = new WeakMap<Flights, Map<number, (DutyLimits | undefined)[]>>();

/** `dutyLimits` for a duty's first step. Networks are built many times, so each answer is kept. */
export function limitsByFirstStep(
  flights: Flights,
  home: number,
  lenient: boolean,
): (step: Step) => DutyLimits {
  const byHome = remembered.get(flights) ?? new Map<number, (DutyLimits | undefined)[]>();
  const key = lenient ? ~home : home;
  const known = byHome.get(key) ?? Array.from<DutyLimits | undefined>({ length: 2 * flights.count });
  remembered.set(flights, byHome.set(key, known));
  return (step) =>
    (known[flights.count + step] ??= dutyLimits(
      flights,
      home,
      flights.from[legOf(step)],
      reportFor(flights, step),
      lenient,
    ));
}

/** The fewest extra pilots that a duty so far needs, or -1 if no crew may fly it. */
export function pilotsNeeded(
  { crews }: DutyLimits,
  flightDuty: number,
  flying: number,
  sectors: number,
): number {
  for (const crew of crews) if (allows(crew, flightDuty, flying, sectors)) return crew.extraPilots;
  return -1;
}
