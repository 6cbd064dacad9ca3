// The tables of a plan. Import knows these headers, so that an exported plan reads back: see docs/exports.md.
import type { Pairing } from '../../src-shared/plan/plan.ts';
import { deadheadCost } from '../../src-shared/rules/cost.ts';
import { COST_LABELS, type PairingReport } from '../../src-shared/rules/report.ts';
import type { Leg } from '../../src-shared/schedule/schedule.ts';
import type { Cell } from './csv.ts';
import { placedLegs, routeText, type PlacedLeg, type PlanView } from './plan-view.ts';
import { tableOf, type Column, type Table, type ValueKind } from './table.ts';

const where = <Item>(holds: boolean, ...columns: Column<Item>[]): Column<Item>[] => (holds ? columns : []);

function legColumn(
  { legById }: PlanView,
  header: string,
  value: (leg: Leg) => Cell,
  kind?: ValueKind,
): Column<{ readonly id: string }> {
  const read = ({ id }: { readonly id: string }): Cell => {
    const leg = legById.get(id);
    return leg ? value(leg) : null;
  };
  return [header, read, kind];
}

export function flightColumns(view: PlanView): Column<{ readonly id: string }>[] {
  return where(
    view.hasSchedule,
    legColumn(view, 'Flight', ({ flight }) => flight),
    legColumn(view, 'From', ({ from }) => from),
    legColumn(view, 'To', ({ to }) => to),
    legColumn(view, 'Departure (local)', ({ from, departure }) => view.local(from, departure), 'time'),
    legColumn(view, 'Arrival (local)', ({ to, arrival }) => view.local(to, arrival), 'time'),
    legColumn(view, 'Departure (UTC)', ({ departure }) => departure, 'time'),
    legColumn(view, 'Arrival (UTC)', ({ arrival }) => arrival, 'time'),
    legColumn(view, 'Block', ({ departure, arrival }) => arrival - departure, 'length'),
    legColumn(view, 'Fleet', ({ fleet }) => fleet),
    legColumn(view, 'Tail', ({ tail }) => tail),
  );
}

/** One row for each leg, with the pairing that flies it or the reason that none does. */
export function assignmentsTable(view: PlanView): Table {
  const { plan, hasSchedule } = view;
  const flownBy = new Map<string, Pairing[]>();
  const riddenBy = new Map<string, Pairing[]>();
  for (const pairing of plan.pairings) {
    for (const { id, deadhead } of pairing.legs) {
      const held = deadhead ? riddenBy : flownBy;
      held.set(id, [...(held.get(id) ?? []), pairing]);
    }
  }
  const reasons = new Map(plan.uncovered.map(({ id, reason }) => [id, reason]));
  const ids = [
    ...new Set([...view.flightIds, ...view.legById.keys(), ...flownBy.keys(), ...riddenBy.keys()]),
  ];
  // A plan made by hand may operate a leg twice. It then has a row for each.
  const rows = ids.flatMap((id) =>
    (flownBy.get(id) ?? [null]).map((pairing, at) => ({
      id,
      pairing,
      riders: at === 0 ? riddenBy.get(id) : [],
    })),
  );
  type Row = (typeof rows)[number];
  return tableOf<Row>(rows, [
    [hasSchedule ? 'Leg' : 'Flight', ({ id }) => id],
    ...flightColumns(view),
    ['Pairing', ({ pairing }) => pairing?.id],
    ...where<Row>(hasSchedule, ['Base', ({ pairing }) => pairing?.base]),
    ['Pairing cost', ({ pairing }) => pairing?.cost, 'money'],
    ['Deadheading pairings', ({ riders }) => riders?.map(({ id }) => id).join(' | ')],
    ['Uncovered because', ({ id }) => reasons.get(id)],
  ]);
}

/** One row for each leg of each pairing, in flying order. */
export function legsTable(view: PlanView): Table {
  return tableOf<PlacedLeg>(placedLegs(view), [
    ['Pairing', ({ pairing }) => pairing.id],
    ['Base', ({ pairing }) => pairing.base],
    ['Pairing cost', ({ pairing }) => pairing.cost, 'money'],
    ...where<PlacedLeg>(view.hasSchedule, ['Duty', ({ duty }) => duty]),
    ['Sequence', ({ sequence }) => sequence],
    ['Leg', ({ id }) => id],
    ['Deadhead', ({ deadhead }) => (deadhead ? 'yes' : 'no')],
    ...flightColumns(view),
  ]);
}

