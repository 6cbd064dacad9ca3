// Crew and bases, checked against each other's lists and against the schedule.
import type { CrewMember } from '../../src-shared/crew/crew.ts';
import type { Base, Schedule } from '../../src-shared/schedule/schedule.ts';
import { groupBy } from './group-by.ts';
import type { ReadStation } from './kinds/bases.ts';
import type { ReadMember } from './kinds/crew.ts';
import { placeOf, quote, type Source } from './report.ts';

function firstOfEach<Item extends Source>(
  items: readonly Item[],
  what: string,
  idOf: (item: Item) => string,
): Item[] {
  return Array.from(groupBy(items, idOf), ([id, [first, ...others]]) => {
    for (const other of others)
      other.report.reject(other.line, `The ${what} ${quote(id)} is already on ${placeOf(first, other)}.`);
    return first;
  });
}

export function joinBases(stations: readonly ReadStation[], schedule: Schedule | null): Base[] | null {
  const served = new Set(schedule?.stations.map(({ code }) => code));
  const bases = firstOfEach(stations, 'station', ({ station }) => station).filter(
    ({ isBase, station, report, line }) => {
      if (!isBase || schedule === null || served.has(station)) return isBase;
      report.warn(line, `No leg of the schedule serves the base ${quote(station)}, so it was left out.`);
      return false;
    },
  );
  return bases.length === 0
    ? null
    : bases.map(({ station, minShare, maxShare }) => ({ station, minShare, maxShare }));
}

/** A person may have a row for each leave or request, if those rows agree in all else. */
function withDaysJoined(read: readonly ReadMember[]): ReadMember[] {
  const personOf = ({ member }: ReadMember): string =>
    JSON.stringify({ ...member, activities: [], requestedOff: [] });
  return [...groupBy(read, personOf).values()].flatMap((rows) => {
    const members = rows.map(({ member }) => member);
    if (new Set(members.map((member) => JSON.stringify(member))).size < rows.length) return rows;
    const activities = members.flatMap((member) => member.activities);
    const requestedOff = [...new Set(members.flatMap((member) => member.requestedOff))].sort(
      (one, other) => one - other,
    );
    return { ...rows[0], member: { ...members[0], activities, requestedOff } };
  });
}

export function joinCrew(read: readonly ReadMember[], schedule: Schedule | null): CrewMember[] {
  const crew = firstOfEach(withDaysJoined(read), 'crew member', ({ member }) => member.id);
  if (schedule !== null) {
    const served = new Set(schedule.stations.map(({ code }) => code));
    for (const [base, [{ report, line }, ...others]] of groupBy(crew, ({ member }) => member.base)) {
      if (!served.has(base))
        report.warn(
          line,
          `No leg of the schedule serves ${quote(base)}, the base of ${others.length + 1} crew.`,
        );
    }
    const fleets = new Set(schedule.legs.flatMap(({ fleet }) => fleet ?? []));
    const idle = crew.filter(
      ({ member }) =>
        fleets.size > 0 && member.fleets.length > 0 && !member.fleets.some((fleet) => fleets.has(fleet)),
    );
    for (const [own, [{ report, line }, ...others]] of groupBy(idle, ({ member }) =>
      member.fleets.join(', '),
    ))
      report.warn(
        line,
        `The schedule has no fleet ${quote(own)}, which is all that ${others.length + 1} crew may fly.`,
      );
  }
  return crew.map(({ member }) => member);
}
