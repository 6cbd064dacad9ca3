// Lengths of time: 2:20, 2h20, PT2H20M, or a bare number whose unit the whole column must settle.
import type { DurationUnit } from '../../../src-shared/import/choices.ts';
import { DAY } from '../../../src-shared/schedule/clock.ts';
import type { Report } from '../report.ts';

type Unit = DurationUnit | 'days' | 'seconds';
const NUMBER = /^\d+([.,]\d+)?(e-\d+)?$/i;
const WORDS = {
  minutes: 'minutes',
  hours: 'hours',
  hhmm: 'hours and minutes',
  days: 'fractions of a day',
  seconds: 'seconds',
};

/** Minutes, or null. */
export function readDuration(cell: string, unit: Unit): number | null {
  if (cell.length > 40) return null;
  const text = cell.normalize('NFKC').replace(/^(1899-12-3[01][ T]|0 days )/, '');
  if (NUMBER.test(text)) {
    const value = Number(text.replace(',', '.'));
    if (unit !== 'hhmm')
      return Math.round(value * { minutes: 1, hours: 60, days: DAY, seconds: 1 / 60 }[unit]);
    const packed = Math.round(/[.,]/.test(text) && value < 24 ? value * 100 : value);
    return packed % 100 < 60 ? Math.floor(packed / 100) * 60 + (packed % 100) : null;
  }
  const parts =
    /^(\d+)[:+]([0-5]\d)(?::\d\d)?\s*h?$/.exec(text) ??
    /^(?:PT)?(?:(\d+(?:[.,]\d+)?)\s*(?:h|hrs?|hours?|std\.?|小时))?\s*(?:(\d+)\s*(?:m|mins?|minutes?|分钟?)?)?$/i.exec(
      text,
    );
  if (parts === null || text === '' || (parts[1] ?? parts[2]) === undefined) return null;
  return Math.round(Number((parts[1] ?? '0').replace(',', '.')) * 60 + Number(parts[2] ?? 0));
}

/** A duration's cell, and the minutes between the row's clocks where it has both. */
export type Witness = readonly [cell: string, between: number | null];

export function chooseUnit(header: string, witnesses: readonly Witness[], report: Report): Unit {
  if (report.choices.durations !== undefined) return report.choices.durations;
  const bare = witnesses.filter(([cell]) => NUMBER.test(cell));
  if (bare.length === 0) return 'minutes';
  const values = [...new Set(bare.map(([cell]) => Number(cell.replace(',', '.'))))].sort((a, b) => a - b);
  const middle = values[values.length >> 1];
  let unit: Unit = 'minutes';
  if (/hh:?mm/i.test(header) || bare.some(([cell]) => /^0\d{2,3}$/.test(cell))) unit = 'hhmm';
  else if (/min|分/i.test(header) && middle > 1) return 'minutes';
  else if (/hour|hrs?\b|\(h\)|stunde|heure|hora|小时/i.test(header) && middle < 24) unit = 'hours';
  else if (middle >= 1800) unit = 'seconds';
  else if (middle < 0.5 || (values[values.length - 1] < 0.85 && middle % 0.05 > 1e-6)) unit = 'days';
  else if (middle < 18) unit = 'hours';
  else if (values.length > 15 && middle > 100 && values.every((value) => value % 100 < 60)) unit = 'hhmm';

  // Zones mostly differ by whole hours, so the right unit leaves whole hours between the clocks.
  const fit = (each: Unit): number =>
    bare.reduce((sum, [cell, between]) => {
      const minutes = readDuration(cell, each);
      if (between === null || minutes === null || minutes < 10 || minutes > DAY) return sum;
      return sum + Number((between - minutes) % 60 === 0) + Number((between - minutes) % DAY === 0);
    }, 0);
  for (const other of ['minutes', 'hours', 'hhmm', 'days'] as const) {
    if (fit(other) > Math.max(fit(unit), bare.length / 2)) unit = other;
  }
  report.decide('durations', null, `Block times such as ${bare[0][0]} were read as ${WORDS[unit]}.`);
  return unit;
}
