// Finds the legs that a plan names in the schedule. Whether the pairings are legal is for the rules to say.
import { LIMITS } from '../../../src-shared/limits.ts';
import type { Pairing } from '../../../src-shared/plan/plan.ts';
import { dateText, DAY, dayOf, toLocal } from '../../../src-shared/schedule/clock.ts';
import type { Leg, Schedule } from '../../../src-shared/schedule/schedule.ts';
import { groupBy } from '../group-by.ts';
import { placeOf, quote } from '../report.ts';
import type { NamedLeg, PlannedPairing } from './read-plan.ts';

const flightKey = (flight: string): string => flight.replace(/\s/g, '').toUpperCase();

/** Without a schedule, the legs keep the names that the plan gives them. */
export function resolvePlan(planned: readonly PlannedPairing[], schedule: Schedule | null): Pairing[] {
  const byId = new Map(schedule?.legs.map((leg) => [leg.id, leg]));
  const byFlight = groupBy(schedule?.legs ?? [], ({ flight }) => flightKey(flight));
  const zones = new Map(schedule?.stations.map(({ code, zone }) => [code, zone]));

  function candidates({ id, day = null, isUtcDay, from = null }: NamedLeg): readonly Leg[] {
    const own = byId.get(id);
    if (own && (own.flight !== id || day === null)) return [own];
    const dayOfLeg = (leg: Leg): number =>
      dayOf(isUtcDay ? leg.departure : toLocal(zones.get(leg.from) ?? 'UTC', leg.departure));
    return (byFlight.get(flightKey(id)) ?? []).filter(
      (leg) => (day === null || dayOfLeg(leg) === day) && (from === null || leg.from === from),
    );
  }

  const seen = new Map<string, PlannedPairing>();
  return planned.map((pairing) => {
    const { id, cost, report } = pairing;
    const complain = (line: number, fault: string): void =>
      report.error(line, `Pairing ${quote(id)} ${fault}.`);
    const earlier = seen.get(id);
    if (earlier) complain(pairing.line, `is already on ${placeOf(earlier, pairing)}`);
    seen.set(id, earlier ?? pairing);
    if (id.length > LIMITS.idLength)
      complain(pairing.line, `has an id longer than ${LIMITS.idLength} characters`);
    if (pairing.legs.length === 0) complain(pairing.line, 'has no legs');
    if (schedule === null)
      return {
        id,
        cost,
        base: pairing.base,
        legs: pairing.legs.map((leg) => ({ id: leg.id, deadhead: leg.deadhead })),
      };

    const flown = pairing.legs.flatMap((named) => {
      const found = candidates(named);
      const name = `${quote(named.id)}${typeof named.day === 'number' ? ` on ${dateText(named.day * DAY)}` : ''}`;
      if (found.length === 0) complain(named.line, `names ${name}, which is not in the schedule`);
      if (found.length > 1)
        complain(
          named.line,
          `names ${name}, which fits ${found.length} legs. Give its date and station, or an id such as ${quote(found[0].id)}`,
        );
      return found.length === 1 ? { leg: found[0], deadhead: named.deadhead } : [];
    });
    flown.sort((one, other) => one.leg.departure - other.leg.departure);
    const twice = flown.find(({ leg }, at) => leg === flown[at - 1]?.leg);
    if (twice) complain(pairing.line, `holds ${quote(twice.leg.id)} twice`);
    return {
      id,
      cost,
      base: pairing.base ?? flown[0]?.leg.from ?? null,
      legs: flown.map(({ leg, deadhead }) => ({ id: leg.id, deadhead })),
    };
  });
}
