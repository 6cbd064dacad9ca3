// A duty's limits as far as they can be known when it starts, without the crew's history.
import type { StartTable } from '../../../src-shared/rules/rule-book.ts';
import { timeOfDay, toLocal } from '../../../src-shared/schedule/clock.ts';
import type { Home, World } from './world.ts';

export interface DutyLimits {
  /** By operated sectors less one, the last serving for more. It never rises. */
  readonly flightDuty: readonly number[];
  readonly flying: number;
}

const rowAt = (table: StartTable, time: number): readonly number[] =>
  table.findLast(({ from }) => from <= time)?.limits ?? [Infinity];

function loosest(rows: readonly (readonly number[])[]): number[] {
  const length = Math.max(...rows.map((row) => row.length));
  return Array.from({ length }, (_, at) =>
    Math.max(...rows.flatMap((row) => row.slice(Math.min(at, row.length - 1)))),
  );
}

/**
 * With `isLoose`, the loosest limits under any clock and any crew, so that no legal duty is missed.
 * Otherwise the likely ones. Equal limits are one object, which lets labels compare them at a glance.
 */
export function createDutyLimits(
  world: World,
  home: Home,
  isLoose: boolean,
): (leg: number, report: number) => DutyLimits {
  const { legs, zones, rules } = world;
  const { acclimatisation, augmentation, duty } = rules;
  const allZones = [...new Set(zones.values())];
  const isLong = (leg: number): boolean =>
    legs[leg].arrival - legs[leg].departure >= (augmentation?.minLongestLeg ?? Infinity);
  const hasLongHaul = legs.some((_, leg) => isLong(leg));
  const mayDrift = isLoose && acclimatisation.kind !== 'fixed';
  const distinct = new Map<string, DutyLimits>();

  const find = (leg: number, report: number): DutyLimits => {
    const isLocal = acclimatisation.kind === 'zones' || acclimatisation.clock === 'local';
    const clocks = mayDrift ? allZones : [isLocal ? (zones.get(legs[leg].from) ?? home.zone) : home.zone];
    const times = [...new Set(clocks.map((zone) => timeOfDay(toLocal(zone, report))))];
    const crews = (isLoose ? hasLongHaul : isLong(leg)) ? (augmentation?.crews ?? []) : [];
    const rows = [duty, ...crews].flatMap(({ maxFlightDuty }) =>
      times.map((time) => rowAt(maxFlightDuty, time)),
    );
    if (mayDrift && acclimatisation.kind === 'zones' && allZones.length > 1)
      rows.push(acclimatisation.unknownLimits);
    const flying = [
      ...times.flatMap((time) => rowAt(duty.maxFlying, time)),
      ...crews.map(({ maxFlying }) => maxFlying ?? Infinity),
    ];
    const limits = {
      flightDuty: loosest(rows.map((row) => (row.length > 0 ? row : [Infinity]))),
      flying: Math.max(...flying),
    };
    const key = `${limits.flightDuty.join()} ${limits.flying}`;
    if (!distinct.has(key)) distinct.set(key, limits);
    return distinct.get(key)!;
  };
  // A leg has two report times, for those who operate it and those who ride.
  const known: (DutyLimits | undefined)[] = Array.from({ length: 2 * legs.length });
  return (leg, report) =>
    (known[2 * leg + +(report === legs[leg].departure - duty.report)] ??= find(leg, report));
}
