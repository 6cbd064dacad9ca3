// Whether a schedule's times are local or on one clock: as chosen, as stated, from evidence, or asked.
import type { Clock } from '../../../src-shared/import/choices.ts';
import { quoteSome, type Report } from '../report.ts';
import {
  crossesZones,
  distanceVotes,
  durationVotes,
  returnVotes,
  type Observation,
  type Votes,
} from './evidence.ts';
import type { FlightRow } from './flight-row.ts';

type Verdict = readonly [clock: Clock, reason: string];

/** A reading wins with most of the cases, and hardly any against it. */
function winner({ local, oneClock, total }: Votes): readonly [Clock, number] | null {
  if (local * 2 > total && oneClock * 5 <= local) return ['local', local];
  return oneClock * 2 > total && local * 5 <= oneClock ? ['one-clock', oneClock] : null;
}

function weigh(
  seen: readonly Observation[],
  zones: ReadonlySet<string>,
  unknown: readonly string[],
): Verdict | null {
  // A station with no zone cannot speak for local time, and so must not outvote those that can.
  const placed = seen.filter(crossesZones);
  if (unknown.length === 0 && placed.length === 0 && (seen.length > 0 || zones.size === 1))
    return ['local', 'every leg stays within one zone, so UTC would give the same block times'];
  for (const cases of unknown.length > 0 ? [placed, seen] : [placed]) {
    const [durations, returns] = [durationVotes(cases), returnVotes(cases)];
    const [byDuration, byReturn] = [winner(durations), winner(returns)];
    if (byDuration)
      return [
        byDuration[0],
        `that fits the stated block time on ${byDuration[1]} of the ${durations.total} legs that can tell`,
      ];
    if (byReturn)
      return [
        byReturn[0],
        `block times out and back then agree on ${byReturn[1]} of the ${returns.total} routes that can tell`,
      ];
    if (returns.local > 0 && returns.oneClock > 0) return null;
  }
  const returns = returnVotes(seen);
  // Legs that take far longer one way are on local clocks, though not those of the airports with these codes.
  if (returns.total > 0 && returns.oneClock === 0) return null;
  const { local, oneClock, total } = distanceVotes(seen);
  if (total > 0 && local === total && oneClock * 3 <= total * 2)
    return ['local', 'only then can every leg be flown in its block time'];
  if (total > 0 && oneClock === total && local * 3 <= total * 2)
    return ['one-clock', 'as local times, some legs could not be flown in their block time'];
  if (total > 0 && Math.max(local, oneClock) * 2 <= total)
    return ['one-clock', 'the block times do not fit the airports that have these codes'];
  if (total === 0 && unknown.length > 0 && zones.size <= 1)
    return ['one-clock', `no airport is known for ${quoteSome(unknown)}`];
  return null;
}

/** Null while the question is open. `zones` tells apart the clocks of the stations that have a zone. */
export function decideClock(
  first: FlightRow,
  seen: readonly Observation[],
  zones: ReadonlySet<string>,
  unknown: readonly string[],
  report: Report,
): Clock | null {
  const verdict = weigh(seen, zones, unknown);
  if (verdict === null) {
    const crossing = seen.find(crossesZones)?.row;
    const row = crossing ?? first;
    const zonesDiffer = crossing ? `, and ${row.from} and ${row.to} are in different zones` : '';
    row.report.ask('times', row.line, `Nothing shows whether the times are local or UTC${zonesDiffer}.`);
    return null;
  }
  const [clock, reason] = verdict;
  const reading = clock === 'local' ? 'local times' : 'all on one clock, which is shown as UTC';
  report.decide('times', null, `Times were read as ${reading}: ${reason}.`);
  return clock;
}
