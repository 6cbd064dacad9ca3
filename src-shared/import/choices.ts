// What the user may settle about an import. Whatever is left out is decided from the files, or asked.

export const FILE_KINDS = ['schedule', 'pairings', 'flights', 'plan', 'bases', 'crew', 'skip'] as const;
export type FileKind = (typeof FILE_KINDS)[number];

/** `one-clock`: every station keeps the same time, and no code is looked up as an airport. */
export const CLOCKS = ['local', 'utc', 'one-clock'] as const;
export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export const DECIMAL_MARKS = ['point', 'comma'] as const;
export const DURATION_UNITS = ['minutes', 'hours', 'hhmm'] as const;
export type Clock = (typeof CLOCKS)[number];
export type DateOrder = (typeof DATE_ORDERS)[number];
export type DurationUnit = (typeof DURATION_UNITS)[number];

/** For a field, its column by header or by number from 1; null for none. */
export type ColumnChoices = Readonly<Record<string, string | number | null>>;

export interface SourceChoices {
  /** The name of a file, or of a sheet as in `book.xlsx [Legs]`. Null stands for every one. */
  readonly source: string | null;
  readonly kind?: FileKind;
  readonly columns?: ColumnChoices;
}

export interface ImportChoices {
  readonly times?: Clock;
  readonly dateOrder?: DateOrder;
  readonly decimal?: (typeof DECIMAL_MARKS)[number];
  readonly durations?: DurationUnit;
  /** For text that is not Unicode: a label such as `windows-1250`. */
  readonly encoding?: string;
  /** The first and last day of departure, as `2026-01-31`. */
  readonly from?: string;
  readonly to?: string;
  readonly zones?: readonly (readonly [station: string, zone: string])[];
  /** The sheets to read from a workbook, by name or by number from 1. */
  readonly sheets?: readonly string[];
  /** True: pairings are an existing plan, not candidates. False: files that hold a plan are left out. */
  readonly plan?: boolean;
  /** Leaves out, with a warning each, the legs and crew that cannot be read. */
  readonly skipBadRows?: boolean;
  readonly sources?: readonly SourceChoices[];
}

/** What a decision or a question is about: the choice that overrules or answers it. */
export type Topic =
  | 'times'
  | 'dateOrder'
  | 'decimal'
  | 'durations'
  | 'encoding'
  | 'period'
  | 'zones'
  | 'sheets'
  | 'columns'
  | 'kind';
