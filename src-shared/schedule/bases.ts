import { InputError } from '../failure.ts';
import type { Base, Schedule } from './schedule.ts';

export const baseAt = (station: string): Base => ({ station, minShare: 0, maxShare: 1 });

/** The busiest station. */
export function suggestBases({ legs }: Schedule): Base[] {
  const departures = new Map<string, number>();
  for (const { from } of legs) departures.set(from, (departures.get(from) ?? 0) + 1);
  return [...departures]
    .sort((one, other) => other[1] - one[1])
    .slice(0, 1)
    .map(([station]) => baseAt(station));
}

/**
 * The bases that a run uses: those given; else those where the crew live; else those suggested.
 * @throws InputError if they cannot serve this schedule
 */
export function basesInUse(
  schedule: Schedule,
  given: readonly Base[],
  crew: readonly { readonly base: string }[] = [],
): readonly Base[] {
  if (given.length === 0) {
    const homes = new Set(crew.map(({ base }) => base));
    const staffed = schedule.stations.filter(({ code }) => homes.has(code));
    return staffed.length > 0 ? staffed.map(({ code }) => baseAt(code)) : suggestBases(schedule);
  }
  const unknown = given.find(({ station }) => !schedule.stations.some(({ code }) => code === station));
  if (unknown) throw new InputError(`The base ${unknown.station} is not a station of this schedule.`);
  const total = (key: 'minShare' | 'maxShare'): number => given.reduce((sum, base) => sum + base[key], 0);
  if (total('minShare') > 1 + 1e-9)
    throw new InputError('The least shares of the bases add up to over 100%.');
  if (total('maxShare') < 1 - 1e-9)
    throw new InputError('The most shares of the bases add up to under 100%.');
  return given;
}
