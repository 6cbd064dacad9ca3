// The rules that look back over several duties. Pricing leaves them out, and the judge applies them.
import type { RollingLimit } from '../../../src-shared/rules/rule-book.ts';
import { DAY, dayOf, toLocal, toUtc } from '../../../src-shared/schedule/clock.ts';
import type { Flights, Step } from './flights.ts';

export interface JudgedDuty {
  readonly report: number;
  readonly release: number;
  /** Null in a duty of deadheads alone. */
  readonly flightDutyEnd: number | null;
  readonly flying: number;
  readonly sectors: number;
  readonly night: boolean;
  readonly extraPilots: number;
  /** The least rest after it, at the station where it ends. */
  readonly restAfter: number;
  readonly station: string;
}

const EVENING = 22 * 60;
const MORNING = DAY + 8 * 60;
const SLEEP = 8 * 60;

/** The latest start of a recovery rest that ends at `report`, on this clock. */
function latestRecovery(
  { length, localNights }: { length: number; localNights: number },
  zone: string,
  report: number,
): number {
  let start = report - length;
  for (let day = dayOf(toLocal(zone, report)), missing = localNights; missing > 0; day--) {
    const bedtime = Math.min(report, toUtc(zone, day * DAY + MORNING)) - SLEEP;
    if (bedtime < toUtc(zone, day * DAY + EVENING)) continue;
    missing--;
    start = Math.min(start, bedtime);
  }
  return start;
}

function keepsRecoveryAndNights(
  { rules, zone, stationIndex }: Flights,
  home: number,
  duties: readonly JudgedDuty[],
): boolean {
  const { recovery } = rules.rest;
  let countFrom = 0;
  let nights = 0;
  return duties.every((duty, at) => {
    const previous = at === 0 ? null : duties[at - 1];
    if (recovery !== null) {
      const station = previous === null ? home : (stationIndex.get(previous.station) ?? home);
      const earliest = previous?.release ?? -Infinity;
      const isLong = duty.report - earliest >= recovery.length;
      const start = isLong ? latestRecovery(recovery, zone[station], duty.report) : NaN;
      if (start >= earliest) {
        countFrom = recovery.kind === 'apart' ? duty.report : start;
        nights = 0;
      }
      const until = recovery.kind === 'apart' ? duty.release : duty.sectors > 0 ? duty.report : -Infinity;
      if (until - countFrom > recovery.within) return false;
    }
    nights = duty.night ? nights + 1 : 0;
    if (nights > (rules.night?.maxInRow ?? Infinity)) return false;
    const sectors = Math.max(duty.sectors, previous?.sectors ?? 0);
    return nights < 2 || sectors <= (rules.night?.maxSectorsInRow ?? Infinity);
  });
}

function keepsRolling(
  flights: Flights,
  { measure, window, limit }: RollingLimit,
  steps: readonly Step[],
  duties: readonly JudgedDuty[],
): boolean {
  if (duties.reduce((sum, { report, release }) => sum + release - report, 0) <= limit) return true;
  const spans =
    measure === 'flying'
      ? steps.filter((step) => step >= 0).map((leg) => [flights.departure[leg], flights.arrival[leg]])
      : duties.map(({ report, release, flightDutyEnd }) => [
          report,
          measure === 'duty' ? release : (flightDutyEnd ?? report),
        ]);
  // The fullest window can be slid until it opens as some work begins.
  return spans.every(([opens], first) => {
    let worked = 0;
    for (const [from, to] of spans.slice(first)) worked += Math.max(0, Math.min(to, opens + window) - from);
    return worked <= limit;
  });
}

function keepsDaysInRow({ rules, zone }: Flights, home: number, duties: readonly JudgedDuty[]): boolean {
  const most = rules.roster.maxDaysInRow ?? Infinity;
  if (duties.length <= most) return true;
  const days = [...new Set(duties.map(({ report }) => dayOf(toLocal(zone[home], report))))];
  return days.every((day, at) => days[at + most] !== day + most);
}

export const keepsHistory = (
  flights: Flights,
  home: number,
  steps: readonly Step[],
  duties: readonly JudgedDuty[],
): boolean =>
  keepsRecoveryAndNights(flights, home, duties) &&
  keepsDaysInRow(flights, home, duties) &&
  flights.rules.rolling.every((limit) => keepsRolling(flights, limit, steps, duties));
