import { clockText, DAY, dayOf, toLocal, toUtc } from '../../../src-shared/schedule/clock.ts';
import type { Span } from './rows.ts';

export interface AxisDay extends Span {
  /** From longest to shortest. */
  readonly labels: readonly string[];
  readonly isWeekend: boolean;
  readonly hours: readonly { readonly at: number; readonly label: string }[];
}

const WEEKDAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];
const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];
const STEPS = [15, 30, 60, 120, 180, 360, 720];
const PIXELS_PER_TICK = 44;

/** `Mon 5 Jan`, on whichever clock the minute is. */
export function dayText(minute: number): string {
  const date = new Date(minute * 60_000);
  return `${WEEKDAYS[date.getUTCDay()]} ${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]}`;
}

/** The days of a zone's clock that a span touches, with as many hours marked as there is room for. */
export function axisDays({ start, end }: Span, zone: string, pixelsPerMinute: number): AxisDay[] {
  const step = STEPS.find((minutes) => minutes * pixelsPerMinute >= PIXELS_PER_TICK) ?? DAY;
  const days: AxisDay[] = [];
  for (let day = dayOf(toLocal(zone, start)); day <= dayOf(toLocal(zone, end)); day++) {
    const midnight = day * DAY;
    const [weekday, date, month] = dayText(midnight).split(' ');
    const times = step === DAY ? [] : Array.from({ length: DAY / step }, (_, at) => midnight + at * step);
    days.push({
      start: toUtc(zone, midnight),
      end: toUtc(zone, midnight + DAY),
      labels: [`${weekday} ${date} ${month}`, `${weekday} ${date}`, date],
      isWeekend: weekday === 'Sat' || weekday === 'Sun',
      hours: times
        .map((local) => ({ at: toUtc(zone, local), local }))
        // An hour that the clocks skip is not marked.
        .filter(({ at, local }) => toLocal(zone, at) === local)
        .map(({ at, local }) => ({ at, label: clockText(local) })),
    });
  }
  return days;
}
