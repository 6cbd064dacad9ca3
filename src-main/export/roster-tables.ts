// The tables of a roster. Seats are written as in the JSON, so that one word serves every export.
import type { CrewMember } from '../../src-shared/crew/crew.ts';
import { RANKS, type Rank } from '../../src-shared/schedule/schedule.ts';
import type { Figure } from './plan-summary.ts';
import { flightColumns } from './plan-tables.ts';
import type { RosterView } from './roster-view.ts';
import { tableOf, type Table } from './table.ts';

const yesOrNo = (holds: boolean): string => (holds ? 'yes' : 'no');

/** One row for each leg that each person flies or rides, and a bare one for someone without work. */
export function byPersonTable(view: RosterView): Table {
  interface Row {
    readonly person: CrewMember;
    readonly id: string;
    readonly work?: {
      readonly pairing: string;
      readonly seat: Rank;
      readonly duty: number;
      readonly report: number;
      readonly release: number;
      readonly deadhead: boolean;
    };
  }
  const rows = view.people.flatMap(({ person, seats }): Row[] => {
    if (seats.length === 0) return [{ person, id: '' }];
    return seats.flatMap(({ trip, seat }) =>
      trip.duties.flatMap(({ legs, ...times }, at) => {
        const report = view.local(legs[0].from, times.report);
        const release = view.local(legs[legs.length - 1].to, times.release);
        const duty = { pairing: trip.pairing.id, seat, duty: at + 1, report, release };
        return legs.map(({ id, deadhead }) => ({ person, id, work: { ...duty, deadhead } }));
      }),
    );
  });
  return tableOf<Row>(rows, [
    ['Crew', ({ person }) => person.id],
    ['Name', ({ person }) => person.name],
    ['Base', ({ person }) => person.base],
    ['Pairing', ({ work }) => work?.pairing],
    ['Seat', ({ work }) => work?.seat],
    ['Duty', ({ work }) => work?.duty],
    ['Report (local)', ({ work }) => work?.report, 'time'],
    ['Release (local)', ({ work }) => work?.release, 'time'],
    ['Leg', ({ id }) => id || null],
    ['Deadhead', ({ work }) => work && yesOrNo(work.deadhead)],
    ...flightColumns(view),
  ]);
}

/** By departure: one row for each seat of each leg, then one for each person who rides it. */
export function byFlightTable(view: RosterView): Table {
  interface Row {
    readonly id: string;
    readonly pairing?: string;
    readonly seat?: Rank;
    readonly crew?: string;
    readonly deadhead?: boolean;
    readonly reason?: string;
  }
  const rows: Row[] = view.plan.uncovered.map(({ id, reason }) => ({ id, reason }));
  const reasons = new Map(
    view.roster.open.map(({ pairing, seat, reason }) => [`${seat} ${pairing}`, reason]),
  );
  for (const [pairing, { trip, aboard }] of view.trips) {
    for (const { id, deadhead } of trip.legs) {
      for (const seat of RANKS) {
        rows.push(...aboard[seat].map((crew) => ({ id, pairing, seat, crew, deadhead })));
        const reason = reasons.get(`${seat} ${pairing}`);
        for (let filled = aboard[seat].length; !deadhead && filled < trip.seats[seat]; filled++)
          rows.push({ id, pairing, seat, deadhead, reason });
      }
    }
  }
  const legs = view.schedule.legs.toSorted((one, other) => one.departure - other.departure);
  const places = new Map(legs.map(({ id }, at) => [id, at]));
  const placeOf = ({ id, deadhead }: Row): number => 2 * (places.get(id) ?? 0) + (deadhead ? 1 : 0);
  const names = new Map(view.people.map(({ person }) => [person.id, person.name]));
  return tableOf<Row>(
    rows.sort((one, other) => placeOf(one) - placeOf(other)),
    [
      ['Leg', ({ id }) => id],
      ...flightColumns(view),
      ['Pairing', ({ pairing }) => pairing],
      ['Seat', ({ seat }) => seat],
      ['Crew', ({ crew }) => crew],
      ['Name', ({ crew }) => names.get(crew ?? '')],
      ['Deadhead', ({ deadhead }) => (deadhead === undefined ? null : yesOrNo(deadhead))],
      ['Open because', ({ reason }) => reason],
    ],
  );
}

export function hoursTable({ people, kpis, violations }: RosterView): Table {
  const rows = people.map(({ person }, at) => ({ person, ...kpis.people[at] }));
  const broken = (id: string): string[] =>
    violations.flatMap(({ crew, message }) => (crew === id ? message : []));
  return tableOf(rows, [
    ['Crew', ({ crew }) => crew],
    ['Name', ({ person }) => person.name],
    ['Base', ({ person }) => person.base],
    ['Rank', ({ person }) => person.ranks[0]],
    ['Share', ({ person }) => person.share, 'percent'],
    ['Pairings', ({ pairings }) => pairings],
    ['Flying', ({ flying }) => flying, 'length'],
    ['Fair flying', ({ fairFlying }) => fairFlying, 'length'],
    ['Duty', ({ duty }) => duty, 'length'],
    ['Time away', ({ away }) => away, 'length'],
    ['Deadheads', ({ deadheads }) => deadheads],
    ['Below rank', ({ belowRank }) => belowRank],
    ['Days off requested', ({ requests }) => requests],
    ['Days off granted', ({ requestsGranted }) => requestsGranted],
    ['Pay', ({ pay }) => (kpis.pay === null ? null : pay), 'money'],
    ['Violations', ({ crew }) => broken(crew).join(' ') || null],
  ]);
}

export function openSeatsTable({ roster, trips, local }: RosterView): Table {
  const rows = roster.open
    .flatMap((open) => {
      const trip = trips.get(open.pairing)?.trip;
      return trip ? [{ ...open, trip }] : [];
    })
    .sort((one, other) => one.trip.report - other.trip.report);
  return tableOf(rows, [
    ['Pairing', ({ pairing }) => pairing],
    ['Base', ({ trip }) => trip.base],
    ['Seat', ({ seat }) => seat],
    ['Report (base time)', ({ trip }) => local(trip.base, trip.report), 'time'],
    ['Release (base time)', ({ trip }) => local(trip.base, trip.release), 'time'],
    ['Open because', ({ reason }) => reason],
  ]);
}

export function rosterFigures({ kpis, roster }: RosterView): Figure[] {
  return [
    ['Seats', kpis.seats],
    ['Seats filled', kpis.seatsFilled],
    ['Upper bound on seats filled', roster.seatBound],
    ['Legs fully crewed', kpis.legsCrewed],
    ['Upper bound on legs fully crewed', roster.legBound],
    ['Crew pay', kpis.pay, 'money'],
    ['Seats flown below rank', kpis.belowRank],
    ['Spread of flying', kpis.spread, 'length'],
    ['Days off requested', kpis.requests],
    ['Days off granted', kpis.requestsGranted],
  ];
}
