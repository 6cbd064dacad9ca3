// Parsers for the values of flags.
import { InvalidArgumentError } from 'commander';
import type { Base } from '../../src-shared/schedule/schedule.ts';

export function seconds(value: string): number {
  if (Number(value) > 0 && Number.isFinite(Number(value))) return Number(value);
  throw new InvalidArgumentError('Give a number of seconds above 0.');
}

export function wholeNumber(least: number, most: number): (value: string) => number {
  return (value) => {
    if (/^\d+$/.test(value) && Number(value) >= least && Number(value) <= most) return Number(value);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

export function commaList(value: string, earlier: readonly string[] = []): string[] {
  const items = value.split(',').map((item) => item.trim());
  if (items.includes('')) throw new InvalidArgumentError('Give names with commas between them.');
  return [...earlier, ...items];
}

export function baseShare(value: string, earlier: readonly Base[] = []): Base[] {
  const [, station, least, most] = /^(.+)=([\d.]+)-([\d.]+)%?$/.exec(value) ?? [];
  if (!(Number(least) <= Number(most) && Number(most) <= 100))
    throw new InvalidArgumentError('Give a base with its least and most share in percent, as in ORD=20-45.');
  return [...earlier, { station, minShare: Number(least) / 100, maxShare: Number(most) / 100 }];
}