export function pairingsTable({ plan, reports, hasSchedule, isCosted, local }: PlanView): Table {
  type Row = Pairing & { readonly report: PairingReport };
  const atBase = ({ base }: PairingReport, utc: number | undefined): Cell =>
    utc === undefined ? null : local(base, utc);
  const costColumns = Object.entries(COST_LABELS)
    .filter(([kind]) => reports.some(({ costLines }) => costLines.some((line) => line.kind === kind)))
    .map(([kind, label]): Column<Row> => [
      `Cost: ${label.toLowerCase()}`,
      ({ report }) => report.costLines.find((line) => line.kind === kind)?.amount ?? 0,
      'money',
    ]);
  return tableOf<Row>(
    plan.pairings.map((pairing, at) => ({ ...pairing, report: reports[at] })),
    [
      ['Pairing', ({ id }) => id],
      ['Base', ({ base }) => base],
      ['Cost', ({ cost }) => cost, 'money'],
      ['Legs flown', ({ legs }) => legs.filter(({ deadhead }) => !deadhead).length],
      ['Deadheads', ({ legs }) => legs.filter(({ deadhead }) => deadhead).length],
      ...where<Row>(
        hasSchedule,
        ['Report (base time)', ({ report }) => atBase(report, report.duties.at(0)?.report), 'time'],
        ['Release (base time)', ({ report }) => atBase(report, report.duties.at(-1)?.release), 'time'],
        ['Days', ({ report }) => report.days],
        ['Duties', ({ report }) => report.duties.length],
        ['Block', ({ report }) => report.block, 'length'],
        ['Credit', ({ report }) => report.credit, 'length'],
        ['Time away', ({ report }) => report.away, 'length'],
      ),
      ...where(isCosted, ...costColumns),
      [
        'Route',
        ({ report, legs }) => (hasSchedule ? routeText(report) : legs.map(({ id }) => id).join(' - ')),
      ],
      ...where<Row>(plan.status === 'illegal', [
        'Violations',
        ({ report }) => report.violations.map(({ message }) => message).join(' '),
      ]),
    ],
  );
}

/** By station and then by date, as a hotel would want it. */
export function hotelsTable({ plan, reports, isCosted, local }: PlanView): Table {
  const stays = reports
    .flatMap(({ layovers, duties, seats }, at) =>
      layovers.map((layover, duty) => ({
        ...layover,
        pairing: plan.pairings[at].id,
        people: Object.values(seats).reduce((sum, each) => sum + each),
        inbound: duties[duty].legs.at(-1)?.flight,
        outbound: duties[duty + 1].legs[0].flight,
      })),
    )
    .filter(({ hotelNights }) => hotelNights > 0)
    .sort((one, other) => one.station.localeCompare(other.station, 'en') || one.from - other.from);
  type Stay = (typeof stays)[number];
  return tableOf<Stay>(stays, [
    ['Station', ({ station }) => station],
    ['Release (local)', ({ station, from }) => local(station, from), 'time'],
    ['Report (local)', ({ station, to }) => local(station, to), 'time'],
    ['Rest', ({ from, to }) => to - from, 'length'],
    ['Nights', ({ hotelNights }) => hotelNights],
    ['People', ({ people }) => people],
    ['Pairing', ({ pairing }) => pairing],
    ['Arrives on', ({ inbound }) => inbound],
    ['Leaves on', ({ outbound }) => outbound],
    ...where<Stay>(isCosted, ['Cost', ({ hotelCost }) => hotelCost, 'money']),
  ]);
}

export function deadheadsTable(view: PlanView): Table {
  const departureOf = ({ id }: PlacedLeg): number => view.legById.get(id)?.departure ?? 0;
  const rides = placedLegs(view)
    .filter(({ deadhead }) => deadhead)
    .sort((one, other) => departureOf(one) - departureOf(other));
  const fare = ({ departure, arrival }: Leg): number => deadheadCost(arrival - departure, view.rules.cost);
  return tableOf<PlacedLeg>(rides, [
    ['Leg', ({ id }) => id],
    ...flightColumns(view),
    ['Pairing', ({ pairing }) => pairing.id],
    ['Base', ({ pairing }) => pairing.base],
    ...where(view.isCosted, legColumn(view, 'Cost', fare, 'money')),
  ]);
}

export function uncoveredTable(view: PlanView): Table {
  return tableOf(view.plan.uncovered, [
    ['Leg', ({ id }) => id],
    ...flightColumns(view),
    ['Uncovered because', ({ reason }) => reason],
  ]);
}
