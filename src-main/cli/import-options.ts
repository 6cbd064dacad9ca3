// The flags for every choice of the import's preview. Every command loads this, so it stays light.
import { InvalidArgumentError, Option, type Command } from 'commander';
import {
  CLOCKS,
  DATE_ORDERS,
  DECIMAL_MARKS,
  DURATION_UNITS,
  FILE_KINDS,
  type ImportChoices,
  type SourceChoices,
} from '../../src-shared/import/choices.ts';
import { FIELDS } from '../../src-shared/import/fields.ts';

export interface ImportOptions extends Omit<ImportChoices, 'zones' | 'sheets' | 'sources'> {
  readonly zone?: ImportChoices['zones'];
  readonly sheet?: readonly string[];
  readonly kind?: readonly SourceChoices[];
  readonly column?: readonly SourceChoices[];
}

const repeated =
  <Value>(parse: (value: string) => Value[]) =>
  (value: string, earlier: readonly Value[] = []): Value[] => [...earlier, ...parse(value)];

function date(value: string): string {
  const time = Date.parse(`${value}T00:00Z`);
  if (time >= 0 && new Date(time).toISOString().slice(0, 10) === value) return value;
  throw new InvalidArgumentError('Give a date such as 2026-01-31.');
}

function zones(value: string): [string, string][] {
  return value.split(',').map((pair) => {
    const parts = /^\s*([^=]+?)\s*=\s*(\S+)\s*$/.exec(pair);
    if (parts === null)
      throw new InvalidArgumentError('Give STATION=ZONE, such as OSL=Europe/Oslo or XYZ=+05:30.');
    return [parts[1], parts[2]];
  });
}

function kind(value: string): SourceChoices[] {
  const at = value.lastIndexOf('=');
  const chosen = FILE_KINDS.find((each) => each === value.slice(at + 1));
  if (chosen === undefined) throw new InvalidArgumentError(`The kinds are ${FILE_KINDS.join(', ')}.`);
  return [{ source: at < 0 ? null : value.slice(0, at), kind: chosen }];
}

function column(value: string): SourceChoices[] {
  const [, source = null, field = '', header] = /^(?:([^=]+):)?([a-z-]+)=(.*)$/s.exec(value) ?? [];
  const fields = [...new Set(Object.values(FIELDS).flatMap((each) => Object.keys(each)))];
  if (!fields.includes(field))
    throw new InvalidArgumentError(`Give FIELD=HEADER. The fields are ${fields.join(', ')}.`);
  return [{ source, columns: { [field]: header === '' ? null : header } }];
}

export function addImportOptions(command: Command): Command {
  const among = (flags: string, description: string, values: readonly string[]): Option =>
    new Option(flags, description).choices(values);
  const options = [
    among('--times <clock>', 'the clock of times that do not state one', CLOCKS),
    new Option('--zone <station=zone>', "a station's time zone, such as OSL=Europe/Oslo").argParser(
      repeated(zones),
    ),
    among('--date-order <order>', 'how to read a date such as 03/04/2026', DATE_ORDERS),
    new Option('--from <date>', 'the first day of the period').argParser(date),
    new Option('--to <date>', 'the last day of the period').argParser(date),
    new Option('--sheet <name>', 'a sheet to read from a workbook').argParser(repeated((name) => [name])),
    new Option('--kind <[file=]kind>', `what a file holds: ${FILE_KINDS.join(', ')}`).argParser(
      repeated(kind),
    ),
    new Option('--column <[file:]field=header>', 'the column for a field, by header or number').argParser(
      repeated(column),
    ),
    among('--decimal <mark>', 'the decimal mark', DECIMAL_MARKS),
    among('--durations <unit>', 'the unit of block times that are bare numbers', DURATION_UNITS),
    new Option('--encoding <name>', 'the code page of text that is not Unicode'),
    new Option('--skip-bad-rows', 'leave out, with a warning each, legs and crew that cannot be read'),
  ];
  for (const option of options) command.addOption(option.helpGroup('Reading files:'));
  return command;
}

export function importChoices(options: ImportOptions): ImportChoices {
  const { times, dateOrder, decimal, durations, encoding, from, to, plan, skipBadRows } = options;
  const sources = [...(options.kind ?? []), ...(options.column ?? [])];
  return {
    times,
    dateOrder,
    decimal,
    durations,
    encoding,
    from,
    to,
    plan,
    skipBadRows,
    zones: options.zone,
    sheets: options.sheet,
    sources,
  };
}
