import type { Schedule } from '../../../src-shared/schedule/schedule.ts';
import { InputError } from '../../../src-shared/failure.ts';
import { valueAt } from './form.ts';

/** The stations and fleets that a rule may name. */
export interface Names {
  readonly stations: readonly string[];
  readonly fleets: readonly string[];
}

export function namesIn({ legs, stations }: Schedule): Names {
  const fleets = new Set<string>();
  for (const { fleet } of legs) if (fleet !== null) fleets.add(fleet);
  return { stations: stations.map(({ code }) => code).sort(), fleets: [...fleets].sort() };
}

/** A name for a new row, which no other row has under `key`. */
export function unused(known: readonly string[], rows: readonly unknown[], key: 'station' | 'fleet'): string {
  if (known.length === 0) return `${key} ${rows.length + 1}`;
  const free = known.find((name) => !rows.some((row) => valueAt(row, key) === name));
  if (free === undefined) throw new InputError(`Every ${key} already has a row.`);
  return free;
}
