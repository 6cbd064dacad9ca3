// The first records of an import as they were understood, for the preview and for `inspect`.
import type { Sample } from '../../src-shared/import/preview.ts';
import { pairingAt } from '../../src-shared/model/model.ts';
import type { Pairing } from '../../src-shared/plan/plan.ts';
import { clockText, dateText, DAY, lengthText, toLocal } from '../../src-shared/schedule/clock.ts';
import type { Imported } from './input-file.ts';

const stamp = (minute: number): string => `${dateText(minute)} ${clockText(minute)}`;
const percent = (share: number): string => `${Number((share * 100).toFixed(1))}%`;
const day = (number: number | null): string => (number === null ? '' : dateText(number * DAY));

function route({ legs }: Pairing): string {
  const first = legs.slice(0, 8).map(({ id, deadhead }) => (deadhead ? `${id} (DH)` : id));
  return first.join(', ') + (legs.length > 8 ? ` and ${legs.length - 8} more` : '');
}

export function samplesOf(
  { schedule, timetable, model, flightIds, plan, bases, crew }: Imported,
  most: number,
): Sample[] {
  /** A column that is blank all the way down is left out. */
  function sample<Item>(
    title: string,
    items: readonly Item[],
    columns: Record<string, (item: Item) => string | null>,
    count = items.length,
  ): Sample[] {
    const first = items.slice(0, most);
    const filled = Object.entries(columns).filter(([, cellOf]) => first.some(cellOf));
    const rows = first.map((item) => filled.map(([, cellOf]) => cellOf(item) ?? ''));
    return count === 0 ? [] : [{ title, count, headers: filled.map(([header]) => header), rows }];
  }
  const zones = new Map(schedule?.stations.map(({ code, zone }) => [code, zone]));
  const hasZones = [...zones.values()].some((zone) => zone !== 'UTC');
  const local = (code: string, utc: number): number => toLocal(zones.get(code) ?? 'UTC', utc);
  const count = model?.matrix.costs.length ?? 0;
  const candidates =
    model === null
      ? []
      : Array.from({ length: Math.min(most, count) }, (_, column) => pairingAt(model, column));
  return [
    ...sample('Timetable rows', timetable ?? [], {
      Row: (row) => row.id,
      From: (row) => row.from,
      To: (row) => row.to,
      Departs: (row) => row.departure,
      Arrives: (row) => row.arrival,
      Block: (row) => lengthText(row.minutes),
      Days: (row) => row.days,
      Fleet: (row) => row.fleet,
    }),
    ...sample('Legs', schedule?.legs ?? [], {
      Leg: (leg) => leg.id,
      From: (leg) => leg.from,
      To: (leg) => leg.to,
      'Departs (local)': (leg) => (hasZones ? stamp(local(leg.from, leg.departure)) : null),
      'Arrives (local)': (leg) => (hasZones ? stamp(local(leg.to, leg.arrival)) : null),
      'Departs (UTC)': (leg) => stamp(leg.departure),
      'Arrives (UTC)': (leg) => (hasZones ? null : stamp(leg.arrival)),
      Block: (leg) => lengthText(leg.arrival - leg.departure),
      Fleet: (leg) => leg.fleet,
      Tail: (leg) => leg.tail,
      Seats: ({ complement }) => complement && Object.values(complement).join('/'),
    }),
    ...sample('Flights', schedule === null ? (model?.rowIds ?? flightIds) : [], { Flight: (id) => id }),
    ...sample(
      'Pairings',
      candidates,
      { Pairing: ({ id }) => id, Base: ({ base }) => base, Cost: ({ cost }) => String(cost), Flights: route },
      count,
    ),
    ...sample('Planned pairings', plan ?? [], {
      Pairing: ({ id }) => id,
      Base: ({ base }) => base,
      Legs: route,
    }),
    ...sample('Bases', bases ?? [], {
      Base: (base) => base.station,
      'Least share': (base) => percent(base.minShare),
      'Most share': (base) => percent(base.maxShare),
    }),
    ...sample('Crew', crew ?? [], {
      Id: (member) => member.id,
      Name: (member) => member.name,
      Base: (member) => member.base,
      Ranks: (member) => member.ranks.join(', ').replaceAll('-', ' '),
      Fleets: (member) => member.fleets.join(', '),
      Share: (member) => percent(member.share),
      'Pay rate': (member) => member.payRate?.toString() ?? null,
      From: (member) => day(member.firstDay),
      Until: (member) => day(member.lastDay),
      Activities: ({ activities }) =>
        activities
          .slice(0, 3)
          .map(({ label, from, to }) => `${label} ${dateText(from)} to ${dateText(to - 1)}`)
          .join('; '),
      'Asks off': (member) => member.requestedOff.slice(0, 5).map(day).join(', '),
    }),
  ];
}
