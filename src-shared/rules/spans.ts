// Measures that run across duties, within one pairing or along a person's roster.
import { DAY, dayOf, toLocal, toUtc } from '../schedule/clock.ts';
import type { Duty } from './report.ts';
import type { RestRules, RollingLimit } from './rule-book.ts';

export type Stretch = readonly [from: number, to: number];
type Recovery = Pick<NonNullable<RestRules['recovery']>, 'length' | 'localNights'>;

export const MEASURE_NAMES: Readonly<Record<RollingLimit['measure'], string>> = {
  flying: 'Flying',
  'flight-duty': 'Flight duty',
  duty: 'Duty',
};

export function stretchesOf(
  duty: Pick<Duty, 'legs' | 'report' | 'release' | 'flightDutyEnd'>,
  measure: RollingLimit['measure'],
): Stretch[] {
  if (measure === 'flying')
    return duty.legs
      .filter(({ deadhead }) => !deadhead)
      .map(({ departure, arrival }) => [departure, arrival]);
  const end = measure === 'duty' ? duty.release : duty.flightDutyEnd;
  return end === null ? [] : [[duty.report, end]];
}

/** Work that straddles an edge of the window counts in part. */
export const workWithin = (work: readonly Stretch[], opens: number, closes: number): number =>
  work.reduce((sum, [from, to]) => sum + Math.max(0, Math.min(to, closes) - Math.max(from, opens)), 0);

/** A local night is eight hours between 22:00 and 08:00. */
const NIGHT = { dusk: -120, dawn: 480, length: 480 };

/** The latest moment from which a rest still makes a whole recovery rest, or null if it is not one. */
export function recoveryStart(recovery: Recovery, zone: string, [from, to]: Stretch): number | null {
  let start = to - recovery.length;
  let nights = 0;
  for (let day = dayOf(toLocal(zone, to)) + 1; nights < recovery.localNights && start >= from; day--) {
    const asleep = Math.min(to, toUtc(zone, day * DAY + NIGHT.dawn)) - NIGHT.length;
    if (asleep < toUtc(zone, day * DAY + NIGHT.dusk)) continue;
    start = Math.min(start, asleep);
    nights++;
  }
  return start >= from ? start : null;
}

/** For each duty, how many night duties in a row end with it. `recovered(n)`: a recovery rest precedes duty n. */
export function nightsInRow(
  duties: readonly { readonly night: boolean }[],
  recovered: (at: number) => boolean,
): number[] {
  let run = 0;
  return duties.map(({ night }, at) => (run = night ? (run > 0 && recovered(at) ? 0 : run) + 1 : 0));
}
