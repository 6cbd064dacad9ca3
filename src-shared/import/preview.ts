import type { Notice } from '../failure.ts';
import type { FileKind, Topic } from './choices.ts';

/** A decision that was taken, or a question that is open. */
export interface Remark extends Notice {
  readonly topic: Topic;
}

export interface ColumnView {
  readonly header: string;
  readonly field: string | null;
  readonly samples: readonly string[];
}

/** A file, or one sheet of a workbook. */
export interface SourceView {
  readonly name: string;
  /** `model`: OR-Library or MPS. Null where it could not be told. */
  readonly kind: FileKind | 'model' | null;
  readonly format: string;
  readonly rows: number;
  /** Empty for a format whose layout is fixed. */
  readonly columns: readonly ColumnView[];
  /** Whether the columns follow a mapping that was saved earlier. */
  readonly isRemembered: boolean;
}

export interface StationView {
  readonly code: string;
  readonly name: string | null;
  readonly zone: string | null;
}

/** The first records of one kind, as they were understood. */
export interface Sample {
  readonly title: string;
  readonly count: number;
  readonly headers: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

/** `count` of them exist; `first` describes as many as are worth listing. */
export interface Listing {
  readonly count: number;
  readonly first: readonly string[];
}

/** How a schedule differs from the one that it would replace. */
export interface Revision {
  readonly added: Listing;
  readonly retimed: Listing;
  readonly cancelled: Listing;
  readonly unchanged: number;
  /** Pairings of the latest plan; null where the project has no plan. */
  readonly broken: Listing | null;
}

export interface Preview {
  readonly sources: readonly SourceView[];
  readonly decisions: readonly Remark[];
  readonly questions: readonly Remark[];
  /** Every choice that bears on these files. */
  readonly topics: readonly Topic[];
  readonly errors: readonly Notice[];
  readonly warnings: readonly Notice[];
  /** Whether leaving out bad rows would remove any of the errors. */
  readonly hasBadRows: boolean;
  readonly stations: readonly StationView[];
  /** The first and last day of the schedule, as `2026-01-31`. */
  readonly period: readonly [from: string, to: string] | null;
  readonly samples: readonly Sample[];
  readonly revision: Revision | null;
  /** What the import would take the place of, as sentences. */
  readonly replaces: readonly string[];
}
