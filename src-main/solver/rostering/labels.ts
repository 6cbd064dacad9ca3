// A label is the beginning of a pairing. Prices by the minute are credited from minute 0 to the start of
// the pairing or duty, and charged from minute 0 at its end, so labels compare by `value` alone.
import type { DutyLimits } from './duty-limits.ts';

export interface Label {
  value: number;
  /** The last leg, as a step. */
  step: number;
  parent: Label | null;
  /** The last minute of release that the pairing's length allows. */
  until: number;
  duties: number;
  rides: number;
  /** The day on which the last duty started, and the days in a row up to it. */
  day: number;
  run: number;
  /** Any departure from `ready` to `expires` may follow; one before `ready` needs a closer look. */
  ready: number;
  expires: number;
  /** During a rest, the earliest report. The fields below it concern a duty under way. */
  report: number;
  limits: DutyLimits | null;
  legs: number;
  sectors: number;
  flying: number;
  credit: number;
}

/** Field by field, which is many times faster than a spread or `Object.assign`. */
export function copy(label: Label, into: Label): Label {
  into.value = label.value;
  into.step = label.step;
  into.parent = label.parent;
  into.until = label.until;
  into.duties = label.duties;
  into.rides = label.rides;
  into.day = label.day;
  into.run = label.run;
  into.ready = label.ready;
  into.expires = label.expires;
  into.report = label.report;
  into.limits = label.limits;
  into.legs = label.legs;
  into.sectors = label.sectors;
  into.flying = label.flying;
  into.credit = label.credit;
  return into;
}

export const blankLabel = (): Label => ({
  value: 0,
  step: 0,
  parent: null,
  until: 0,
  duties: 0,
  rides: 0,
  day: 0,
  run: 0,
  ready: 0,
  expires: 0,
  report: 0,
  limits: null,
  legs: 0,
  sectors: 0,
  flying: 0,
  credit: 0,
});

/** Which resources are limited, so that a label must be no worse in them to make another needless. */
export interface Scarce {
  readonly duties: boolean;
  readonly rides: boolean;
  readonly run: boolean;
  readonly legs: boolean;
  /** The longest duty. */
  readonly length: number;
  /** Whether to heed what seldom decides, as a bound must. */
  readonly isExact: boolean;
}

/** Whether all that can follow `other` from the minute `now` can follow `one`, and for no less. */
function dominates(one: Label, other: Label, scarce: Scarce, now: number): boolean {
  if (one.value < other.value) return false;
  if (one.ready > now && one.step !== other.step && one.step !== ~other.step) return false;
  if ((scarce.duties && one.duties > other.duties) || (scarce.rides && one.rides > other.rides)) return false;
  if (one.expires < other.expires) return false;
  if (scarce.run) {
    const lag = other.day - one.day;
    if (lag < 0 || (lag < 2 && one.run + lag > other.run)) return false;
  }
  const [mine, theirs] = [one.limits, other.limits];
  if (mine === null || theirs === null) return one.ready <= now || one.ready <= other.ready;
  if (one.report < other.report || (scarce.legs && one.legs > other.legs)) return false;
  if (mine.flightDuty.length > 1 && one.sectors > other.sectors) return false;
  if (!scarce.isExact) return true;
  return (
    mine === theirs &&
    (one.flying <= other.flying || mine.flying - one.flying >= other.report + scarce.length - now)
  );
}

export function isDominated(front: readonly Label[], label: Label, scarce: Scarce, now: number): boolean {
  for (let at = front.length - 1; at >= 0; at--) if (dominates(front[at], label, scarce, now)) return true;
  return false;
}

/** Adds a label that is not dominated, and drops those that it dominates. */
export function admit(front: Label[], label: Label, scarce: Scarce, now: number): void {
  let kept = 0;
  for (const other of front) if (!dominates(label, other, scarce, now)) front[kept++] = other;
  front[kept++] = label;
  if (kept < front.length) front.length = kept;
}

export function stepsOf(label: Label): number[] {
  const steps: number[] = [];
  for (let each: Label | null = label; each !== null; each = each.parent) steps.push(each.step);
  return steps.reverse();
}
