import { routeKey, type Plan } from '../plan/plan.ts';
import type { ScenarioSettings } from '../scenario.ts';
import type { Schedule } from '../schedule/schedule.ts';
import { assessRoster, crewedTrips, headCount, isFullyCrewed } from './assess.ts';
import { createRosterChecker } from './checker.ts';
import type { CrewMember } from './crew.ts';
import type { OpenSeat } from './roster.ts';
import { RANK_NAMES } from './seats.ts';

/** The faults of a plan's roster, for `refuseFaults`. The pairings have an audit of their own. */
export function auditRoster(
  { pairings, roster }: Plan,
  schedule: Schedule,
  crew: readonly CrewMember[],
  { rules, crewLocks }: ScenarioSettings,
): string[] {
  if (roster === undefined) return ['the plan has no roster'];
  const checker = createRosterChecker(schedule, rules);
  const assessed = assessRoster(pairings, roster.rosters, crew, checker);
  const faults = assessed.violations.map(({ crew: id, message }) =>
    id === null ? message : `${id}: ${message}`,
  );

  const stated = new Map(
    roster.rosters.map((each) => [each.crew, JSON.stringify(each.pairings.map(({ id }) => id))]),
  );
  if (roster.rosters.length !== crew.length) faults.push('there is not one roster for each crew member');
  for (const { crew: id, pairings: held } of assessed.roster.rosters)
    if (stated.get(id) !== JSON.stringify(held.map((each) => each.id)))
      faults.push(`the roster of ${id} is missing, out of order, or names a pairing that is not in the plan`);

  const seats = (open: readonly OpenSeat[]): string =>
    JSON.stringify(open.map(({ pairing, seat }) => `${seat} ${pairing}`).sort());
  if (seats(roster.open) !== seats(assessed.roster.open))
    faults.push('the open seats are not those that nobody holds');

  const trips = [...crewedTrips(pairings, assessed.roster.rosters, checker).values()];
  const byRoute = new Map(
    crewLocks.length > 0 ? trips.map((each) => [routeKey(each.trip.pairing.legs), each]) : [],
  );
  for (const { crew: id, seat, legs } of crewLocks)
    if (!byRoute.get(routeKey(legs))?.aboard[seat].includes(id))
      faults.push(`${id} is not in the seat as ${RANK_NAMES[seat]} that is locked for them`);

  const filled = trips.reduce((sum, each) => sum + headCount(each), 0);
  const legs = trips.filter(isFullyCrewed).reduce((sum, { trip }) => sum + trip.operated, 0);
  if (filled > (roster.seatBound ?? Infinity)) faults.push(`${filled} seats are filled, above their bound`);
  if (legs > (roster.legBound ?? Infinity)) faults.push(`${legs} legs are fully crewed, above their bound`);
  return faults;
}
