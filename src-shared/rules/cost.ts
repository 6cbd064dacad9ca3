// Pay and cost, by the formulas on `CostRules`.
import { DAY, lengthText } from '../schedule/clock.ts';
import { changesAircraft } from '../schedule/schedule.ts';
import type { Setting } from './duties.ts';
import type { Trip } from './legality.ts';
import { COST_LABELS, type CostKind, type Duty, type Layover, type PairingReport } from './report.ts';
import type { CostRules } from './rule-book.ts';
import { counted } from './words.ts';
import { sum } from '../sum.ts';

const hourly = (minutes: number, rate: number): number => (minutes * rate) / 60;
const lengthOf = ({ report, release }: Duty): number => Math.max(0, release - report);

export function layoverBetween(before: Duty, next: Duty, { rules: { cost }, base }: Setting): Layover {
  const [station, from, to] = [before.to, before.release, next.report];
  const hotelNights = station === base.code ? 0 : Math.max(0, Math.ceil((to - from) / DAY));
  const price = cost.hotels.find((hotel) => hotel.station === station)?.price ?? cost.hotel;
  return { station, from, to, hotelNights, hotelCost: hotelNights * price };
}

export const deadheadCost = (minutes: number, cost: CostRules): number =>
  cost.deadheadFare + hourly(minutes, cost.deadheadRate);

/** The credit, and which term of the formula sets it. */
function creditOf({ duties, away, rules: { cost } }: Trip): { minutes: number; source: string } {
  const worked = (duty: Duty): number => duty.flying + cost.deadheadShare * duty.riding;
  const rigged = (duty: Duty): number => Math.max(worked(duty), lengthOf(duty) / (cost.dutyRig ?? Infinity));
  return [
    { minutes: sum(duties, worked), source: 'block time' },
    { minutes: sum(duties, rigged), source: 'the duty rig' },
    { minutes: sum(duties, (duty) => Math.max(rigged(duty), cost.dutyMinimum)), source: 'the duty minimum' },
    { minutes: away / (cost.tripRig ?? Infinity), source: 'the trip rig' },
    { minutes: cost.averageGuarantee * duties.length, source: 'the average guarantee' },
  ].reduce((best, term) => (term.minutes > best.minutes ? term : best));
}

export function costOf(trip: Trip): Pick<PairingReport, 'credit' | 'aircraftChanges' | 'costLines' | 'cost'> {
  const { duties, layovers, connections, away } = trip;
  const { cost } = trip.rules;
  const credit = creditOf(trip);
  const rides = trip.legs.filter(({ deadhead }) => deadhead);
  const aircraftChanges = connections.filter(
    ({ before, next }) => !before.deadhead && !next.deadhead && changesAircraft(before, next),
  ).length;
  const tight = sum(connections, ({ gap }) => Math.max(0, cost.tightConnection.under - gap));
  const short = sum(layovers, ({ from, to }) => Math.max(0, cost.shortRest.under - (to - from)));

  const costLines: PairingReport['costLines'][number][] = [];
  const add = (kind: CostKind, amount: number, detail: () => string): void => {
    if (amount !== 0) costLines.push({ kind, label: COST_LABELS[kind], amount, detail: detail() });
  };
  const addHours = (kind: CostKind, minutes: number, rate: number, what: string): void =>
    add(kind, hourly(minutes, rate), () => `${lengthText(minutes)} ${what}, at ${rate} an hour`);
  const augmented = sum(duties, (duty) => duty.extraPilots * lengthOf(duty));
  const [hotels, nights] = [
    sum(layovers, (stay) => stay.hotelCost),
    sum(layovers, (stay) => stay.hotelNights),
  ];
  const fares = sum(rides, ({ departure, arrival }) => deadheadCost(arrival - departure, cost));

  addHours('credit', credit.minutes, cost.creditRate, `by ${credit.source}`);
  addHours('duty', sum(duties, lengthOf), cost.dutyRate, 'on duty');
  addHours('extra-pilots', augmented, cost.extraPilotRate, 'on duty');
  addHours('per-diem', away, cost.perDiem, 'away');
  add('hotels', hotels, () => counted(nights, 'night'));
  add('deadheads', fares, () => counted(rides.length, 'leg'));
  addHours('tight-connections', tight, cost.tightConnection.rate, 'short');
  addHours('short-rests', short, cost.shortRest.rate, 'short');
  add('aircraft-changes', aircraftChanges * cost.aircraftChange, () => counted(aircraftChanges, 'change'));
  return { credit: credit.minutes, aircraftChanges, costLines, cost: sum(costLines, ({ amount }) => amount) };
}
